"""Runs the test suite on a Windows Python under Wine. See docs/development/building.md."""

import argparse
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

from executables import com_relay, freeze
from executables.debian_root import SHARED, DebianRoot
from executables.project import (
    BUILD,
    PACKAGING,
    ROOT,
    emptied,
    output,
    shipped_data,
    stopping_on_failure,
)
from executables.wine import Wine

STAGE = BUILD / "wine-tests"
_PROJECT = f"Z:{SHARED}/project"
_TIME_LIMIT = "--timeout=900"
"""Wine is slow, and on Windows a test that reaches its limit ends the whole run."""


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, epilog="All other arguments go to pytest.", allow_abbrev=False
    )
    parser.add_argument(
        "--wine-root", type=Path, metavar="DIR", required=True, help="a Debian root with Wine"
    )
    parser.add_argument(
        "--python", type=Path, metavar="EXE", required=True, help="the python.exe to test on"
    )
    arguments, for_pytest = parser.parse_known_args()
    with stopping_on_failure():
        wine = Wine(DebianRoot(arguments.wine_root, STAGE))
        python = provide_python(arguments.python.resolve())
        copy_project(python.parent / "Lib/site-packages")
        pytest = wine.command(
            *(f"../python/{python.name}", "-m", "pytest", "--quiet", _TIME_LIMIT, *for_pytest),
            folder="project",
            variables=[
                f"TAGBENCH_COM_RELAY={com_relay.TCP_PORT}",
                f"PYTHONPYCACHEPREFIX=Z:{SHARED}/compiled",  # outlasts the copy of the project
                # Wine drops variables that begin with QT_, and takes WINE off the front of these.
                "WINEQT_QPA_FONTDIR=Z:/usr/share/fonts/truetype/dejavu",
            ],
            network=True,  # the relay's, which has only loopback
        )
        relay = ("unshare", "--net", sys.executable, com_relay.__file__, str(wine.devices))
        return subprocess.call([*relay, *pytest])


def provide_python(interpreter: Path) -> Path:
    """Return a copy of the Python with the libraries. It is reused until they change."""
    project = (ROOT / "pyproject.toml").read_text("utf-8")
    state = f"{interpreter}\n{project}{(PACKAGING / 'constraints.txt').read_text('utf-8')}"
    stamp = STAGE / "installed.txt"
    if not (stamp.exists() and stamp.read_text("utf-8") == state):
        wanted = tomllib.loads(project)["project"]["optional-dependencies"]["test"]
        freeze.windows_python(emptied(STAGE), interpreter, *wanted, without_wheel=["pyDes"])
        stamp.write_text(state, "utf-8")
    return STAGE / "python" / interpreter.name


def copy_project(site_packages: Path) -> None:
    """Copy the working tree to where Wine sees it, and install it as an editable install does."""
    listed = output("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    copy_files([name for name in listed.split("\0") if (ROOT / name).is_file()], STAGE / "project")
    copy_files(shipped_data(), site_packages / "tagbench_data")
    for package in ("tagbench", "tagbench_gui"):
        shutil.rmtree(site_packages / package, ignore_errors=True)
    (site_packages / "tagbench.pth").write_text(f"{_PROJECT}/core\n{_PROJECT}/gui\n", "utf-8")
    if (shared := ROOT.parent / "shared").is_dir():  # the samples and manuals that some tests read
        shutil.copytree(shared, STAGE / "shared", dirs_exist_ok=True)


def copy_files(names: list[str], folder: Path) -> None:
    """Make these files of the working tree all that `folder` holds."""
    emptied(folder)
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy2(ROOT / name, folder / name)


if __name__ == "__main__":
    sys.exit(main())
