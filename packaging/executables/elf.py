"""What Linux binaries ask of the system that they run on."""

import re
from pathlib import Path

from executables.project import output

# Every desktop has these, and its drivers, fonts and settings go with its own versions. All other
# libraries are shipped, above all Qt's small xcb helpers, which many desktops lack.
PROVIDED = {
    "ld-linux-x86-64.so.2": "libc6",
    "libc.so.6": "libc6",
    "libdl.so.2": "libc6",
    "libm.so.6": "libc6",
    "libpthread.so.0": "libc6",
    "librt.so.1": "libc6",
    "libutil.so.1": "libc6",
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libX11.so.6": "libx11-6",
    "libdbus-1.so.3": "libdbus-1-3",
    "libexpat.so.1": "libexpat1",  # Debian 12's own would shut out Ubuntu 22.04
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libgcc_s.so.1": "libgcc-s1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libstdc++.so.6": "libstdc++6",
    "libwayland-client.so.0": "libwayland-client0",
    "libwayland-cursor.so.0": "libwayland-cursor0",
    "libxcb.so.1": "libxcb1",
    "libz.so.1": "zlib1g",
    "libzstd.so.1": "libzstd1",
}
"""Each library, and its package on Debian and Ubuntu."""


def is_provided(library: str) -> bool:
    return library in PROVIDED


def needed(binary: str | Path) -> list[str]:
    return re.findall(r"NEEDED +(\S+)", output("objdump", "-p", binary))


def binaries_in(folder: Path) -> list[Path]:
    def is_elf(path: Path) -> bool:
        with path.open("rb") as file:
            return file.read(4) == b"\x7fELF"

    return [
        p for p in sorted(folder.rglob("*")) if p.is_file() and not p.is_symlink() and is_elf(p)
    ]


def packages_needed(binaries: list[Path]) -> list[str]:
    """As a Debian package's Depends names them, with the oldest glibc that will do."""
    symbols = re.findall(r"\bGLIBC_2\.(\d+)", output("objdump", "-p", *binaries))
    packages = {PROVIDED[name] for each in binaries for name in needed(each) if is_provided(name)}
    return [f"libc6 (>= 2.{max(map(int, symbols))})", *sorted(packages - {"libc6"})]
