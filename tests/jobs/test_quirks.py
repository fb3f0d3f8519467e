"""The shared jobs under every quirk of each family, and under seeded mixtures.

A job must give the result that the simulator's true state calls for or, where a quirk makes that
impossible, name the cause. TAGBENCH_MIXTURES sets how many mixtures each model gets.
"""

import asyncio
import os
import random
import re
from contextlib import suppress

import pytest

from tagbench.errors import TagbenchError
from tagbench.jobs.readers.check import check_reader
from tagbench.jobs.readers.console import send_apdu
from tagbench.jobs.readers.discover import Wanted, find_reader
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.settings.read import read_settings
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.read import read_tag
from tagbench.jobs.tags.values import change_value
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.settings.setting import values_of
from tagbench.sim.tags.catalog import make_tag
from tagbench.tags import mifare
from tagbench.tags.tag import Standard
from tests.jobs.settings.test_configure import state_of
from tests.jobs.tags.test_read import true_blocks
from tests.support.rig import H, open_link, rig
from tests.support.scenes import in_sending_mode, is_sending

MIXTURES = int(os.environ.get("TAGBENCH_MIXTURES", "5"))
SETTING = {
    "CPR.02": ("data-start", 3),
    "CPR.04": ("address", 3),
    "TS-HRW38": ("characters", 7),
    "GIGA-TMS": ("protocol", "iso14443b"),
}
BLAMES_THE_CABLE = re.compile(r"cable|wiring|baud|does not answer|no reader answers", re.IGNORECASE)

MEMORY_JOBS = "vicinity type2 classic value sending check"
IMPOSSIBLE = {
    "radio-errors": (MEMORY_JOBS, "radio|damaged"),
    "unlisted-status": (MEMORY_JOBS + " settings", "status"),
    "bad-block": (MEMORY_JOBS, "radio|damaged"),
    "bad-search": ("check", "radio|damaged"),
    "odd-search": ("check", "does not match the manual"),
    "firmware-2-2": ("classic value", "keys in its slots"),
    "firmware-1": ("classic value", "keys in its slots|does not have the command"),
    "reversed-blocks": ("vicinity sending", "order"),
    "login": ("settings check sending", "login|password"),
}
"""By quirk: the jobs that it may prevent, and what their message must then say."""


class Incomplete(Exception):
    """A job ended without an error, but with a gap that it explains."""


