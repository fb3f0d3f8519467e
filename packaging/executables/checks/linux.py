"""The package and the archive, under Xvfb in a copy of a minimal Debian root."""

import re
import shutil
from functools import partial
from pathlib import Path

from executables.checks.pcscd import pcscd
from executables.checks.program import (
    NO_LIBRARY,
    NO_SERVICE,
    SIMULATE,
    SIMULATE_BADGE,
    SIMULATE_PCSC,
    built,
    check_cryptography,
    check_exchange,
    check_files,
    check_pcsc,
    check_window,
    check_without_pcsc,
    expect,
    simulator,
)
from executables.debian_root import ON_SCREEN, SHARED, DebianRoot
from executables.project import ARCHIVE, DEB, ROOT, output, run, version

_APT = ("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "--quiet", "--yes")
_AS_USER = ("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups")
_INSTALLED = (
    "opt/tagbench",
    "usr/bin/tagbench",
    "usr/bin/tagbench-gui",
    "usr/lib/udev/rules.d/70-tagbench.rules",
    "usr/share/applications/tagbench.desktop",
    "usr/share/icons/hicolor/scalable/apps/tagbench.svg",
)


def check(minimal: Path, folder: Path) -> None:
    root = DebianRoot(folder / "root", folder / "shared")
    DebianRoot(minimal, folder).output("true")  # fails early, before anything is copied
    root.shared.mkdir()
    root.shared.chmod(0o777)
    shutil.copy(built(DEB), root.shared / "tagbench.deb")
    run("tar", "--extract", "--file", built(ARCHIVE), "--directory", root.shared)
    run("cp", "--archive", minimal, root.path)

    def present() -> list[str]:
        paths = {name: root.path / name for name in _INSTALLED}
        return [name for name, path in paths.items() if path.exists() or path.is_symlink()]

    def install(*packages: str) -> None:
        root.output(*_APT, "install", "--no-install-recommends", *packages, network=True)

    root.output(*_APT, "update", network=True)
    install("./tagbench.deb")
    expect(len(present()) == len(_INSTALLED), "the package installs, with icon, entry and rules")
    expect(not any(root.path.glob("usr/*/*python*")), "the root has no Python")
    _check_control(built(DEB))

    # The package's dependencies are also what the archive asks of a desktop.
    archive = f"tagbench-{version()}"
    places = {"deb": "/usr/bin", "archive": f"{SHARED}/{archive}"}
    check_files(root.path / "opt/tagbench")
    check_files(root.shared / archive)
    for name, place in places.items():
        _check_program(root, place, f"pictures-{name}")
    install("pcscd", "libccid")
    for place in places.values():
        _check_with_pcscd(root, f"{place}/tagbench")

    root.output(*_APT, "purge", "tagbench")
    expect(not present(), "the package is removed without a trace")
    shutil.rmtree(root.path)


def _check_control(package: Path) -> None:
    recommended = output("dpkg-deb", "--field", package, "Recommends").split(", ")
    expect("pcscd" in recommended, "it recommends pcscd")
    (glibc,) = re.findall(r"libc6 \(>= (.*?)\)", output("dpkg-deb", "--field", package, "Depends"))
    manual = (ROOT / "docs/installing.md").read_text("utf-8")
    expect(
        glibc in re.findall(r"glibc\s([\d.]*\d)", manual),
        f"the manual says that it needs glibc {glibc}",
    )


def _check_program(root: DebianRoot, place: str, pictures: str) -> None:
    as_user, cli = partial(root.output, *_AS_USER), f"{place}/tagbench"
    print(cli)
    check_window(partial(as_user, *ON_SCREEN), f"{place}/tagbench-gui", root.shared / pictures)
    check_without_pcsc(as_user, cli, NO_LIBRARY)
    with simulator(*root.command(*_AS_USER, cli, *SIMULATE)) as port:
        check_exchange(as_user, cli, port)
    with simulator(*root.command(*_AS_USER, cli, *SIMULATE_BADGE)) as port:
        check_cryptography(as_user, cli, port, root.shared)


def _check_with_pcscd(root: DebianRoot, cli: str) -> None:
    as_user = partial(root.output, *_AS_USER)
    print(f"{cli}, with pcscd installed")
    check_without_pcsc(as_user, cli, NO_SERVICE)
    with simulator(*root.command(*_AS_USER, cli, *SIMULATE_PCSC)) as port, pcscd(root, port):
        check_pcsc(as_user, cli)
