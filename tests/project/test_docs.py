import json
import re

from firerisk.norms.loading import load_library
from firerisk.resources import FONTS
from scripts.fonts import coverage, widths
from scripts.generated_docs import pages
from tests.support import ROOT, run

DOCS = [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]


def test_generated_pages_are_current():
    stale = [path.name for path, content in pages().items() if path.read_text("utf-8") != content]
    assert not stale, "run: python -m scripts.generated_docs"


def test_the_fonts_tables_are_those_of_the_fonts():
    assert json.loads((FONTS / "widths.json").read_bytes()) == widths(), "run: python -m scripts.fonts"
    assert json.loads((FONTS / "coverage.json").read_bytes()) == coverage()


def test_links_lead_to_files():
    links = [(page, link) for page in DOCS for link in re.findall(r"]\(([^)#]+)", page.read_text("utf-8"))]
    assert links
    assert [link for page, link in links if not (page.parent / link).exists()] == []


def test_every_warning_code_is_documented():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "firerisk").rglob("*.py"))
    documented = (
        (ROOT / "docs" / "formats.md").read_text("utf-8").partition("### Warning codes")[2].partition("\n## ")[0]
    )
    assert set(re.findall(r'\.warn\(\s*f?"(\w+)', source)) == set(re.findall(r"(?m)^\| `(\w+)`", documented))


def test_the_api_example_runs(tmp_path, monkeypatch, capsys):
    example = re.search(r"```python\n(.*?)```", (ROOT / "docs" / "python-api.md").read_text("utf-8"), re.DOTALL)[1]
    monkeypatch.chdir(tmp_path)
    exec(example.replace("samples/", f"{ROOT}/samples/"), {})
    assert capsys.readouterr().out.split() == ["212", "absolutely_unacceptable", "True"]


def test_the_users_guide_example_is_a_valid_file():
    example = re.search(r"```yaml\n(.*?)```", (ROOT / "docs" / "user-guide.md").read_text("utf-8"), re.DOTALL)[1]
    assert "цех.current.scenario_risk" in run(example).values


def test_the_keepers_formula_and_cases_pass_and_every_norm_named_exists(tmp_path, cli):
    guide = (ROOT / "docs" / "keeper-guide.md").read_text("utf-8")
    for name, text in zip(
        ("example", "example.cases"), re.findall(r"```yaml\n(.*?)```", guide, re.DOTALL)[1:3], strict=True
    ):
        (tmp_path / f"{name}.yaml").write_text(text, "utf-8")
    code, _, errors = cli("standards", "check", tmp_path)
    assert code == 0, errors
    library = load_library()
    named = re.findall(r"`(\w+)`", guide.partition("| що | ідентифікатори |")[2].partition("##")[0])
    assert set(named) - library.values.keys() - library.formulas.keys() == set()
