"""Trusted time and long-term validation, against an authority on loopback."""

import re

import pytest
from pyhanko.sign.validation import DocumentSecurityStore

import calcdoc
from calcdoc.archive.certificates import name_of
from calcdoc.archive.reading import open_dossier
from calcdoc.archive.sign import add_timestamp, sign
from calcdoc.archive.verify import verify
from tests.archive.keys import SECRET, in_days
from tests.archive.support import failures, findings, pem, signed, signed_elsewhere
from tests.support import command

pytestmark = pytest.mark.xdist_group("archive")
TRUST = "Trust in 'prepared'"


def archive_timestamps(pdf, *trust):
    return [finding for finding in verify(pdf, trust) if finding.subject == "Archive timestamp"]


def test_a_timestamp_brings_validation_data_and_an_archive_timestamp(pdf, authority):
    key = authority.make_key("Author")
    assert sign(pdf, "prepared", key, lambda: SECRET, timestamp=authority.url).warnings == []
    reader = open_dossier(pdf).reader
    store = DocumentSecurityStore.read_dss(reader)
    assert {name_of(one) for one in store.load_certs()} == {"Author", "Timestamps", "Root"} and store.crls
    assert [one.sig_object_type for one in reader.embedded_signatures] == ["/Sig", "/DocTimeStamp"]

    signed(pdf, authority.make_key("Checker"), "checked", timestamp=authority.url)
    requests = authority.requests
    found = findings(pdf, authority.pem)
    assert all(holds for holds, _ in found.values()) and authority.requests == requests
    assert "(its server is trusted)" in found["Signature 'prepared'"][1] and "not revoked" in found[TRUST][1]


def test_a_later_timestamp(pdf, authority):
    with pytest.raises(calcdoc.CalcdocError, match="is not signed"):
        add_timestamp(pdf, authority.url)
    before = signed(pdf, authority.make_key("Author"), timestamp=authority.url).read_bytes()
    assert f"Renew it before {in_days(365):%Y-%m-%d}" in archive_timestamps(pdf)[0].words
    authority.new_timestamp_key(days=4000)
    authority.stamper.fixed_dt = in_days(1)
    done = command("timestamp", pdf, authority.url)
    assert (done.returncode, done.stdout, done.stderr) == (0, f"{pdf}: added an archive timestamp\n", "")
    assert pdf.read_bytes().startswith(before) and failures(pdf, authority.pem) == {}
    first, second = archive_timestamps(pdf, authority.pem)
    assert "Renew" not in first.words and f"Renew it before {in_days(4000):%Y-%m-%d}" in second.words


def test_an_archive_timestamp_altered(pdf, authority):
    content = bytearray(signed(pdf, authority.make_key("Author"), timestamp=authority.url).read_bytes())
    place = list(re.finditer(rb"/Contents\s*<([0-9A-Fa-f]+?)0{40}", content))[-1].end(1) - 20
    content[place] = ord("1") if content[place] != ord("1") else ord("2")
    pdf.write_bytes(content)
    assert list(failures(pdf)) == ["Archive timestamp"]


def test_a_trusted_timestamp_decides_the_time(pdf, authority):
    """The certificate expired five days ago, and the signer has set the clock back ten."""
    key = authority.make_key("Author", days=-5)
    signed_elsewhere(pdf, key, clock=in_days(-10), timestamp=authority.url)
    assert f"made on {in_days(0):%Y-%m-%d} by the timestamp" in failures(pdf, authority.pem)[TRUST]
    found = findings(pdf, pem(key))
    assert found[TRUST][0] and "signer's clock" in found["Signature 'prepared'"][1]


def test_a_signature_outlives_its_certificate_and_its_timestamps(pdf, authority):
    authority.new_timestamp_key(days=-5)
    authority.stamper.fixed_dt = in_days(-10)
    signed_elsewhere(pdf, authority.make_key("Author", days=-5), timestamp=authority.url)
    assert failures(pdf, authority.pem) == {}
    authority.new_timestamp_key(days=365)
    assert "the certificate of Author expired before this timestamp" in add_timestamp(pdf, authority.url)
    assert failures(pdf, authority.pem) == {}


def test_a_revoked_certificate(pdf, authority):
    key, before = authority.make_key("Author"), pdf.read_bytes()
    authority.revoke(key, in_days(-3))
    with pytest.raises(calcdoc.CalcdocError, match="has been revoked"):
        signed(pdf, key, timestamp=authority.url)
    assert pdf.read_bytes() == before
    assert "revoked" in add_timestamp(signed(pdf, key), authority.url)[0]
    assert f"revoked on {in_days(-3):%Y-%m-%d}" in failures(pdf, authority.pem)[TRUST]


@pytest.mark.parametrize("with_timestamp", [True, False])
def test_only_a_timestamp_proves_that_it_was_signed_before_the_revocation(pdf, authority, with_timestamp):
    key = authority.make_key("Author")
    authority.stamper.fixed_dt = in_days(-10)
    signed_elsewhere(pdf, key, clock=in_days(-10), timestamp=authority.url if with_timestamp else None)
    authority.stamper.fixed_dt = None
    authority.revoke(key, in_days(-3))
    add_timestamp(pdf, authority.url)
    assert findings(pdf, authority.pem)[TRUST][0] is with_timestamp


def test_validation_data_that_cannot_be_had_is_a_warning_and_can_be_added_later(pdf, authority):
    authority.failing.add("GET")
    warnings = sign(pdf, "prepared", authority.make_key("Author"), lambda: SECRET, timestamp=authority.url).warnings
    assert any("no revocation data could be fetched for Author" in warning for warning in warnings)
    assert "Revocation was not checked" in findings(pdf, authority.pem)[TRUST][1]
    authority.failing.clear()
    assert add_timestamp(pdf, authority.url) == []
    assert "not revoked" in findings(pdf, authority.pem)[TRUST][1]
