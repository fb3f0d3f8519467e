"""What every copy of the program must do, however it was installed."""

import json
import subprocess
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from executables.contents import languages
from executables.project import ROOT, Failed, download, version

Run = Callable[..., str]
"""Runs a command in the check's folder and gives its output. It raises on any status but 0."""

SIMULATE = ("simulate", "CPR.02", "--tag", "icode-slix")


def expect(condition: object, what: str) -> None:
    if not condition:
        raise Failed(f"FAILED  {what}")
    print(f"ok      {what}", flush=True)


def built(kind: str) -> Path:
    if not (file := download(kind)).is_file():
        raise Failed(f"{file} is missing. Run build.py first.")
    return file


def check_files(program: Path) -> None:
    names = {file.name for file in program.rglob("*")}
    codes = sorted(languages(ROOT / "translations"))
    wanted = {file.name for file in (ROOT / "translations").glob("*.ts")}
    wanted |= {f"qtbase_{code}.qm" for code in codes}
    expect(wanted <= names, f"it holds its own and Qt's translations: {', '.join(codes) or 'none'}")
    expect(any(program.glob("licences/PySide6*/LGPL-3.0.txt")), "it holds the licence texts")
    expect(not any("readline" in name for name in names), "it holds no readline")


def check_window(run: Run, gui: str, pictures: Path) -> None:
    run(gui, "--self-test", pictures.name)
    count = len(list(pictures.glob("*.png")))
    expect(count, f"the self-test passes, with {count} pictures in {pictures.name}")


def check_exchange(run: Run, cli: str, port: str) -> None:
    expect(version() in run(cli, "--version"), f"the command line is version {version()}")
    reader = json.loads(run(cli, "info", "--port", port, "--json"))
    expect("CPR.02" in reader["model"], f"it detects the simulated CPR.02 on {port}")
    options = ("--port", port, "--family", "feig", "--json")
    before = json.loads(run(cli, "read", *options))["blocks"][5]
    changed = f"{int(before, 16) ^ 0x0D0A1A11:08X}"  # bytes that a port in text mode would damage
    run(cli, "write", "--block", "5", changed, *options)
    after = json.loads(run(cli, "read", *options))["blocks"][5]
    expect(after == changed, f"it writes {changed} to a tag and reads it back")


@contextmanager
def simulator(*command: str | Path, cwd: Path | None = None) -> Iterator[str]:
    """Yields the port that the command serves."""
    with subprocess.Popen(command, cwd=cwd, stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout
            if not (port := process.stdout.readline().strip()):
                raise Failed("The simulated reader did not start.")
            yield port
        finally:
            process.kill()
