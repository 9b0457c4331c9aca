"""What a request works with: the folder's own norms and pictures for its owner, and neither for anyone else."""

import threading
from collections.abc import Sequence
from pathlib import Path

from firerisk.audit.loading import Audit, parse_audit
from firerisk.norms.library import Library
from firerisk.norms.loading import load_library, standards_files
from firerisk.reading.document import Document
from firerisk.web import drafts
from firerisk.web.folder import STANDARDS, Folder
from firerisk.web.guard import is_owner


class Workspace:
    def __init__(self, library: Library, folder: Folder | None, standards: Sequence[Path]) -> None:
        """`standards` are the folders that `library` was read with."""
        self.folder, self._base, self._standards = folder, library, list(standards)
        self._loaded: tuple[object, Library] = [], library
        self._lock = threading.Lock()

    def _own_files(self) -> list[Path]:
        if not (self.folder and is_owner()):
            return []
        found = standards_files(self.folder.inside(STANDARDS))
        return [self.folder.inside(str(path.relative_to(self.folder.path))) for path in found]

    @property
    def library(self) -> Library:
        if not (state := [(path, path.stat().st_mtime_ns, path.stat().st_size) for path in self._own_files()]):
            return self._base
        with self._lock:
            if self._loaded[0] != state:
                self._loaded = state, self.library_with([])
            return self._loaded[1]

    def library_with(self, unsaved: Sequence[Document]) -> Library:
        own = [self.folder.inside(STANDARDS)] if self.folder and self._own_files() else []
        return load_library([*self._standards, *own], unsaved)

    def audit(self, content: bytes, library: Library | None = None) -> Audit:
        pictures = self.folder.picture if self.folder and is_owner() else None
        return parse_audit(content, drafts.NAME, library or self.library, pictures)
