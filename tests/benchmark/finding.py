"""How long it takes to find a reader, or to be sure that there is none."""

import asyncio
import time
from contextlib import suppress
from statistics import median

from tagbench.errors import NotFound
from tagbench.families.probes import probes
from tagbench.jobs.readers.bus import search_bus
from tagbench.jobs.readers.discover import Wanted, connect, disconnect, find_reader
from tagbench.jobs.readers.links import Links
from tagbench.progress import Hint
from tests.benchmark.serving import SILENT, ports_of
from tests.benchmark.targets import at_most
from tests.support.rig import ONE_OF_EACH


def finding():
    yield "Work", "Target", "Measured"
    for model in ONE_OF_EACH:
        with ports_of(model) as (port,):
            one = median(asyncio.run(_find(port)) for _ in range(5))
        yield f"Find a factory-set {model}", "0.5 s", at_most(one, 0.5, " s", 3)
    with ports_of(SILENT, "CPR.02") as (silent, bus):
        hint, quick, whole = asyncio.run(_give_up(silent))
        yield "Silent port: say that nothing has answered so far", "2 s", at_most(hint, 2, " s")
        yield "End of the quick pass, which finds prompt readers", "10 s", at_most(quick, 10, " s")
        yield "End of the pass for slow readers", "30 s", at_most(whole, 30, " s")
        yield "Search all bus addresses", "15 s", at_most(asyncio.run(_sweep(bus)), 15, " s")


async def _find(port):
    links, began = Links(), time.perf_counter()
    reader = await connect(links, port, Wanted())
    seconds = time.perf_counter() - began
    await disconnect(links, reader)
    return seconds


async def _give_up(port):
    """Return the seconds until the hint, until the second pass, and until the search ends."""
    links, began, starts = Links(), time.perf_counter(), {}

    def progress(done, total, words):
        starts.setdefault(Hint if isinstance(words, Hint) else done, time.perf_counter() - began)

    link = await links.acquire(port)
    with suppress(NotFound):
        await find_reader(link, Wanted(), progress)
    await links.release(link)
    return starts[Hint], starts[len(probes(Wanted(), True))], time.perf_counter() - began


async def _sweep(port):
    links, began = Links(), time.perf_counter()
    link = await links.acquire(port)
    assert await search_bus(link, Wanted(), lambda reader, address: None) == 1
    await links.release(link)
    return time.perf_counter() - began
