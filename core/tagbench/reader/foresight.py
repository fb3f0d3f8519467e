"""The commands that a driver means to send next."""

from collections.abc import Iterable

from tagbench.commands.command import AnyCommand, Effect
from tagbench.link.exchange import Flight


class Overtaken(Exception):
    """A command that sets something went out ahead, and then its predecessor had to be repeated."""


class Foresight:
    """It ends at the first command that is not the one foreseen."""

    def __init__(self, commands: Iterable[AnyCommand] = ()) -> None:
        self._commands = iter(commands)
        self.next = next(self._commands, None)
        self.ahead: Flight | None = None
        """The exchange of `next`, once it is lined up."""

    @property
    def gone_ahead(self) -> bool:
        return self.ahead is not None and not self.ahead.withdrawn

    def claim(self) -> Flight | None:
        """The turn of `next` has come. Its exchange, if that has begun already."""
        flight = self.ahead if self.gone_ahead else None
        self.ahead = self.next = None
        return flight

    def advance(self) -> AnyCommand | None:
        self.next = next(self._commands, None)
        assert self.next is None or self.next.spec.effect is not Effect.ONCE
        return self.next
