"""Where a build reads and writes, what its downloads are called, and how it fails."""

import runpy
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from string import Template

PACKAGING = Path(__file__).resolve().parents[1]
ROOT = PACKAGING.parent
BUILD, DIST = ROOT / "build", ROOT / "dist"
LIMIT_MB = 70

ZIP = "tagbench-{}-windows-x64.zip"
INSTALLER = "tagbench-{}-windows-x64-setup.exe"
ARCHIVE = "tagbench-{}-linux-x64.tar.xz"
DEB = "tagbench_{}_amd64.deb"


class Failed(Exception):
    pass


def version() -> str:
    return str(runpy.run_path(str(ROOT / "core/tagbench/__init__.py"))["__version__"])


def shipped_data() -> list[str]:
    """The files of the package `tagbench_data`, named alike there and in the source tree."""
    folders = ("docs", "resources", "translations")
    files = (path for folder in folders for path in (ROOT / folder).rglob("*") if path.is_file())
    names = (file.relative_to(ROOT).as_posix() for file in files)
    return sorted(name for name in names if not name.startswith("docs/development/"))


def download(kind: str) -> Path:
    return DIST / kind.format(version())


def megabytes_within_limit(file: Path) -> float:
    """A download that is too large is removed, so that nobody publishes it."""
    megabytes = file.stat().st_size / 1e6
    if megabytes > LIMIT_MB:
        file.unlink()
        raise Failed(f"{file.name} came to {megabytes:.1f} MB; the limit is {LIMIT_MB} MB.")
    return megabytes


def filled(template: str, **values: object) -> str:
    return Template((PACKAGING / template).read_text("utf-8")).substitute(values)


def emptied(folder: Path) -> Path:
    if folder.exists():
        shutil.rmtree(folder)
    folder.mkdir(parents=True)
    return folder


def tool(name: str, package: str) -> str:
    if path := shutil.which(name):
        return path
    raise Failed(f"{name} is not on the PATH. Install {package}.")


def run(*command: str | Path, cwd: Path | None = None) -> None:
    subprocess.run(command, cwd=cwd, check=True, stdin=subprocess.DEVNULL)


def output(*command: str | Path, cwd: Path | None = None) -> str:
    """Return what the command prints. If it fails, its messages are in the error's `stderr`."""
    return subprocess.check_output(
        command,
        cwd=cwd,
        stdin=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
        timeout=1200,
    )


@contextmanager
def stopping_on_failure() -> Iterator[None]:
    try:
        yield
    except subprocess.CalledProcessError as error:
        command = " ".join(map(str, error.cmd))
        printed = (error.stdout or "") + (error.stderr or "")
        sys.exit(f"{printed}Status {error.returncode} from: {command}")
    except (Failed, OSError, subprocess.TimeoutExpired) as error:
        sys.exit(str(error))
