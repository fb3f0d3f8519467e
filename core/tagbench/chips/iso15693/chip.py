"""What is known of an ISO 15693 chip."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum, auto

from tagbench.chips.iso15693.meaning import explain_content
from tagbench.commands import common
from tagbench.tags.chip import Trait
from tagbench.tags.meaning import Area, Meaning, Note
from tagbench.tags.memory import Block, DataArea, Memory, MemoryChip
from tagbench.tags.ndef.area import (
    container_for_blank_tag,
    data_offsets,
    type5_container,
)
from tagbench.tags.risk import Hazard, Risk
from tagbench.tags.tag import AirProtocol, Standard
from tagbench.text import noop, tr

_INFINEON_BLOCK_SIZE = 8
_USUAL_MOST_BLOCKS = 64
_SIGNATURE_TEXT, _SIGNATURE_TEXT_SIZE = re.compile(rb"K\d\dS([0-9A-Fa-f]{64})"), 68
"""ST's signature as a chip is delivered with it: the key's number, then the signature in hex."""


class Iso15693Hazard(Hazard):
    WRITE_ONCE = noop("Each block of the {chip} can be written only once.")
    LOCKS_AFI = common.LOCKS_AFI
    LOCKS_DSFID = common.LOCKS_DSFID
    COUNTER = noop(
        "Block {number} of the {chip} is a counter. A write counts up or presets it, and that "
        "may be permanent."
    )
    PASSWORD = noop(
        "Block {number} of the {chip} is its password, and cannot be read back. If you lose it, "
        "what it protects stays locked."
    )
    SPECIAL_ON_LOOKALIKE = noop(
        "The chip is not known for certain. On the {chip}, which it could be, block {number} "
        "holds locks, a password or a counter, and a change may be permanent."
    )
    UNCONFIRMED_PROTECTION = noop(
        "How this chip stores its protection is not confirmed by a source. The tag may end up "
        "protected in another way than you ask for, so try it on a spare tag first."
    )


class Addressing(Enum):
    PLAIN = auto()
    """One-byte block numbers, as in the readers' own commands."""
    EXTENDED = auto()
    """Blocks past 255 need ISO's extended commands."""
    PROTOCOL_EXTENSION = auto()
    """Every block needs a two-byte number and the protocol extension flag."""


class ProtectionQuery(Enum):
    """How an ICODE tells which blocks its passwords protect."""

    BY_POINTER = auto()
    BY_PAGE = auto()


