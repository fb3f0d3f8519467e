"""Prints the tables of docs/development/figures.md. Run it on an idle Linux machine."""

import os
import platform
import sys
import tempfile

from tests.benchmark import batch, finding, host, jobs, pcsc, volume, watching, window

PARTS = {
    "jobs": jobs.jobs,
    "first": jobs.first_jobs,
    "pcsc": pcsc.pcsc,
    "host": host.host,
    "finding": finding.finding,
    "window": window.window,
    "volume": volume.volume,
    "watching": watching.watching,
    "batch": batch.batch,
}

if unknown := set(sys.argv[1:]) - set(PARTS):
    sys.exit(f"There is no part {', '.join(unknown)}. The parts: {', '.join(PARTS)}.")
print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
if not os.environ.get("DISPLAY"):
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
with tempfile.TemporaryDirectory() as scratch:
    os.environ["XDG_DATA_HOME"] = scratch
    for name in sys.argv[1:] or PARTS:
        print(f"\n## {name.capitalize()}\n")
        for number, row in enumerate(PARTS[name]()):
            print("| " + " | ".join(map(str, row)) + " |", flush=True)
            if number == 0:
                print("|" + "---|" * len(row))
