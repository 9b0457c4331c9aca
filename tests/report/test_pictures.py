"""The auditor's pictures, from a phone to the report."""

import io
import json
import struct

import pillow_heif
import pytest
from PIL import Image
from pypdf import PdfReader

import firerisk
from firerisk.audit import pictures
from firerisk.report.evidence import gather_evidence
from tests.review.test_verify import attachment, edited
from tests.support import pages_of, tree


def photo(size=(3000, 2000), mode="RGB", colour="red", kind="JPEG"):
    exif = Image.Exif()
    exif[0x0112], exif[0x8825] = 6, {1: "N", 2: (50.0, 27.0, 0.0)}
    exif[0x010F] = "SecretPhone"
    Image.new(mode, size, colour).save(saved := io.BytesIO(), kind, exif=exif.tobytes())
    return saved.getvalue()


def audit_in(folder, **changes):
    (path := folder / "audit.json").write_text(
        json.dumps(tree("tank", **changes), ensure_ascii=False, indent=1), "utf-8"
    )
    return path


def figure(name):
    return [{"file": name, "caption": "План території"}]


@pytest.mark.parametrize(
    ("mode", "colour", "kind"), [("RGB", "red", "JPEG"), ("CMYK", (0, 255, 255, 0), "JPEG"), ("RGBA", "red", "PNG")]
)
def test_a_picture_is_turned_scaled_and_stripped(mode, colour, kind):
    prepared = pictures.prepare(photo(mode=mode, colour=colour, kind=kind))
    image = Image.open(io.BytesIO(prepared.content))
    assert (image.size, image.mode, dict(image.getexif())) == ((933, 1400), "RGB", {})
    assert image.getpixel((9, 9)) == pytest.approx((255, 0, 0), abs=3)
    assert b"SecretPhone" not in prepared.content


def test_pictures_are_printed_carried_and_covered_by_the_fingerprint(tmp_path):
    (tmp_path / "фото").mkdir()
    for name, kind in (("logo.png", "PNG"), ("plan.jpg", "JPEG"), ("фото/щит.jpg", "JPEG")):
        (tmp_path / name).write_bytes(photo(kind=kind, colour="blue" if "щит" in name else "red"))
    finding = {"fire_roads": {"answer": "ні", "photos": ["фото\\щит.jpg"]}}
    path = audit_in(tmp_path, figures=figure("plan.jpg"), audit__logo="logo.png", site__checks=finding)
    result = firerisk.calculate(firerisk.load(path))
    pdf = firerisk.render(result)
    text = " ".join(pages_of(pdf))
    assert ("План території (надав виконавець)" in text, "до порушення № 1" in text) == (True, True)
    assert len(PdfReader(io.BytesIO(pdf)).pages[0]["/Resources"]["/XObject"]) == 3
    assert firerisk.render(result, "html").count(b'<img src="data:image/') == 3
    assert firerisk.verify(pdf).pages_confirmed
    assert firerisk.verify(edited(lambda _: None, pdf)).pages_confirmed

    def swap(writer):
        attachment(writer, "picture-002.jpg").delete()
        writer.add_attachment("picture-002.jpg", pictures.prepare(photo(colour="green")).content)

    assert "Вкладення змінено" in " ".join(firerisk.verify(edited(swap, pdf)).differences)
    (tmp_path / "plan.jpg").write_bytes(photo(colour="green"))
    assert gather_evidence(firerisk.calculate(firerisk.load(path))).fingerprint != gather_evidence(result).fingerprint


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("../outside.jpg", "має лежати в теці"),
        ("link.jpg", "має лежати в теці"),
        ("C:\\photo.jpg", "має лежати в теці"),
        ("absent.jpg", "не прочитано"),
        ("audit.json", "не рисунок PNG, JPEG чи HEIC"),
        ("huge.png", "мегапікселів"),
    ],
)
def test_a_picture_from_elsewhere_or_beyond_the_bounds_is_refused(tmp_path, name, cause):
    (folder := tmp_path / "audit").mkdir()
    (tmp_path / "outside.jpg").write_bytes(photo((9, 9)))
    (folder / "link.jpg").symlink_to(tmp_path / "outside.jpg")
    Image.new("1", (12_000, 10_001)).save(folder / "huge.png")
    with pytest.raises(firerisk.InputError, match=cause) as caught:
        firerisk.load(audit_in(folder, figures=figure(name)))
    assert caught.value.problems[0].location == ("figures", 0, "file")


def test_heic_is_read_upright_and_stripped():
    pillow_heif.register_heif_opener()
    prepared = pictures.prepare(photo((300, 200), kind="HEIF"))
    assert (prepared.extension, prepared.width, prepared.height) == ("jpg", 200, 300)
    assert b"SecretPhone" not in prepared.content
    with pytest.raises(ValueError, match="рисунок"):
        pictures.prepare(photo((300, 200), kind="HEIF")[:300])


def test_a_malformed_camera_record_does_not_stop_a_photo():
    # The orientation is sound, but the resolution is a text.
    entries = struct.pack("<HHII", 0x0112, 3, 1, 6) + struct.pack("<HHI4s", 0x011A, 2, 4, b"abc")
    record = b"Exif\0\0II*\0" + struct.pack("<IH", 8, 2) + entries + bytes(4)
    Image.new("RGB", (30, 20)).save(saved := io.BytesIO(), "JPEG", exif=record)
    prepared = pictures.prepare(saved.getvalue())
    assert (prepared.width, prepared.height) == (20, 30)


def test_a_huge_transparent_picture_is_laid_on_white_strip_by_strip():
    image = Image.new("LA", (6000, 3000))
    image.paste((0, 255), (0, 1500, 6000, 3000))
    image.save(saved := io.BytesIO(), "PNG")
    prepared = Image.open(io.BytesIO(pictures.prepare(saved.getvalue()).content)).convert("L")
    assert (prepared.size, prepared.getpixel((700, 340)), prepared.getpixel((700, 360))) == ((1400, 700), 255, 0)


def test_there_may_be_as_many_figures_as_pictures(tmp_path):
    (tmp_path / "a.png").write_bytes(photo((4, 4), kind="PNG"))
    assert firerisk.load(audit_in(tmp_path, figures=figure("a.png") * 200))
    with pytest.raises(firerisk.InputError, match="200"):
        firerisk.load(audit_in(tmp_path, figures=figure("a.png") * 201))
