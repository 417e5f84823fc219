"""Self-made certificates, and a timestamp server and a certificate authority on loopback."""

import contextlib
import datetime
import http.server
import threading

from asn1crypto import keys, tsp
from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ed25519, rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12
from cryptography.x509.oid import ExtendedKeyUsageOID, NameOID
from pyhanko.sign.timestamps import DummyTimeStamper
from pyhanko_certvalidator.registry import SimpleCertificateStore

SECRET = "lösen ord"


def in_days(days):
    return datetime.datetime.now(datetime.UTC).replace(microsecond=0) + datetime.timedelta(days)


def _certificate(name, days=30, extensions=(), key=None, issuer=None):
    """A key and its certificate, valid from 60 days ago. Without an `issuer`, another such pair, it is self-signed."""
    key = key or rsa.generate_private_key(65537, 2048)
    subject = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, name)])
    issuer_key, issuer_name = (issuer[0], issuer[1].subject) if issuer else (key, subject)
    builder = x509.CertificateBuilder(issuer_name, subject, key.public_key(), x509.random_serial_number())
    builder = builder.not_valid_before(in_days(-60)).not_valid_after(in_days(days))
    for extension in extensions:
        builder = builder.add_extension(extension, critical=not isinstance(extension, x509.CRLDistributionPoints))
    return key, builder.sign(issuer_key, None if isinstance(issuer_key, ed25519.Ed25519PrivateKey) else hashes.SHA256())


def _write_key(stem, key, certificate, chain=None):
    locked = serialization.BestAvailableEncryption(SECRET.encode())
    stem.with_suffix(".p12").write_bytes(pkcs12.serialize_key_and_certificates(b"k", key, certificate, chain, locked))
    stem.with_suffix(".pem").write_bytes(certificate.public_bytes(Encoding.PEM))
    return stem.with_suffix(".p12")


def make_key(stem, name, days=30, key=None):
    """Writes a self-signed STEM.p12 and STEM.pem, and gives the first."""
    return _write_key(stem, *_certificate(name, days, key=key))


def _asn1(certificate):
    return asn1_x509.Certificate.load(certificate.public_bytes(Encoding.DER))


class Authority:
    """Issues certificates that point at its own list of revocations, and gives timestamps."""

    def __init__(self, url, folder):
        self.url, self.folder = url, folder
        usage = x509.KeyUsage(False, False, False, False, False, True, True, False, False)  # certificates and lists
        self.root = _certificate("Root", 9000, [x509.BasicConstraints(ca=True, path_length=None), usage])
        self.pem = folder / "root.pem"
        self.pem.write_bytes(self.root[1].public_bytes(Encoding.PEM))
        self.revoked = {}  # dates by serial number
        self.failing = set()  # GET for the list, POST for timestamps
        self.requests = 0
        self.new_timestamp_key(days=365)

    def _issue(self, name, days, *extensions):
        place = x509.DistributionPoint([x509.UniformResourceIdentifier(f"{self.url}root.crl")], None, None, None)
        return _certificate(name, days, [x509.CRLDistributionPoints([place]), *extensions], issuer=self.root)

    def make_key(self, name, days=30, with_chain=True):
        return _write_key(self.folder / name, *self._issue(name, days), [self.root[1]] if with_chain else None)

    def revoke(self, key, when):
        self.revoked[x509.load_pem_x509_certificate(key.with_suffix(".pem").read_bytes()).serial_number] = when

    def new_timestamp_key(self, days):
        key, certificate = self._issue("Timestamps", days, x509.ExtendedKeyUsage([ExtendedKeyUsageOID.TIME_STAMPING]))
        private = key.private_bytes(Encoding.DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
        chain = SimpleCertificateStore.from_certs([_asn1(self.root[1])])
        self.stamper = DummyTimeStamper(_asn1(certificate), keys.PrivateKeyInfo.load(private), chain)

    def revocation_list(self):
        builder = x509.CertificateRevocationListBuilder(self.root[1].subject, in_days(0), in_days(7))
        for serial, when in self.revoked.items():
            builder = builder.add_revoked_certificate(x509.RevokedCertificateBuilder(serial, when).build())
        return builder.sign(self.root[0], hashes.SHA256()).public_bytes(Encoding.DER)


@contextlib.contextmanager
def serving_authority(folder):
    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            self.reply("application/pkix-crl", authority.revocation_list())

        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            self.reply("application/timestamp-reply", authority.stamper.request_tsa_response(request).dump())

        def reply(self, kind, content):
            authority.requests += 1
            if self.command in authority.failing:
                self.send_error(500)
                return
            self.send_response(200)
            self.send_header("Content-Type", kind)
            self.send_header("Content-Length", str(len(content)))
            self.end_headers()
            self.wfile.write(content)

        def log_message(self, *_):
            pass

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        authority = Authority(f"http://127.0.0.1:{server.server_port}/", folder)
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield authority
        finally:
            server.shutdown()
