"""Taking reports out of what signing services return: a .p7s, or an ASiC zip. Nothing is written to the disk."""

import base64
import io
import re
import struct
import zipfile
from dataclasses import dataclass, field
from typing import Any

from firerisk.problems import InputError, Problem, printable
from firerisk.reading.text import check_size

MAX_REPORT_BYTES = 100 * 2**20
MAX_MEMBERS, MAX_REPORTS, MAX_DEPTH = 200, 20, 3
_ZIP = b"PK\x03\x04"
# The start of a signed message, and of the same in Base64.
_SIGNED_DATA = re.compile(rb"\x30.{1,5}\x06\x09\x2a\x86\x48\x86\xf7\x0d\x01\x07\x02", re.DOTALL)
_ARMOURED = re.compile(rb"\s*(?:-----BEGIN [A-Z0-9 ]+-----\s*)?(MI[A-Za-z0-9+/=\s]+)(?:-----END [A-Z0-9 ]+-----\s*)?")
# What a Mac adds to a zip beside each file.
_MAC_NOTES, _APPLE_DOUBLE = re.compile(r"(?:^|/)\._[^/]*$"), b"\x00\x05\x16\x07"
# A member's sizes may follow its data, in up to so many bytes.
_DESCRIPTOR = 24


@dataclass
class Unwrapped:
    # By their paths inside the container; a bare PDF has the path "".
    documents: list[tuple[str, bytes]] = field(default_factory=list)
    others: list[str] = field(default_factory=list)
    # Each signed message, with the bytes that it signs where it holds them itself.
    signatures: list[tuple[Any, bytes | None]] = field(default_factory=list)
    has_xml_signature: bool = False


def is_report_file(start: bytes) -> bool:
    """By its first bytes: whether it is a PDF or a container rather than an audit."""
    return start.startswith((b"%PDF-", _ZIP, b"-----BEGIN")) or bool(_signed_message(start[:32]))


def unwrap(content: bytes, name: str) -> Unwrapped:
    check_size(content, name, MAX_REPORT_BYTES)
    opener = _Opener(name)
    opener.take(content, "", 0)
    if not opener.found.documents:
        is_detached = opener.found.signatures and not opener.found.others
        raise opener.refusal(
            "це лише підпис, без самого звіту. Укажіть файл PDF." if is_detached else "у контейнері немає файлу PDF."
        )
    if len(opener.found.documents) > MAX_REPORTS:
        raise opener.refusal(f"у контейнері забагато файлів PDF: дозволено до {MAX_REPORTS}.")
    return opener.found


class _Opener:
    def __init__(self, name: str) -> None:
        self.name, self.found = name, Unwrapped()
        self._bytes_left, self._members_left = MAX_REPORT_BYTES, MAX_MEMBERS

    def refusal(self, message: str) -> InputError:
        return InputError(Problem(message, self.name))

    def take(self, content: bytes, path: str, depth: int) -> None:
        message = _signed_message(content)
        is_zip = content.startswith(_ZIP) and not path.lower().endswith((".docx", ".xlsx", ".odt"))
        if (message or is_zip) and depth == MAX_DEPTH:
            raise self.refusal(f"контейнери вкладено один в один глибше ніж на {MAX_DEPTH} рівні.")
        try:
            if _MAC_NOTES.search(path) and content.startswith(_APPLE_DOUBLE) and b"%PDF-" not in content:
                return
            if message:
                self._take_message(message, path, depth)
            elif is_zip:
                self._take_zip(content, path, depth)
            elif not depth or b"%PDF-" in content[:1024] or path.lower().endswith(".pdf"):
                self.found.documents.append((path, content))
            elif re.search(r"META-INF/[^/]*signatures?[^/]*\.xml$", path):
                self.found.has_xml_signature = True
            elif not re.search(r"(?:^|/)(?:mimetype$|META-INF/[^/]*\.(?:xml|tst)$)", path):
                self.found.others.append(path or "підписані дані")
        except InputError:
            raise
        except Exception:
            # Both parsers read lazily, and a damaged file can make them raise almost anything.
            raise self.refusal("контейнер пошкоджено, прочитати його не вдалося.") from None

    def _take_message(self, content: bytes, path: str, depth: int) -> None:
        from asn1crypto import cms

        message = cms.ContentInfo.load(content)["content"]
        inner = message["encap_content_info"]["content"]
        signed = bytes(inner) if inner.native is not None else None
        self.found.signatures.append((message, signed))
        if content.count(b"%PDF-") > (signed or b"").count(b"%PDF-"):
            raise self.refusal("у контейнері є сторонній документ поза підписаними даними.")
        if signed is not None:
            self.take(signed, path, depth + 1)

    def _take_zip(self, content: bytes, path: str, depth: int) -> None:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members, end = sorted(archive.infolist(), key=lambda member: member.header_offset), 0
            self._members_left -= len(members)
            if self._members_left < 0:
                raise self.refusal(f"у контейнері забагато файлів: дозволено до {MAX_MEMBERS}.")
            for member in members:
                self._refuse_gap(member.header_offset, end)
                end = member.header_offset + 30 + sum(struct.unpack_from("<HH", content, member.header_offset + 26))
                end += member.compress_size
                if not member.is_dir() or member.file_size:
                    inner = "/".join(filter(None, (path, printable(member.filename)[-120:])))
                    self.take(self._read(archive, member), inner, depth + 1)
            self._refuse_gap(archive.start_dir, end)

    def _refuse_gap(self, start: int, end_before: int) -> None:
        """Another program might open what lies between the listed files."""
        if not 0 <= start - end_before <= _DESCRIPTOR:
            raise self.refusal("у контейнері є дані, яких немає в переліку його файлів.")

    def _read(self, archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
        if member.flag_bits & 1:
            raise self.refusal("контейнер зашифровано паролем. Попросіть незашифрований.")
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise self.refusal("контейнер стиснено способом, якого ASiC не передбачає.")
        with archive.open(member) as file:
            content = file.read(self._bytes_left + 1)
        self._bytes_left -= len(content)
        if self._bytes_left < 0:
            raise self.refusal(f"вміст контейнера завеликий: дозволено до {MAX_REPORT_BYTES // 2**20} МБ.")
        return content


def _signed_message(content: bytes) -> bytes:
    if _SIGNED_DATA.match(content):
        return content
    if armoured := _ARMOURED.fullmatch(content):
        try:
            decoded = base64.b64decode(armoured[1])
        except ValueError:
            return b""
        return decoded if _SIGNED_DATA.match(decoded) else b""
    return b""
