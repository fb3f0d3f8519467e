"""A tag's memory, in the order in which it lies on the tag."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from tagbench.tags import classic
from tagbench.tags.chips import Chip, Layout
from tagbench.tags.tag import SystemInfo, Tag
from tagbench.text import tr

Block = tuple[int | None, ...]
"""A byte that was not read is None, never zero."""


@dataclass(frozen=True)
class Memory:
    tag: Tag
    """Its UID is empty if a file does not hold one."""
    chip: Chip
    block_size: int
    """Zero for a card without blocks."""
    blocks: tuple[Block, ...]
    locked: frozenset[int] | None = None
    """As an ISO 15693 tag reports them; None where reader or tag cannot tell."""
    info: SystemInfo | None = None
    findings: tuple[str, ...] = ()
    """What was noticed while it was read."""
    certain: bool = True
    """Whether the chip is known, not just likely."""
    facts: tuple[tuple[str, str], ...] = ()
    """Labels, marked for translation, and values."""
    opened: Mapping[int, str] = field(default_factory=dict)
    """Which keys opened each MIFARE Classic sector, in words."""

    @cached_property
    def flat(self) -> Block:
        return tuple(byte for block in self.blocks for byte in block)

    @property
    def chip_name(self) -> str:
        name = tr(self.chip.name)
        return name if self.certain else tr("probably {chip}", chip=name)

    @property
    def zero_keys(self) -> set[int]:
        """Their places. Most files hold a key that was not read so."""
        if self.chip.layout is not Layout.CLASSIC:
            return set()
        keys = classic.places_of_keys(len(self.flat) // classic.BLOCK_SIZE)
        return {place for key in keys if all(self.flat[n] == 0 for n in key) for place in key}

    def at(self, start: int, size: int) -> bytes | None:
        """Those bytes, if all are there and known."""
        part = self.flat[start : start + size]
        return whole([part]) if len(part) == size else None

    def block(self, number: int) -> bytes | None:
        return self.at(number * self.block_size, self.block_size)

    def with_bytes(self, changes: Mapping[int, int | None]) -> "Memory":
        """`changes` are by place, counted in bytes."""
        flat = [changes.get(place, byte) for place, byte in enumerate(self.flat)]
        return replace(self, blocks=in_blocks(flat, self.block_size))


def in_blocks(data: Iterable[int | None], size: int) -> tuple[Block, ...]:
    """What a last block lacks is unknown."""
    flat = list(data)
    flat += [None] * (-len(flat) % (size or 1))
    return tuple(tuple(flat[n : n + size]) for n in range(0, len(flat), size or 1))


def blocks_of(read: Iterable[bytes | None], size: int) -> tuple[Block, ...]:
    return tuple((None,) * size if block is None else tuple(block) for block in read)


def whole(blocks: Iterable[Block]) -> bytes | None:
    """Their bytes, if all are known."""
    data = [byte for block in blocks for byte in block]
    return None if None in data else bytes(byte or 0 for byte in data)


def zero_filled(block: Block) -> bytes:
    return bytes(byte or 0 for byte in block)


def spans(numbers: Iterable[int]) -> str:
    """`4–7, 9`."""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][-1] == number - 1:
            runs[-1][1:] = [number]
        else:
            runs.append([number])
    return ", ".join("–".join(map(str, run)) for run in runs)
