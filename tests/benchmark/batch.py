"""A batch's time for a tag, and whether long lists slow it or the window down."""

import asyncio
import gc
import itertools
import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path
from statistics import mean, median
from unittest.mock import patch

from tagbench.families import FAMILIES
from tagbench.files.row_list import open_list
from tagbench.jobs.batch.review import check_rows
from tagbench.jobs.batch.run import BatchRun
from tagbench.jobs.readers.discover import Wanted, find_reader
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.tags.stack import StackCheck
from tagbench.link import port
from tagbench.link.traffic import Kind
from tagbench.sim.pcsc.service import SimSlot
from tagbench.sim.tags.blank import blank_tag
from tests.benchmark.air import AIR
from tests.benchmark.floors import steps
from tests.benchmark.floors.batch import BATCH_FLOORS, PCSC_FLOOR
from tests.benchmark.jobs import LATENCIES, _WireOnly
from tests.benchmark.targets import at_most
from tests.benchmark.volume import NOISE
from tests.support.batches import only, order_of, started
from tests.support.rig import H, open_link, rig
from tests.support.virtual_time import VirtualTimeLoop, run

_PHASES = 10
"""So many tags arrive, each at another moment of the search for them."""
_ROUNDS = 3


def batch():
    yield "Work", "Target", "Measured"
    with patch.object(port, "clock", VirtualTimeLoop.running_clock):
        for model, floor in BATCH_FLOORS.items():
            for latency in LATENCIES:
                seconds, commands, family = run(_arrival_to_signal(model, latency))
                least = steps.seconds(floor, family, latency)
                yield (
                    f"Arrival to signal ÷ floor, {model} at {1000 * latency:.0f} ms",
                    "1.25×",
                    f"{at_most(seconds / least, 1.25)} ({seconds:.3f} s; {commands:.0f} commands, "
                    f"floor {steps.commands(floor)})",
                )
        seconds, commands, least = run(_arrival_to_signal_through_pcsc())
        yield (
            "Arrival to signal ÷ floor, ACR122U",
            "1.25×",
            f"{at_most(seconds / least, 1.25)} ({seconds:.3f} s; {commands} APDUs, "
            f"floor {len(PCSC_FLOOR)})",
        )
        growth = run(_late_against_early_tags())
    yield "Processor time: tag 1,000 ÷ tag 10", "1×", at_most(growth, NOISE)
    rounds = [(_list_seconds(10_000), _list_seconds(100_000)) for _ in range(_ROUNDS)]
    for place, name in enumerate(("Open", "Check", "Index")):
        few, many = (min(each[place] for each in size) for size in zip(*rounds, strict=True))
        ratio = at_most(many / few, 10 * NOISE, digits=1)
        yield f"{name} a list of 100,000 rows ÷ 10,000", "10×", f"{ratio} ({many:.1f} s)"
    command = [sys.executable, "-m", "tests.benchmark.long_lists"]
    figures = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
    for name, (ratio, seconds) in figures.items():
        measured = f"{at_most(ratio, NOISE)} ({1000 * seconds:.0f} ms)"
        yield f"{name}: 10,000 rows ÷ 100", "1×", measured


async def _arrival_to_signal(model, usb_latency):
    """Return the mean seconds and commands up to the signal's answer, or else to the result."""
    bench = await open_link(simulated_reader(model, []), timing=_WireOnly(usb_latency))
    bench.reader = await find_reader(bench.link, Wanted())
    if model == "GIGA-TMS":  # the window asks for this once
        await change_settings(bench.reader, {"auto-polling": "off"})
    order = replace(order_of(_PHASES + 1), origin=f"{model} {usb_latency}")
    written = await started(bench, order, blank_tag("ntag213"))
    job, signalled, results = BatchRun(bench.reader), asyncio.Event(), []

    def on_traffic(entry):
        if results and entry.kind is Kind.ANSWER:
            signalled.set()

    bench.link.on_traffic.append(on_traffic)
    job.on_result = results.append if bench.reader.signal_access else lambda _: signalled.set()
    task, figures = asyncio.create_task(job.write(written)), []
    for number in range(_PHASES):
        only(bench.sim.field)
        await asyncio.sleep(2 + number / 37)
        for each in (bench.traffic, results, signalled):
            each.clear()
        only(bench.sim.field, blank_tag("ntag213", number))
        began = port.now()
        await signalled.wait()
        answers = [each for each in bench.traffic if each.kind is Kind.ANSWER]
        air = sum(AIR[model](each.request, each.data, bench.tag) for each in answers)
        figures.append((port.now() - began + air, len(answers)))
    assert written.ledger.done_count == _PHASES
    task.cancel()
    await asyncio.wait([task])
    written.close()
    return *map(mean, zip(*figures, strict=True)), FAMILIES[bench.reader.family]


async def _arrival_to_signal_through_pcsc():
    """Return the seconds and APDUs until the signal is sent, and the floor's seconds."""
    bench = await rig("ACR122U", timing=True)
    written = await started(bench, replace(order_of(1), origin="PC/SC"), blank_tag("ntag213"))
    requests = []
    task = asyncio.create_task(BatchRun(bench.reader).write(written))
    await asyncio.sleep(2)
    bench.link.on_traffic.append(
        lambda entry: entry.kind is Kind.REQUEST and requests.append((entry.data, port.now()))
    )
    only(bench.sim.field, blank_tag("ntag213"))
    began = port.now()
    await task
    assert written.is_done
    written.close()
    count = next(n for n, (apdu, _) in enumerate(requests) if apdu.startswith(H("FF 00 40")))
    seconds, slot, began = requests[count][1] - began, SimSlot(bench.wire), port.now()
    await slot.connect(direct=False)
    for apdu in PCSC_FLOOR:
        assert (await slot.transmit(H(apdu))).endswith(H("90 00")), apdu
    return seconds, count, port.now() - began


async def _late_against_early_tags():
    """An old batch and a new one take turns, so that the machine's state bears on both alike."""
    old, new = _tag_by_tag(1010), _tag_by_tag(20)
    for _ in range(990):
        await anext(old)
    ratios = [await anext(old) / seconds async for seconds in new]
    assert await anext(old, None) is None
    return median(ratios)


async def _tag_by_tag(count):
    """Write a batch, and yield the processor time for each tag."""
    bench, done = await rig("CPR.02"), asyncio.Event()
    bench.link.on_traffic.clear()
    order = replace(order_of(count), origin=f"{count} tags")
    written, job = await started(bench, order, blank_tag("ntag213")), BatchRun(bench.reader)
    job.on_result = lambda _: done.set()
    task = asyncio.create_task(job.write(written))
    for number in range(count):
        done.clear()
        only(bench.sim.field, blank_tag("ntag213", number))
        began = time.process_time()
        await done.wait()
        yield time.process_time() - began
    await task
    written.close()


def _list_seconds(count):
    """Return the seconds to open a list, to check its rows for a batch, and to index it.

    As in `timeit`, garbage is not collected meanwhile: a full collection comes at no fixed size.
    """
    gc.collect()
    gc.disable()
    with tempfile.TemporaryDirectory() as folder:
        rows = (f"{n:07};Name {n};{7919 * n:08X}" for n in range(count))
        (path := Path(folder, "list.csv")).write_text(os.linesep.join(["id;name;uid", *rows]))
        marks = [time.process_time()]
        listed = open_list(path)
    marks.append(time.process_time())
    run(check_rows(replace(order_of(1), rows=listed)))
    marks.append(time.process_time())
    StackCheck(listed)
    marks.append(time.process_time())
    gc.enable()
    return [after - before for before, after in itertools.pairwise(marks)]
