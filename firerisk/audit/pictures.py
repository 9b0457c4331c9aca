"""The auditor's pictures: found beside the audit file, bounded, scaled down and stripped of all but their pixels."""

import io
import struct
import warnings
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Any

from firerisk.audit.findings import MAX_PICTURES, Pin
from firerisk.audit.schema import Description
from firerisk.problems import InputError, Location, Problem, describe_os_error, quoted
from firerisk.reading.document import Document

MAX_PICTURE_BYTES = 30 * 2**20
MAX_PIXELS = 120_000_000
# 200 dots an inch across the page.
_LONGEST_SIDE = 1400
_QUALITY = 82
# A photograph saved as PNG would be ten times its size as JPEG; a drawing stays PNG.
_LARGEST_PNG = 400_000
_WHOLE_PIXELS, _STRIP_PIXELS = 16_000_000, 2_000_000
_DAMAGE = (OSError, ValueError, SyntaxError, EOFError, RuntimeError, struct.error)
_ORIENTATION = 0x0112
_TURNS = dict(
    enumerate(
        ("FLIP_LEFT_RIGHT", "ROTATE_180", "FLIP_TOP_BOTTOM", "TRANSPOSE", "ROTATE_270", "TRANSVERSE", "ROTATE_90"), 2
    )
)
# From a picture's name in the audit to its bytes. Raises ValueError in Ukrainian.
Source = Callable[[str], bytes]


@dataclass(frozen=True)
class Prepared:
    content: bytes
    extension: str
    width: int
    height: int

    @property
    def media_type(self) -> str:
        return "image/png" if self.extension == "png" else "image/jpeg"


@dataclass(frozen=True)
class Picture:
    name: str
    source: Source
    blame: Callable[[str], Problem]
    # A picture that a report carries is used as it is, so that the report comes out the same again.
    is_carried: bool

    @cached_property
    def prepared(self) -> Prepared:
        try:
            content = self.source(self.name)
            return _as_carried(content) if self.is_carried else prepare(content)
        except ValueError as error:
            raise InputError(self.blame(str(error))) from None


def in_folder(folder: Path | None) -> Source:
    def read(name: str) -> bytes:
        if folder is None:
            raise ValueError("рисунки можливі лише в аудиті, збереженому як файл.")
        relative = PurePosixPath(name.replace("\\", "/"))
        try:
            path = (folder / relative).resolve()
            if relative.is_absolute() or PureWindowsPath(name).drive or not path.is_relative_to(folder.resolve()):
                raise ValueError(f"рисунок {quoted(name)} має лежати в теці файлу аудиту або в її підтеці.")
            if path.exists() and not path.is_file():
                raise ValueError(f"{quoted(name)} — не файл.")
            with path.open("rb") as file:
                return file.read(MAX_PICTURE_BYTES + 1)
        except (OSError, RuntimeError) as error:
            reason = describe_os_error(error) if isinstance(error, OSError) else "посилання утворюють коло"
            raise ValueError(f"рисунок {quoted(name)} не прочитано: {reason}.") from None

    return read


def find_pictures(description: Description, document: Document, source: Source, carried: bool) -> dict[str, Picture]:
    """Each named picture, looked at but not decoded. Raises InputError with every fault."""
    pictures: dict[str, Picture] = {}
    problems = []
    for location, name in _named(description):
        if name in pictures:
            continue
        picture = pictures[name] = Picture(name, source, _blamer(document, location), carried)
        try:
            if len(pictures) > MAX_PICTURES:
                raise ValueError(f"забагато рисунків: дозволено до {MAX_PICTURES}.")
            _opened(source(name))
        except ValueError as error:
            problems.append(picture.blame(str(error)))
    problems += (
        document.problem(location, "такого рисунка немає в блоці figures.") for location in _stray_pins(description)
    )
    if problems:
        raise InputError(problems)
    return pictures


def _stray_pins(description: Description) -> Iterator[Location]:
    files = [figure.file for figure in description.figures]
    for place, subject in description.checked_subjects():
        pins: dict[Location, Pin | None] = {("checks", rule): check.pin for rule, check in subject.checks.items()}
        pins |= {("violations", index): violation.pin for index, violation in enumerate(subject.violations)}
        yield from (
            (*place, *at, "pin", "figure") for at, pin in pins.items() if pin and pin.position_in(files) is None
        )


def with_pictures_renamed(node: Any, names: Mapping[str, str], key: str = "") -> Any:
    """The tree of an audit file, with new names for the pictures that have been copied."""
    if isinstance(node, dict):
        return {inner: with_pictures_renamed(value, names, inner) for inner, value in node.items()}
    if isinstance(node, list):
        return [with_pictures_renamed(item, names, key) for item in node]
    return names.get(node, node) if key in ("logo", "file", "photos", "figure") else node


def _blamer(document: Document, location: Location) -> Callable[[str], Problem]:
    return lambda message: document.problem(location, message)


