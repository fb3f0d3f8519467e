"""How a kind of chip is erased, given a library item, and protected. Planning does no I/O.

Each folder answers in a subclass. The answers here are those of plain block memory.
"""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from tagbench.errors import Forbidden
from tagbench.tags.change import LibraryItem, Protection, ReadOnly, RemovePassword, SetPassword
from tagbench.tags.memory import Memory
from tagbench.tags.ndef.area import with_message
from tagbench.tags.ndef.write_order import without_message
from tagbench.tags.risk import Hazard, Risk
from tagbench.tags.summary import data_blocks
from tagbench.text import tr


@dataclass(frozen=True)
class Stage:
    """Bytes that are written and verified before the next stage begins."""

    changes: Mapping[int, int]
    """By offset."""
    intended: Collection[Hazard] = ()
    """The guard's warnings that only repeat what the user has asked for."""
    uncovers: Collection[int] = ()
    """The offsets at which the chip has so far shown something else than it stores."""


class Result(NamedTuple):
    """What a `ChipCommand` has come to."""

    changed: bool = True
    doubt: str = ""
    """Says why, if the tag cannot confirm that it is as wanted."""


class ChipCommand(ABC):
    """A change that is no write to a block. `str` says what it does."""

    def applied_to(self, memory: Memory) -> Memory:
        """Return the tag as it will be, as far as its content's meaning depends on that."""
        return memory

    def why_left_out(self, driver: Any) -> str:
        """Say so if the reader cannot send it, and the change is sound without it."""
        return ""

    async def check(self, driver: Any) -> None:  # noqa: B027
        """Raise if reader or tag rule it out. This is asked before anything is written."""

    @abstractmethod
    async def run(self, driver: Any) -> Result:
        """Make the change unless it has been made."""


@dataclass(frozen=True)
class Procedure:
    stages: Sequence[Stage | ChipCommand] = ()
    risks: Sequence[Risk] = ()
    """Those that the guard does not find in the blocks."""
    notes: Sequence[str] = ()
    """What the user should know of the result, such as what stays."""


class PasswordAccess(NamedTuple):
    can_present: bool = True
    """The reader can send this chip a password."""
    confirmed: bytes | None = None
    """The password that the tag has just confirmed."""


class Preparation:
    def __init__(self, memory: Memory) -> None:
        self.memory = memory

    def as_delivered(self) -> dict[int, int]:
        """Return the bytes, by offset, that are not zero on a new tag, as far as they matter."""
        return {}

    def data_offsets(self) -> list[int]:
        """Return the offsets of the bytes that are the user's."""
        size = self.memory.block_size
        return [size * n + place for n in data_blocks(self.memory) for place in range(size)]

    def make_way(self, offsets: Collection[int]) -> Procedure:
        """Return what must come before these data bytes can be written and read back."""
        return Procedure()

    def clear_for_message(self) -> Procedure:
        """Return what removes other content that keeps the tag from being formatted for NDEF."""
        return Procedure()

    def erase(self) -> Procedure:
        """A tag with a capability container keeps it, and gets an empty message."""
        memory, zeros = self.memory, dict.fromkeys(self.data_offsets(), 0)
        if not (area := memory.chip.ndef_area(memory)):
            return Procedure([Stage(zeros)])
        empty = with_message(memory, b"")
        kept = range(area.container.start, min(empty))
        rest = {place: 0 for place in zeros if place not in kept}
        return Procedure([Stage(without_message(memory)), Stage(rest | empty)])

    def library_item(self, item: LibraryItem) -> Procedure:
        raise Forbidden(
            tr("A library item needs an ISO 15693 tag, which the {chip} is not.", chip=self._name)
        )

    def protect(self, protection: Protection, access: PasswordAccess) -> Procedure:
        if isinstance(protection, ReadOnly):
            return self.make_read_only()
        return self.change_password(protection, access)

    def change_password(
        self, wanted: SetPassword | RemovePassword, access: PasswordAccess
    ) -> Procedure:
        raise Forbidden(tr("The {chip} has no password that Tagbench can set.", chip=self._name))

    def make_read_only(self) -> Procedure:
        raise Forbidden(tr("Tagbench cannot make the {chip} read-only.", chip=self._name))

    def password_state(self) -> tuple[bool | None, bool | None]:
        """Return whether writing and reading need a password. None if the blocks do not tell."""
        return False, False

    def is_read_only(self) -> bool | None:
        return self.memory.locked_blocks.issuperset(data_blocks(self.memory))

    @property
    def _name(self) -> str:
        return tr(self.memory.chip.name)

    def _block(self, number: int, data: Iterable[int]) -> dict[int, int]:
        """Return the bytes of a block by offset."""
        return dict(enumerate(data, number * self.memory.block_size))
