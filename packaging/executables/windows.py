"""The portable zip and the installer."""

import re
import shutil
from pathlib import Path, PureWindowsPath

from executables.project import INSTALLER, PACKAGING, ZIP, download, filled, run, tool, version

_NOT_PART_OF_WINDOWS = re.compile(
    r"(concrt|msvcp|vcruntime)\d|icu|lib|pyside|python|qt6|shiboken|sqlite|zlib", re.IGNORECASE
)


def is_provided(library: str) -> bool:
    """By Windows 10 and later, which includes the universal C runtime but not that of C++."""
    return not _NOT_PART_OF_WINDOWS.match(library)


def version_resource(name: str, description: str, release: str) -> str:
    return filled(
        "windows/version.txt",
        name=name,
        description=description,
        version=release,
        numbers=_four_numbers(release),
    )


def require_tools() -> None:
    tool("makensis", "NSIS 3")


def pack(program: Path, stage: Path) -> list[Path]:
    folder = shutil.copytree(program, stage / f"tagbench-{version()}")
    shutil.make_archive(str(download(ZIP).with_suffix("")), "zip", stage, folder.name)
    (stage / "removal.nsh").write_text(removal(program), "utf-8")
    defined = {
        "VERSION": version(),
        "NUMBERS": ".".join(map(str, _four_numbers(version()))),
        "FILES": program / "*",
        "KIBIBYTES": sum(file.stat().st_size for file in program.rglob("*")) // 1024,
        "ICON": stage / "build/tagbench/tagbench.ico",
        "REMOVAL": stage / "removal.nsh",
        "OUTPUT": download(INSTALLER),
    }
    run(
        *("makensis", "-V2", "-WX", "-INPUTCHARSET", "UTF8"),
        *(f"-D{name}={value}" for name, value in defined.items()),
        PACKAGING / "windows/installer.nsi",
    )
    return [download(ZIP), download(INSTALLER)]


def removal(program: Path) -> str:
    """NSIS lines that remove each installed file by name, and each folder only if it is empty."""
    lines = []
    for path in sorted(program.rglob("*"), reverse=True):
        name = str(PureWindowsPath(path.relative_to(program))).replace("$", "$$")
        lines.append(f'{"RMDir" if path.is_dir() else "Delete"} "$INSTDIR\\{name}"\n')
    return "".join(lines)


def _four_numbers(release: str) -> tuple[int, ...]:
    """Windows has no place for the `rc1` of 1.2.0rc1."""
    plain = re.split(r"\.?[^\d.]", release)[0]
    return (*map(int, plain.split(".")), 0, 0, 0)[:4]
