"""Runs Windows programs under the Wine of a Debian root."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from executables.debian_root import ON_SCREEN, SHARED, DebianRoot
from executables.project import output

_SETTINGS = (f"WINEPREFIX={SHARED}/wine", "WINEDEBUG=-all")
_WITH_DIALOGS = ("winedbg.exe", "mscoree", "mshtml", "winemenubuilder.exe")
_RUN = """set -o pipefail
mkdir -p "$WINEPREFIX"
wineserver -p0 2>/dev/null  # it lists all its objects whenever a COM port's terminal hangs up
: | wine "$@" 2> >(cat >&2) | cat  # Python takes only a pipe for its streams here
status=$?
wineserver -w  # it saves the registry as it ends
exit $status"""


@dataclass(frozen=True)
class Wine:
    root: DebianRoot
    without: tuple[str, ...] = ()
    """Libraries of Windows that programs do not find."""

    @property
    def home(self) -> Path:
        return self.root.shared / "wine/drive_c/users/root"

    @property
    def devices(self) -> Path:
        """A link such as `com9` in this folder makes a terminal a COM port."""
        return self.root.shared / "wine/dosdevices"

    def command(
        self, *command: str, folder: str = ".", variables: Iterable[str] = (), network: bool = False
    ) -> list[str]:
        """Build the command line that runs `command` in `folder`, with NAME=VALUE `variables`."""
        disabled = ";".join(f"{name}=d" for name in _WITH_DIALOGS + self.without)
        settings = (*_SETTINGS, f"WINEDLLOVERRIDES={disabled}", *variables)
        environment = ("env", f"--chdir={folder}", *settings)
        inside = (*ON_SCREEN, *environment, "bash", "-c", _RUN, "-", *command)
        return self.root.command(*inside, network=network)

    def output(self, program: str, *arguments: str) -> str:
        """Returns once every program that this one started has ended.

        A program in the shared folder may be named by its path outside the root.
        """
        return output(*self.command(program.removeprefix(f"{self.root.shared}/"), *arguments))

    def attach(self, port: str, terminal: str) -> None:
        self.output("reg", "add", r"HKLM\Software\Wine\Ports", "/v", port, "/d", terminal, "/f")
