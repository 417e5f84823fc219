"""Reads certificates, and tells whose they are."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from asn1crypto import cms, pem, x509

from ..design.faults import CalcdocError
from .reading import explained, file_bytes

_LEAST_BITS = 2048  # of an RSA or DSA key


def name_of(certificate: Any) -> str:
    return str(certificate.subject.native.get("common_name") or certificate.subject.human_friendly)


def weakness(certificate: Any) -> str | None:
    """Why its key is too weak to be trusted, if it is."""
    key = certificate.public_key
    if key.algorithm in ("rsa", "rsassa_pss", "dsa") and key.bit_size < _LEAST_BITS:
        return f"its key has {key.bit_size} bits, and one of less than {_LEAST_BITS} can be forged"
    return None


def _spelling(certificate: Any) -> list[str]:
    """The name without case and accents, which issuers treat differently."""
    letters = unicodedata.normalize("NFKD", name_of(certificate).casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter)).split()


def same_person(first: Any, second: Any) -> bool:
    """Whether they share a key or a name. Two namesakes are told apart by their personal numbers."""
    numbers = [one.subject.native.get("serial_number") for one in (first, second)]
    if first.public_key.dump() == second.public_key.dump() or (all(numbers) and numbers[0] == numbers[1]):
        return True
    return not all(numbers) and _spelling(first) == _spelling(second)


def certificates_in(signed_data: Any) -> list[Any]:
    """The certificates that a signature, a timestamp or a PKCS#7 bundle carries."""
    return [choice.chosen for choice in signed_data["certificates"] or () if choice.name == "certificate"]


def _decoded(der: bytes) -> list[Any]:
    try:
        certificate = x509.Certificate.load(der)
        name_of(certificate)  # parsing is lazy
    except (ValueError, TypeError):
        return certificates_in(cms.ContentInfo.load(der)["content"])
    return [certificate]


def read_certificates(paths: Sequence[Path]) -> list[Any]:
    """The certificates in files of PEM, DER or PKCS#7 form."""
    found: list[Any] = []
    for path in paths:
        if path.suffix.lower() in (".p12", ".pfx"):
            raise CalcdocError(f"{path}: this is a key; --trust takes the certificate alone (.pem, .cer or .p7b)")
        content = file_bytes(path).removeprefix(b"\xef\xbb\xbf")
        with explained(f"{path}: this is not a certificate in PEM, DER or PKCS#7 form", with_cause=False):
            blocks = pem.unarmor(content, multiple=True) if pem.detect(content) else [("CERTIFICATE", {}, content)]
            certificates = [one for kind, _, der in blocks if kind in ("CERTIFICATE", "PKCS7") for one in _decoded(der)]
        if not certificates:
            raise CalcdocError(f"{path}: this holds no certificate")
        found += certificates
    return found
