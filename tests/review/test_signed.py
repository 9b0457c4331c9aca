"""What signing services return: PAdES, .p7s and ASiC, with real signatures."""

import asyncio
import base64
import datetime
import io
import socket
import zipfile
from functools import cache

import pytest
from asn1crypto import cms, keys, x509
from cryptography import x509 as building
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko_certvalidator.registry import SimpleCertificateStore

from firerisk import InputError, verify
from firerisk.review import containers
from tests.review.test_verify import blank_pdf, edited, paint_over, resealed
from tests.support import sample_pdf

pytestmark = pytest.mark.usefixtures("no_network")
DER = serialization.Encoding.DER


@pytest.fixture
def no_network(monkeypatch):
    monkeypatch.setattr(socket.socket, "connect", lambda *_: pytest.fail("a connection was opened"))


@cache
def signer(kind="rsa"):
    key = rsa.generate_private_key(65537, 2048) if kind == "rsa" else ec.generate_private_key(ec.SECP256R1())
    name = building.Name([building.NameAttribute(building.NameOID.COMMON_NAME, "Тестовий підписувач")])
    dates = datetime.datetime(2020, 1, 1), datetime.datetime(2120, 1, 1)
    certificate = building.CertificateBuilder(name, name, key.public_key(), 7, *dates).sign(key, hashes.SHA256())
    private = key.private_bytes(DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    loaded = x509.Certificate.load(certificate.public_bytes(DER)), keys.PrivateKeyInfo.load(private)
    return signers.SimpleSigner(*loaded, SimpleCertificateStore())


def report():
    return sample_pdf("tank")


def altered():
    return resealed(edited(paint_over, report()))


def pades(content, kind="rsa", box=None, name="Підпис"):
    about = signers.PdfSignatureMetadata(name, subfilter=fields.SigSeedSubFilter.PADES)
    field = fields.SigFieldSpec(name, on_page=1, box=box) if box else None
    writer = IncrementalPdfFileWriter(io.BytesIO(content))
    return signers.sign_pdf(writer, about, signer(kind), new_field_spec=field).getvalue()


def p7s(content, detached=False):
    return asyncio.run(signer().async_sign_general_data(content, "sha256", detached=detached)).dump()


def streamed(message):
    """BER, as a service that signs while it reads writes it: no lengths, and the content in pieces."""
    data = cms.ContentInfo.load(message)["content"]
    content = bytes(data["encap_content_info"]["content"])
    pieces = b"".join(cms.OctetString(content[at : at + 1000]).dump() for at in range(0, len(content), 1000))

    def open_ended(tag, *parts):
        return bytes([tag, 0x80]) + b"".join(parts) + b"\0\0"

    inner = open_ended(0x30, cms.ContentType("data").dump(), open_ended(0xA0, open_ended(0x24, pieces)))
    before, after = (
        [data[k].dump() for k in ks] for ks in (("version", "digest_algorithms"), ("certificates", "signer_infos"))
    )
    return open_ended(
        0x30, cms.ContentType("signed_data").dump(), open_ended(0xA0, open_ended(0x30, *before, inner, *after))
    )


def asic(*files, compression=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", compression) as archive:
        archive.writestr("mimetype", "application/vnd.etsi.asic-e+zip", zipfile.ZIP_STORED)
        for name, content in files:
            archive.writestr(name, content)
        archive.writestr("META-INF/signature001.p7s", p7s(b"manifest", detached=True))
    return packed.getvalue()


@pytest.mark.parametrize("kind", ["rsa", "ecdsa"])
def test_a_pades_signature_is_named_intact_and_whole_but_not_trusted(kind):
    outcome = verify(pades(report(), kind))
    assert (outcome.differences, outcome.notices, outcome.pages_confirmed) == ([], [], True)
    (line,) = outcome.signatures
    assert all(
        words in line for words in ("«Тестовий підписувач»", "Цілісність підпису підтверджено", "охоплює весь файл")
    )
    assert "Довіру до сертифіката" in outcome.unchecked[0]


def test_of_two_signatures_only_the_later_covers_the_whole_file():
    first, second = verify(pades(pades(report()), "ecdsa", name="Другий")).signatures
    assert ("охоплює не весь" in first, "охоплює весь" in second) == (True, True)


def test_a_byte_changed_under_a_signature_breaks_it():
    signed = pades(report())
    outcome = verify(signed.replace(b"\xf0\x9f\x96\xa4", b"\xf0\x9f\x96\xa5", 1))
    assert "Підпис PAdES порушено" in " ".join(outcome.differences)


def test_a_true_signature_does_not_bless_an_altered_report():
    assert not verify(pades(altered())).ok


def test_a_visible_stamp_leaves_the_pages_unconfirmed():
    outcome = verify(pades(report(), box=(80, 700, 400, 760)))
    assert (outcome.ok, outcome.pages_confirmed, "видимий штамп" in outcome.notices[0]) == (True, False, True)


def with_dstu_algorithm(message):
    info = cms.ContentInfo.load(message)
    info["content"]["signer_infos"][0]["signature_algorithm"] = {"algorithm": "1.2.804.2.1.1.1.1.3.1.1"}
    return info.dump(force=True)


def test_of_a_dstu_signature_nothing_is_claimed():
    outcome = verify(with_dstu_algorithm(p7s(report())))
    (line,) = outcome.signatures
    assert (outcome.pages_confirmed, "ДСТУ 4145" in line, "не перевірено" in line, "підтверджено" in line) == (
        True,
        True,
        True,
        False,
    )


@pytest.mark.parametrize(
    "wrap",
    [
        p7s,
        lambda pdf: streamed(p7s(pdf)),
        lambda pdf: base64.encodebytes(p7s(pdf)),
        lambda pdf: asic(("звіт.pdf", pdf)),
        lambda pdf: asic(("звіт.pdf.p7s", p7s(pdf)), compression=zipfile.ZIP_STORED),
    ],
    ids=["DER", "BER", "Base64", "ASiC", "p7s in a zip"],
)
def test_a_container_is_opened_by_verify_and_explain(wrap, tmp_path, cli):
    (path := tmp_path / "signed.bin").write_bytes(wrap(report()))
    code, out, _ = cli("verify", path, "--strict")
    assert (code, "Тестовий підписувач" in out) == (0, True), out
    assert cli("explain", path, "Б.1")[0] == 0
    assert not verify(wrap(altered())).ok


@pytest.mark.filterwarnings("ignore:Duplicate name")
@pytest.mark.parametrize("names", [("a.pdf", "b.pdf"), ("a.pdf", "a.pdf"), ("a.txt", "b.pdf")])
def test_every_report_in_a_container_is_checked(names):
    outcome = verify(asic(*zip(names, (altered(), report()), strict=True), compression=zipfile.ZIP_STORED))
    assert not outcome.ok
    assert all(line.startswith("Звіт 1.") for line in outcome.differences)


def test_another_pdf_beside_the_report_leaves_the_container_unconfirmed():
    outcome = verify(asic(("акт.pdf", blank_pdf()), ("звіт.pdf", report())))
    assert (outcome.ok, outcome.pages_confirmed) == (True, False)


def nested(depth):
    return asic(("inner.zip", nested(depth - 1))) if depth else report()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: p7s(report(), detached=True), "лише підпис"),
        (lambda: asic(("note.txt", b"x")), "немає файлу PDF"),
        (lambda: asic(("a.pdf", report()))[:-30], "пошкоджено"),
        (lambda: p7s(report())[:5000], "пошкоджено"),
        (lambda: asic(("a.pdf", altered()))[:-22] + asic(("b.pdf", report())), "немає в переліку"),
        (lambda: asic(*((f"{n}.txt", b"") for n in range(containers.MAX_MEMBERS))), "забагато файлів"),
        (lambda: asic(*((f"{n}.pdf", b"") for n in range(containers.MAX_REPORTS + 1))), "забагато файлів PDF"),
        (lambda: asic(("a.pdf", bytes(containers.MAX_REPORT_BYTES + 1))), "завеликий"),
        (lambda: nested(containers.MAX_DEPTH + 1), "глибше"),
        (lambda: asic(("a.pdf", blank_pdf(encrypted=True))), "зашифровано"),
    ],
)
def test_a_container_beyond_the_limits_or_without_a_report_is_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        verify(content())
