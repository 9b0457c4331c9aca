"""Reading a PDF strictly, from its first byte to its last.

PDF libraries forgive, each in its own way, and so two viewers can show one file differently. Here every byte must
belong to an object or to a table that lists exactly those objects, so that any reader must find the same graph.
"""

import re
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pypdf.filters import FlateDecode
from pypdf.generic import DictionaryObject, NameObject, NumberObject

_MOST_INFLATED = 400 * 2**20
_MOST_REVISIONS, _DEEPEST = 30, 40
_END = rb"(?![^\s\0()<>\[\]/%])"
_TOKEN = re.compile(
    rb"[\s\0]*(?:(?P<reference>\d+)\s+0\s+R" + _END
    + rb"|(?P<number>[+-]?(?:\d{1,10}(?:\.\d{0,20})?|\.\d{1,20}))" + _END
    + rb"|/(?P<name>(?:[^\s\0()<>\[\]{}/%#]|#[0-9A-Fa-f]{2})*)" + _END + rb"|<(?P<hex>[0-9A-Fa-f\s]*)>"
    + rb"|(?P<word>true|false|null)" + _END + rb"|(?P<mark><<|>>|[\[\](]))"
)  # fmt: skip
_IN_STRING = re.compile(rb"[^()\\]+|\\(?:[0-7]{1,3}|\r\n|.)|[()]", re.DOTALL)
_ESCAPES = {b"n": b"\n", b"r": b"\r", b"t": b"\t", b"b": b"\b", b"f": b"\f", b"\r\n": b"", b"\r": b"", b"\n": b""}
_TRAILER_KEYS = {"Size", "Root", "Info", "ID", "Prev", "Type", "Index", "W", "DecodeParms"}


class SyntaxFaultError(ValueError):
    pass


class RepeatedKeyError(SyntaxFaultError):
    """Some viewers take the first of two, and some the last."""


class Name(str):
    pass


@dataclass(frozen=True)
class Reference:
    number: int


@dataclass(frozen=True, eq=False)
class Stream:
    # Without the keys that only say how it is stored.
    keys: dict[str, Any]
    data: bytes


@dataclass(frozen=True)
class Revision:
    """The file as it stood at one «%%EOF»: all its objects, and the numbers of those that this revision wrote."""

    objects: dict[int, Any]
    written: set[int]
    trailer: dict[str, Any]

    def resolve(self, item: Any) -> Any:
        return self.objects.get(item.number) if isinstance(item, Reference) else item


def read_revisions(content: bytes) -> list[Revision]:
    """Raises SyntaxFaultError."""
    try:
        return list(_File(content).revisions())
    except SyntaxFaultError:
        raise
    except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError, zlib.error) as error:
        raise SyntaxFaultError(repr(error)) from None


def _require(holds: object, what: str) -> None:
    if not holds:
        raise SyntaxFaultError(what)


class _Tokens:
    def __init__(self, content: bytes) -> None:
        self.content, self.at = content, 0

    def take(self, pattern: bytes | re.Pattern[bytes]) -> re.Match[bytes] | None:
        if found := re.compile(pattern).match(self.content, self.at):
            self.at = found.end()
        return found

    def expect(self, pattern: bytes | re.Pattern[bytes]) -> re.Match[bytes]:
        if not (found := self.take(pattern)):
            raise SyntaxFaultError(f"unexpected bytes at {self.at}")
        return found

    def value(self, depth: int = 0) -> Any:
        _require(depth < _DEEPEST, "nested too deep")
        token = self.expect(_TOKEN)
        kind, text = token.lastgroup, token[token.lastgroup or 0]
        if kind == "reference":
            return Reference(int(text))
        if kind == "number":
            return float(text) if b"." in text else int(text)
        if kind == "name":
            return Name(re.sub(rb"#(..)", lambda code: bytes.fromhex(code[1].decode()), text).decode("latin-1"))
        if kind == "hex":
            return bytes.fromhex("".join(text.decode().split()))
        if kind == "word":
            return {b"true": True, b"false": False, b"null": None}[text]
        _require(text in (b"(", b"[", b"<<"), f"a stray bracket at {self.at}")
        return self._string() if text == b"(" else self._array(depth) if text == b"[" else self._dictionary(depth)

    def _array(self, depth: int) -> list[Any]:
        items = []
        while not self.take(rb"\s*\]"):
            items.append(self.value(depth + 1))
        return items

    def _dictionary(self, depth: int) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        while not self.take(rb"\s*>>"):
            key = self.value(depth + 1)
            _require(isinstance(key, Name), f"a key that is no name at {self.at}")
            if key in entries:
                raise RepeatedKeyError(key)
            entries[key] = self.value(depth + 1)
        return entries

    def _string(self) -> bytes:
        pieces, depth = list[bytes](), 1
        while True:
            piece = self.expect(_IN_STRING)[0]
            depth += (piece == b"(") - (piece == b")")
            if not depth:
                return b"".join(pieces)
            if piece.startswith(b"\\"):
                code = piece[1:]
                piece = bytes([int(code, 8)]) if code[0] in b"01234567" else _ESCAPES.get(code, code)
            pieces.append(piece)


