"""The jobs of the fault run on PC/SC readers, under the faults that a service and USB can have.

USB checks its own bytes, so none arrive damaged. The variables of test_bad_line.py apply.
"""

import asyncio
import random
from collections import Counter

import pytest

from tagbench.errors import PortLost, TagbenchError
from tagbench.jobs.readers.check import check_reader
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.tags.inventory import inventory
from tagbench.link.pcsc.service import Code, ServiceError
from tagbench.link.port import now
from tagbench.sim.faults import Fault
from tagbench.sim.tags.smart_card import SmartCard
from tagbench.sim.timing import Timing
from tests.jobs.test_bad_line import EXCHANGES, SEED, cancel_at_each_step, named
from tests.support.bad_line import tags
from tests.support.bad_line.trial import Trial
from tests.support.rig import rig

pytestmark = pytest.mark.timeout(3600)


class Blocks(tags.MemoryJobs):
    """Part 3 has no commands for values or registers."""


class ClassicBlocks(tags.MemoryJobs):
    data_blocks = tags.ClassicJobs.data_blocks


TAGS = [
    ("ACR122U", "classic-mini", tags.ClassicJobs),
    ("PCSC", "classic-mini", ClassicBlocks),
    *((model, "ntag213", tags.NtagJobs) for model in ("ACR122U", "ACR1552U", "PCSC")),
    *((model, "ntag213", tags.ProtectedNtagJobs) for model in ("ACR122U", "ACR1252U")),
    ("OMNIKEY-5022", "icode-slix", Blocks),
    ("ACR1552U", "icode-slix", tags.VicinityJobs),
    ("ACR1552U", "icode-protected", tags.ProtectedIcodeJobs),
    ("ACR122U", "desfire", tags.NdefCardJobs),
    ("PCSC", "desfire-badge", tags.BadgeJobs),
]
RETRY_APDUS = 8
"""A second try, with selecting the tag anew, takes no more."""
SETTING = {"ACR122U": "topaz", "ACR1252U": "topaz", "ACR1552U": "sri", "OMNIKEY-5022": "felica"}


class ServiceFaults:
    """An answer is empty, cut short or lost; the tag is lifted; another program takes the card."""

    def __init__(self, bench, chance):
        self.count, self._bench, self._chance = Counter(), bench, chance
        self._rate = chance.choice([0.01, 0.05, 0.15])
        self.in_quick_succession, self._last_at = 0, -RETRY_APDUS
        bench.wire.faults, bench.wire.damage = self, self._damage

    def end(self):
        self._rate = 0

    def _damage(self, answer):
        if self._chance.random() >= self._rate:
            return answer
        fault = self._chance.choice(["empty", "cut", "failed", "busy", Fault.TAG_REMOVED])
        self.count[fault] += 1
        requests = self._bench.wire.requests
        self.in_quick_succession += requests - self._last_at <= RETRY_APDUS
        self._last_at = requests
        field = self._bench.sim.field
        if fault == "failed":
            raise ServiceError(0x8010002F)  # communication data lost
        if fault == "busy":
            self._bench.wire.probed_until = now() + self._chance.uniform(0, 3)
        if fault is Fault.TAG_REMOVED and field.tags:
            field.take_off(field.tags[0])
        cut = b"" if isinstance(self._bench.sim.tag, SmartCard) else answer[:1]  # it may mean that
        return {"empty": b"", "cut": cut}.get(fault, answer)


def reader_jobs(bench, chance):
    uid = bench.tag.uid

    async def list_tags():
        assert [tag.uid for tag in await inventory(bench.reader)] in ([], [uid])

    async def check():
        await check_reader(bench.reader)

    async def change():
        key, value = SETTING[bench.sim.model], chance.random() < 0.5
        job = await change_settings(bench.reader, {key: value})
        bench.wire.damage, damage = bytes, bench.wire.damage
        try:
            await asyncio.sleep(3)
            assert all(change.new == actual for change, actual in await job.actual_values())
        finally:
            bench.wire.damage = damage

    return [list_tags, check, *([change] if bench.sim.model in SETTING else [])]


@pytest.mark.parametrize(("model", "chip", "kind"), TAGS, ids=named)
async def test_no_fault_makes_a_job_lie_hang_or_keep_the_card(request, model, chip, kind):
    trial = Trial(request.node.name + SEED)
    chance, counts = trial.chance, trial.counts
    while counts["exchanges"] < EXCHANGES / len(TAGS) or not (counts["faults"] and counts["done"]):
        quirks = [name for name in trial.quirks(model) if name != "no-escapes"]
        bench = await rig(model, chip, timing=Timing(), quirks=quirks)
        on_tag, faults = kind(bench, chance), ServiceFaults(bench, chance)
        jobs = chance.choices(on_tag.all(), k=4) + chance.choices(reader_jobs(bench, chance), k=2)
        chance.shuffle(jobs)
        for job in jobs:
            await trial.run(job)
            on_tag.lay_on_again()
            await asyncio.sleep(1)
        faults.end()
        await asyncio.sleep(6)
        try:
            await on_tag.read()
        except TagbenchError:
            assert on_tag.quirks & tags.HIDE_BLOCKS, trial.drawn
        assert bench.wire.holder is None
        bench.at_request(1, lambda wire=bench.wire: wire.fail(Code.READER_UNAVAILABLE))
        with pytest.raises(PortLost, match="unplugged"):
            await on_tag.read()
        await bench.link.close()
        assert asyncio.all_tasks() == {asyncio.current_task()}
        counts.update(exchanges=bench.wire.requests, faults=faults.count.total())
    print(dict(counts))


@pytest.mark.parametrize(("model", "chip", "kind"), TAGS, ids=named)
async def test_each_tag_job_can_be_cancelled_at_each_step_and_the_next_one_works(model, chip, kind):
    bench = await rig(model, chip, timing=Timing())
    bench.wire.faults = None
    for job in kind(bench, random.Random(1)).all():
        if job.__name__ not in ("resume", "apdu"):  # the console keeps the card for a while
            await cancel_at_each_step(bench, job)
            assert bench.wire.holder is None
