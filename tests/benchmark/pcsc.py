"""PC/SC: each job against its floor in virtual time, and the host's cost through the real pcscd.

A floor is a list of APDUs from the manual, sent to the same timed reader with no driver between.
"""

import asyncio
import statistics
import time
from functools import partial
from unittest.mock import patch

from tagbench.jobs.readers.discover import Wanted, connect, connected
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.read import read_tag
from tagbench.link import port
from tagbench.link.pcsc import scard
from tagbench.link.pcsc.service import control_code
from tagbench.sim.pcsc.service import SimSlot
from tagbench.sim.tags.catalog import make_tag
from tests.benchmark.jobs import JOBS
from tests.benchmark.targets import at_most
from tests.support import pcscd
from tests.support.rig import H, rig
from tests.support.virtual_time import VirtualTimeLoop, run

RESET = ""
"""Not an APDU: the card is reset, so that no other program finds it opened."""
SELECT, LOAD = "FF 00 00 00 04 D4 4A 01 00", "FF 82 00 00 06 FFFFFFFFFFFF"
PAIRS = 7


def authenticate(block):
    return f"FF 86 00 00 05 01 00 {block:02X} 60 00"


def read(*blocks, size=16):
    return [f"FF B0 00 {block:02X} {size:02X}" for block in blocks]


def frame(command, data=""):
    request = H(f"22 {command}") + make_tag("icode-slix2").uid[::-1] + H(data)
    size = len(request)
    return f"FF C2 00 01 {size + 9:02X} 5F 46 04 E8 03 00 00 95 {size:02X} {request.hex()}"


WHOLE_1K = [
    LOAD,
    *(each for n in range(0, 64, 4) for each in (authenticate(n), *read(*range(n, n + 4)))),
]
MESSAGE_PAGES = range(4, 30)
FLOORS = {
    ("ACR122U", "read Classic 1K"): [SELECT, *WHOLE_1K, RESET],
    # The factory key in each sector, and the directory key. A wrong key deselects the card.
    ("ACR122U", "closed Classic 1K"): [
        *(SELECT, LOAD, LOAD),
        *[authenticate(0), SELECT] * 16,
        *(authenticate(0), RESET),
    ],
    # Block 0 and the trailer for the guard, the block for the backup, the write and its read-back.
    ("ACR122U", "one block"): [
        *(SELECT, LOAD, authenticate(0), *read(0), authenticate(200), *read(207, 200)),
        *("FF D6 00 C8 10" + "78" * 16, *read(200), RESET),
    ],
    # The version, UID and locks, the configuration, the backup, the writes and their read-back.
    ("ACR122U", "NDEF message"): [
        *(SELECT, "FF 00 00 00 03 D4 42 60", *read(0, 226, *MESSAGE_PAGES[::4])),
        *(f"FF D6 00 {page:02X} 04 00000000" for page in MESSAGE_PAGES),
        *(*read(*MESSAGE_PAGES[::4]), RESET),
    ],
    ("OMNIKEY-5022", "read SLIX2"): ["FF CA 00 00 00", *read(*range(80), size=4)],
    # In a session: size, blocks, locks, EAS, protection and signature. Then polling restarts.
    ("ACR1552U", "read SLIX2"): [
        *("FF CA 00 00 00", "FF C2 00 00 02 81 00", "FF C2 00 02 04 8F 02 02 03"),
        *(frame("2B"), frame("23", "00 1F"), frame("23", "20 1F"), frame("23", "40 0F")),
        *(frame("2C", "00 3F"), frame("2C", "40 0F"), *map(frame, ("A5 04", "AB 04", "BD 04"))),
        *("FF C2 00 00 02 82 00", "E0 00 00 23 00", "E0 00 00 23 01 8A", "E0 00 00 23 01 8B"),
    ],
    ("ACR122U", "one setting"): ["FF 00 50 00 00", "FF 00 51 FB 00", "FF 00 50 00 00"],
}


async def _one_setting(bench, model):
    return lambda: change_settings(bench.reader, {"topaz": False})


