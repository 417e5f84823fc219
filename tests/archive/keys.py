"""Self-made certificates and a timestamp server, for the tests of signing."""

import contextlib
import datetime
import http.server
import threading

from asn1crypto import keys, tsp
from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID
from pyhanko.sign.timestamps import DummyTimeStamper

SECRET = "lösen ord"


def _certificate(name, days=30, extension=None):
    key = rsa.generate_private_key(65537, 2048)
    subject = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, name)])
    now = datetime.datetime.now(datetime.UTC)
    builder = x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
    builder = builder.not_valid_before(now - datetime.timedelta(60)).not_valid_after(now + datetime.timedelta(days))
    if extension:
        builder = builder.add_extension(extension, critical=True)
    return key, builder.sign(key, hashes.SHA256())


def make_key(stem, name, days=30):
    """Writes STEM.p12 and STEM.pem, and gives the first."""
    key, certificate = _certificate(name, days)
    locked = serialization.BestAvailableEncryption(SECRET.encode())
    stem.with_suffix(".p12").write_bytes(pkcs12.serialize_key_and_certificates(b"k", key, certificate, None, locked))
    stem.with_suffix(".pem").write_bytes(certificate.public_bytes(Encoding.PEM))
    return stem.with_suffix(".p12")


@contextlib.contextmanager
def timestamp_server(broken=False):
    key, certificate = _certificate("Timestamps", extension=x509.ExtendedKeyUsage([ExtendedKeyUsageOID.TIME_STAMPING]))
    private = key.private_bytes(Encoding.DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    stamper = DummyTimeStamper(
        asn1_x509.Certificate.load(certificate.public_bytes(Encoding.DER)), keys.PrivateKeyInfo.load(private)
    )

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            if broken:
                self.send_error(500)
                return
            reply = stamper.request_tsa_response(request).dump()
            self.send_response(200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.send_header("Content-Length", str(len(reply)))
            self.end_headers()
            self.wfile.write(reply)

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()
