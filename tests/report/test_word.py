"""The editable copy."""

import io
import re
import zipfile
from functools import cache

import docx
import pytest
from openxml_audit import OpenXmlValidator

import firerisk
from firerisk.calc.expression import parse
from firerisk.report.html import compose
from firerisk.report.math.equation import Equation
from firerisk.report.word.equations import lines_of
from tests.report.test_pictures import audit_in, figure, photo
from tests.support import NAMES, sample, words_of


@cache
def copy_of(name):
    return firerisk.render(sample(name), "docx")


def part(content, name="word/document.xml"):
    return zipfile.ZipFile(io.BytesIO(content)).read(name).decode()


def assert_valid(content, folder):
    (path := folder / "report.docx").write_bytes(content)
    assert [str(error) for error in OpenXmlValidator().validate(path).errors] == []


@pytest.mark.parametrize("name", ["factory", "site"])
def test_it_is_valid(name, tmp_path):
    assert_valid(copy_of(name), tmp_path)


@pytest.mark.parametrize("name", NAMES)
def test_it_has_native_equations_headings_contents_and_repeating_heads(name):
    xml, composed = part(copy_of(name)), compose(sample(name))
    assert xml.count("<m:oMath>") >= len(composed.equations) > 0
    assert xml.count("<w:tblHeader/>") == composed.body.count("<thead>")
    assert (' TOC \\o "1-2"' in xml, "updateFields" in part(copy_of(name), "word/settings.xml")) == (True, True)
    headings = {
        p.text for p in docx.Document(io.BytesIO(copy_of(name))).paragraphs if p.style.name.startswith("Heading")
    }
    assert {" ".join(h.split()) for h in headings} >= {" ".join(h.text.split()) for h in composed.references.headings}
    assert set(re.findall(r'w:anchor="(\w+)"', xml)) <= set(re.findall(r'w:name="(\w+)"', xml))


def test_it_says_what_the_report_says_and_that_it_is_a_copy():
    text = "".join(re.findall(r"<w:t(?: [^>]*)?>([^<]*)", part(copy_of("factory")).replace("</w:p>", "<w:t> </w:t>")))
    body = words_of(sample("factory")).partition("Розрахунки Кожну формулу")[0]
    assert set(re.findall(r"\d+,\d+", body)) <= set(re.findall(r"\d+,\d+", text))
    assert "копія звіту для редагування. Команда «firerisk\u00a0verify» перевірити її не може" in text
    assert firerisk.render(sample("factory"), "docx") == copy_of("factory")


def test_a_long_equation_breaks_and_repeats_its_sign():
    first, second, *_ = lines_of(Equation("S", parse(" + ".join(f"a{n} * b{n}" for n in range(12))), "1"), ".")
    assert re.sub("<[^>]*>", "", first).endswith("+\u200b")
    assert re.sub("<[^>]*>", "", second).startswith("\u200b+")


def test_pictures_and_odd_text_reach_it_through_the_command(tmp_path, cli):
    (tmp_path / "plan.jpg").write_bytes(photo())
    path = audit_in(tmp_path, figures=figure("plan.jpg"), audit__logo="plan.jpg", site__name="<w:p> & ]]> " * 30)
    assert cli("report", path, "-o", tmp_path / "a.docx")[0] == 0
    content = (tmp_path / "a.docx").read_bytes()
    assert_valid(content, tmp_path)
    assert (part(content).count("<w:drawing>"), "&lt;w:p&gt; &amp; ]]&gt;" in part(content)) == (3, True)
