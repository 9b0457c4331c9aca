"""Writing a file whole or not at all, and finding the files that a pattern names."""

import glob
import os
import shutil
import stat
from collections.abc import Iterable
from pathlib import Path

from firerisk.problems import InputError, Problem, describe_os_error


def check_writable(path: Path) -> None:
    """Replacing a file needs no right to write to it, so a read-only one must be looked for."""
    try:
        mode = path.stat().st_mode
    except OSError:
        return
    if not (mode & stat.S_IWUSR and os.access(path, os.W_OK)):
        raise InputError(Problem("не вдалося записати: файл доступний лише для читання. Його не змінено.", str(path)))


def write_whole(path: Path, content: bytes, overwrite: bool = True) -> None:
    """Until the new content is complete and on the disk, an existing file stays as it was."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".firerisk-{os.urandom(6).hex()}.tmp") if overwrite else path
    if overwrite:
        check_writable(path)
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            try:
                if overwrite and target.is_file():
                    shutil.copymode(target, draft)
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
                file.close()
                if overwrite:
                    draft.replace(target)
            except BaseException:
                try:
                    file.close()
                finally:
                    draft.unlink(missing_ok=True)
                raise
    except OSError as error:
        kept = " Наявний файл не змінено." if overwrite and os.path.isfile(target) else ""  # noqa: PTH113
        raise InputError(Problem(f"не вдалося записати: {describe_os_error(error)}.{kept}", str(path))) from None


def expanded(paths: Iterable[Path]) -> list[Path]:
    """cmd and PowerShell hand «*.yaml» over as it is."""
    found: list[Path] = []
    for path in paths:
        is_pattern = any(sign in str(path) for sign in "*?") and not os.path.exists(path)  # noqa: PTH110
        matches = sorted(glob.glob(str(path).replace("[", "[[]"))) if is_pattern else [path]  # noqa: PTH207
        if not matches:
            raise InputError(Problem("жоден файл не відповідає цьому шаблону.", str(path)))
        found += map(Path, matches)
    return found
