"""The zip and the installer, under Wine or on Windows itself."""

import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path

from executables.checks.pcscd import pcscd
from executables.checks.program import (
    NO_LIBRARY,
    NO_SERVICE,
    SIMULATE,
    SIMULATE_BADGE,
    SIMULATE_PCSC,
    Run,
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
from executables.project import INSTALLER, ZIP, Failed, output, tool, version
from executables.wine import Wine

_PORT = "COM9"
_LISTED_APP = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\Tagbench"
_UNINSTALL_SECONDS = 120


def check_natively(folder: Path, with_installer: bool) -> None:
    """The readers are on TCP, as Windows has no virtual port."""
    os.environ["TAGBENCH_NO_PCSC"] = "1"  # this computer's own service and readers are left alone
    os.environ["LANGUAGE"] = "en"
    program = _unpack(folder)
    run, cli = partial(output, cwd=folder), f"{program}/tagbench.exe"
    check_window(run, f"{program}/tagbench-gui.exe", folder / "pictures-zip")
    check_without_pcsc(run, cli, "PC/SC is switched off")
    with simulator(cli, *SIMULATE, "--tcp", "0") as port:
        check_exchange(run, cli, port)
    with simulator(cli, *SIMULATE_BADGE, "--tcp", "0") as port:
        check_cryptography(run, cli, port, folder)
        if with_installer:
            with _installed(run, program, Path.home()) as place:
                check_window(run, f"{place}/tagbench-gui.exe", folder / "pictures-installed")
                check_cryptography(run, f"{place}/tagbench.exe", port, folder)


def check_under_wine(wine: Wine, folder: Path) -> None:
    """The reader is simulated on the Linux side, by the project that this Python has installed."""
    tagbench = shutil.which("tagbench", path=Path(sys.executable).parent)
    tagbench = tagbench or tool("tagbench", "the project, with `pip install .`")
    program = _unpack(folder)
    cli = f"{program}/tagbench.exe"
    check_window(wine.output, f"{program}/tagbench-gui.exe", folder / "pictures-zip")
    check_without_pcsc(replace(wine, without=("winscard",)).output, cli, NO_LIBRARY)
    check_without_pcsc(wine.output, cli, NO_SERVICE)
    with simulator(tagbench, *SIMULATE) as terminal:
        wine.attach(_PORT, terminal)
        check_exchange(wine.output, cli, _PORT)
    with (
        simulator(tagbench, *SIMULATE_BADGE) as terminal,
        simulator(tagbench, *SIMULATE_PCSC) as pcsc_terminal,
        pcscd(wine.root, pcsc_terminal),
    ):
        wine.attach(_PORT, terminal)
        check_cryptography(wine.output, cli, _PORT, folder)
        check_pcsc(wine.output, cli)
        with _installed(wine.output, program, wine.home) as place:
            check_window(wine.output, f"{place}/tagbench-gui.exe", folder / "pictures-installed")
            check_cryptography(wine.output, f"{place}/tagbench.exe", _PORT, folder)
            check_pcsc(wine.output, f"{place}/tagbench.exe")


def _unpack(folder: Path) -> Path:
    shutil.unpack_archive(built(ZIP), folder)
    program = folder / f"tagbench-{version()}"
    check_files(program)
    return program


@contextmanager
def _installed(run: Run, portable: Path, home: Path) -> Iterator[Path]:
    """Install twice and yield the program's folder, then uninstall. `portable` is the zip's."""
    place = home / "AppData/Local/Programs/Tagbench"
    shortcut = home / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Tagbench.lnk"

    def is_listed() -> bool:
        try:
            return bool(run("reg", "query", _LISTED_APP))
        except subprocess.CalledProcessError:
            return False

    if is_listed() or place.exists():
        raise Failed("Tagbench is installed for this user, and the check would remove it.")
    setup = str(shutil.copy(built(INSTALLER), portable.parent / "setup.exe"))
    run(setup, "/S")
    expect(_names(place) == {*_names(portable), "uninstall.exe"}, "it installs what the zip holds")
    expect(is_listed() and shortcut.exists(), "it is in the Start menu and the list of apps")

    own = {"doors.toml", "_internal/notes.txt"}
    for name in own:
        (place / name).write_text("the user's own", "utf-8")
    run(setup, "/S")
    expect(_names(place) == {*_names(portable), "uninstall.exe", *own}, "it installs over itself")
    yield place

    run(str(place / "uninstall.exe"), "/S")
    end = time.monotonic() + _UNINSTALL_SECONDS
    while is_listed() and time.monotonic() < end:  # the uninstaller returns at once; a copy goes on
        time.sleep(1)
    expect(not is_listed() and not shortcut.exists(), "it is gone from the menu and the list")
    expect(_names(place) == {*own, "_internal"}, "uninstalling leaves just the user's own files")
    shutil.rmtree(place)


def _names(folder: Path) -> set[str]:
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*")}
