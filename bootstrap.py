#!/usr/bin/env python3
"""Run a command in this checkout's own environment, `.venv`, and set that up first if it is missing or stale.

    python3 bootstrap.py tbsql run us
    python3 bootstrap.py pytest

It needs only Python and pip. `tbsql` gets the product's dependencies and the United States' data; any other
command also gets the developers'.
"""

import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
INSTALLED = ENVIRONMENT / "bootstrapped.txt"


def requirements(for_developers):
    import tomllib

    if not for_developers:
        return ["--editable", f"{ROOT}[app,us]"]
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    # pyspark is a large download, and of no use without Java.
    extras = "app,us,postgres" + (",spark" if shutil.which("java") or os.environ.get("JAVA_HOME") else "")
    return ["--editable", f"{ROOT}[{extras}]", *project["dependency-groups"]["dev"]]


def pip():
    """The caller's pip if it can install elsewhere, since Debian's Python cannot put one in a new environment."""
    if importlib.util.find_spec("pip"):
        outer = [sys.executable, "-m", "pip", "--python", str(PYTHON)]
        if subprocess.run([*outer, "--version"], capture_output=True).returncode == 0:
            return outer
    subprocess.run([PYTHON, "-m", "ensurepip"], check=True, stdout=sys.stderr)
    return [str(PYTHON), "-m", "pip"]


def set_up(wanted):
    fingerprint = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + repr(wanted).encode()).hexdigest()
    installed = INSTALLED.read_text().split() if INSTALLED.exists() and PYTHON.exists() else []
    if fingerprint in installed:
        return
    print(f"Installing tbsql in {ENVIRONMENT}. This takes a minute or two, once.", file=sys.stderr)
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, symlinks=os.name != "nt")
    subprocess.run([*pip(), "install", "--quiet", *wanted], check=True, stdout=sys.stderr)
    # pip leaves this out of an editable install, and with PYTHONDONTWRITEBYTECODE every start would do it again.
    subprocess.run([PYTHON, "-m", "compileall", "-q", "tbsql", "cli", "loader"], cwd=ROOT, stdout=sys.stderr)
    INSTALLED.write_text("\n".join([*installed[-1:], fingerprint]))


def main(command):
    if sys.version_info < (3, 11):  # noqa: UP036
        return "tbsql needs Python 3.11 or later."
    if not command:
        return __doc__
    try:
        set_up(requirements(for_developers=command[0] != "tbsql"))
    except subprocess.CalledProcessError:
        return "The set-up failed, for the reason above."
    os.environ["PATH"] = f"{PROGRAMS}{os.pathsep}{os.environ.get('PATH', '')}"
    program = shutil.which(command[0])
    if program is None:
        return f"There is no command {command[0]}. Try: python3 bootstrap.py tbsql run us"
    if os.name == "nt":
        return subprocess.run([program, *command[1:]]).returncode
    return os.execv(program, command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