class _File(_Tokens):
    def __init__(self, content: bytes) -> None:
        super().__init__(content)
        self._room = _MOST_INFLATED

    def revisions(self) -> Iterator[Revision]:
        # The second line may be the comment that marks a file as binary.
        self.expect(rb"%PDF-[12]\.\d[\r\n]+(?:%[\x80-\xff]{4,8}[\r\n])?")
        objects: dict[int, Any] = {}
        previous = None
        for _ in range(_MOST_REVISIONS):
            written, trailer, start = self._revision()
            _require(trailer.get("Prev") == previous and trailer.keys() <= _TRAILER_KEYS, "an odd trailer")
            objects, previous = objects | written, start
            _require(max(objects) < trailer["Size"], "objects beyond the table's size")
            yield Revision(objects, set(written), trailer)
            if self.take(rb"\s*\Z"):
                return
        raise SyntaxFaultError("too many revisions")

    def _revision(self) -> tuple[dict[int, Any], dict[str, Any], int]:
        written: dict[int, Any] = {}
        # Where each object is, as a table must have it: an offset, or the stream that holds it and its place there.
        places: dict[int, tuple[int, ...]] = {}
        table = None
        while not table and (head := self.take(rb"\s*(\d+)\s+0\s+obj")):
            number, item = int(head[1]), self._object()
            kind = item.keys.get("Type") if isinstance(item, Stream) else None
            members = list(_members(item)) if kind == "ObjStm" else []
            found = [(number, (head.start(1),)), *((inner, (number, at)) for at, (inner, _) in enumerate(members))]
            for each, place in found:
                _require(places.setdefault(each, place) is place, f"object {each} is written twice")
            if kind == "XRef":
                table = _stream_table(item), item.keys, head.start(1)
                table[0].setdefault(number, places[number])
            else:
                written |= members if kind == "ObjStm" else [(number, item)]
        listed, trailer, start = table or self._table()
        _require(listed == places, "the table and the objects disagree")
        _require(int(self.expect(rb"\s*startxref\s+(\d+)\s+%%EOF")[1]) == start, "startxref points elsewhere")
        return written, trailer, start

    def _object(self) -> Any:
        item = self.value()
        _require(not isinstance(item, Reference), "an object that is only a reference")
        if isinstance(item, dict) and self.take(rb"\s*stream\r?\n"):
            length = item.pop("Length")
            _require(length >= 0, "a negative length")
            data, self.at = self.content[self.at : self.at + length], self.at + length
            self.expect(rb"\r?\n?endstream")
            if item.get("Filter") in ("FlateDecode", ["FlateDecode"]):
                del item["Filter"]
                data = self._inflated(data)
            item = Stream(item, data)
        self.expect(rb"\s*endobj")
        return item

    def _inflated(self, data: bytes) -> bytes:
        inflater = zlib.decompressobj()
        inflated = inflater.decompress(data, self._room)
        self._room -= len(inflated)
        _require(inflater.eof and not inflater.unused_data.strip(b"\r\n") and self._room > 0, "an odd stream")
        return inflated

    def _table(self) -> tuple[dict[int, tuple[int, ...]], dict[str, Any], int]:
        start, listed = self.expect(rb"\s*(xref)\s+").start(1), dict[int, tuple[int, ...]]()
        while section := self.take(rb"(\d+) (\d+) ?\r?\n"):
            for number in range(int(section[1]), int(section[1]) + int(section[2])):
                offset, generation, kind = self.expect(rb"(\d{10}) (\d{5}) ([nf])(?: \n| \r|\r\n)").groups()
                _list(listed, number, None if kind == b"f" else (int(offset),), int(generation))
        self.expect(rb"\s*trailer")
        return listed, self.value(), start


def _list(listed: dict[int, tuple[int, ...]], number: int, place: tuple[int, ...] | None, generation: int = 0) -> None:
    """Nothing that we or a signer write ever frees an object."""
    _require(number not in listed and (not generation if place else not number), f"an odd entry for object {number}")
    if place:
        listed[number] = place


def _stream_table(stream: Stream) -> dict[int, tuple[int, ...]]:
    keys, data, listed = stream.keys, stream.data, dict[int, tuple[int, ...]]()
    if "DecodeParms" in keys:
        parameters = DictionaryObject(
            {NameObject(f"/{key}"): NumberObject(n) for key, n in keys["DecodeParms"].items()}
        )
        data = FlateDecode.decode(zlib.compress(data), parameters)
    (first, second, third), index = keys["W"], keys.get("Index", [0, keys["Size"]])
    width = first + second + third
    _require(first == 1 and min(second, third) >= 0 and len(data) == width * sum(index[1::2]), "an odd table")
    _require(min(index) >= 0, "a negative section")
    numbers = (n for start, count in zip(index[::2], index[1::2], strict=True) for n in range(start, start + count))
    for row, number in enumerate(numbers):
        entry = data[row * width : (row + 1) * width]
        where, which = int.from_bytes(entry[1 : 1 + second]), int.from_bytes(entry[1 + second :])
        _list(listed, number, [None, (where,), (where, which)][entry[0]], which * (entry[0] == 1))
    return listed


def _members(stream: Stream) -> Iterator[tuple[int, Any]]:
    _require(stream.keys.keys() == {"Type", "N", "First"}, "an odd stream of objects")
    tokens, first = _Tokens(stream.data), stream.keys["First"]
    heads = [tokens.expect(rb"\s*(\d+)\s+(\d+)") for _ in range(stream.keys["N"])]
    for head in heads:
        start = first + int(head[2])
        _require(start >= tokens.at and not stream.data[tokens.at : start].strip(), "bytes between objects")
        tokens.at = start
        yield int(head[1]), tokens.value()
    tokens.expect(rb"\s*\Z")
