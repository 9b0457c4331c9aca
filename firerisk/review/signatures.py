"""Who signed, and whether the signature is intact. Certificates are not judged, so no network is ever needed."""

import hashlib
import logging
import warnings
from typing import Any

from firerisk.problems import printable
from firerisk.review.containers import Unwrapped
from firerisk.review.outcome import Verification
from firerisk.review.stored import StoredReport
from firerisk.review.structure import form_fields

# The arc of Ukraine's own algorithms.
_DSTU = "1.2.804.2.1.1.1.1."
_NO_TRUST = (
    "Довіру до сертифіката підписувача (хто його видав, чи він чинний і кваліфікований) не перевірено. Підпис "
    "перевіряють засобом надавача електронних довірчих послуг."
)
logging.getLogger("pyhanko").setLevel(logging.CRITICAL)


def check_container_signatures(unwrapped: Unwrapped, outcome: Verification) -> None:
    for message, signed in unwrapped.signatures:
        _check(message, signed, "Підпис контейнера", "", outcome)
    if unwrapped.has_xml_signature:
        outcome.signatures.append("Контейнер має підпис XAdES; його не перевірено.")


def check_pdf_signatures(report: StoredReport, outcome: Verification) -> None:
    with report.guarded():
        values = [
            field["/V"] for field, kind in form_fields(report.reader.root_object) if kind == "/Sig" and "/V" in field
        ]
    for value in values:
        try:
            message, signed, is_whole = _signed_part(value, report.content)
        except (ValueError, TypeError, LookupError):
            outcome.differences.append("Електронний підпис у файлі пошкоджено: прочитати його не вдалося.")
            continue
        if value.get("/SubFilter") == "/ETSI.RFC3161":
            outcome.signatures.append("До файлу додано позначку часу; її не перевірено.")
            continue
        extent = (
            " Він охоплює весь файл." if is_whole else " Він охоплює не весь файл: після підписання файл доповнено."
        )
        _check(message, signed, "Підпис PAdES", extent, outcome)
        if not is_whole:
            outcome.notices.append("Після підписання файл доповнено, наприклад іншим підписом чи позначкою часу.")


def _signed_part(value: Any, content: bytes) -> tuple[Any, bytes, bool]:
    from asn1crypto import cms

    start, before, after, length = map(int, value["/ByteRange"])
    # The one gap in what is signed must hold the signature and nothing else.
    gap = content[before:after]
    if start or not (gap.startswith(b"<") and gap.endswith(b">")) or after + length > len(content):
        raise ValueError("not the range of a signature")
    message = cms.ContentInfo.load(bytes.fromhex(gap[1:-1].decode()))["content"]
    return message, content[:before] + content[after : after + length], after + length == len(content)


def _check(message: Any, signed: bytes | None, kind: str, extent: str, outcome: Verification) -> None:
    try:
        signers = [(signer, _certificate(message, signer)) for signer in message["signer_infos"]]
        for signer, certificate in signers:
            who = f"{kind}: підписувач за сертифікатом — {_name(certificate)}."
            if signer["signature_algorithm"]["algorithm"].dotted.startswith(_DSTU):
                outcome.signatures.append(
                    f"{who} Алгоритм — ДСТУ 4145; програма його не підтримує, тому підпис не перевірено."
                )
            elif (is_intact := _is_intact(message, signer, certificate, signed)) is None:
                outcome.signatures.append(f"{who} Цілісність цього підпису програма не перевіряє.")
            elif is_intact:
                outcome.signatures.append(f"{who} Цілісність підпису підтверджено.{extent}")
            else:
                outcome.signatures.append(f"{who} Підпис порушено.")
                outcome.differences.append(f"{kind} порушено: він не відповідає підписаним даним.")
    except (ValueError, TypeError, LookupError):
        outcome.differences.append(f"{kind} пошкоджено: прочитати його не вдалося.")
    if _NO_TRUST not in outcome.unchecked:
        outcome.unchecked.append(_NO_TRUST)


def _certificate(message: Any, signer: Any) -> Any:
    wanted = signer["sid"].chosen
    for certificate in (choice.chosen for choice in message["certificates"] or () if choice.name == "certificate"):
        if signer["sid"].name == "subject_key_identifier":
            if certificate.key_identifier == wanted.native:
                return certificate
        elif certificate.serial_number == wanted["serial_number"].native and certificate.issuer == wanted["issuer"]:
            return certificate
    return None


def _name(certificate: Any) -> str:
    if certificate is None:
        return "невідомий (сертифіката в підписі немає)"
    subject = certificate.subject.native
    named = ", ".join(str(subject[key]) for key in ("common_name", "organization_name") if key in subject)
    return f"«{printable(named or certificate.subject.human_friendly)[:200]}»"


def _is_intact(message: Any, signer: Any, certificate: Any, signed: bytes | None) -> bool | None:
    """None for a detached signature, or an algorithm that pyHanko lacks."""
    # Importing it warns of an algorithm that its own dependency means to drop.
    with warnings.catch_warnings(action="ignore"):
        from pyhanko.sign.validation.errors import SignatureValidationError
        from pyhanko.sign.validation.generic_cms import validate_sig_integrity

    algorithm = signer["digest_algorithm"]["algorithm"].native
    if signed is None or certificate is None or algorithm not in hashlib.algorithms_guaranteed or "shake" in algorithm:
        return None
    kind = message["encap_content_info"]["content_type"].native
    try:
        return all(validate_sig_integrity(signer, certificate, kind, hashlib.new(algorithm, signed).digest()))
    except SignatureValidationError:
        return False
    except (NotImplementedError, ValueError):
        return None
