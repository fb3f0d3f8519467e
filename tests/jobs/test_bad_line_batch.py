"""A batch on every family, with lifted tags, kills and line faults: each row is on one tag.

TAGBENCH_ROWS sets the size of each batch, and TAGBENCH_SEED gives other faults. With -s, the
counts are printed as rows for docs/development/figures.md.
"""

import asyncio
import os
import random
from collections import Counter
from contextlib import suppress

import pytest

from tagbench.errors import TagbenchError
from tagbench.files.batch_record import Event
from tagbench.jobs.batch.batch import Batch
from tagbench.jobs.batch.run import BatchRun
from tagbench.jobs.readers.discover import Wanted, find_reader
from tagbench.jobs.readers.leftovers import restore_leftovers
from tagbench.link.pcsc.link import PcscLink
from tagbench.link.pcsc.service import Code, ServiceError
from tagbench.link.serial_link import SerialLink
from tagbench.sim.faults import LINE_FAULTS, Fault, Faults
from tagbench.sim.pcsc.service import SimSlot, Socket
from tagbench.sim.port import SimPort
from tagbench.sim.tags.blank import blank_tag
from tagbench.sim.tags.catalog import make_tag
from tagbench.tags.change import ReadOnly, SetPassword
from tests.support.batches import ITEMS, URLS, id_on, only, order_of, slow_polling, started  # noqa: F401
from tests.support.nfcpy import type2_tag
from tests.support.rig import EVERY_FAMILY, H, rig

ROWS = int(os.environ.get("TAGBENCH_ROWS", "5"))
SEED = os.environ.get("TAGBENCH_SEED", "")
PASSWORD = SetPassword(H("0BADCAFE"))
BATCHES = [
    *((model, "ntag213", URLS, ReadOnly()) for model in EVERY_FAMILY),
    *((model, "icode-slix", ITEMS, None) for model in EVERY_FAMILY),
    ("CPR.02", "ntag213", URLS, PASSWORD),
]
_LIFTS, _KILLS, _FAULTS = 0.4, 0.25, 0.02
"""The first two for each tag that is laid down, the last for each exchange."""

pytestmark = [pytest.mark.timeout(3600), pytest.mark.usefixtures("slow_polling")]


class Killed(BaseException):
    pass


class SerialLine:
    def __init__(self, bench, seed):
        self.wire, self.family = bench.wire, bench.reader.family
        self.faults = Faults(seed, _FAULTS, (*LINE_FAULTS, Fault.READER_RESET))

    async def connect(self):
        self.wire.faults, self.port = None, SimPort("sim", self.wire)
        await (link := SerialLink(self.port)).open()
        reader = await restore_leftovers(await find_reader(link, Wanted(self.family)))
        self.wire.faults = self.faults
        return reader

    def cut(self):
        self.port._receiver = None
        self.wire.unplug()


class UsbLine:
    """USB repeats what is damaged, so a fault is a command whose answer the service loses."""

    def __init__(self, bench, seed):
        self.socket, self.faults = bench.wire, Faults(seed, _FAULTS, [Fault.SILENT])

    async def connect(self):
        self.socket.failure, self.socket.damage = None, bytes
        await (link := PcscLink(SimSlot(self.socket))).open()
        reader = await restore_leftovers(await find_reader(link, Wanted()))
        self.socket.damage = self._lose
        return reader

    def cut(self):
        self.socket.fail(Code.READER_UNAVAILABLE)

    def _lose(self, answer):
        if self.faults.draw():
            raise ServiceError(Code.NOT_TRANSACTED)
        return answer