@dataclass(frozen=True, kw_only=True)
class Iso15693Chip(MemoryChip):
    most_blocks: int = _USUAL_MOST_BLOCKS
    """Per read command; 1 if the chip lacks Read Multiple Blocks."""
    system_info: bool = True
    lock_status: bool = True
    write_option: bool = False
    """Writes and locks need the option flag."""
    write_once: bool = False
    needs_10_percent: bool = False
    """It does not answer at 100 % modulation."""
    infineon_commands: bool = False
    infineon_layout: MemoryChip | None = None
    """The layout that a write of eight bytes reaches: readers send it as an Infineon command."""
    addressing: Addressing = Addressing.PLAIN
    counters: tuple[int, ...] = ()
    """The last block, which is a counter, for each size in which the chip is made."""
    counter_size: int = 2
    password_block: int | None = None
    """It takes a password, and reads as zeros."""
    passwords: tuple[str, ...] = ()
    """The purposes of those that Tagbench can send to it."""
    password_sizes: tuple[int, ...] = (4,)
    masks_password: bool = False
    """An ST chip that takes its password XORed with a random number, as every ICODE does."""
    protection: ProtectionQuery | None = None
    eas: bool = False
    """It has NXP's commands for the anti-theft bit."""
    signature: bool = False
    """It has NXP's Read Signature."""
    signature_block: int | None = None
    """Where the maker has left the signature in user memory, which a write can replace."""
    table: tuple["Iso15693Chip", ...] = field(default=(), compare=False, repr=False)
    """All rows, for finding the chips that a doubtful tag could be."""

    standard = Standard.ISO15693
    protocol = AirProtocol.ISO15693
    traits = frozenset({Trait.NDEF, Trait.AFI_AND_DSFID, Trait.DATA_OUTSIDE_BLOCKS})

    @property
    def numbers_passwords(self) -> bool:
        """ST's passwords have numbers, and each opens its areas for reading and writing."""
        return "1" in self.passwords

    def is_certain(self, count: int | None) -> bool:
        """False if the tag tells a size that this chip does not have."""
        if count is None or self.block_count in (None, count):
            return True
        return self.addressing is Addressing.EXTENDED  # such a row stands for several sizes

    def lookalikes(self, uid: bytes, size: int, count: int | None) -> list["Iso15693Chip"]:
        """Return the chips of the same maker and size, if this row does not settle the chip."""
        if self.uid and self.is_certain(count):
            return []
        return [
            chip
            for chip in self.table
            if chip.uid[2:4] == uid[1:2].hex().upper()
            and chip.block_size == size
            and (count is None or chip.block_count in (None, count))
        ]

    def password_blocks(self, uid: bytes, size: int, count: int | None) -> set[int]:
        """Return the blocks that hold a password on this chip, or on one that it could be."""
        chips = (self, *self.lookalikes(uid, size, count))
        return {chip.password_block for chip in chips if chip.password_block is not None}

    def accepts_block_size(self, size: int) -> bool:
        return True  # the tag's own answer counts for more than the table

    def quirks(self) -> Iterator[str]:
        facts = {
            "one block per read": self.most_blocks == 1,
            f"{self.most_blocks} blocks per read": 1 < self.most_blocks < _USUAL_MOST_BLOCKS,
            "no system information": not self.system_info,
            "no lock status": not self.lock_status,
            "writes need the option flag": self.write_option,
            "each block can be written once": self.write_once,
            "needs 10 % modulation": self.needs_10_percent,
            "Infineon commands": self.infineon_commands,
            "two-byte block numbers": self.addressing is Addressing.PROTOCOL_EXTENSION,
            "extended commands past block 255": self.addressing is Addressing.EXTENDED,
            "the last block is a counter": bool(self.counters),
            f"block {self.password_block} is a password": self.password_block is not None,
            f"passwords: {', '.join(self.passwords)}": bool(self.passwords),
            "EAS": self.eas,
            "originality signature": self.signature,
            f"signature from block {self.signature_block}": self.signature_block is not None,
            "its signature is not checked": self.unchecked_signature,
            "its password or key is not supported": self.unsupported_password,
        }
        return (words for words, true in facts.items() if true)

    def risks(self, number: int, new: bytes, old: Block | None) -> list[Risk]:
        if self.infineon_layout and len(new) == _INFINEON_BLOCK_SIZE:
            return self.infineon_layout.risks(number, new, old)
        if self.write_once:
            return [Iso15693Hazard.WRITE_ONCE.at(number, chip=self.name)]
        if number in self.counters:
            return [Iso15693Hazard.COUNTER.at(number, number=number, chip=self.name)]
        if number == self.password_block:
            return [Iso15693Hazard.PASSWORD.at(number, number=number, chip=self.name)]
        return super().risks(number, new, old)

    def risks_on(self, memory: Memory, number: int, new: bytes) -> list[Risk]:
        return self.risks_by_uid(memory.tag.uid, _told_count(memory), number, new)

    def risks_by_uid(self, uid: bytes, count: int | None, number: int, new: bytes) -> list[Risk]:
        """Like `risks`, but also for the chips that the tag could be. `count` is its told size."""
        if own := self._risks_at_size(count, number, new):
            return own
        for chip in self.lookalikes(uid, len(new), count):
            if number < (chip.block_count or number + 1) and chip._risks_at_size(
                count, number, new
            ):
                hazard = Iso15693Hazard.SPECIAL_ON_LOOKALIKE
                return [hazard.at(number, number=number, chip=chip.name)]
        return []

    def _risks_at_size(self, count: int | None, number: int, new: bytes) -> list[Risk]:
        if number in self.counters[:-1] and count and count > number + 1:
            return []  # the counter of a smaller variant
        return self.risks(number, new, None)

    def secret_offsets(self, memory: Memory) -> list[int]:
        if self.password_block is None:
            return []
        size = memory.block_size
        return list(range(self.password_block * size, (self.password_block + 1) * size))

    def explain(self, memory: Memory, meaning: Meaning) -> None:
        super().explain(memory, meaning)
        last, size = len(memory.blocks) - 1, memory.block_size
        if last in self.counters and (counter := memory.block(last)):
            places = meaning.mark(tr("Counter"), Area.SYSTEM, last * size, size)
            value = int.from_bytes(counter[: self.counter_size], "little")
            meaning.notes.append(Note(tr("Counter"), str(value), places))
        if places := self.signature_places(memory):
            meaning.mark(tr("Originality signature"), Area.SYSTEM, places.start, len(places))
        if not self.ndef_area(memory):
            explain_content(memory, meaning)

    def signature_places(self, memory: Memory) -> range:
        """Return the offsets of a signature in user memory. Empty if there is none."""
        if self.signature_block is None or not self.signature_in(memory):
            return range(0)
        start = self.signature_block * memory.block_size
        return range(start, start + _SIGNATURE_TEXT_SIZE)

    def signature_in(self, memory: Memory) -> bytes | None:
        if self.signature_block is None:
            return None
        text = memory.at(self.signature_block * memory.block_size, _SIGNATURE_TEXT_SIZE)
        found = _SIGNATURE_TEXT.fullmatch(text or b"")
        return bytes.fromhex(found[1].decode()) if found else None

    def ndef_area(self, memory: Memory) -> DataArea | None:
        """NFC Forum Type 5. A size of zero announces a container of eight bytes."""
        container = type5_container(memory)
        if container is None:
            return None
        start, units = 4, container[2]
        if not units:
            start, units = 8, int.from_bytes(memory.at(6, 2) or b"")
        return DataArea(range(start), data_offsets(memory, start, units), bool(container[1] & 3))

    def ndef_formatting(self, memory: Memory) -> dict[int, int]:
        return container_for_blank_tag(memory, 0, 0x40) if self.is_data_block(0) else {}


def _told_count(memory: Memory) -> int | None:
    return memory.info.block_count if memory.info else None
