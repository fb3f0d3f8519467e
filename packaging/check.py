"""Runs one system's downloads from dist/ as a user would. See docs/development/building.md."""

import argparse
import sys
from pathlib import Path

from executables.checks import linux, windows
from executables.debian_root import DebianRoot
from executables.project import BUILD, emptied, stopping_on_failure
from executables.wine import Wine


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("system", choices=("linux", "windows"))
    parser.add_argument(
        "--root",
        type=Path,
        metavar="DIR",
        help="a Debian root: a minimal one for Linux, one with Wine for Windows",
    )
    parser.add_argument(
        "--install", action="store_true", help="on Windows: also run the installer, for this user"
    )
    arguments = parser.parse_args()
    if bool(arguments.root) == (sys.platform == "win32" and arguments.system == "windows"):
        parser.error("--root is needed on Linux, and only there")

    with stopping_on_failure():
        folder = emptied(BUILD / f"check-{arguments.system}")
        if arguments.system == "linux":
            linux.check(arguments.root, folder)
        elif arguments.root:
            windows.check_under_wine(Wine(DebianRoot(arguments.root, folder)), folder)
        else:
            windows.check_natively(folder, arguments.install)
        print(f"All checks passed. The pictures are in {folder}.")


if __name__ == "__main__":
    main()