class Trial:
    """An operator with a roll of blank tags, who puts a tag aside until it is asked for again."""

    def __init__(self, bench, chip, order, seed):
        self.bench, self.chip, self.order = bench, chip, order
        self.chance, self.counts = random.Random(seed), Counter()
        kind = UsbLine if isinstance(bench.wire, Socket) else SerialLine
        self.line = kind(bench, self.chance.getrandbits(32))
        self.tags, self.aside, self.strangers = [], [], []
        self.signalled = {}
        self.mishap, self.countdown, self.is_dead = None, 0, False
        self.result = asyncio.Event()
        bench.wire.before_request = self._before_request

    async def one_life(self):
        """Run the program until it is killed. Return whether the batch is done."""
        self.is_dead, self.mishap = False, None
        reader = await self.line.connect()
        batch = Batch.begun_for(self.order)
        assert batch.check_same(self.order)
        self.ledger = batch.ledger
        self._kill_while_noting(batch.record)
        run = BatchRun(reader)
        run.on_result = self._take_result
        self.program = asyncio.create_task(run.write(batch))
        operator = asyncio.create_task(self._operate())
        await asyncio.wait([self.program, operator], return_when=asyncio.FIRST_COMPLETED)
        for task in (operator, self.program):
            task.cancel()
            with suppress(
                asyncio.CancelledError, *((Killed, TagbenchError) if self.is_dead else ())
            ):
                await task
        batch.close()
        await reader.link.close()
        return not self.is_dead

    async def _operate(self):
        field, chance = self.bench.sim.field, self.chance
        while True:
            assert self.counts["laid down"] < 20 * ROWS + 100, "the batch does not end"
            only(field)
            await asyncio.sleep(chance.choice((0, 0.05, 0.4)))
            self.counts["laid down"] += 1
            self.result.clear()
            self.mishap = chance.choices(("lifts", "kills", None), (_LIFTS, _KILLS, 0.35))[0]
            self.countdown = int(chance.expovariate(1 / 30))
            only(field, tag := self._next_tag())
            if chance.random() < 0.05 and (other := self._next_tag()) is not tag:
                field.lay_on(other)
                await asyncio.sleep(1)
                only(field, tag)
            with suppress(TimeoutError):
                async with asyncio.timeout(8 if self._is_awaited(tag) else 0.5):
                    await self.result.wait()

    def _is_awaited(self, tag):
        return self.ledger.next_row is not None or tag.uid in self.ledger.row_on

    def _next_tag(self):
        luck = self.chance.random()
        self.aside = [tag for tag in self.aside if tag.uid not in self.signalled]
        if luck < 0.05:
            self.strangers.append(make_tag(self.chip, 50_000 + len(self.strangers)))
            return self.strangers[-1]
        if luck < 0.1 and self.tags:
            return self.chance.choice(self.tags)
        if self.aside and (luck < 0.7 or len(self.aside) > 3):
            return self.chance.choice(self.aside)
        self.tags.append(blank_tag(self.chip, len(self.tags)))
        self.aside.append(self.tags[-1])
        return self.tags[-1]

    def _take_result(self, step):
        self.result.set()
        self.counts["half written"] += step.event is Event.INTERRUPTED
        if step.event.is_done:
            assert self.signalled.setdefault(step.uid, step.row) == step.row
        elif "already." in step.text and step.text.startswith("It has row"):
            self.signalled[step.uid] = int(step.text.split()[3]) - 1

    def _before_request(self, request):
        self.countdown -= 1
        if self.countdown == -1 and self.mishap:
            self.counts[self.mishap] += 1
            if self.mishap == "kills":
                self._die()
            else:
                only(self.bench.sim.field)
                self.result.set()

    def _die(self):
        """From now on nothing reaches the reader or the disk, whatever the code still tries."""
        self.is_dead = True
        self.line.cut()
        self.program.cancel()

    def _kill_while_noting(self, record):
        append = record.append

        def dying(step):
            if not self.is_dead:
                before = record.path.stat().st_size
                append(step)
                if self.chance.random() > 0.05:
                    return
                self.counts["kills"] += 1
                after = record.path.stat().st_size
                os.truncate(record.path, self.chance.choice((before, (before + after) // 2, after)))
                self._die()
            raise Killed

        record.append = dying


@pytest.mark.parametrize(
    ("model", "chip", "typed", "protection"),
    BATCHES,
    ids=[f"{model} {chip} {type(protection).__name__}" for model, chip, _, protection in BATCHES],
)
async def test_each_row_ends_up_on_exactly_one_tag(model, chip, typed, protection, request):
    bench, order = await rig(model), order_of(ROWS, typed, protection=protection)
    (await started(bench, order, blank_tag(chip, 60_000))).close()
    await bench.link.close()
    trial = Trial(bench, chip, order, f"{SEED}{request.node.callspec.id}")
    while not await trial.one_life():
        pass
    batch = Batch.begun_for(order)
    batch.close()
    held = {tag.uid: id_on(tag) for tag in trial.tags}
    assert sorted(filter(None, held.values())) == [row[0] for row in order.rows.rows]
    for uid, row in (*batch.ledger.row_on.items(), *trial.signalled.items()):
        assert held[uid] == order.rows.rows[row][0]
    for number, tag in enumerate(trial.strangers):
        assert id_on(tag) == id_on(make_tag(chip, 50_000 + number))
    for tag in (tag for tag in trial.tags if held[tag.uid]):
        if protection == ReadOnly():
            assert not type2_tag(tag).ndef.is_writeable
            assert tag.pages[2][2:] == H("FFFF")
        elif protection:
            assert tag.pages[41][3] == 0
            assert tag.pages[43] == PASSWORD.value
    assert trial.counts["lifts"] + trial.counts["kills"]
    counts = [trial.counts[name] for name in ("laid down", "lifts", "kills", "half written")]
    figures = (ROWS, *counts, trial.line.faults.count.total())
    print(f"\n| {request.node.callspec.id} | " + " | ".join(f"{n:,}" for n in figures) + " |")
