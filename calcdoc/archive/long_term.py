"""Embeds what is needed to validate a dossier's signatures, and timestamps the whole (PAdES B-LTA).

This is the only module that fetches: from the timestamp server, and from the addresses in the certificates.
"""

from __future__ import annotations

import asyncio
import datetime
import io
import re
import ssl
from dataclasses import dataclass, field
from typing import Any

from asn1crypto import x509
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import signers, timestamps
from pyhanko.sign.general import extract_certificate_info
from pyhanko.sign.validation import DocumentSecurityStore
from pyhanko_certvalidator import CertificateValidator, ValidationContext, errors

from ..design.faults import CalcdocError
from .certificates import certificates_in, name_of
from .signatures import timestamp_token

_TIMEOUT = 20  # seconds, for the timestamp server


@dataclass
class ValidationData:
    certificates: list[Any]
    crls: list[Any] = field(default_factory=list)
    ocsps: list[Any] = field(default_factory=list)
    revoked: list[Any] = field(default_factory=list)  # certificates
    gaps: list[str] = field(default_factory=list)  # what could not be had, in words


def timestamp_server(url: str) -> Any:
    if not re.match("https?://", url):
        raise CalcdocError(f"'{url}' is not the http or https address of a timestamp server")
    return timestamps.HTTPTimeStamper(url, timeout=_TIMEOUT)


def _reaches_a_root(certificate: Any, known: list[Any]) -> bool:
    issuers = [one for one in known if one.subject == certificate.issuer]
    others = [one for one in known if one.subject != certificate.issuer]
    return certificate.self_issued or any(_reaches_a_root(issuer, others) for issuer in issuers)


async def _fetch_for(certificate: Any, data: ValidationData) -> None:
    """Add a certificate's chain and its revocation data. Whom to trust is the reader's choice, so any root will do."""
    roots = [one for one in data.certificates if one.self_issued]
    if not _reaches_a_root(certificate, data.certificates):
        roots += map(x509.Certificate.load, ssl.create_default_context().get_ca_certs(binary_form=True))
    context = ValidationContext(
        trust_roots=roots, other_certs=data.certificates, allow_fetching=True, revocation_mode="require"
    )
    name = name_of(certificate)
    try:
        data.certificates += await CertificateValidator(certificate, validation_context=context).async_validate_path()
    except errors.RevokedError as error:
        data.revoked.append(certificate)
        data.gaps.append(f"the certificate of {name}, or its issuer's, was revoked on {error.revocation_dt:%Y-%m-%d}")
    except errors.PathBuildingError:
        data.gaps.append(f"the chain from {name} to a root certificate is not known, so no revocation data is embedded")
    except errors.InsufficientRevinfoError:
        data.gaps.append(f"no revocation data could be fetched for {name}; run calcdoc timestamp later to try again")
    except errors.ValidationError as error:
        data.gaps.append(f"the certificate of {name} could not be validated: {error}")
    finally:
        data.crls += context.crls
        data.ocsps += context.ocsps
        await context.aclose()


async def _validation_data(reader: Any, server: Any) -> ValidationData:
    """For each signature and timestamp in the file, and for the timestamp that is about to be added."""
    archived = max((one.signed_revision for one in reader.embedded_timestamp_signatures), default=-1)
    tokens = [((await server.async_dummy_response("sha256"))["content"], False)]
    for embedded in reader.embedded_signatures:
        covered = embedded.signed_revision < archived
        tokens += [(token, covered) for token in (embedded.signed_data, timestamp_token(embedded)) if token]
    data = ValidationData([one for token, _ in tokens for one in certificates_in(token)])
    if "/DSS" in reader.root:
        data.certificates += DocumentSecurityStore.read_dss(reader).load_certs()
    done = set()
    for token, covered in tokens:
        certificate = extract_certificate_info(token).signer_cert
        if certificate.not_valid_after < datetime.datetime.now(datetime.UTC):
            if not covered:
                data.gaps.append(f"the certificate of {name_of(certificate)} expired before this timestamp")
        elif certificate.sha256 not in done:
            done.add(certificate.sha256)
            await _fetch_for(certificate, data)
    return data


def with_archive_timestamp(content: bytes, server: Any) -> tuple[bytes, ValidationData]:
    """The signed PDF with its validation data and a timestamp over both, and that data."""
    data = asyncio.run(_validation_data(PdfFileReader(io.BytesIO(content), strict=False), server))
    writer = IncrementalPdfFileWriter(io.BytesIO(content), strict=False)
    DocumentSecurityStore.supply_dss_in_writer(writer, None, certs=data.certificates, ocsps=data.ocsps, crls=data.crls)
    return signers.PdfTimeStamper(server).timestamp_pdf(writer, "sha256").getvalue(), data
