"""The zip and the installer, under Wine or on Windows itself."""

import os
import shutil
import sys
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
_SOFTWARE = r"HKCU\Software\Microsoft\Windows\CurrentVersion"


def check_natively(folder: Path) -> None:
    """Only the zip, so that nothing is installed; and over TCP, as Windows has no virtual port."""
    os.environ["TAGBENCH_NO_PCSC"] = "1"  # this computer's own service and readers are left alone
    os.environ["LANGUAGE"] = "en"
    program = _unpack(folder)
    run, cli = partial(output, cwd=folder), str(program / "tagbench.exe")
    check_window(run, str(program / "tagbench-gui.exe"), folder / "pictures-zip")
    check_without_pcsc(run, cli, "PC/SC is switched off")
    with simulator(cli, *SIMULATE, "--tcp", "0") as port:
        check_exchange(run, cli, port)
    with simulator(cli, *SIMULATE_BADGE, "--tcp", "0") as port:
        check_cryptography(run, cli, port, folder)


def check_under_wine(wine: Wine, folder: Path) -> None:
    """The reader is simulated on the Linux side, by the project that this Python has installed."""
    tagbench = shutil.which("tagbench", path=Path(sys.executable).parent)
    tagbench = tagbench or tool("tagbench", "the project, with `pip install .`")
    program = _unpack(folder)
    cli = f"{program.name}/tagbench.exe"
    check_window(wine.output, f"{program.name}/tagbench-gui.exe", folder / "pictures-zip")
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
        _check_installer(wine, folder, program)


def _unpack(folder: Path) -> Path:
    shutil.unpack_archive(built(ZIP), folder)
    program = folder / f"tagbench-{version()}"
    check_files(program)
    return program


def _check_installer(wine: Wine, folder: Path, portable: Path) -> None:
    """A reader with the DESFire badge must be on the COM port, and the ACR122U behind pcscd."""

    def is_registered() -> bool:
        return r"Uninstall\Tagbench" in wine.output("reg", "query", _SOFTWARE, "/s")

    def in_start_menu() -> bool:
        return any(wine.drive_c.glob("users/*/AppData/Roaming/**/Programs/Tagbench.lnk"))

    shutil.copy(built(INSTALLER), folder / "setup.exe")
    wine.output("setup.exe", "/S")
    if not (place := next(wine.drive_c.glob("users/*/AppData/Local/Programs/Tagbench"), None)):
        raise Failed("The installer put nothing into the user's folder of programs.")
    expect(_names(place) == {*_names(portable), "uninstall.exe"}, "it installs what the zip holds")
    expect(is_registered() and in_start_menu(), "it is in the Start menu and the list of apps")

    own = {"doors.toml", "_internal/notes.txt"}
    for name in own:
        (place / name).write_text("the user's own", "utf-8")
    wine.output("setup.exe", "/S")
    expect(_names(place) == {*_names(portable), "uninstall.exe", *own}, "it installs over itself")
    inside = place.relative_to(folder).as_posix()
    check_window(wine.output, f"{inside}/tagbench-gui.exe", folder / "pictures-installed")
    check_cryptography(wine.output, f"{inside}/tagbench.exe", _PORT, folder)
    check_pcsc(wine.output, f"{inside}/tagbench.exe")

    wine.output(f"{inside}/uninstall.exe", "/S")
    expect(_names(place) == {*own, "_internal"}, "uninstalling leaves just the user's own files")
    expect(not is_registered() and not in_start_menu(), "it is gone from the menu and the list")


def _names(folder: Path) -> set[str]:
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*")}
