"""Whether a file is, object for object, the report made anew, with nothing more than signing adds."""

import hashlib
import json
import re
from collections.abc import Iterator
from typing import Any

from lxml import etree

from firerisk.report.evidence import NORMS, PAGES, TRACE
from firerisk.review.syntax import Reference, Revision, Stream, read_revisions

_SIGNING = ("AcroForm", "DSS", "Perms", "Extensions", "Version")
_FORM = {"Fields", "SigFlags", "DA", "DR"}
_FIELD = {"Type", "Subtype", "FT", "T", "TU", "Kids", "Parent", "P", "Rect", "F", "Ff", "V", "AP", "Lock", "SV"}
_PRODUCER = rb"WeasyPrint [\d.]{1,12}"
# A signer adds its own name.
_SIGNED_PRODUCER = re.compile(_PRODUCER + rb"(?:; [ -~]{1,80})?")
_SIGNERS_TAGS = ("Producer", "ModifyDate", "MetadataDate", "InstanceID", "DocumentID")
# Another program writes the same number with fewer digits.
_SAME_NUMBER = 1e-4


def is_equal(theirs: list[Revision], fresh: bytes) -> bool:
    """In every revision. The fonts' programs are left to `glyphs`, and the attachments' values to the recomputation."""
    (ours,) = read_revisions(fresh)
    itself = _Comparison(ours, ours)
    itself.run()
    unused = [ours.objects[number] for number in ours.objects.keys() - itself.read]
    try:
        for revision in theirs:
            comparison = _Comparison(revision, ours)
            if not comparison.run():
                return False
            # WeasyPrint leaves a few objects that nothing refers to.
            for number in revision.written - comparison.read:
                if not any(_Comparison(revision, ours).same(revision.objects[number], own) for own in unused):
                    return False
    except (AttributeError, LookupError, TypeError, ValueError, RecursionError, etree.LxmlError):
        return False
    return True


