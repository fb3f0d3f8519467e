"""What all simulated readers share, however a host reaches them."""

from abc import ABC, abstractmethod

from tagbench.reader.signals import State
from tagbench.sim.metered_field import MeteredField
from tagbench.sim.quirks import Quirk


class SimDevice(ABC):
    known_quirks: tuple[Quirk, ...] = ()
    """Those that this simulator can play."""
    exclusive_quirks: tuple[set[Quirk], ...] = ()
    """Of each group it has at most one."""

    def __init__(self, model: str) -> None:
        self.model = model
        self.quirks: set[Quirk] = set()
        self.field = MeteredField()
        self.field.quirks = self.quirks
        self.inputs: dict[str, bool] = {}
        """The state of each input, by its label."""
        self.trimmer: float | None = None
        """The antenna trimmer from 0 to 1, on a model that can measure its antenna."""

    def take_on(self, quirk: Quirk) -> None:
        """Behave so from now on. Call it before a host connects."""
        for group in self.exclusive_quirks:
            if quirk in group:
                self.quirks -= group
        self.quirks.add(quirk)

    def outputs(self) -> dict[str, State]:
        """Return the state of each output, by its label."""
        return {}

    def clocked_out(self) -> str:
        """The bits last sent on data/clock wires."""
        return ""

    @abstractmethod
    def power_cycle(self) -> None: ...
