"""One small interface for each air protocol. A family implements those that its readers have.

They know commands, not chips. UIDs and data are in the program's one byte order. All calls are
made inside `TagAccess.session`. A write is sent once and not verified: the caller reads it back.
"""

import copy
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Literal, Self

from tagbench.errors import Unsupported
from tagbench.tags.credentials import ClassicKey, KeySlot
from tagbench.tags.tag import SystemInfo, Tag
from tagbench.text import tr

Register = Literal["AFI", "DSFID"]


class BlockAccess(ABC):
    """Numbered blocks of memory."""

    most_blocks = 1
    """How many blocks one call of `read` may ask for."""
    most_written = 1
    """How many blocks one call of `write` may carry."""
    tells_refusals = True
    """False if the reader has one status for a tag's refusal and for a radio error."""

    @property
    def order_known(self) -> bool:
        """False while this reader may be turning the bytes of each block round."""
        return True

    def settle_order(self, *, was_reversed: bool) -> None:
        """Tell what known content has shown about the blocks that were just read.

        From then on reads and writes are in the tag's order.
        """
        return

    async def confirm(self, tag: Tag) -> None:
        """Where commands carry no UID: raise unless this tag, and no other, will get them."""
        return

    @abstractmethod
    async def read(self, tag: Tag, first: int, count: int) -> list[bytes]: ...

    @abstractmethod
    async def write(self, tag: Tag, number: int, data: bytes) -> None:
        """`data` is one block, or up to `most_written` from there on."""


class CardAccess(BlockAccess):
    """The blocks of an ISO 14443 A card, which must be selected first."""

    @abstractmethod
    async def select(self, tag: Tag) -> None: ...


class ClassicAccess(CardAccess):
    """MIFARE Classic, whose cipher runs in the reader."""

    has_key_slots = True
    takes_keys = True
    """Whether a key can be sent with the command. If not, only the reader's slots open sectors."""
    changes_values = True

    @property
    def key_order_known(self) -> bool:
        """False while this reader may be taking the bytes of a key in reverse order."""
        return True

    def settle_key_order(self, *, had_to_reverse: bool) -> None:
        """Tell which way round a key has just opened a sector. From then on keys go as written."""
        return

    @abstractmethod
    async def authenticate(self, block: int, key_b: bool, key: ClassicKey | KeySlot) -> None: ...

    async def change_value(self, block: int, amount: int) -> None:
        """Increment a value block, or decrement it by a negative amount."""
        raise Unsupported(tr("This reader has no commands for value blocks."))


class TopazAccess(BlockAccess):
    @abstractmethod
    async def set_bits(self, tag: Tag, number: int, data: bytes) -> None:
        """Write without erasing first (WRITE-NE), as lock and one-time bytes demand."""


@dataclass(frozen=True)
class RequestOptions:
    """The ways in which ISO 15693 requests must differ from chip to chip."""

    option_flag: bool = False
    """Set the option flag in writes and locks."""
    infineon_commands: bool = False
    """Use Infineon's custom commands to read and write."""


class Iso15693Access(BlockAccess):
    options = RequestOptions()
    most_bytes = 128
    """How many bytes one call of `read` may ask for."""
    block_sizes = range(1, 33)
    splits_reads = False
    """Whether the reader turns one read of many blocks into as many as the chip needs."""
    writes_registers = True

    def using(self, options: RequestOptions) -> Self:
        """Return a copy whose requests carry these options."""
        other = copy.copy(self)
        other.options = options
        return other

    async def system_info(self, tag: Tag) -> SystemInfo | None:
        """None if the reader has no command for it."""
        return None

    def most_locks(self, block_size: int) -> int:
        """How many blocks one call of `locks` may ask about. Chips allow fewer than ISO does."""
        return 64

    async def locks(self, tag: Tag, first: int, count: int) -> list[bool] | None:
        """Return which blocks are locked. None if the reader has no command for it."""
        return None

    async def write_register(self, tag: Tag, register: Register, value: int) -> None:
        raise no_registers()

    async def lock_register(self, tag: Tag, register: Register) -> None:
        raise no_registers()

    @property
    def locks_blocks(self) -> bool:
        return type(self).lock_block is not Iso15693Access.lock_block

    async def lock_block(self, tag: Tag, number: int) -> None:
        raise no_block_locks()


def no_block_locks() -> Unsupported:
    return Unsupported(tr("This reader has no command to lock a block."))


def no_registers() -> Unsupported:
    return Unsupported(tr("This reader has no commands for AFI and DSFID."))


class IsoDepAccess(ABC):
    """ISO 14443-4."""

    @abstractmethod
    async def activate(self, tag: Tag) -> None:
        """Bring a card from the inventory to where it takes APDUs."""

    @abstractmethod
    async def apdu(self, tag: Tag, data: bytes) -> bytes:
        """Return the active card's whole answer, however many frames it takes."""

    async def ats(self, tag: Tag) -> bytes:
        """Return the active type A card's ATS, if the reader tells. This may activate it anew."""
        return b""

    async def deactivate(self) -> None:
        """End the active card's session, on a reader whose inventory does not do that."""
        return


class RawExchange(ABC):
    """A transparent command: the reader passes a frame to the tag as it is."""

    reaches_hidden_tags = True
    """False if it works only once the reader has found a tag."""

    @abstractmethod
    async def exchange(self, frame: bytes, answer_size: int, *, writes: bool = False) -> bytes:
        """Send `frame` once and return the tag's answer. Neither has a CRC.

        `answer_size` is the number of bytes expected. `writes` gives the tag time to store data.
        """

    async def reset_field(self) -> None:
        """Take the tags' power for a moment, as a chip needs after a wrong password."""
        raise Unsupported(tr("This reader cannot reset its RF field."))
