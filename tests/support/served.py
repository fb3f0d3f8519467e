"""A simulated reader in another process."""

import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def served(model, *options):
    command = [sys.executable, "-m", "tagbench", "simulate", model, *options]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.terminate()
