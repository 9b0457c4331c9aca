"""What the Word and Excel files have in common: both are XML in a zip."""

import io
import re
import zipfile

NOT_IN_XML = re.compile("[\ufffe\uffff]")


def without_clock(package: io.BytesIO) -> bytes:
    """So that the same input gives the same bytes."""
    with zipfile.ZipFile(package) as source, zipfile.ZipFile(steady := io.BytesIO(), "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return steady.getvalue()
