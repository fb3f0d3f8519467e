"""Tags through a reader: the same calls, UIDs and bytes for every family."""

import asyncio
from abc import ABC, abstractmethod
from collections.abc import AsyncIterator, Awaitable, Callable, Collection, Mapping
from contextlib import asynccontextmanager
from typing import TypeVar

from tagbench.commands.command import A, AnyCommand, Command
from tagbench.errors import TagError
from tagbench.reader.air import (
    BlockAccess,
    CardAccess,
    ClassicAccess,
    Iso15693Access,
    IsoDepAccess,
    RawExchange,
    TopazAccess,
)
from tagbench.reader.channel import Channel
from tagbench.reader.pause import NothingToPause, SendingPause
from tagbench.reader.selection import FreshSelection
from tagbench.tags.key_history import KeyHistory
from tagbench.tags.tag import ALL_STANDARDS, AirProtocol, Standard, Tag

T = TypeVar("T")


class TagAccess(ABC):
    """A reader's inventory and its air protocols. A protocol that it lacks is None.

    All calls are made inside `session`, which begins by finding or activating a tag.
    """

    iso15693: Iso15693Access | None = None
    classic: ClassicAccess | None = None
    type2: CardAccess | None = None
    my_d: CardAccess | None = None
    topaz: TopazAccess | None = None
    sri: BlockAccess | None = None
    iso_dep: IsoDepAccess
    reports_tags = False
    """The reader tells when a tag comes or goes, so a tag that one inventory lacks is gone."""

    def __init__(self, channel: Channel) -> None:
        self.channel = channel
        self.pause: SendingPause = NothingToPause(channel)
        self.raw: Mapping[Standard, RawExchange] = {}
        """The standards for which the reader has a transparent command."""
        self.card: Tag | None = None
        """The ISO 14443-4 card that is active, as far as is known."""
        self.failed_searches: dict[Standard, TagError] = {}
        """The standards whose search kept failing in the last inventory, and why."""
        self.last_seen: tuple[Tag, float] | None = None
        """The last tag that a job found, and when, in seconds since 1970."""
        self.on_seen: list[Callable[[list[Tag]], None]] = []
        """Called with the tags of each search that has found some."""
        self.key_history = KeyHistory()
        self.selection = FreshSelection(channel)
        channel.on_done.append(self._on_command_done)

    def speaks(self, protocol: AirProtocol | None) -> bool:
        return protocol is not None and getattr(self, protocol.name.lower()) is not None

    async def call(self, command: Command[A]) -> A:
        """Send a tag command. A family may first have to pause the reader's own sending."""
        return await self.channel.call(command)

    @asynccontextmanager
    async def session(self) -> AsyncIterator[None]:
        """Hold the port for one job, and pause the reader's own sending meanwhile."""
        async with self.channel.link.turn(), self.pause.held():
            self.selection.uid = None  # the card may have been lifted since
            await self.learn_limits()
            await self.pause.pause_if_sending()
            yield

    async def before_write(self, reading: Callable[[], Awaitable[T]]) -> T:
        """Run the reading that a write relies on. After a fault on the line it may run twice."""
        return await self.channel.in_bulk(reading, for_write=True)

    async def learn_limits(self) -> None:
        """Read the settings that say how long a tag command may take, if they are not known."""
        return

    def typed_uid(self, tag: Tag) -> bytes:
        """Return the bytes that a command's UID field needs to address this tag."""
        return tag.uid

    @abstractmethod
    async def inventory(self, standards: Collection[Standard] = ALL_STANDARDS) -> list[Tag]:
        """Return every tag of these standards in the field, whether new or lying still.

        A reader that searches all standards with one command may return the others too.
        """

    async def glance(self) -> list[Tag]:
        """Outside `session`: return the tags that show without a change that cannot be put back."""
        async with self.session():
            return await self.inventory()

    async def wait_for_change(self, seconds: float) -> None:
        """Wait between two inventories of a poll, outside a session.

        With `reports_tags` the wait ends as soon as a tag has come or gone since the last
        inventory, and an inventory sends nothing while none has.
        """
        await asyncio.sleep(seconds)

    def search_anew(self) -> None:
        """Have the next inventory talk to the tag, even on a reader that `reports_tags`."""
        return

    async def select_by_uid(self, uid: bytes) -> Tag | None:
        """Select the type A card with this UID, where that is quicker than an inventory.

        None does not mean that the card is absent: only an inventory tells that.
        """
        return None

    async def settle_assumptions(self, tags: list[Tag]) -> None:
        """For the reader check: learn what a read of these tags has not shown. Change nothing."""
        return

    async def switch_field(self, on: bool) -> bool:
        """Switch the RF field. Return False if the reader has no such command, or needs none."""
        return False

    def _on_command_done(self, command: AnyCommand) -> None:
        """Any command may end a card's session. The APDU job sets `card` again after its own."""
        self.card = None
