"""Runs commands in a Debian root that debootstrap made. That needs root rights."""

from dataclasses import dataclass
from pathlib import Path

from executables.project import PACKAGING, Failed, output, tool

SHARED = "/mnt"
ON_SCREEN = ("xvfb-run", "--server-args=-screen 0 1600x900x24")


@dataclass(frozen=True)
class DebianRoot:
    """No mount and no process outlives its command."""

    path: Path
    shared: Path
    """Appears inside as `SHARED`, where commands start."""

    def command(self, *command: str, network: bool = False) -> list[str]:
        if not (self.path / "etc/debian_version").is_file():
            raise Failed(f"{self.path} is not a Debian root. Make one with debootstrap.")
        tool("ip", "iproute2")
        return [
            *("unshare", "--mount", "--pid", "--kill-child", *([] if network else ["--net"])),
            *("sh", str(PACKAGING / "linux/enter-root.sh"), str(self.path), str(self.shared)),
            *command,
        ]

    def output(self, *command: str, network: bool = False) -> str:
        return output(*self.command(*command, network=network))
