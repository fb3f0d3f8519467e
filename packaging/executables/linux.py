"""The portable archive and the Debian package."""

import shutil
from pathlib import Path

from executables import elf
from executables.project import (
    ARCHIVE,
    DEB,
    PACKAGING,
    ROOT,
    download,
    filled,
    run,
    tool,
    version,
)

_LOADED_LATER = ("libusb-1.0-0",)
_RULES = PACKAGING / "linux/70-tagbench.rules"


def require_tools() -> None:
    tool("objdump", "binutils")
    tool("dpkg-deb", "dpkg")
    tool("xz", "xz-utils")


def pack(program: Path, stage: Path) -> list[Path]:
    # Only Python's own: wheels come stripped, and strip can break a library that patchelf changed.
    inside = program / "_internal"
    run("strip", "--strip-debug", *inside.glob("libpython*"), *inside.glob("*/lib-dynload/*.so"))
    return [_archive(program, stage), _deb(program, stage)]


def _archive(program: Path, stage: Path) -> Path:
    folder = shutil.copytree(program, stage / f"tagbench-{version()}", symlinks=True)
    shutil.copy(_RULES, folder)
    archive = download(ARCHIVE)
    run(
        *("tar", "--create", "--xz", "--sort=name", "--owner=0", "--group=0", "--mode=u=rwX,go=rX"),
        *("--file", archive, "--directory", stage, folder.name),
    )
    return archive


def _deb(program: Path, stage: Path) -> Path:
    tree = stage / "deb"
    shutil.copytree(program, tree / "opt/tagbench", symlinks=True)
    for source, folder in (
        (PACKAGING / "linux/tagbench.desktop", "usr/share/applications"),
        (ROOT / "resources/icons/tagbench.svg", "usr/share/icons/hicolor/scalable/apps"),
        (_RULES, "usr/lib/udev/rules.d"),
        (PACKAGING / "linux/postinst", "DEBIAN"),
    ):
        (tree / folder).mkdir(parents=True)
        shutil.copy(source, tree / folder)
    for link, target in (
        ("usr/bin/tagbench", "tagbench"),
        ("usr/bin/tagbench-gui", "tagbench-gui"),
        ("usr/share/doc/tagbench/licences", "licences"),
    ):
        (tree / link).parent.mkdir(parents=True, exist_ok=True)
        (tree / link).symlink_to(f"/opt/tagbench/{target}")
    control = filled(
        "linux/control",
        version=version(),
        kibibytes=sum(file.lstat().st_size for file in tree.rglob("*")) // 1024,
        depends=", ".join([*elf.packages_needed(elf.binaries_in(program)), *_LOADED_LATER]),
    )
    (tree / "DEBIAN/control").write_text(control, "utf-8")
    (tree / "DEBIAN/postinst").chmod(0o755)
    run("chmod", "--recursive", "u=rwX,go=rX", tree)
    run("dpkg-deb", "--root-owner-group", "-Zxz", "--build", tree, download(DEB))
    return download(DEB)
