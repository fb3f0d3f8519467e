"""Starts the program as users do, runs one scene in its window, and prints the figures as JSON."""

import asyncio
import json
import os
import sys
import time
import traceback
from pathlib import Path

from tagbench.jobs.readers.discover import Wanted, connect
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.tags.inventory import inventory
from tagbench.link.lock import polling
from tagbench.link.traffic import Kind, Traffic
from tagbench_gui import start as application
from tagbench_gui.shell.workspace import Workspace

TICK_SECONDS = 0.005
FRAMES = 1_000_000


async def busy(window, *ports):
    """The first reader feeds the antenna plot; the others are polled without a pause."""

    async def poll(reader):
        with polling():
            while True:
                await inventory(reader)

    first, *others = await _connect(window, ports)
    window.workspace.choose(first)
    first.open("tune").open("antenna").start.click()
    window.log_dock.show()
    window.log.model.filter("", hide_polling=False, show_keys=False)
    traffic, delays = [], []
    for view in others:
        window.context.tasks.start(poll(view.session.reader))
    await asyncio.sleep(2)
    for view in (first, *others):
        view.session.reader.channel.listen(lambda entry: traffic.append(entry.port))
    began = time.perf_counter()
    while (before := time.perf_counter()) < began + 15:
        await asyncio.sleep(TICK_SECONDS)
        delays.append(max(0, time.perf_counter() - before - TICK_SECONDS))
    assert set(traffic[-400:]) == set(ports)
    return delays, len(traffic) / 2 / (time.perf_counter() - began)


async def idle(window, port):
    await _connect(window, [port])
    await asyncio.sleep(2)
    used, began = time.process_time(), time.perf_counter()
    await asyncio.sleep(10)
    return (time.process_time() - used) / (time.perf_counter() - began), _megabytes()


async def log(window):
    """The time and the memory after each tenth. No two frames in a row are alike."""
    window.log_dock.show()
    marks, began = [], time.perf_counter()
    for number in range(1, FRAMES + 1):
        frame = bytes.fromhex("0AFFB02300") + number.to_bytes(5)
        window.context.traffic.add(Traffic(Kind.REQUEST, frame, "feig", "COM1", time.time()))
        if number % 100 == 0:
            await asyncio.sleep(0.001)
        if number % (FRAMES // 10) == 0:
            marks.append((time.perf_counter() - began, _megabytes()))
    assert window.log.model.rowCount()
    return marks


async def _connect(window, ports):
    for port in ports:
        reader = await connect(window.context.links, port, Wanted())
        if reader.family == "gigatms":  # the window asks for this once
            await change_settings(reader, {"auto-polling": "off"})
        window.workspace.add_reader(reader)
    return window.workspace.reader_views()


def _megabytes():
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE") / 1e6


SCENES = {each.__name__: each for each in (busy, idle, log)}


async def _play(window):
    scene = SCENES[sys.argv[1]]
    try:
        figures = await scene(window, *sys.argv[2:])
        assert not window.errors
        print(json.dumps(figures))
    except Exception:
        traceback.print_exc()
    finally:
        await window.shut_down()


def _start_scene(workspace):
    workspace.scene = asyncio.create_task(_play(workspace.parent()))


if __name__ == "__main__":
    Workspace.start_demo = _start_scene
    application.run(None, demo=True, self_test=None, scheme=None)
