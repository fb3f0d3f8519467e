"""Runs Windows programs under the Wine of a Debian root."""

from dataclasses import dataclass
from pathlib import Path

from executables.debian_root import ON_SCREEN, SHARED, DebianRoot

_SETTINGS = (
    f"WINEPREFIX={SHARED}/wine",
    "WINEDEBUG=-all",
    "WINEDLLOVERRIDES=winedbg.exe=d;mscoree=d;mshtml=d;winemenubuilder.exe=d",  # no dialogs
)
# Python takes only a pipe for its streams here. The server saves the registry as it ends.
_RUN = 'set -o pipefail; : | wine "$@" 2> >(cat >&2) | cat; status=$?; wineserver -w; exit $status'


@dataclass(frozen=True)
class Wine:
    root: DebianRoot

    @property
    def drive_c(self) -> Path:
        return self.root.shared / "wine/drive_c"

    def output(self, *command: str) -> str:
        """Returns once every program that the command started has ended."""
        return self.root.output(*ON_SCREEN, "env", *_SETTINGS, "bash", "-c", _RUN, "-", *command)

    def attach(self, port: str, terminal: str) -> None:
        self.output("reg", "add", r"HKLM\Software\Wine\Ports", "/v", port, "/d", terminal, "/f")
