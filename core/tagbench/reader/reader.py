"""A connected reader: what it is and what it can do."""

from collections.abc import Awaitable, Callable, Iterable, Mapping
from contextlib import AbstractAsyncContextManager, AbstractContextManager
from dataclasses import dataclass, field
from typing import TypeVar

from tagbench.commands.command import A, AnyCommand, Command
from tagbench.commands.dialect import Route
from tagbench.errors import PortLost, Unsupported
from tagbench.link.link import Link
from tagbench.link.traffic import Traffic
from tagbench.reader.ability import Ability
from tagbench.reader.antenna import Antenna
from tagbench.reader.channel import Channel
from tagbench.reader.events import Events
from tagbench.reader.learned import Learned
from tagbench.reader.login import Login
from tagbench.reader.settings_access import SettingsAccess
from tagbench.reader.signals import Signals
from tagbench.reader.tag_access import TagAccess
from tagbench.reader.temporary import TemporaryChanges
from tagbench.tags.tag import Standard
from tagbench.text import tr

T = TypeVar("T")


@dataclass(frozen=True)
class Identity:
    maker: str
    model: str
    firmware: str
    serial_number: str = ""
    details: tuple[tuple[str, str], ...] = ()
    """Further facts: a label, marked for translation, and its value."""
    complete: bool = field(default=True, compare=False)
    """False if the reader could not be asked all this time, such as for want of a card."""

    def may_be(self, other: "Identity") -> bool:
        """Whether the two are equal, in as much as both could be asked."""
        if self.complete and other.complete:
            return self == other
        pairs = ((self.firmware, other.firmware), (self.serial_number, other.serial_number))
        same_model = (self.maker, self.model) == (other.maker, other.model)
        return same_model and all(one == two for one, two in pairs if one and two)


@dataclass(frozen=True)
class Place:
    """Where a reader is at this moment."""

    port: str
    route: Route
    simulated: bool

    @property
    def address(self) -> int | None:
        return self.route.address


def is_serial_number(text: str) -> bool:
    """Whether it is a real one: some readers give none, or only zeros or Fs."""
    return bool(text.strip("0") and text.strip("F"))


async def _is_alone() -> None:
    return


@dataclass
class Reader:
    """Pages and jobs ask `why_not`. They never ask who made it."""

    channel: Channel
    """Above the families, only the console and the link's diagnosis use it."""
    identity: Identity
    standards: frozenset[Standard]
    lacks: Mapping[Ability, str]
    """For each ability that it does not have, the reason."""
    tag_access: TagAccess
    settings_access: SettingsAccess | None = None
    signal_access: Signals | None = None
    antenna_access: Antenna | None = None
    login: Login | None = None
    """None in a family whose readers never ask for a password."""
    check_alone: Callable[[], Awaitable[None]] = _is_alone
    """Await this before a change. It raises SeveralReaders if others answered in its place too."""

    def __post_init__(self) -> None:
        self.channel.attach()
        self.tag_access.pause.check_alone = lambda: self.check_alone()  # it is set only later

    @property
    def family(self) -> str:
        return self.channel.dialect.key

    @property
    def link(self) -> Link:
        """The open port. Readers on one bus share it."""
        return self.channel.link

    @property
    def place(self) -> Place:
        return Place(self.link.name, self.channel.route, self.link.simulated)

    @property
    def failure(self) -> PortLost | None:
        """Why the connection is lost, once it is."""
        return self.link.failure

    @property
    def learned(self) -> Learned:
        return self.channel.learned

    @property
    def events(self) -> Events:
        return self.channel.events

    def turn(self) -> AbstractAsyncContextManager[None]:
        """Reserve the reader, so that no other job comes between this job's steps."""
        return self.link.turn()

    def traffic(self, listener: Callable[[Traffic], None]) -> AbstractContextManager[None]:
        """Pass the port's traffic to `listener` for the length of a `with` block."""
        return self.link.heard_by(listener)

    def listen(self, listener: Callable[[Traffic], None]) -> None:
        """Pass the port's traffic to `listener` until `detach` is called."""
        self.channel.listen(listener)

    def detach(self) -> None:
        """Stop listening to the port, which stays open."""
        self.channel.detach()

    async def call(self, command: Command[A]) -> A:
        """Carry out a command, and log in again first if the reader asks for that."""
        return await (self.login or self.channel).call(command)

    async def in_bulk(self, reading: Callable[[], Awaitable[T]]) -> T:
        """Run a job that only reads. After a fault on the line it may run twice."""
        return await self.channel.in_bulk(reading)

    async def check_route(self, route: Route, *, sets_line: bool) -> None:
        """Raise if the port cannot use the route's line settings, or its address is taken."""
        await self.channel.check_route(route, sets_line=sets_line)

    async def follow(self, routes: Iterable[Route]) -> bool:
        """Switch to the first route on which the reader answers. Return False if there is none."""
        return await self.channel.follow(routes)

    def moved_to(self, route: Route) -> None:
        """Take in that another connection to this reader has found it on that route."""
        self.channel.route = route

    @property
    def changes(self) -> TemporaryChanges:
        return self.tag_access.pause.changes

    def why_not(self, ability: Ability) -> str:
        """Empty if the reader can."""
        return tr(self.lacks.get(ability, ""))

    def tags(self, ability: Ability = Ability.INVENTORY) -> TagAccess:
        return self._part(ability, self.tag_access)

    def settings(self) -> SettingsAccess:
        return self._part(Ability.SETTINGS, self.settings_access)

    def signals(self, ability: Ability) -> Signals:
        return self._part(ability, self.signal_access)

    def antenna(self) -> Antenna:
        return self._part(Ability.ANTENNA, self.antenna_access)

    def commands(self) -> list[type[AnyCommand]]:
        return [kind for kind in self.channel.dialect.commands if self.channel.has(kind)]

    def _part(self, ability: Ability, part: T | None) -> T:
        if part is None or ability in self.lacks:
            raise Unsupported(self.why_not(ability))
        return part


def lacking(*rows: tuple[Ability, object, str]) -> dict[Ability, str]:
    """From rows of ability, whether the reader has it, and the reason if not."""
    return {ability: reason for ability, present, reason in rows if not present}
