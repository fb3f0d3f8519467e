"""A pcscd of the check's own, with a simulated reader behind libccid's serial driver."""

import shutil
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager

from executables.debian_root import SHARED, DebianRoot
from executables.project import Failed

_READER = """FRIENDLYNAME "ACS ACR122U PICC Interface"
DEVICENAME {terminal}:GemPCTwin
LIBPATH /usr/lib/pcsc/drivers/serial/libccidtwin.so
"""
_START_SECONDS = 60


@contextmanager
def pcscd(root: DebianRoot, terminal: str) -> Iterator[None]:
    """Serve the ACR122U on `terminal` to the commands that run in `root`.

    The root has its own /run and no /sys, so the computer's service and readers are out of reach.
    """
    if not (root.path / "usr/sbin/pcscd").is_file():
        raise Failed(f"Install pcscd and libccid in {root.path}.")
    (root.shared / "readers").mkdir(exist_ok=True)
    (root.shared / "readers/acr122u").write_text(_READER.format(terminal=terminal), "utf-8")
    options = ["--foreground", "--config", f"{SHARED}/readers"]
    if "--disable-polkit" in root.output("pcscd", "--help"):
        options.append("--disable-polkit")
    socket, log = root.shared / "run/pcscd/pcscd.comm", root.shared / "pcscd.log"
    command = root.command("pcscd", *options)
    with log.open("wb") as file, subprocess.Popen(command, stdout=file, stderr=file) as service:
        try:
            end = time.monotonic() + _START_SECONDS
            while not socket.exists():
                if service.poll() is not None or time.monotonic() > end:
                    raise Failed(f"pcscd did not start. See {log}.")
                time.sleep(0.1)
            yield
        finally:
            service.kill()
            shutil.rmtree(socket.parent, ignore_errors=True)
