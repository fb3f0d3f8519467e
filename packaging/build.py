"""Builds one system's downloads into dist/. See docs/development/building.md."""

import argparse
import sys
from pathlib import Path

from executables import freeze, linux, windows
from executables.debian_root import DebianRoot
from executables.project import DIST, Failed, megabytes_within_limit, stopping_on_failure
from executables.wine import Wine


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("system", choices=("linux", "windows"))
    parser.add_argument(
        "--wine-root", type=Path, metavar="DIR", help="build under the Wine of this Debian root"
    )
    parser.add_argument(
        "--python", type=Path, metavar="EXE", help="with --wine-root: the python.exe to freeze"
    )
    arguments = parser.parse_args()
    under_wine = arguments.system == "windows" and sys.platform != "win32"
    if (bool(arguments.wine_root), bool(arguments.python)) != (under_wine, under_wine):
        parser.error("--wine-root and --python go together, to build for Windows on Linux")

    with stopping_on_failure():
        if arguments.system == "linux" and sys.platform != "linux":
            raise Failed("The Linux downloads are built on Linux.")
        system = linux if arguments.system == "linux" else windows
        system.require_tools()
        stage = freeze.new_stage(arguments.system)
        if under_wine:
            wine = Wine(DebianRoot(arguments.wine_root, stage))
            program = freeze.under_wine(stage, wine, arguments.python)
        else:
            program = freeze.natively(stage)
        DIST.mkdir(exist_ok=True)
        for download in system.pack(program, stage):
            print(f"{megabytes_within_limit(download):5.1f} MB  {download}")


if __name__ == "__main__":
    main()
