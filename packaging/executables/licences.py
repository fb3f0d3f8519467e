"""The folder `licences`: the texts of everything that is shipped, gathered from its sources."""

import platform
import re
import shutil
import sys
import sysconfig
from collections.abc import Iterable
from importlib import metadata, resources
from pathlib import Path

from executables.contents import Entry
from executables.project import Failed, filled, output

_LICENCE_FILE = re.compile(r"\.dist-info/(licenses/|LICEN[CS]E|COPYING|NOTICE)")
_QT = ("LGPL-3.0", "GPL-3.0")
_INSIDE_QT = ("Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "FTL", "ICU", "Libpng", "MIT", "Zlib")
_WHEELS_WITHOUT_TEXT = {
    "PySide6_Essentials": (*_QT, *_INSIDE_QT),
    "shiboken6": _QT,
    "pyserial": ("BSD-3-Clause",),
}


def packages_of(modules: Iterable[str]) -> list[metadata.Distribution]:
    """The third parties' packages that these modules come from, and PyInstaller for its loader."""
    owners = metadata.packages_distributions()
    names = {name for module in modules for name in owners.get(module.partition(".")[0], ())}
    return [metadata.distribution(name) for name in sorted({*names, "pyinstaller"} - {"tagbench"})]


def write(folder: Path, packages: list[metadata.Distribution], binaries: list[Entry]) -> None:
    texts = {f"Python-{platform.python_version()}": [_python_licence()]}
    texts |= {f"{each.name}-{each.version}": _texts_of(each) for each in packages}
    if sys.platform == "linux":
        texts |= _system_licences(binaries)
    for part, files in texts.items():
        (folder / part).mkdir(parents=True)
        for file in files:
            shutil.copyfile(file, folder / part / file.name)
    notice = filled("licences.txt", qt=metadata.version("PySide6_Essentials"))
    (folder / "README.txt").write_text(notice, "utf-8")


def _python_licence() -> Path:
    for folder in (sys.base_prefix, sysconfig.get_path("stdlib")):
        if (file := Path(folder, "LICENSE.txt")).is_file():
            return file
    raise Failed("This Python has no LICENSE.txt to ship.")


def _texts_of(package: metadata.Distribution) -> list[Path]:
    own = [file.locate() for file in package.files or () if _LICENCE_FILE.search(file.as_posix())]
    standard = [
        resources.files("spdx") / "data" / f"{name}.txt"
        for name in _WHEELS_WITHOUT_TEXT.get(package.name, ())
    ]
    if not own and not standard:
        raise Failed(f"{package.name} holds no licence text. Name its licence in {__file__}.")
    return [Path(str(file)) for file in (*own, *standard)]


def _system_licences(binaries: list[Entry]) -> dict[str, list[Path]]:
    """Of the libraries that were taken from the builder's own Debian or Ubuntu."""
    texts = {}
    for _, source, _ in binaries:
        if re.match(r"(/usr)?/lib/\w+-linux-gnu/", source):
            owner = output("dpkg-query", "--search", f"*/{Path(source).resolve().name}")
            package = owner.partition(":")[0]
            texts[package] = [Path("/usr/share/doc", package, "copyright")]
    return texts
