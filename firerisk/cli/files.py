"""Writing a file whole or not at all."""

import os
from pathlib import Path

from firerisk.problems import InputError, Problem, describe_os_error


def write_whole(path: Path, content: bytes, overwrite: bool = True) -> None:
    """Until the new content is complete, an existing file stays as it was."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".firerisk-{os.urandom(6).hex()}.tmp") if overwrite else path
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            try:
                file.write(content)
                file.close()
                if overwrite:
                    draft.replace(target)
            except BaseException:
                draft.unlink(missing_ok=True)
                raise
    except OSError as error:
        raise InputError(Problem(f"не вдалося записати: {describe_os_error(error)}.", str(path))) from None