class Jobs:
    def __init__(self, bench, quirks):
        self.quirks, self.sim, self.reader = quirks, bench.sim, bench.reader

    async def lay_on(self, chip):
        for tag in list(self.sim.field.tags):
            self.sim.field.take_off(tag)
        self.sim.field.lay_on(tag := make_tag(chip))
        await asyncio.sleep(0.1)
        return tag

    async def read(self, tag):
        before = state_of(self.sim), list(true_blocks(tag))
        try:
            assert [each.uid for each in await inventory(self.reader)] == [tag.uid]
            memory = await read_tag(self.reader)
        finally:
            assert (state_of(self.sim), list(true_blocks(tag))) == before
        true = b"".join(true_blocks(tag))
        right = all(byte is None or byte == true[n] for n, byte in enumerate(memory.flat))
        findings = " ".join(memory.findings)
        assert right or "order" in findings
        if not right or not memory.blocks or any(memory.block(n) is None for n in range(12)):
            raise Incomplete(findings)

    async def read_and_write(self, chip):
        tag = await self.lay_on(chip)
        try:
            await self.read(tag)
        except Incomplete:
            with suppress(TagbenchError):
                await self.write(tag)
            raise
        assert await self.write(tag)

    async def write(self, tag):
        """Return whether the write was verified. Verified or not, what it reports must be true."""
        before = list(true_blocks(tag))
        data = bytes(range(1, len(before[6]) + 1))
        job = WriteJob({6: data})
        try:
            await write_tag(self.reader, job)
        finally:
            after = list(true_blocks(tag))
            assert after[:6] + after[7:] == before[:6] + before[7:]
            assert after[6] == before[6] or 6 in job.written
            assert after[6] == data or not (job.verified and job.order_confirmed)
        return job.verified == {6: data}

    async def vicinity(self):
        if Standard.ISO15693 in self.reader.standards:
            await self.read_and_write("icode-slix")

    async def type2(self):
        await self.read_and_write("ultralight")

    async def classic(self):
        await self.read_and_write("classic-mini")

    async def value(self):
        tag = await self.lay_on("classic-mini")
        tag.blocks[4] = mifare.value_block(7, 4)
        try:
            assert (await change_value(self.reader, tag.uid, 4, 258)).value == 265
            assert mifare.value_of(tag.blocks[4]) == 265
        finally:
            assert mifare.value_of(tag.blocks[4]) in (7, 265)

    async def apdu(self):
        await self.lay_on("desfire")
        for apdu, answer in (("00A4040007D276000085010100", "9000"), ("00A4000C02E1FF", "6A82")):
            assert await send_apdu(self.reader, H(apdu)) == H(answer)

    async def settings(self):
        (key, value), before = SETTING[self.sim.model], state_of(self.sim)
        try:
            await read_settings(self.reader)
        finally:
            assert state_of(self.sim) == before
            assert not is_sending(self.sim)
        stored = self._stored()
        await change_settings(self.reader, {key: value})
        assert self._stored() == stored | {key: value}

    def _stored(self):
        sim = self.sim
        if sim.model == "GIGA-TMS":
            return {"protocol": {1: "iso14443b"}.get(sim.protocol), "polling": sim.auto_polling}
        image = {f"CFG{n}": block for n, block in getattr(sim, "eeprom", {}).items()}
        return values_of(self.reader.settings().schema.settings, image or sim.stored)

    async def check(self):
        tag = await self.lay_on("ultralight")
        before = state_of(self.sim), list(true_blocks(tag))
        results = await check_reader(self.reader)
        assert (state_of(self.sim), list(true_blocks(tag))) == before
        assert not is_sending(self.sim)
        if failed := [result.text for result in results if result.passed is False]:
            raise Incomplete(" ".join(failed))

    async def sending(self):
        """On a new connection, to a reader that is sending already."""
        self.sim = in_sending_mode(self.sim.model, self.quirks)
        self.reader = (await connected(self.sim)).reader
        if Standard.ISO15693 not in self.reader.standards:
            await self.lay_on("ultralight")
        try:
            await self.read(self.sim.field.tags[0])
            await read_settings(self.reader)
        finally:
            cannot_be_heard = "polls-on-arrival" in self.quirks and self.reader.changes.messages
            assert is_sending(self.sim) or cannot_be_heard


JOBS = ("vicinity", "type2", "classic", "value", "apdu", "settings", "check", "sending")


async def connected(sim):
    """Another family's probe may block a slow reader without a frame timeout; see assumptions."""
    if not {"no-frame-timeout", "slow-500ms"} <= {quirk.name for quirk in sim.quirks}:
        return await rig(sim)
    bench = await open_link(sim)
    bench.reader = await find_reader(bench.link, Wanted((await rig(sim.model)).reader.family))
    return bench


async def faults_under(model, quirks):
    """Run every job. Return those that went wrong, each with what happened."""
    jobs, faults = Jobs(await connected(simulated_reader(model, [], quirks)), quirks), {}
    for name in JOBS:
        causes = [IMPOSSIBLE[q][1] for q in quirks if name in IMPOSSIBLE.get(q, ("",))[0].split()]
        try:
            await getattr(jobs, name)()
        except (TagbenchError, Incomplete) as error:
            named = any(re.search(cause, str(error), re.IGNORECASE) for cause in causes)
            if not named or BLAMES_THE_CABLE.search(str(error)):
                faults[name] = repr(error)
        except AssertionError as error:
            faults[name] = f"wrong result: {error}"
    return faults


def quirks_of(model):
    return [quirk.name for quirk in simulated_reader(model, []).known_quirks]


def cases():
    for model in SETTING:
        names = quirks_of(model)
        yield model, ()
        yield from ((model, (name,)) for name in names)
        for seed in range(MIXTURES if len(names) > 3 else 0):
            # Drawn name by name, so that a new quirk leaves most mixtures as they are.
            drawn = sorted(names, key=lambda name: random.Random(f"{seed} {name}").random())
            yield model, tuple(drawn[:4])


def case(model, quirks):
    return pytest.param(model, quirks, id=f"{model}:{'+'.join(quirks)}")


@pytest.mark.parametrize(("model", "quirks"), [case(*each) for each in cases()])
async def test_each_job_gives_the_true_result_or_names_the_cause(model, quirks):
    faults = await faults_under(model, quirks)
    if faults:
        pytest.fail("\n".join(f"{job}: {what}" for job, what in faults.items()), pytrace=False)
