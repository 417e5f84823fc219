"""One small dossier for all the tests of signing, and ways to sign and edit it as other programs do."""

import io
import shutil
import subprocess

import PIL.Image
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers, timestamps

from calcdoc.archive.sign import sign
from calcdoc.archive.verify import verify
from tests.archive.keys import SECRET
from tests.support import design, needs, wall


def picture(mode, kind="PNG"):
    saved = io.BytesIO()
    PIL.Image.new(mode, (60, 30), (20, 60, 90, 128)).save(saved, kind)
    return saved.getvalue()


def small_design():
    project = {"name": "Växjö", "date": "2026-12-20", "firm": "Firman", "logo": "logo.png"}
    return design(wall(name="Skruv ⌀12"), project=project, files={"logo.png": picture("RGBA")})


def copy(pdf, folder):
    for file in pdf.parent.glob(f"{pdf.stem}.*"):
        shutil.copy(file, folder)
    return folder / pdf.name


def signed(pdf, key, role="prepared", **options):
    sign(pdf, role, key, lambda: SECRET, **options)
    return pdf


def signed_elsewhere(pdf, key, field="prepared", box=None, clock=None, timestamp=None):
    """Signed by pyHanko's own interface, with none of calcdoc's rules."""
    signer = signers.SimpleSigner.load_pkcs12(key, passphrase=SECRET.encode())
    server = timestamps.HTTPTimeStamper(timestamp) if timestamp else None
    new_field = fields.SigFieldSpec(field, box=box) if box else None
    pdf_signer = signers.PdfSigner(
        signers.PdfSignatureMetadata(field), signer, timestamper=server, new_field_spec=new_field
    )
    if clock:
        start = pdf_signer.init_signing_session

        def at_the_clock(*arguments, **options):
            session = start(*arguments, **options)
            session.system_time = clock
            return session

        pdf_signer.init_signing_session = at_the_clock
    pdf.write_bytes(
        pdf_signer.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf.read_bytes()), strict=False)).getvalue()
    )
    return pdf


def edited(pdf, edit):
    """With a revision appended, in which `edit(writer)` has had its way."""
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf.read_bytes()), strict=False)
    edit(writer)
    with pdf.open("wb") as file:
        writer.write(file)
    return pdf


def resaved(pdf, *options):
    """Written anew as one revision."""
    needs(shutil.which("qpdf"), "qpdf")
    subprocess.run(["qpdf", "--warning-exit-0", "--replace-input", pdf, *options], check=True)
    return pdf


def findings(pdf, *trust):
    return {one.subject: (one.holds, " ".join((one.words, *one.details))) for one in verify(pdf, trust)}


def failures(pdf, *trust):
    return {one.subject: " ".join((one.words, *one.details)) for one in verify(pdf, trust) if one.holds is False}


def pem(key):
    return key.with_suffix(".pem")
