"""Run by scripts/test-windows, not with the other tests: it needs Wine and takes minutes."""

import io
import json
import re
import shutil
import socket
import urllib.request
import zipfile

import pytest
from pypdf import PdfReader

import firerisk
from firerisk.resources import SAMPLES
from tests.support import ROOT, pages_of, sample_pdf, text_of
from tests.windows.wine import LOCALES, USER, Wine


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    wine = Wine(tmp_path_factory.mktemp("wine"))
    try:
        wine.set_up()
        (wine.home / "Аудити").mkdir()
        for name, own in (("tank", "резервуар"), ("workshop", "цех")):
            shutil.copy(SAMPLES / f"{name}.yaml", wine.home / "Аудити" / f"{own}.yaml")
        shutil.copy(SAMPLES / "factory.yaml", wine.home / "фабрика.yaml")
        yield wine
    finally:
        wine.stop()
        shutil.rmtree(wine.folder, ignore_errors=True)


@pytest.fixture(scope="session", params=LOCALES)
def wine(installed, request):
    installed.start(request.param)
    return installed


def command(wine, *arguments):
    return wine.run("-m", "firerisk", *arguments)


def temporary_files(wine):
    """Besides the compiled templates, which are written once for all runs."""
    return sorted(path for path in wine.home.rglob("Temp/*") if not path.match("firerisk-*.cache"))


def test_the_user_and_the_code_page_are_as_intended(wine):
    asked = "import json, locale, tempfile"
    code, out = wine.run("-c", f"{asked}; print(json.dumps([locale.getencoding(), tempfile.gettempdir()]))")
    encoding, folder = json.loads(out)
    assert (code, encoding, USER in folder) == (0, f"cp{wine.code_page}", True)


def test_calc(wine):
    code, out = command(wine, "calc", "фабрика.yaml")
    assert (code, "АБСОЛЮТНО НЕПРИЙНЯТНИЙ" in out) == (0, True), out


def test_the_pdf_is_in_our_font_leaves_nothing_behind_and_verifies_on_both_systems(wine):
    before = temporary_files(wine)
    code, out = command(wine, "report", "фабрика.yaml", "-o", "звіт.pdf")
    assert code == 0, out
    content = (wine.home / "звіт.pdf").read_bytes()
    fonts = PdfReader(io.BytesIO(content)).pages[0]["/Resources"]["/Font"].values()
    assert all("Report-Serif" in font.get_object()["/BaseFont"] for font in fonts)
    assert temporary_files(wine) == before
    assert pages_of(content) == pages_of(sample_pdf("factory"))
    outcome = firerisk.verify(content)
    assert (outcome.differences, outcome.pages_confirmed) == ([], True)
    (wine.home / "з Linux.pdf").write_bytes(sample_pdf("tank"))
    code, out = command(wine, "verify", "з Linux.pdf", "--strict")
    assert code == 0, out


def test_the_font_is_found_with_short_names_switched_off(wine):
    script = (
        "from firerisk.report.printing import fonts; fonts._short_name = str; from firerisk.cli.main import run; run()"
    )
    code, out = wine.run("-c", script, "checklist", r"Аудити\резервуар.yaml", "-o", "перелік.pdf")
    assert (code, out.strip()) == (0, "Перелік запитань записано: перелік.pdf")


def test_word(wine):
    code, out = command(wine, "report", r"Аудити\цех.yaml", "-o", "звіт.docx")
    assert code == 0, out
    with zipfile.ZipFile(wine.home / "звіт.docx") as ours:
        theirs = zipfile.ZipFile(
            io.BytesIO(firerisk.render(firerisk.calculate(firerisk.load(SAMPLES / "workshop.yaml")), "docx"))
        )
        assert ours.read("word/document.xml") == theirs.read("word/document.xml")
        # A chart whose font was not found has no labels, and is much smaller.
        assert ours.getinfo("word/media/image1.png").file_size == pytest.approx(
            theirs.getinfo("word/media/image1.png").file_size, rel=0.05
        )


def test_a_batch_by_a_pattern_with_many_jobs(wine):
    code, out = command(wine, "report", r"Аудити\*.yaml", "-o", "Звіти", "--jobs", "100")
    assert (code, "Готово звітів: 2 із 2" in out) == (0, True), out
    code, out = command(wine, "verify", r"Звіти\резервуар.pdf", "--strict")
    assert code == 0, out


def test_a_file_open_in_a_viewer_is_left_as_it_is(wine):
    (wine.home / "відкритий.html").write_text("старий", "utf-8")
    script = "import sys; from firerisk.cli.main import run; held = open(sys.argv[-1]); run()"
    code, out = wine.run("-c", script, "report", r"Аудити\резервуар.yaml", "-o", "відкритий.html")
    assert (code, "відкрито в іншій програмі" in out, (wine.home / "відкритий.html").read_text("utf-8")) == (
        2,
        True,
        "старий",
    )


def test_a_closed_pipe_ends_quietly(wine):
    with wine.open(wine.python / "python.exe", "-m", "firerisk", "calc", "--json", "фабрика.yaml") as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


def test_the_double_click_serves_and_a_busy_port_is_refused(wine):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = str(probe.getsockname()[1])
    with wine.open(
        "cmd", "/c", "Z:" + str(ROOT / "firerisk.cmd").replace("/", "\\"), "Аудити", "--port", port
    ) as server:
        try:
            address = re.search(r"http://\S+", server.stdout.readline().decode())[0]
            browser = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            origin, listing = address.rstrip("/"), f"{address}api/audits"
            assert {audit["file"] for audit in json.load(browser.open(listing))["audits"]} == {
                "резервуар.yaml",
                "цех.yaml",
            }
            draft = json.dumps(json.load(browser.open(f"{origin}/api/open", text_of("tank").encode()))).encode()
            assert browser.open(f"{origin}/api/report/pdf", draft).read().startswith(b"%PDF-")
            code, out = command(wine, "serve", "Аудити", "--port", port)
            assert (code, "зайнятий" in out) == (2, True), out
        finally:
            wine.start(wine.code_page)
