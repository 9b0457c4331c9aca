import json
import os
import pty
import re
import signal
import subprocess
import sys
from functools import partial

import jsonschema
import pytest
import yaml

import firerisk
from firerisk.files import write_whole
from tests.support import NAMES, WORKSHOP, codes, sample_pdf, text_of, tree

FIRERISK = [sys.executable, "-m", "firerisk"]


def python(code, *arguments):
    return subprocess.run([sys.executable, "-c", code, *map(str, arguments)], capture_output=True, text=True)


def write(path, text):
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, "utf-8")
    return path


def test_calc(cli):
    code, out, _ = cli("calc", WORKSHOP)
    assert (code, "АБСОЛЮТНО НЕПРИЙНЯТНИЙ" in out, "30\u00a0038,67" in out) == (0, True, True)
    assert json.loads(cli("calc", WORKSHOP, "--json")[1]) == firerisk.calculate(firerisk.load(WORKSHOP)).as_json()


@pytest.mark.parametrize(
    ("arguments", "absent"), [(["calc", WORKSHOP], "weasyprint jinja2 pypdf"), (["--help"], "pint pydantic yaml")]
)
def test_a_command_loads_only_what_it_needs(arguments, absent):
    code = "import atexit, sys; atexit.register(lambda: print(*sys.modules)); from firerisk.cli.main import run; run()"
    loaded = python(code, *arguments).stdout.split()
    assert "firerisk.cli.main" in loaded
    assert not set(absent.split()) & set(loaded)


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["calk"],
        ["report", WORKSHOP],
        ["calc", "missing.yaml"],
        ["calc", "."],
        ["serve", "--port", "x"],
        ["report", WORKSHOP, "-o", "a.odt"],
        ["calc", WORKSHOP, "--standards", "missing"],
    ],
)
def test_a_wrong_call_gets_exit_2_in_ukrainian(cli, arguments):
    code, out, errors = cli(*arguments)
    assert (code, out, "Помилка" in errors) == (2, "", True)
    assert not re.search("usage|argument|invalid|expected|No such", errors)


def test_a_failed_run_leaves_the_output_untouched(tmp_path, cli):
    audit, output = (
        write(tmp_path / "bad.yaml", text_of("workshop").replace("144 м", "144")),
        write(tmp_path / "out.pdf", "old"),
    )
    code, _, errors = cli("report", audit, "-o", output)
    assert (code, output.read_text()) == (2, "old")
    assert f"{audit}, рядок 33, поле buildings[1].length" in errors


