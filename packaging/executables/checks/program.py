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
SIMULATE_BADGE = ("simulate", "GIGA-TMS", "--tag", "desfire-badge")
SIMULATE_PCSC = ("simulate", "ACR122U", "--tag", "ntag215")
NO_LIBRARY, NO_SERVICE = "has no PC/SC library", "PC/SC service is not running"
_BADGE_KEY = "F51230:1:00112233445566778899AABBCCDDEEFF"
_SIGNED_DUMP = """Filetype: Flipper NFC device
Version: 4
Device type: NTAG/Ultralight
UID: 04 E1 0C DA 99 3C 80
Signature: 8B76052EE42F5567BEB53238B3E3F9950707C0DCC956B5C5EFCFDB709B2D82B3
Page 0: 04 E1 0C 61
Page 1: DA 99 3C 80
"""
"""The UID and the originality signature of a real NTAG."""
_WITH_LICENCE = ("ecdsa", "pycryptodomex", "six")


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
    pages = {page.name for page in (program / "_internal/tagbench_data/docs").iterdir()}
    expect(
        "README.md" in pages and "development" not in pages,
        "it holds the manual, without the developers' pages",
    )
    texts = ["PySide6*/LGPL-3.0.txt", *(f"{name}-*/LICENSE*" for name in _WITH_LICENCE)]
    expect(
        all(any(program.glob(f"licences/{text}")) for text in texts), "it holds the licence texts"
    )
    expect(not any("readline" in name for name in names), "it holds no readline")


def check_window(run: Run, gui: str, pictures: Path) -> None:
    run(gui, "--self-test", pictures.name)
    count = len(list(pictures.glob("*.png")))
    expect(count, f"the self-test passes, with {count} pictures in {pictures.name}")


def check_exchange(run: Run, cli: str, port: str) -> None:
    expect(version() in run(cli, "--version"), f"the command line is version {version()}")
    reader = json.loads(run(cli, "info", "--port", port, "--json"))
    expect("CPR.02" in reader["model"], f"it detects the simulated CPR.02 on {port}")
    _check_tag(run, cli, "ICODE SLIX", port, "--family", "feig")


def check_pcsc(run: Run, cli: str) -> None:
    """The simulated ACR122U must be behind pcscd."""
    _check_tag(run, cli, "NTAG215", "pcsc:ACR122U")


def check_without_pcsc(run: Run, cli: str, cause: str) -> None:
    try:
        status, messages = 0, run(cli, "read", "--port", "pcsc:")
    except subprocess.CalledProcessError as error:
        status, messages = error.returncode, error.stderr
    is_clean = status == 1 and cause in messages and "Traceback" not in messages
    expect(is_clean, f"without PC/SC it says: {' '.join(messages.split())}")


def _check_tag(run: Run, cli: str, chip: str, port: str, *line: str) -> None:
    options = ("--port", port, *line, "--json")
    tag = json.loads(run(cli, "read", *options))
    expect(tag["chip"] == chip, f"it reads an {chip} on {port}")
    before = tag["blocks"][5]
    changed = f"{int(before, 16) ^ 0x0D0A1A11:08X}"  # bytes that a port in text mode would damage
    run(cli, "write", "--block", "5", changed, *options)
    after = json.loads(run(cli, "read", *options))["blocks"][5]
    expect(after == changed, f"it writes {changed} to a tag and reads it back")


def check_cryptography(run: Run, cli: str, badge_port: str, folder: Path) -> None:
    """Use the libraries that are imported on first use. `folder` is where `run` runs commands."""
    options = ("--port", badge_port, "--family", "gigatms", "--app-key", _BADGE_KEY, "--json")
    (application,) = json.loads(run(cli, "read", *options))["applications"]
    file = application["files"][0]
    text = bytes.fromhex(file["data"] or "").rstrip(b"\0")
    expect(
        (file["communication"], text) == ("enciphered", b"Badge 0015450"),
        "it opens an enciphered DESFire file",
    )
    (folder / "signed.nfc").write_text(_SIGNED_DUMP, "utf-8")
    verdict = json.loads(run(cli, "inspect", "--json", "signed.nfc"))["signature"]
    expect(verdict == "genuine", "it verifies an originality signature")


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
