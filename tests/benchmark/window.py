"""The window's start, its answer time under load, and its cost when idle."""

import json
import os
import subprocess
import sys
import time
from statistics import median, quantiles

from tests.benchmark.serving import ports_of
from tests.benchmark.targets import at_most
from tests.support.rig import ONE_OF_EACH

EMPTY = """
import os
from PySide6.QtWidgets import QApplication, QMainWindow
class Empty(QMainWindow):
    def paintEvent(self, event): os._exit(0)
app = QApplication([]); window = Empty(); window.show(); app.exec()
"""
OURS = """
import os
from tagbench_gui import main
from tagbench_gui.shell import window
window.Window.paintEvent = lambda self, event: os._exit(0)
main.main()
"""


def window():
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program is compiled
    yield "Work", "Target", "Measured"
    pairs = [(_until_painted(EMPTY), _until_painted(OURS)) for _ in range(7)]
    empty, ours = map(median, zip(*pairs, strict=True))
    yield "Start ÷ that of an empty PySide6 window", "", f"{ours / empty:.2f}× ({ours:.2f} s)"
    with ports_of("CPR.04", *(ONE_OF_EACH * 3)[:7]) as ports:
        delays, rate = in_window("busy", *ports)
        late = at_most(1000 * quantiles(delays, n=100)[-1], 16, " ms", 1)
        yield f"Loop delay, 8 readers, {rate:.0f} exchanges/s: 99 %", "16 ms", late
        yield "The same: longest", "50 ms", at_most(1000 * max(delays), 50, " ms", 1)
        share, megabytes = in_window("idle", ports[1])
    yield "Connected and idle: processor", "1 %", at_most(100 * share, 1, " %")
    yield "The same: resident memory", "150 MB", at_most(megabytes, 150, " MB", 0)


def in_window(*arguments):
    command = [sys.executable, "-m", "tests.benchmark.in_window", *arguments]
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)


def _until_painted(program):
    began = time.perf_counter()
    subprocess.run([sys.executable, "-c", program], check=True, stderr=subprocess.DEVNULL)
    return time.perf_counter() - began
