"""Lays tags on a reader behind the real pcscd, as `visit_pcsc.py` asks for them."""

import os
import shutil
import subprocess

from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.sim.tags.catalog import make_tag
from tests.support.pcscd import pcscd
from tests.support.rig import ROOT, H


def visit_pcsc(python, folder):
    """Return where the window's code was loaded from."""
    sim = simulated_reader("ACR1552U", [])
    tags = {name: make_tag(name) for name in ("desfire-badge", "icode-slix", "ntag215")}
    tags |= {"classic": make_tag("classic-1k"), "protected": make_tag("ntag213")}
    tags["classic"].blocks[4] = b"Site" * 4
    tags["classic"].blocks[7] = H("1A2B3C4D5E6F 78778869 1A2B3C4D5E6F")
    tags["protected"].pages[41:45] = H("04000004"), H("80000000"), H("11223344"), H("ABCD0000")
    shutil.copy(ROOT / "tests/installed/visit.py", folder)
    script = shutil.copy(ROOT / "tests/installed/visit_pcsc.py", folder)
    line = ""
    with pcscd(sim) as service:
        environment = os.environ | {"QT_QPA_PLATFORM": "xcb", "PYTHONPATH": ""}
        with subprocess.Popen(
            [python, script], cwd=folder, env=environment, stdout=subprocess.PIPE, text=True
        ) as window:
            for line in map(str.strip, window.stdout):
                if line in tags:
                    service.lay_on(sim, tags[line])
    assert window.returncode == 0
    assert b"example.com/door" in b"".join(tags["ntag215"].pages)
    assert (sim.values[0x21], sim.values[0x23]) == (b"\x27", b"\x8b")  # no beep, and it polls
    return line
