"""Every job on every family under seeded faults and reader quirks, and cancelled at every step.

TAGBENCH_EXCHANGES sets how many exchanges the faulty runs make in all, and TAGBENCH_SEED gives
other faults. With -s, the totals are printed as a row for docs/development/figures.md.
"""

import asyncio
import contextlib
import os
import random
from collections import Counter
from functools import partial

import pytest

from tagbench.errors import TagbenchError
from tagbench.jobs.readers import antenna
from tagbench.jobs.readers.discover import Wanted, find_reader
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.jobs.tags.inventory import inventory
from tagbench.link.serial_link import SerialLink
from tagbench.sim.port import SimPort
from tagbench.sim.timing import Timing
from tests.support.bad_line import as_found, sites, tags
from tests.support.bad_line.readers import ReaderJobs
from tests.support.bad_line.trial import Trial
from tests.support.rig import ONE_OF_EACH, Rig, rig

EXCHANGES = int(os.environ.get("TAGBENCH_EXCHANGES", "6000"))
LONG = EXCHANGES >= 100_000
"""A shorter run cancels at every fourth step only, and sweeps with one try at each level."""
SEED = os.environ.get("TAGBENCH_SEED", "")
TAGS = [
    *((model, "icode-slix", tags.VicinityJobs) for model in ONE_OF_EACH),
    *((model, "classic-mini", tags.ClassicJobs) for model in ONE_OF_EACH),
    *((model, "ntag213", tags.NtagJobs) for model in ONE_OF_EACH),
    *((model, "desfire", tags.NdefCardJobs) for model in (*ONE_OF_EACH, "CPR.04")),
    *((model, "desfire-badge", tags.BadgeJobs) for model in ("CPR.04", "TS-HRW38", "GIGA-TMS")),
    *((model, "icode-protected", tags.ProtectedIcodeJobs) for model in ("CPR.M02", "TS-HRW38")),
    ("CPR.02", "ntag213", tags.ProtectedNtagJobs),
]
SWEEPING = ("CPR.02", "TS-HRW390")
SITES = [
    ("CPR.02", sites.bus_search),
    *((model, sites.port_doctor) for model in ONE_OF_EACH),
    *((model, sites.commissioning) for model in ("CPR.02", "TS-HRW38")),
    *((model, sites.interrupted) for model in (*ONE_OF_EACH, "TS-HRW390")),
    *((model, as_found.left_as_found) for model in ONE_OF_EACH),
]
SHARE = EXCHANGES / (len(TAGS) + len(SWEEPING) + len(SITES))
COLUMNS = ("exchanges", "faults", "readers", "with quirks", "kills", "done", "failed")

pytestmark = pytest.mark.timeout(3600)


@pytest.fixture(scope="module")
def totals():
    counts = Counter()
    yield counts
    print("\n| " + " | ".join(COLUMNS) + " |")
    print("| " + " | ".join(f"{counts[column]:,}" for column in COLUMNS) + " |")


@pytest.fixture
def trial(request, totals):
    trial = Trial(request.node.name + SEED)
    yield trial
    totals.update(trial.counts)


def more_to_do(trial):
    """Go on until the test has had its share of exchanges, a fault, and a job that succeeded."""
    trial.count_traffic()
    counts = trial.counts
    assert counts["done"] or counts["failed"] < 40
    return counts["exchanges"] < SHARE or not counts["faults"] or not counts["done"]


def named(value):
    return getattr(value, "__name__", value)


@contextlib.asynccontextmanager
async def bad_bench(trial, model, chip):
    """Connect a reader and spoil its line. Afterwards no listener or task may be left."""
    quirks = trial.quirks(model)
    wire = trial.wire(sim := simulated_reader(model, [chip], quirks))
    bench = Rig(sim, wire, SerialLink(SimPort("sim", wire)))
    await bench.link.open()
    bench.reader = await find_reader(bench.link, Wanted())
    listeners = len(bench.link.on_traffic)
    trial.spoil(bench.wire)
    yield bench
    await bench.link.close()
    assert len(bench.link.on_traffic) == listeners
    assert asyncio.all_tasks() == {asyncio.current_task()}


@pytest.mark.parametrize(("model", "chip", "kind"), TAGS, ids=named)
async def test_no_fault_makes_a_job_lie_hang_or_leak(trial, model, chip, kind):
    chance = trial.chance
    while more_to_do(trial):
        async with bad_bench(trial, model, chip) as bench:
            on_tag, on_reader = kind(bench, chance), ReaderJobs(bench, chance)
            jobs = chance.choices(on_tag.all(), k=4) + chance.choices(on_reader.all(), k=2)
            chance.shuffle(jobs)
            for job in jobs:
                await trial.run(job)
                on_tag.lay_on_again()
            bench.wire.faults = None
            await asyncio.sleep(6)
            try:
                await on_tag.read()
            except TagbenchError:
                assert on_tag.quirks & tags.HIDE_BLOCKS, trial.drawn
            bench.at_request(chance.randint(1, 2), bench.link.port.pull_out)
            with contextlib.suppress(TagbenchError):
                await chance.choice(jobs)()


@pytest.mark.parametrize("model", SWEEPING)
async def test_the_sweep_leaves_the_reader_as_it_was_or_says_so(trial, model, monkeypatch):
    if not LONG:
        monkeypatch.setattr(antenna, "TRIES_PER_LEVEL", 1)
    while more_to_do(trial):
        async with bad_bench(trial, model, "icode-slix") as bench:
            if "firmware-1" not in trial.drawn:  # it has no threshold to sweep
                await trial.run(ReaderJobs(bench, trial.chance).sweep)


@pytest.mark.parametrize(("model", "site"), SITES, ids=named)
async def test_no_fault_makes_a_job_that_connects_lie_hang_or_leak(trial, model, site, data_folder):
    while more_to_do(trial):
        await trial.run(partial(site, trial, model, data_folder))
        assert asyncio.all_tasks() == {asyncio.current_task()}


async def cancel_at_each_step(bench, job):
    for step in range(1, 1000, 1 if LONG else 4):
        task = asyncio.create_task(job())
        bench.at_request(step, task.cancel)
        await asyncio.wait([task])
        bench.at_request(0, None)
        assert [tag.uid for tag in await inventory(bench.reader)] == [bench.tag.uid]
        assert asyncio.all_tasks() == {asyncio.current_task()}
        if not task.cancelled():
            task.result()
            break
    assert step > 1, job.__name__


async def good_bench(model, chip):
    bench = await rig(model, chip, timing=Timing())
    bench.link.on_traffic.remove(bench.traffic.append)
    return bench


@pytest.mark.parametrize("model", ONE_OF_EACH)
async def test_each_reader_job_can_be_cancelled_at_each_step_and_the_next_one_works(model):
    bench = await good_bench(model, "icode-slix")
    for job in ReaderJobs(bench, random.Random(1)).all():
        await cancel_at_each_step(bench, job)


@pytest.mark.parametrize(("model", "chip", "kind"), TAGS, ids=named)
async def test_each_tag_job_can_be_cancelled_at_each_step_and_the_next_one_works(model, chip, kind):
    bench = await good_bench(model, chip)
    for job in kind(bench, random.Random(1)).all():
        if job.__name__ != "resume":  # the same read, with the tag off for a while
            await cancel_at_each_step(bench, job)
