"""What firerisk.cmd runs: set up in .venv if need be, and open the web page. An old Python must be able to read it."""

import hashlib
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
HOME = ROOT / ".venv"
PYTHON = HOME / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
NEW_ENOUGH = "import sys; sys.exit(sys.version_info < (3, 11) or sys.maxsize < 2**32)"


def runs(*command: object) -> bool:
    try:
        return subprocess.run([str(part) for part in command], capture_output=True, cwd=ROOT.parent).returncode == 0
    except OSError:
        return False


def is_installed_here() -> bool:
    """Whether this very Python already has this release, from a wheel."""
    version = re.findall('"(.*)"', (ROOT / "firerisk" / "version.py").read_text("utf-8"))[0]
    return runs(
        sys.executable, "-c", f"import sys, importlib.metadata as m; sys.exit(m.version('firerisk') != '{version}')"
    )


def set_up() -> None:
    stamp, wanted = (
        HOME / "installed-by-start",
        hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest(),
    )
    if not runs(PYTHON, "-c", f"import pip; {NEW_ENOUGH}"):
        shutil.rmtree(HOME, ignore_errors=True)
        subprocess.run([sys.executable, "-m", "venv", str(HOME)], check=True)
    if not stamp.exists() or stamp.read_text() != wanted:
        print("Установлюю firerisk. Це потрібно лише раз і триває кілька хвилин…", flush=True)
        install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-c", "constraints.txt", "-e", "."]
        subprocess.run([str(PYTHON), *install], check=True, cwd=ROOT)
        stamp.write_text(wanted)


def main() -> int:
    sys.stdout.reconfigure(encoding="utf-8")
    if not runs(sys.executable, "-c", NEW_ENOUGH):
        print("Потрібен 64-бітний Python 3.11 або новіший. Установіть його й запустіть цей файл знову.")
        return 2
    python = sys.executable
    if not is_installed_here():
        try:
            set_up()
        except (OSError, subprocess.CalledProcessError):
            print("Установити не вдалося. Перевірте зв’язок з інтернетом і те, що в цю теку можна записувати.")
            return 2
        python = str(PYTHON)
    try:
        return subprocess.call([python, "-P", "-m", "firerisk", "serve", *sys.argv[1:]])
    except KeyboardInterrupt:
        return 0


if __name__ == "__main__":
    sys.exit(main())
