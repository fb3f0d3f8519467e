"""Installs the wheel and the pinned packages into a new environment, and runs PyInstaller there."""

import shutil
import sys
import venv
from collections.abc import Iterable
from pathlib import Path

from executables.project import BUILD, PACKAGING, ROOT, Failed, emptied, run
from executables.wine import Wine

_TOOLS = ("pyinstaller", "setuptools", "spdx")
_WINDOWS_ONLY = ("colorama", "pefile", "pywin32-ctypes")  # pip judges markers by where it runs
_PYINSTALLER = ("-m", "PyInstaller", "--log-level=WARN", "packaging/tagbench.spec")
_PINNED = ("install", "--quiet", "--only-binary=:all:", "-c", str(PACKAGING / "constraints.txt"))


def new_stage(system: str) -> Path:
    """A folder that holds all that PyInstaller reads, so that Wine needs to see no other."""
    stage = emptied(BUILD / system)
    shutil.copytree(PACKAGING, stage / "packaging")
    return stage


def natively(stage: Path) -> Path:
    """With the Python that runs this. Gives the program's folder."""
    python = _new_environment(stage)
    run(python, "-m", "pip", *_PINNED, _wheel(python, stage), *_TOOLS)
    run(python, *_PYINSTALLER, cwd=stage)
    return stage / "dist/tagbench"


def under_wine(stage: Path, wine: Wine, interpreter: Path) -> Path:
    """With a copy of a Windows Python, installed or embeddable. Gives the program's folder."""
    copy = windows_python(stage, interpreter, *_TOOLS)
    run(*wine.command(copy.relative_to(stage).as_posix(), *_PYINSTALLER))
    return stage / "dist/tagbench"


def windows_python(
    stage: Path, interpreter: Path, *packages: str, without_wheel: Iterable[str] = ()
) -> Path:
    """Copy a Windows Python into `stage`, and install the project and `packages` into the copy.

    `without_wheel` names pure Python dependencies that are published only as source.
    """
    library = next(interpreter.parent.glob("python3?*.dll"), None)
    if not (interpreter.is_file() and library):
        raise Failed(f"{interpreter} is not the python.exe of a Windows Python.")
    # Without its ._pth file, an embeddable Python finds site-packages as any other does.
    left_out = shutil.ignore_patterns("*._pth", "site-packages")
    copy = shutil.copytree(interpreter.parent, stage / "python", ignore=left_out)
    python = _new_environment(stage)
    for name in without_wheel:
        run(python, "-m", "pip", "wheel", "--quiet", "--no-deps", f"--wheel-dir={stage}", name)
    run(
        *(python, "-m", "pip", *_PINNED, "--no-compile", "--platform=win_amd64"),
        f"--find-links={stage}",
        f"--python-version={library.stem.removeprefix('python')}",
        f"--target={copy / 'Lib/site-packages'}",
        _wheel(python, stage),
        *packages,
        *_WINDOWS_ONLY,
    )
    return copy / interpreter.name


def _new_environment(stage: Path) -> Path:
    venv.create(stage / "venv", with_pip=True)
    return stage / "venv" / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")


def _wheel(python: Path, stage: Path) -> Path:
    run(python, "-m", "pip", *_PINNED, "hatchling")
    run(python, "-m", "hatchling", "build", "--target=wheel", f"--directory={stage}", cwd=ROOT)
    return next(stage.glob("tagbench-*.whl"))