class _Comparison:
    def __init__(self, theirs: Revision, ours: Revision) -> None:
        self.theirs, self.ours = theirs, ours
        # The numbers of their objects that are accounted for.
        self.read: set[int] = set()
        self._met: set[tuple[int, int]] = set()
        self._pages: dict[int, int] = {}
        self._fields: set[int] = set()
        # Kept alive, so that their ids stay theirs.
        self._kept: list[Any] = []
        self._waiting: list[tuple[Any, Any]] = []

    def run(self) -> bool:
        root, own = (self._open(self.theirs.trailer["Root"]), self.ours.resolve(self.ours.trailer["Root"]))
        form = self._open(root.get("AcroForm", {}))
        if not (form.keys() <= _FORM and all(map(self._is_signature, self._open(form.get("Fields", []))))):
            return False
        if self._fields:
            self._pass_over([root.get(key) for key in _SIGNING[1:]] + [form.get("DR")])
            root = {key: value for key, value in root.items() if key not in _SIGNING}
        info, own_info = self._open(self.theirs.trailer["Info"]), self.ours.resolve(self.ours.trailer["Info"])
        producer = _SIGNED_PRODUCER if self._fields else re.compile(_PRODUCER)
        aside = ("Producer", "ModDate") if self._fields else ("Producer",)
        return (
            bool(producer.fullmatch(self._open(info["Producer"])))
            and self.same(_without(info, aside), _without(own_info, aside))
            and self.same(root, own)
        )

    def same(self, theirs: Any, ours: Any) -> bool:
        self._waiting = [(theirs, ours)]
        while self._waiting:
            if not self._step(*self._waiting.pop()):
                return False
        return True

    def _open(self, item: Any) -> Any:
        if isinstance(item, Reference):
            self.read.add(item.number)
        return self.theirs.resolve(item)

    def _pass_over(self, data: Any) -> None:
        """A signature's own data, which no viewer draws. It may point back into the document."""
        waiting, seen = [data], set[int]()
        while waiting:
            item = waiting.pop()
            if isinstance(item, Reference) and item.number not in seen:
                seen.add(item.number)
                waiting.append(self._open(item))
            item = item.keys if isinstance(item, Stream) else item
            if isinstance(item, dict) and item.get("Type") not in ("Catalog", "Page"):
                waiting += item.values()
            elif isinstance(item, list):
                waiting += item

    def _is_signature(self, reference: Reference, kind: str | None = None) -> bool:
        field = self._open(reference)
        if reference.number in self._fields or not field.keys() <= _FIELD or field.get("Subtype", "Widget") != "Widget":
            return False
        self._fields.add(reference.number)
        kind, kids = field.get("FT", kind), self._open(field.get("Kids", []))
        if "Parent" in field and field["Parent"].number not in self._fields:
            return False
        self._pass_over([field.get(key) for key in ("V", "Lock", "SV", "Rect", "AP")])
        appearances = map(self.theirs.resolve, self.theirs.resolve(field.get("AP", {})).values())
        is_blank = all(not appearance.data.strip() for appearance in appearances)
        return is_blank and (all(self._is_signature(kid, kind) for kid in kids) if kids else kind == "Sig")

    def _step(self, theirs: Any, ours: Any) -> bool:
        their_place, our_place = theirs, ours
        theirs, ours = self._open(theirs), self.ours.resolve(ours)
        if isinstance(ours, dict | list | Stream):
            if (id(theirs), id(ours)) in self._met:
                return True
            self._met.add((id(theirs), id(ours)))
            self._kept += [theirs, ours]
        if isinstance(ours, dict):
            # A link must lead to the page itself, not to a copy of it.
            if (
                ours.get("Type") == "Page"
                and self._pages.setdefault(our_place.number, their_place.number) != their_place.number
            ):
                return False
            return isinstance(theirs, dict) and self._same_keys(theirs, ours)
        if isinstance(ours, list):
            self._waiting += zip(theirs, ours, strict=True)
            return isinstance(theirs, list)
        if isinstance(ours, Stream):
            is_same = (
                self._same_metadata(theirs, ours) if ours.keys.get("Type") == "Metadata" else theirs.data == ours.data
            )
            return is_same and self._same_keys(theirs.keys, ours.keys)
        if type(ours) in (int, float):
            return type(theirs) in (int, float) and abs(theirs - ours) <= _SAME_NUMBER
        return type(theirs) is type(ours) and (
            _text(theirs) == _text(ours) if isinstance(ours, bytes) else theirs == ours
        )

    def _same_keys(self, theirs: dict[str, Any], ours: dict[str, Any]) -> bool:
        kind = ours.get("Type")
        if kind == "Page":
            marks = [
                mark
                for mark in self._open(theirs.get("Annots", []))
                if getattr(mark, "number", None) not in self._fields
            ]
            self._waiting += zip(marks, self.ours.resolve(ours.get("Annots", [])), strict=True)
            theirs, ours = _without(theirs, ("Annots",)), _without(ours, ("Annots",))
        elif kind == "FontDescriptor":
            if not self._open(theirs["FontFile2"]).keys.keys() <= {"Length1"}:
                return False
            theirs, ours = _without(theirs, ("FontFile2",)), _without(ours, ("FontFile2",))
        elif kind == "Filespec" and _text(ours["UF"]) in (NORMS, TRACE, PAGES):
            if not self._same_attachment(self._open(theirs["EF"]), self.ours.resolve(ours["EF"]), _text(ours["UF"])):
                return False
            theirs, ours = _without(theirs, ("EF",)), _without(ours, ("EF",))
        self._waiting += ((theirs.get(key), value) for key, value in ours.items())
        return theirs.keys() == ours.keys()

    def _same_attachment(self, theirs: dict[str, Any], ours: dict[str, Any], name: str) -> bool:
        """The last bits of a value, and what laid the pages out, differ from one computer to the next."""
        for key, reference in ours.items():
            file, own = self._open(theirs[key]), self.ours.resolve(reference)
            about, own_about = self._open(file.keys["Params"]), self.ours.resolve(own.keys["Params"])
            checksum = hashlib.md5(file.data, usedforsecurity=False)
            true = {"Size": len(file.data), "CheckSum": checksum.digest()}
            is_true = all(
                about.get(key) in (true[key], checksum.hexdigest().encode()) for key in true.keys() & about.keys()
            )
            if not is_true or _meaning(file.data, name) != _meaning(own.data, name):
                return False
            self._waiting += [
                (_without(file.keys, ("Params",)), _without(own.keys, ("Params",))),
                (_without(about, tuple(true)), _without(own_about, tuple(true))),
            ]
        return theirs.keys() == ours.keys()

    def _same_metadata(self, theirs: Stream, ours: Stream) -> bool:
        if not self._fields:
            return re.sub(_PRODUCER, b"", theirs.data) == re.sub(_PRODUCER, b"", ours.data)
        return sorted(_statements(theirs.data)) == sorted(_statements(ours.data))


def _without(entries: dict[str, Any], keys: tuple[str, ...]) -> dict[str, Any]:
    return {key: value for key, value in entries.items() if key not in keys}


def _text(string: bytes) -> str:
    return string.decode("utf-16" if string.startswith(b"\xfe\xff") else "latin-1")


def _meaning(attachment: bytes, name: str) -> Any:
    def once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(dict(pairs)) < len(pairs):
            raise ValueError("a key is repeated")
        return dict(pairs)

    parsed = json.loads(attachment, object_pairs_hook=once_each)
    if name == TRACE:
        return parsed | {
            "steps": [_without(step, ("value",)) for step in parsed["steps"]],
            "series": list(parsed["series"]),
        }
    return _without(parsed, ("renderer", "seals")) if name == PAGES else parsed


def _statements(metadata: bytes) -> Iterator[tuple[str, str]]:
    """What the XMP says, however a signer has rewritten it."""
    root = etree.fromstring(metadata, etree.XMLParser(resolve_entities=False, no_network=True))
    for description in root.iter("{*}Description"):
        said = [(element.tag, "".join(element.itertext()).strip()) for element in description]
        for tag, text in (*description.attrib.items(), *said):
            if etree.QName(tag).localname not in ("about", *_SIGNERS_TAGS):
                yield tag, text
