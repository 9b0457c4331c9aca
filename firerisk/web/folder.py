"""A folder of audits, with their earlier versions and a bin. No name that a request gives can lead out of it."""

import hashlib
import os
import re
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from firerisk.audit.pictures import in_folder, prepare
from firerisk.audit.writing import rewritten
from firerisk.files import write_whole
from firerisk.problems import InputError, Problem, describe_os_error, quoted
from firerisk.reading.document import read_document
from firerisk.reading.text import check_size, read_bytes
from firerisk.web import drafts

SUFFIXES = (".yaml", ".yml", ".json")
GONE = "gone"
STANDARDS, _PICTURES, _HISTORY, _BIN = "standards", "pictures", ".firerisk/versions", ".firerisk/bin"
# A binned audit's versions, by its stamp; and among a file's versions, the state that was saved last.
_BINNED_HISTORY, _LAST = ".firerisk/bin-versions", "last"
_FORBIDDEN = re.compile(r'[\x00-\x1f<>:"/\\|?*\ud800-\udfff]|^[. ]|[. ]$|^(?i:con|prn|aux|nul|com\d|lpt\d)\s*(?:\.|$)')
# In bytes on Linux, in letters on Windows. A name that we give leaves room for the folder's own path.
_LONGEST_NAME, _LONGEST_GIVEN = 255, 70
# While one person types, a version is kept this often, in seconds; and no more than so many are.
_BETWEEN_VERSIONS, _MOST_VERSIONS = 120, 300


class ConflictError(Exception):
    """The file is not the one that the draft was made from."""


@dataclass(frozen=True)
class Opened:
    file: str
    tree: Any
    revision: str


