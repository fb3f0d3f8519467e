"""Reading and polling, against the time that their bytes need on the wire and in the air."""

import asyncio
import time
from statistics import median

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
    yield "Reader", "Chip", "Commands", "Time", "÷ wire and air (≤ 1.05)", "One block per command"
    for model in FAMILIES:
        for chip in ("icode-slix2", "mb89r118", "classic-4k"):
            with served(model, "--tag", chip, "--timed") as port:
                yield model, chip, *asyncio.run(_read(port))


def polling_rates():
    yield "Reader", "Work", "Per second", "Of what the line allows (≥ 95 %)"
    for model, work in (*((model, inventory) for model in FAMILIES), ("CPR.04", antenna)):
        with served(model, "--tag", "icode-slix", "--timed") as port:
            _, seconds, least = asyncio.run(_poll(port, work))
        share = at_least(100 * least / seconds, 95, " %", 1)
        yield model, work.__name__, f"{POLLS / seconds:.1f}", share


async def antenna(reader):
    await reader.antenna().value()


async def _read(port):
    async with connected(port) as reader:
        await inventory(reader)
        try:
            memory = await read_tag(reader)
        except Unsupported:
            return "", "cannot", "", ""
        commands, seconds, least = await _timed(reader, lambda: read_tag(reader), runs=3)
        reader.tag_access.most_bytes = memory.block_size
        single, slow, _ = await _timed(reader, lambda: read_tag(reader), runs=1)
    baseline = f"{single} commands, {slow / seconds:.2f}× the time"
    return commands, f"{seconds:.2f} s", at_most(seconds / least, 1.05, digits=3), baseline


async def _poll(port, work):
    async def polls():
        for _ in range(POLLS):
            await work(reader)

    async with connected(port) as reader:
        with polling():
            await work(reader)
            return await _timed(reader, polls, runs=3)


async def _timed(reader, work, runs):
    """Its commands, its median time, and the least time that these commands can take."""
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
    return len(answers), median(times), least
