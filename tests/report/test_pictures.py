"""The auditor's pictures, from a phone to the report."""

import io
import json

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
    Image.new(mode, size, colour).save(saved := io.BytesIO(), kind, exif=exif)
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
    assert ("План території (надав виконавець)" in text, "До порушення № 1" in text) == (True, True)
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
        ("audit.json", "не рисунок PNG чи JPEG"),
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
