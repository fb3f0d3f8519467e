"""The seeded choices of a run on a bad line, and its counts."""

import random
from collections import Counter

from tagbench.errors import TagbenchError
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.link.port import now
from tagbench.sim.faults import Fault, Faults
from tagbench.sim.timing import Timing
from tagbench.sim.wire import Wire

LONGEST_JOB_SECONDS = 600


class Trial:
    def __init__(self, seed):
        self.chance = random.Random(seed)
        self.counts = Counter()
        self.drawn = []
        """The latest reader's quirks."""
        self._wires, self._faults = [], []

    def quirks(self, model):
        """Draw up to four quirks for every second reader, and none for the others."""
        self.counts["readers"] += 1
        self.drawn = []
        if self.chance.random() < 0.5:
            return []
        self.counts["with quirks"] += 1
        names = [quirk.name for quirk in simulated_reader(model, []).known_quirks]
        self.drawn = self.chance.sample(names, self.chance.randint(1, 4))
        return self.drawn

    def wire(self, *sims):
        """Return a wire without faults. Some have a USB adapter's latency, and some an echo."""
        wire = Wire(*sims, timing=Timing(self.chance.choice([0, 0.016])))
        wire.echoes = self.chance.random() < 0.3
        self._wires.append(wire)
        return wire

    def spoil(self, wire, kinds=tuple(Fault)):
        rate = self.chance.choice([0.01, 0.05, 0.15])
        wire.faults = Faults(self.chance.getrandbits(32), rate, kinds)
        self._faults.append(wire.faults)

    def count_traffic(self):
        """Add up what the wires have carried, once they are no longer in use."""
        while self._wires:
            self.counts["exchanges"] += self._wires.pop().requests
        while self._faults:
            self.counts["faults"] += self._faults.pop().count.total()

    async def run(self, job):
        """Run a job, which may end with a plain error but must not hang."""
        began, delays = now(), self._delays()
        try:
            await job()
        except TagbenchError:
            self.counts["failed"] += 1
        except AssertionError as error:
            error.add_note(f"Quirks: {self.drawn}")
            raise
        else:
            self.counts["done"] += 1
        assert now() - began - (self._delays() - delays) < LONGEST_JOB_SECONDS

    def _delays(self):
        """Return the time that slow readers have taken to answer, which is not the job's fault."""
        return sum(wire.requests * wire.readers[0].delay_seconds for wire in self._wires)


def upsets(wire):
    """How often the tag was taken away or the reader reset. Only that can hide a tag.

    PC/SC's faults count as radio errors, which get two tries, so there a second one can too.
    """
    count = wire.faults.count if wire.faults else Counter()
    second_tries = getattr(wire.faults, "in_quick_succession", 0)
    return count[Fault.TAG_REMOVED] + count[Fault.READER_RESET] + second_tries


def fault_count(wire):
    return wire.faults.count.total() if wire.faults else 0
