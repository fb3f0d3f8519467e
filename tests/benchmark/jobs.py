"""Each job's commands and line time against its floor, in virtual time: alike on every machine."""

import asyncio
from unittest.mock import patch

from tagbench.families import FAMILIES
from tagbench.jobs.readers.discover import Wanted, find_reader
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.read import TagRead, read_tag
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.link import port
from tagbench.link.lock import polling
from tagbench.link.traffic import Kind
from tagbench.sim.timing import Timing
from tagbench.tags.ndef.area import with_message
from tests.benchmark.air import AIR
from tests.benchmark.floors import FLOORS, steps
from tests.benchmark.targets import at_most
from tests.support.rig import ONE_OF_EACH, open_link, rig
from tests.support.scenes import trailer
from tests.support.virtual_time import VirtualTimeLoop, run

LATENCIES = (0.001, 0.016)
_MESSAGE = b"\xd1\x01\x60T\x02en" + bytes(range(33, 126))
"""One text record, 100 bytes in all."""
_PROFILES = {
    "CPR.02": {
        "tag-beep": True,
        "card-retries": 3,
        "afi": 7,
        "only-new-tags": False,
        "repeat-lock": 2500,
        "data-format": "binary",
    },
    "TS-HRW38": {"characters": 12, "cycle-time": 2500}
    | dict.fromkeys(("prefix", "suffix", "termix", "postcode"), b"#"),
    "GIGA-TMS": {"protocol": "iso14443b", "auto-polling": "on"},
}
"""Each changes every block that has settings other than those of the line."""


class _WireOnly(Timing):
    """Leaves out the simulator's air time, so that floor and driver are charged from one table."""

    def seconds(self, line, request, answer, air):
        return super().seconds(line, request, answer, 0)


def jobs():
    yield (
        *("Job", "Reader", "Commands", "Floor"),
        *("At 1 ms", "Floor", "Ratio (≤ 1.25)", "At 16 ms", "Floor", "Ratio (≤ 1.25)"),
    )
    for job in JOBS:
        for model, floors in FLOORS.items():
            cells = []
            for latency in LATENCIES:
                with patch.object(port, "clock", VirtualTimeLoop.running_clock):
                    commands, seconds, least = run(measure(model, job, latency))
                cells += f"{seconds:.3f} s", f"{least:.3f} s", at_most(seconds / least, 1.25)
            yield job, model, commands, steps.commands(floors[job]), *cells


def first_jobs():
    yield "First job", *ONE_OF_EACH
    for job in FIRST_JOBS:
        with patch.object(port, "clock", VirtualTimeLoop.running_clock):
            counts = [run(count_first_job(model, job)) for model in ONE_OF_EACH]
        yield job, *(f"{connecting} + {working}" for connecting, working in counts)


async def count_first_job(model, job):
    """Return the requests for connecting, and for the job with what it does once a connection."""
    chip, prepare = FIRST_JOBS[job]
    bench = await open_link(simulated_reader(model, [chip]))
    family = (await rig(model)).reader.channel.dialect.key
    bench.reader = await find_reader(bench.link, Wanted(family))
    connecting = len(bench.sent)
    await (await prepare(bench, model))()
    await bench.link.close()
    return connecting, len(bench.sent) - connecting


async def measure(model, job, usb_latency):
    """Return the job's requests, its seconds with every wait, and the seconds of its floor."""
    chip, prepare = JOBS[job]
    sim = simulated_reader(model, [chip])
    bench = await open_link(sim, timing=_WireOnly(usb_latency))
    bench.reader = await find_reader(bench.link, Wanted())
    family = FAMILIES[bench.reader.channel.dialect.key]
    if model == "GIGA-TMS":  # the window asks for this once
        await change_settings(bench.reader, {"auto-polling": "off"})
    await inventory(bench.reader)  # `first_jobs` counts what is done once a connection
    await inventory(bench.reader)  # leaves the reader as polling does, which the first need not
    work = await prepare(bench, model)
    await asyncio.sleep(1)
    bench.traffic.clear()
    began = port.now()
    await work()
    seconds = port.now() - began
    answers = (each for each in bench.traffic if each.kind is Kind.ANSWER)
    seconds += sum(AIR[model](each.request, each.data, bench.tag) for each in answers)
    await bench.link.close()
    return len(bench.sent), seconds, steps.seconds(FLOORS[model][job], family, usb_latency)


async def _connect(bench, model):
    return lambda: find_reader(bench.link, Wanted(bench.reader.channel.dialect.key))


async def _first_sight(bench, model):
    async def work():
        with polling():
            assert len(await inventory(bench.reader)) == 1

    return work


async def _read(bench, model):
    async def work():
        assert not (await read_tag(bench.reader)).gaps

    return work


async def _closed(bench, model):
    for number in range(3, 64, 4):
        bench.tag.blocks[number] = trailer((4, 4, 4, 3), b"site A", b"site B")
    return lambda: TagRead(bench.reader).advance(quick=True)


async def _one_block(bench, model):
    return _writing(bench, {200: b"x" * 16}, bench.tag.uid)


async def _one_block_without_uid(bench, model):
    return _writing(bench, {200: b"x" * 16}, None)


async def _block_4(bench, model):
    return _writing(bench, {4: b"x" * 16}, bench.tag.uid)


async def _ndef(bench, model):
    memory = await read_tag((await rig(model, "ntag216")).reader)
    changes = with_message(memory, _MESSAGE)
    edited = memory.with_bytes(changes)
    blocks = {offset // 4: edited.block(offset // 4) for offset in changes}
    return _writing(bench, blocks, bench.tag.uid)


def _writing(bench, blocks, uid):
    async def work():
        await write_tag(bench.reader, job := WriteJob(blocks, uid))
        assert job.verified == blocks

    return work


async def _one_setting(bench, model):
    return _changing(bench, dict([next(iter(_PROFILES[model].items()))]))


async def _profile(bench, model):
    return _changing(bench, _PROFILES[model])


def _changing(bench, values):
    async def work():
        job = await change_settings(bench.reader, values)
        assert {change.setting.key for change in job.plan.changes} == set(values)

    return work


JOBS = {
    "connect": ("classic-1k", _connect),
    "first sight": ("classic-1k", _first_sight),
    "read SLIX2": ("icode-slix2", _read),
    "read Classic 1K": ("classic-1k", _read),
    "closed Classic 1K": ("classic-1k", _closed),
    "one block": ("classic-4k", _one_block),
    "NDEF message": ("ntag216", _ndef),
    "one setting": ("classic-1k", _one_setting),
    "profile": ("classic-1k", _profile),
}
"""For each job the chip on the reader, and a function that returns the work to be timed."""
FIRST_JOBS = {job: JOBS[job] for job in JOBS if job != "connect"} | {
    "one block, without the UID": ("classic-4k", _one_block_without_uid),
    "block 4 of a Classic 1K": ("classic-1k", _block_4),
}