def test_an_interrupted_write_leaves_nothing(tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    output = write(tmp_path / "out.pdf", "old")
    monkeypatch.setattr(type(output), "replace", interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_whole(output, b"new")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_without_pango_the_message_helps_and_html_still_works(tmp_path):
    code = (
        "import cffi\ndef missing(*a): raise OSError('no pango')\ncffi.FFI.dlopen = missing\n"
        "from firerisk.cli.main import run; run()"
    )
    failed = python(code, "report", WORKSHOP, "-o", tmp_path / "a.pdf")
    assert (failed.returncode, failed.stdout) == (2, "")
    assert all(system in failed.stderr for system in ("apt install", "brew install", "Windows"))
    assert python(code, "report", WORKSHOP, "-o", tmp_path / "a.html").returncode == 0
    assert [path.name for path in tmp_path.iterdir()] == ["a.html"]


def test_a_batch_goes_on_past_a_bad_file_and_overwrites_no_namesake(tmp_path):
    texts = {
        "a/x.yaml": text_of("tank"),
        "bad.yaml": "format: 1",
        "b/X.json": json.dumps(tree("tank", t__name="Інший")),
    }
    audits = [write(tmp_path / name, text) for name, text in (texts | {"X-2.yaml": text_of("tank")}).items()]
    done = subprocess.run([*FIRERISK, "report", *audits, "-o", tmp_path / "out"], capture_output=True, text=True)
    assert (done.returncode, "bad.yaml" in done.stderr, "3 із 4" in done.stdout) == (2, True, True)
    reports = {path.name: path.read_bytes() for path in (tmp_path / "out").iterdir()}
    assert reports.keys() == {"x.pdf", "X-2.pdf", "X-3.pdf"}
    assert reports["x.pdf"] == reports["X-2.pdf"] == sample_pdf("tank") != reports["X-3.pdf"]


def test_an_interrupted_batch_shows_progress_and_leaves_only_whole_files(tmp_path):
    audits = [write(tmp_path / f"{number}.yaml", text_of("tank")) for number in range(40)]
    screen, terminal = pty.openpty()
    command = [*FIRERISK, "report", *audits, "-o", tmp_path / "out"]
    environment = os.environ | {"PYTHONUNBUFFERED": "1", "TQDM_NCOLS": "80", "TQDM_NROWS": "24"}
    # A test run started in the background would hand down its deafness to Ctrl+C.
    listen = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=terminal, start_new_session=True, env=environment, preexec_fn=listen
    ) as batch:
        batch.stdout.readline()
        os.killpg(batch.pid, signal.SIGINT)
        assert batch.wait(60) == 130
    shown = os.read(screen, 65536).decode()
    os.close(screen), os.close(terminal)
    assert ("із 40" in shown, "Traceback" in shown) == (True, False)
    left = list((tmp_path / "out").iterdir())
    assert 0 < len(left) < 40
    assert all(path.read_bytes() == sample_pdf("tank") for path in left)


def test_a_batch_that_is_killed_takes_its_workers_with_it(tmp_path):
    audits = [write(tmp_path / f"{number}.yaml", text_of("tank")) for number in range(40)]
    command = [*FIRERISK, "report", *audits, "-o", tmp_path / "out"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=os.environ | {"PYTHONUNBUFFERED": "1"}) as batch:
        batch.stdout.readline()
        batch.kill()
        # The workers hold the pipe too, so it ends only when they have.
        batch.communicate(timeout=60)
    assert len(list((tmp_path / "out").glob("*.pdf"))) < 40


def test_new_writes_a_file_that_works_and_never_overwrites(tmp_path, cli):
    path = tmp_path / "audit.yaml"
    assert cli("new", path)[0] == 0
    assert not codes(firerisk.calculate(firerisk.load(path))) & {"implausible_value", "outside_range"}
    write(path, re.sub(r"(?m)^( *)# ( *(?:- )?[a-z_]+:)", r"\1\2", path.read_text("utf-8")))
    values = firerisk.calculate(firerisk.load(path)).values
    assert {
        "корпус.recommended.scenario_risk",
        "цех.current.scenario_risk",
        "контора.current.scenario_risk",
    } <= values.keys()
    before = path.read_bytes()
    assert (cli("new", path)[0], path.read_bytes()) == (2, before)


@pytest.mark.parametrize("name", NAMES)
def test_the_json_schema_accepts_the_samples_and_refuses_a_typo(cli, name):
    schema, audit = json.loads(cli("schema")[1]), json.loads(json.dumps(yaml.safe_load(text_of(name)), default=str))
    jsonschema.validate(audit, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(audit | {"site": {"nmae": "x"}}, schema)


def test_the_public_api_is_what_was_promised():
    promised = {
        "load",
        "calculate",
        "render",
        "verify",
        "Audit",
        "Calculation",
        "Verification",
        "InputError",
        "Problem",
    }
    assert set(firerisk.__all__) == promised | {"__version__"}
    assert all(hasattr(firerisk, name) for name in promised)
    with pytest.raises(ValueError, match="format"):
        firerisk.render(firerisk.calculate(firerisk.load(str(WORKSHOP))), "odt")


def test_a_closed_pipe_is_neither_a_traceback_nor_a_success():
    reader, writer = os.pipe()
    os.close(reader)
    command = [*FIRERISK, "standards", "impact", WORKSHOP, "--date", "2023-01-01"]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")
