"""The programs in processes of their own, stopped from outside."""

import asyncio
import signal
import subprocess
import sys

import pytest

from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.sim.servers import serve_tcp
from tagbench.sim.wire import Wire
from tests.support.rig import FROZEN, inside_exchange
from tests.support.scenes import set_byte

pytestmark = [
    pytest.mark.real_time,
    pytest.mark.skipif(sys.platform != "linux", reason="needs POSIX signals and /dev/full"),
]
WINDOW_ON_TAGS_PAGE = """
import sys
from tagbench.jobs.readers.discover import Wanted, connect
from tagbench_gui import start as application
from tagbench_gui.shell.workspace import Workspace

async def show(workspace):
    reader = await connect(workspace.context.links, sys.argv[1], Wanted("feig"))
    workspace.add_reader(reader)
    reader.tag_access.pause.allow()
    workspace.current.open("tags")

Workspace.start_demo = lambda workspace: workspace.context.tasks.start(show(workspace))
sys.exit(application.run(None, demo=True, self_test=None, scheme=None))
"""


def scanning_reader():
    sim = simulated_reader("CPR.02", ["icode-slix2"])
    set_byte(sim, 1, 13, 1)
    return sim


async def stopped(sim, number, when, *arguments):
    """Run Python with the reader's port as last argument. Return its status and its messages.

    It gets the signal while it waits for the answer to the request that made `when` true.
    """
    wire = Wire(sim)
    inside_exchange(wire, when, lambda: program.send_signal(number))
    async with serve_tcp(wire) as port:
        program = await asyncio.create_subprocess_exec(
            sys.executable,
            *arguments,
            port,
            stderr=subprocess.PIPE,
            preexec_fn=lambda: signal.signal(number, signal.SIG_DFL),
        )
        _, said = await program.communicate()
    return program.returncode, said.decode()


@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP"])
async def test_an_interrupted_write_says_what_it_wrote_and_puts_scan_mode_back(name):
    sim = scanning_reader()
    write = "-m", "tagbench", "write", "--block", "4", "55" * 280, "--port"
    blocks = sim.field.tags[0].blocks
    status, said = await stopped(sim, getattr(signal, name), lambda: blocks[6] == b"UUUU", *write)
    last = max(number for number, block in enumerate(blocks) if block == b"UUUU")
    assert f"Written so far: blocks 4–{last}." in said
    assert "Backup: " in said
    assert (status, sim.ram[1][13] & 1) == (1, 1)


async def test_interrupted_settings_are_listed_as_they_stand():
    sim = simulated_reader("CPR.02", [])
    before = dict(sim.ram)
    change = "-m", "tagbench", "config", "set", "tag-timeout=1500", "data-start=9", "--port"
    status, said = await stopped(sim, signal.SIGINT, lambda: sim.ram != before, *change)
    assert status == 1
    assert ": written: holds" in said
    assert "not written" in said


async def test_a_window_that_is_told_to_end_puts_scan_mode_back():
    sim = scanning_reader()
    program = "-c", WINDOW_ON_TAGS_PAGE
    status, _ = await stopped(sim, signal.SIGTERM, lambda: not sim.ram[1][13] & 1, *program)
    assert (status, sim.ram[1][13] & 1) == (0, 1)


def test_output_to_a_full_disk_gives_one_line():
    command = [sys.executable, "-m", "tagbench", "inspect", FROZEN / "dump-1.json"]
    with open("/dev/full", "w") as full:
        result = subprocess.run(
            command, stdout=full, stderr=subprocess.PIPE, text=True, check=False
        )
    assert result.stderr == "The output cannot be written: No space left on device.\n"
    assert result.returncode == 1
