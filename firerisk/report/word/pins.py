"""A figure with its pins drawn into the picture, since Word cannot lay them over it."""

import io
import re
from typing import Any

from PIL import Image, ImageDraw, ImageFont

from firerisk.resources import FONTS

# In points, as in the stylesheet.
_RADIUS, _TYPE = 9, 9
_ZOOM = 3


def with_pins(content: bytes, width: float, pins: list[Any]) -> bytes:
    picture = Image.open(io.BytesIO(content)).convert("RGB")
    picture = picture.resize((round(width * _ZOOM), max(1, round(width * _ZOOM * picture.height / picture.width))))
    drawing, radius = ImageDraw.Draw(picture), _RADIUS * _ZOOM
    font = ImageFont.truetype(io.BytesIO((FONTS / "LiberationSerif-Bold.ttf").read_bytes()), _TYPE * _ZOOM)
    for pin in pins:
        across, down = (float(share) / 100 for share in re.findall(r"([\d.]+)%", pin.get("style")))
        x, y = across * picture.width, down * picture.height
        drawing.ellipse((x - radius, y - radius, x + radius, y + radius), "#a61b1b", "white", _ZOOM)
        drawing.text((x, y), pin.text_content(), "white", font, anchor="mm")
    picture.save(saved := io.BytesIO(), "PNG")
    return saved.getvalue()
