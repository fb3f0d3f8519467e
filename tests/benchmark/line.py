"""Reading and polling, against the time that their bytes need on the wire and in the air."""

import asyncio
import time
from statistics import median

import serial

from tagbench import families
from tagbench.errors import Unsupported
from tagbench.jobs.discover import connected
from tagbench.jobs.inventory import inventory
from tagbench.jobs.read_tag import read_tag
from tagbench.link.traffic import Kind
from tagbench.link.turns import polling
from tagbench.sim.timing import Timing
from tests.benchmark.targets import at_least, at_most
from tests.support.served import served

FAMILIES = ("CPR.02", "TS-HRW38", "GIGA-TMS")
POLLS = 40


def reading():
    ratios = "÷ wire and air (≤ 1.05)", "Bare loop"
    yield "Reader", "Chip", "Commands", "Time", *ratios, "One block per command"
    for model in FAMILIES:
        for chip in ("icode-slix2", "mb89r118", "classic-4k"):
            with served(model, "--tag", chip, "--timed") as port:
                yield model, chip, *asyncio.run(_read(port))


def polling_rates():
    yield "Reader", "Work", "Per second", "Of what the line allows (≥ 95 %)", "Bare loop"
    for model, work in (*((model, inventory) for model in FAMILIES), ("CPR.04", antenna)):
        with served(model, "--tag", "icode-slix", "--timed") as port:
            answers, seconds, least = asyncio.run(_poll(port, work))
            bare = _bare_loop(port, answers)
        share = at_least(100 * least / seconds, 95, " %", 1)
        yield model, work.__name__, f"{POLLS / seconds:.1f}", share, f"{100 * least / bare:.1f} %"


async def antenna(reader):
    await reader.antenna().value()


async def _read(port):
    async with connected(port) as reader:
        await inventory(reader)
        try:
            memory = await read_tag(reader)
        except Unsupported:
            return "", "cannot", "", "", ""
        answers, seconds, least = await _timed(reader, lambda: read_tag(reader), runs=3)
        reader.tag_access.most_bytes = memory.block_size
        single, slow, _ = await _timed(reader, lambda: read_tag(reader), runs=1)
    ratios = at_most(seconds / least, 1.05, digits=3), f"{_bare_loop(port, answers) / least:.3f}×"
    baseline = f"{len(single)} commands, {slow / seconds:.1f}× the time"
    return len(answers), f"{seconds:.2f} s", *ratios, baseline


def _bare_loop(port, answers):
    """The same bytes from a loop that decodes nothing: what the machine itself costs."""
    family = families.FAMILIES[answers[0].family]
    with serial.Serial(port, family.lines[0].baud, timeout=2) as line:
        began = time.perf_counter()
        for answer in answers:
            gap_ends = time.perf_counter() + family.dialect.gap
            while time.perf_counter() < gap_ends:
                pass
            line.write(answer.request)
            assert len(line.read(len(answer.data))) == len(answer.data)
        return time.perf_counter() - began


async def _poll(port, work):
    async def polls():
        for _ in range(POLLS):
            await work(reader)

    async with connected(port) as reader:
        with polling():
            await work(reader)
            return await _timed(reader, polls, runs=3)


async def _timed(reader, work, runs):
    """Its answers, its median time, and the least time that these commands can take."""
    channel, traffic, times = reader.channel, [], []
    channel.listen(traffic.append)
    for _ in range(runs):
        traffic.clear()
        began = time.perf_counter()
        await work()
        times.append(time.perf_counter() - began)
    dialect, answers = channel.dialect, [each for each in traffic if each.kind is Kind.ANSWER]
    least = sum(
        dialect.gap
        + Timing().seconds(
            channel.route.line,
            len(answer.request),
            len(answer.data),
            dialect.on_air(dialect.open_request(answer.request).body),
        )
        for answer in answers
    )
    return answers, median(times), least