def _named(description: Description) -> Iterator[tuple[Location, str]]:
    if description.audit.logo:
        yield ("audit", "logo"), description.audit.logo
    for index, figure in enumerate(description.figures):
        yield ("figures", index, "file"), figure.file
    for place, subject in description.checked_subjects():
        for rule, check in subject.checks.items():
            yield from _photos((*place, "checks", rule), check.photos)
        for index, violation in enumerate(subject.violations):
            yield from _photos((*place, "violations", index), violation.photos)
    for index, past in enumerate(description.previous.violations if description.previous else ()):
        yield from _photos(("previous", "violations", index), past.photos)
        yield from _photos(("previous", "violations", index, "today"), past.today.photos if past.today else [])


def _photos(location: Location, names: list[str]) -> Iterator[tuple[Location, str]]:
    return (((*location, "photos", index), name) for index, name in enumerate(names))


def _opened(content: bytes) -> Any:
    from PIL import Image

    if len(content) > MAX_PICTURE_BYTES:
        raise ValueError(f"рисунок завеликий: дозволено до {MAX_PICTURE_BYTES // 2**20} МБ.")
    is_heic = content[4:8] == b"ftyp"
    if is_heic:
        import pillow_heif

        pillow_heif.register_heif_opener()
    too_large = f"рисунок завеликий: дозволено до {MAX_PIXELS // 10**6} мегапікселів."
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(io.BytesIO(content), formats=("HEIF",) if is_heic else ("PNG", "JPEG"))
    except Image.DecompressionBombError:
        raise ValueError(too_large) from None
    except _DAMAGE:
        raise ValueError(
            "це не рисунок PNG, JPEG чи HEIC. Документ PDF чи інший файл спершу збережіть як JPEG."
        ) from None
    if image.width * image.height > MAX_PIXELS:
        raise ValueError(too_large)
    return image


def _as_carried(content: bytes) -> Prepared:
    image = _opened(content)
    is_plain = image.format in ("PNG", "JPEG") and image.mode in ("RGB", "L") and "exif" not in image.info
    if max(image.size) > _LONGEST_SIDE or not is_plain:
        raise ValueError("вкладений рисунок не схожий на підготовлений програмою.")
    return Prepared(content, "png" if image.format == "PNG" else "jpg", *image.size)


def prepare(content: bytes) -> Prepared:
    """Raises ValueError in Ukrainian."""
    from PIL import Image

    image = _opened(content)
    is_png = image.format == "PNG"
    try:
        with warnings.catch_warnings(action="ignore"):
            image.draft(None, (_LONGEST_SIDE, _LONGEST_SIDE))
            image.load()
            turn = _turn_of(image)
            image = _in_plain_colours(image) if image.width * image.height <= _WHOLE_PIXELS else _reduced(image)
            image = image.transpose(Image.Transpose[turn]) if turn else image
            image.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE), Image.Resampling.LANCZOS)
    except _DAMAGE:
        raise ValueError("рисунок пошкоджено або збережено не повністю.") from None
    # A new image has the pixels alone: no place, camera, date or comment.
    bare = Image.frombytes(image.mode, image.size, image.tobytes())
    if is_png:
        bare.save(saved := io.BytesIO(), "PNG")
        if saved.tell() <= _LARGEST_PNG:
            return Prepared(saved.getvalue(), "png", *bare.size)
    bare.save(saved := io.BytesIO(), "JPEG", quality=_QUALITY)
    return Prepared(saved.getvalue(), "jpg", *bare.size)


def _turn_of(image: Any) -> str | None:
    """Only the orientation is read: the rest of a camera's record is often malformed, and is dropped anyway."""
    try:
        return _TURNS.get(image.getexif().get(_ORIENTATION))
    except (*_DAMAGE, TypeError):
        return None


def _reduced(image: Any) -> Any:
    """Strip by strip, since each change of colours copies all that it is given."""
    from PIL import Image

    factor = max(1, max(image.size) // (2 * _LONGEST_SIDE))
    rows = max(1, _STRIP_PIXELS // image.width // factor) * factor
    whole = Image.new("RGB", (-(-image.width // factor), -(-image.height // factor)))
    for top in range(0, image.height, rows):
        strip = image.crop((0, top, image.width, min(top + rows, image.height)))
        whole.paste(_in_plain_colours(strip).reduce(factor), (0, top // factor))
    return whole


def _in_plain_colours(image: Any) -> Any:
    from PIL import Image, ImageCms

    if image.mode.startswith("I"):
        return image.convert("I").point(lambda level: level / 256).convert("L")
    if image.has_transparency_data:
        return Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA")).convert("RGB")
    if image.mode in ("CMYK", "RGB") and (profile := image.info.get("icc_profile")):
        try:
            return ImageCms.profileToProfile(
                image, io.BytesIO(profile), ImageCms.createProfile("sRGB"), outputMode="RGB"
            )
        except (OSError, ImageCms.PyCMSError):
            return image.convert("RGB")
    return image.convert("L" if image.mode in ("1", "L") else "RGB")