def revision_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path.resolve()
        self.picture = in_folder(self.path)
        self._lock = threading.RLock()
        # By file: the revision that we last wrote, who wrote it, and when a version was last kept.
        self._written: dict[str, tuple[str, str, float]] = {}

    def inside(self, *parts: str) -> Path:
        """Links are followed first, so one that leads outside is refused like any other way out."""
        path = self.path.joinpath(*parts)
        if not path.resolve().is_relative_to(self.path):
            raise InputError(Problem(f"{quoted(parts[-1])} веде за межі теки аудитів."))
        return path

    def _audit(self, name: str, within: str = "") -> Path:
        if _FORBIDDEN.search(name) or _length(name) > _LONGEST_NAME or not name.lower().endswith(SUFFIXES):
            raise InputError(
                Problem(
                    f'Ім’я {quoted(name)} не годиться: воно задовге, зарезервоване або має знаки < > : " / \\ | ? *.'
                )
            )
        return self.inside(within, name)

    def files(self) -> list[Path]:
        """Newest first."""
        found = self.path.iterdir() if self.path.is_dir() else ()
        own = [path for path in found if path.name.lower().endswith(SUFFIXES) and not _FORBIDDEN.search(path.name)]
        own = [path for path in own if path.is_file() and path.resolve().is_relative_to(self.path)]
        return sorted(own, key=lambda path: -path.stat().st_mtime)

    def content(self, name: str) -> bytes:
        return read_bytes(self._audit(name))

    def open(self, name: str) -> Opened:
        with self._lock:
            content = self.content(name)
            self._keep_last_saved(name, content)
        return Opened(name, drafts.open_draft(content, name), revision_of(content))

    def create(self, title: str, content: bytes, suffix: str = ".yaml") -> str:
        with self._lock:
            name = self._free_name(title, suffix)
            self._disown_history(name)
            write_whole(self._audit(name), content)
        return name

    def _free_name(self, title: str, suffix: str) -> str:
        words = re.sub(r'[\x00-\x1f<>:"/\\|?*\ud800-\udfff]', " ", title).split()
        stem = " ".join(words)[:_LONGEST_GIVEN].strip(". ") or "Аудит"
        stem = f"Аудит {stem}" if _FORBIDDEN.search(stem) else stem
        taken = {path.name.casefold() for path in self.path.iterdir()} if self.path.is_dir() else set()
        names = (f"{stem}{f' ({number})' * (number > 1)}{suffix}" for number in range(1, len(taken) + 2))
        return next(name for name in names if name.casefold() not in taken)

    def _disown_history(self, name: str) -> None:
        """Versions left by a file that is gone are not those of a new one. Their newest goes to the bin with them."""
        self._keep_last_saved(name, None)
        if self.path.joinpath(_HISTORY, name).exists() and (kept := self.versions(name)):
            stamp = _stamp()
            write_whole(self.inside(_BIN, stamp, name), read_bytes(self.inside(_HISTORY, name, kept[0])))
            self._move_history(self.inside(_HISTORY, name), self.inside(_BINNED_HISTORY, stamp))

    def _move_history(self, source: Path, target: Path) -> None:
        for version in (*_stamps(source), _LAST):
            if (source / version).exists():
                _move(source / version, target / version)

    def duplicate(self, name: str) -> str:
        path = self._audit(name)
        return self.create(f"{path.stem} — копія", read_bytes(path), path.suffix)

    def save(self, name: str, draft: bytes, revision: str, writer: str = "") -> str:
        """Gives the new revision. A draft that cannot be saved for a conflict is kept among the versions.

        With the revision `GONE`, a file that is no longer there is written again.
        """
        path, tree = self._audit(name), drafts.open_draft(draft)
        with self._lock:
            old = read_bytes(path) if path.exists() else None
            last_saved = self._keep_last_saved(name, old)
            if old is not None and drafts.says(old, tree):
                return revision_of(old)
            content = rewritten(last_saved if old is None else old, tree, name)
            check_size(content, name)
            if (GONE if old is None else revision_of(old)) != revision:
                self._keep(name, content)
                raise ConflictError
            last, last_writer, kept_at = self._written.get(name, ("", "", 0))
            is_routine = (last, last_writer) == (revision, writer) and time.time() - kept_at < _BETWEEN_VERSIONS
            # Deleting a room or a building is never routine.
            if old is not None and (not is_routine or len(content) < len(old) - 100):
                self._keep(name, old)
                kept_at = time.time()
            # Rewriting took a moment, in which another program may have saved the file.
            if (read_bytes(path) if path.exists() else None) != old:
                raise ConflictError
            write_whole(path, content)
            write_whole(self.inside(_HISTORY, name, _LAST), content)
            self._written[name] = revision_of(content), writer, kept_at
        return revision_of(content)

    def _keep_last_saved(self, name: str, in_file: bytes | None) -> bytes:
        """If another program has put something else in the file, what we saved last becomes a version."""
        if not self.path.joinpath(_HISTORY, name, _LAST).exists():
            return b""
        if (content := read_bytes(last := self.inside(_HISTORY, name, _LAST))) != in_file:
            self._keep(name, content)
            last.unlink()
        return content

    def _keep(self, name: str, content: bytes) -> None:
        kept = self.versions(name)
        if not kept or read_bytes(self.inside(_HISTORY, name, kept[0])) != content:
            write_whole(self.inside(_HISTORY, name, _stamp()), content)
        for version in kept[_MOST_VERSIONS:]:
            self.inside(_HISTORY, name, version).unlink(missing_ok=True)

    def versions(self, name: str) -> list[str]:
        """Newest first. A version is named by its time."""
        return _stamps(self._audit(name, _HISTORY))

    def version(self, name: str, version: str) -> Any:
        if version not in self.versions(name):
            raise InputError(Problem("Такої версії немає."))
        return drafts.open_draft(read_bytes(self.inside(_HISTORY, name, version)), name)

    def rename(self, name: str, title: str) -> str:
        source = self._audit(name)
        target = self._audit(title.strip() if title.lower().endswith(source.suffix) else title.strip() + source.suffix)
        with self._lock:
            if target.exists() and not target.samefile(source):
                raise InputError(Problem(f"Файл {quoted(target.name)} уже є."))
            if not target.exists():
                self._disown_history(target.name)
            _move(source, target)
            self._move_history(self.inside(_HISTORY, name), self.inside(_HISTORY, target.name))
        return target.name

    def discard(self, name: str) -> None:
        with self._lock:
            _move(self._audit(name), self.inside(_BIN, stamp := _stamp(), name))
            self._move_history(self.inside(_HISTORY, name), self.inside(_BINNED_HISTORY, stamp))

    def binned(self) -> list[tuple[str, Path]]:
        return [(stamp, path) for stamp in _stamps(self.inside(_BIN)) for path in self.inside(_BIN, stamp).iterdir()]

    def restore(self, stamp: str) -> str:
        with self._lock:
            if not (path := dict(self.binned()).get(stamp)):
                raise InputError(Problem("Такого аудиту в кошику немає."))
            name = self._free_name(path.stem, path.suffix) if self._audit(path.name).exists() else path.name
            # An earlier release left a binned audit's versions under its name.
            if self.inside(_BINNED_HISTORY, stamp).exists() or name != path.name:
                self._disown_history(name)
            _move(self.inside(_BIN, stamp, path.name), self._audit(name))
            self._move_history(self.inside(_BINNED_HISTORY, stamp), self.inside(_HISTORY, name))
        return name

    def add_picture(self, content: bytes, is_prepared: bool = False) -> str:
        """Named by its content, so that it replaces no other. The original, with its location data, is not kept."""
        try:
            prepared = prepare(content)
        except ValueError as error:
            raise InputError(Problem(str(error))) from None
        name = f"{revision_of(content)[:16]}.{prepared.extension}"
        write_whole(self.inside(_PICTURES, name), content if is_prepared else prepared.content)
        return f"{_PICTURES}/{name}"

    def card(self, path: Path) -> dict[str, Any] | None:
        """What the list shows of a file; nothing for a standards file."""
        about = {"file": path.name, "changed": path.stat().st_mtime * 1000}
        try:
            document = read_document(read_bytes(path), path.name)
        except InputError as error:
            return about | {"fault": str(error.problems[0])}
        found = {"name": document.at("site", "name"), "date": document.at("audit", "date")}
        return None if document.at("document") else about | {k: v for k, v in found.items() if isinstance(v, str)}


def _length(name: str) -> int:
    return len(name) if os.name == "nt" else len(name.encode())


def _stamp() -> str:
    return f"{time.time_ns() // 1000}"


def _stamps(folder: Path) -> list[str]:
    return (
        sorted((path.name for path in folder.iterdir() if path.name.isdigit()), reverse=True) if folder.is_dir() else []
    )


def _move(source: Path, target: Path) -> None:
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        source.rename(target)
    except OSError as error:
        raise InputError(Problem(f"не вдалося перемістити: {describe_os_error(error)}.", source.name)) from None