def pcsc():
    yield "Measure", "Tagbench", "Against", "Result"
    with patch.object(port, "clock", VirtualTimeLoop.running_clock):
        for model in ("ACR122U", "ACR1252U", "OMNIKEY-5022", "PCSC"):
            count = at_most(run(_cold_start(model)), 95, " APDUs", 0)
            yield f"Classic 1K from a cold start, {model} (≤ 95)", count, "81 APDUs", ""
        for (model, job), floor in FLOORS.items():
            count, seconds, least = run(_against_floor(model, job, floor))
            yield (
                f"{job}, {model} (≤ 1.25)",
                f"{count} APDUs, {seconds:.3f} s",
                f"{len(list(filter(None, floor)))} APDUs, {least:.3f} s",
                at_most(seconds / least, 1.25),
            )
    if reason := pcscd.why_not():
        yield "Through pcscd", "", "", f"not measured: {reason}"
        return
    sim = simulated_reader("ACR122U", ["classic-1k"])
    with pcscd.pcscd(sim, timed=True) as service:
        ours, bare = asyncio.run(_against_bare_loop())
        ratio = at_most(statistics.median(a / b for a, b in zip(ours, bare, strict=True)), 1.15)
        times = (f"{statistics.median(each):.3f} s" for each in (ours, bare))
        yield "Classic 1K through pcscd, against a bare ctypes loop (≤ 1.15)", *times, ratio
        delays = _in_window(service, sim)
    worst = at_most(1000 * max(delays), 100, " ms at worst", 0)
    typical = f"{1000 * statistics.median(delays):.0f} ms"
    yield "From the service's event to the UID on screen (≤ 100 ms)", typical, "", worst


async def _cold_start(model):
    bench = await rig(model, "classic-1k")
    assert not (await read_tag(bench.reader)).gaps
    return bench.wire.requests


async def _against_floor(model, job, floor):
    chip, prepare = JOBS[job]
    bench = await rig(model, chip, timing=True)
    await inventory(bench.reader)
    if chip.startswith("icode"):  # where the block's number goes is found once for each reader
        await read_tag(bench.reader)
        await inventory(bench.reader)
    work = await (_one_setting if job == "one setting" else prepare)(bench, model)
    began, before = port.now(), bench.wire.requests
    await work()
    seconds, count = port.now() - began, bench.wire.requests - before
    slot, began = SimSlot(bench.wire), port.now()
    await slot.connect(direct=False)
    for apdu in floor:
        send = partial(slot.control, control_code(1)) if apdu[:2] == "E0" else slot.transmit
        answer = await (send(H(apdu)) if apdu else slot.reset())
        assert answer != b"\x63\x00" or job.startswith("closed"), apdu
    return count, seconds, port.now() - began


async def _against_bare_loop():
    ours, bare, apdus = [], [], [H(each) for each in WHOLE_1K]
    async with connected("pcsc:") as reader:
        await read_tag(reader)
        context = scard.Context()
        for _ in range(PAIRS):
            began = time.perf_counter()
            assert not (await read_tag(reader)).gaps
            ours.append(time.perf_counter() - began)
            began = time.perf_counter()
            context.connect(reader.link.slot.name, direct=False)
            assert all(context.transmit(apdu).endswith(b"\x90\x00") for apdu in apdus)
            context.disconnect(reset=False)
            bare.append(time.perf_counter() - began)
        context.release()
    return ours, bare


def _in_window(service, sim):
    """Return the seconds from each event, as the link gets it, until a paint shows the UID."""
    import qasync
    from PySide6.QtWidgets import QApplication

    from tagbench_gui.app import theme
    from tagbench_gui.app.context import AppContext
    from tagbench_gui.app.preferences import Preferences
    from tagbench_gui.shell.window import Window
    from tests.gui.driving import shown_text, until

    async def scene():
        window, delays, events = Window(AppContext(Preferences(None))), [], []
        window.show()
        reader = await connect(window.context.links, "pcsc:", Wanted())
        reader.link.on_presence.append(lambda: events.append(time.perf_counter()))
        window.workspace.add_reader(reader)
        page = window.workspace.current.open("tags")
        for serial in range(1, 1 + PAIRS):
            await until(lambda: page.reading.content and not page.reading.busy)
            service.lay_on(sim, tag := make_tag("classic-1k", serial))
            await until(lambda tag=tag: tag.uid.hex().upper() in shown_text(page))
            window.repaint()
            delays.append(time.perf_counter() - events[-1])
        await window.shut_down()
        return delays

    app = QApplication.instance() or QApplication([])
    app.setQuitOnLastWindowClosed(False)
    theme.choose("light")
    with qasync.QEventLoop(app) as loop:
        return loop.run_until_complete(scene())
