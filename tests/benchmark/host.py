"""What the program adds to the line time: a job against a bare pyserial loop of the same bytes."""

import asyncio
import time
from statistics import median

import serial

from tagbench.families import FAMILIES
from tagbench.jobs.readers.discover import connected
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.read import read_tag
from tagbench.link.traffic import Kind
from tests.benchmark.targets import at_most
from tests.support.rig import ONE_OF_EACH
from tests.support.served import served


def host():
    yield "Reader", "Read of", "Commands", "÷ bare loop (≤ 1.15)", "CPU per command", "Bare loop"
    for model in ONE_OF_EACH:
        for chip in ("icode-slix2", "classic-1k"):
            with served(model, "--tag", chip, "--timed") as port:
                runs = [_both(port) for _ in range(3)]
            count, ratio, *cpu = map(median, zip(*runs, strict=True))
            yield model, chip, count, at_most(ratio, 1.15), *(f"{1e3 * x:.2f} ms" for x in cpu)


def _both(port):
    """Return the commands, the ratio of the times, and both CPU times for each command."""
    family, answers, seconds, cpu = asyncio.run(_read(port))
    with serial.Serial(port, family.lines[0].baud, timeout=2) as line:
        began, used = time.perf_counter(), time.process_time()
        for answer in answers:
            if family.dialect.gap:
                time.sleep(family.dialect.gap)
            line.write(answer.request)
            assert line.read(len(answer.data)) == answer.data
        bare, bare_cpu = time.perf_counter() - began, time.process_time() - used
    return len(answers), seconds / bare, cpu / len(answers), bare_cpu / len(answers)


async def _read(port):
    async with connected(port) as reader:
        if reader.family == "gigatms":  # or the first read listens for polling for 0.6 s
            await change_settings(reader, {"auto-polling": "off"})
        await inventory(reader)
        traffic = []
        reader.channel.listen(traffic.append)
        began, used = time.perf_counter(), time.process_time()
        await read_tag(reader)
        seconds, cpu = time.perf_counter() - began, time.process_time() - used
        answers = [each for each in traffic if each.kind is Kind.ANSWER]
        return FAMILIES[answers[0].family], answers, seconds, cpu
