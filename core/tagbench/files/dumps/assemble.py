"""Turns the blocks found in a file into a memory image, and says what is odd about them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from tagbench.chips.classic import chip as classic
from tagbench.chips.registry import recognise
from tagbench.chips.type2.chip import Type2Chip
from tagbench.chips.type2.recognition import type2_with_pages
from tagbench.chips.type2.rows import ANY_TYPE2
from tagbench.errors import BadInput
from tagbench.hexbytes import parse_hex, xor
from tagbench.tags import mifare
from tagbench.tags.content import Content
from tagbench.tags.memory import Block, Memory, MemoryChip, spans, whole
from tagbench.tags.tag import Standard, Tag
from tagbench.text import noop, plural, tr

DAMAGED_BLOCKS = plural("Block {n} is damaged in the file.", "Blocks {n} are damaged in the file.")
ABSENT_BLOCKS = plural("Block {n} is not in the file.", "Blocks {n} are not in the file.")
ONLY_IDENTITY = noop("Only the chip and its UID are taken from the file.")

BLANKED = r"\?\?|--|[xX]{2}|\*\*|__|##"
"""What programs write for a byte that they could not read, and people for one that they hide."""
_UNKNOWN = re.compile(rf"{BLANKED}|\.\.")
MOST_BLOCKS = 2048
_MOST_CLASSIC = 256
C = TypeVar("C", bound=Content)
Found = Mapping[int, str]
"""Each block's hex digits, by its number."""


@dataclass(frozen=True)
class Dump:
    content: Content
    kind: str
    """What the file was taken for, such as "a table of blocks". Marked for translation."""


class NoDump(Exception):
    """The file looked like this format, but holds no tag."""


class UnknownChip(NoDump):
    """It holds bytes that tell no chip. With a block size they would open."""


class TooLarge(NoDump):
    """It has more bytes than bare memory may."""


class TooManyBlocks(Exception):
    pass


def parse_block(text: str) -> Block:
    """Bytes that are blanked out are unknown. Raises ValueError."""
    digits = "".join(text.replace(":", " ").split())
    pairs = [digits[n : n + 2] for n in range(0, len(digits), 2)]
    return tuple(None if _UNKNOWN.match(pair) else bytes.fromhex(pair)[0] for pair in pairs)


def known_bytes(text: str) -> bytes:
    """Return no bytes for a UID or the like that somebody has blanked out, in whatever way."""
    try:
        return parse_hex(re.sub(r"\s\(.*", "", text[:200]))
    except BadInput:
        return b""


def gather(found: Found, size: int) -> tuple[tuple[Block, ...], tuple[str, ...]]:
    """The blocks up to the last one found, and findings. What is damaged or absent is unknown."""
    if len(found) > MOST_BLOCKS:
        raise TooManyBlocks
    blocks, damaged = {}, []
    for number, text in found.items():
        try:
            block = parse_block(text)
        except ValueError:
            block = ()
        if len(block) != size or not 0 <= number < MOST_BLOCKS:
            damaged.append(number)
        if 0 <= number < MOST_BLOCKS:
            blocks[number] = (
                (*block, *[None] * size)[:size] if len(block) <= size else (None,) * size
            )
    if not blocks:
        raise NoDump
    findings = []
    if damaged:
        findings.append(tr(DAMAGED_BLOCKS, n=spans(damaged)))
    if absent := set(range(max(blocks))) - set(blocks):
        findings.append(tr(ABSENT_BLOCKS, n=spans(absent)))
    return tuple(blocks.get(n, (None,) * size) for n in range(max(blocks) + 1)), tuple(findings)


def noted(content: C, *findings: str) -> C:
    return replace(content, findings=(*content.findings, *findings))


def one_of_several(content: C, count: int) -> C:
    """Add a finding if the file holds `count` tags, of which this is the first."""
    several = tr("The file holds {n} tags, or readings of one. This is the first.", n=count)
    return noted(content, several) if count > 1 else content


def doubting_zero_keys(memory: Memory) -> Memory:
    """Add a finding if keys are all zeros, for formats that store unread bytes that way."""
    doubt = tr("Some keys are all zeros. This format stores unread keys the same way.")
    return noted(memory, doubt) if memory.zero_keys else memory


def checked_length(memory: Memory) -> Memory:
    count, has = memory.chip.block_count or 0, len(memory.blocks)
    if has == count or not count or memory.chip is classic.CLASSIC_EV1_1K:
        return memory
    if has > count:
        text = plural(
            "Block {n} lies past the end of this chip.", "Blocks {n} lie past the end of this chip."
        )
        return noted(memory, tr(text, n=spans(range(count, has))))
    return noted(
        memory, tr("The dump is truncated: it has {has} of {count} blocks.", has=has, count=count)
    )


def classic_memory(
    blocks: Sequence[Block],
    uid: bytes = b"",
    sak: int | None = None,
    chip: MemoryChip | None = None,
) -> Memory:
    """Without a UID from the file, block 0 gives it: a 4-byte one is followed by its check byte."""
    sizes = classic.CHIPS
    named = chip or classic.classic_with_sak(sak)
    end = (named and named.block_count) or len(blocks)
    if others := sum(map(_is_block_0, blocks[end::4])) if end < len(blocks) else 0:
        return one_of_several(classic_memory(blocks[:end], uid, sak, chip), 1 + others)
    if len(blocks) == classic.EV1_BLOCKS and named in (None, classic.CLASSIC_1K):
        named = classic.CLASSIC_EV1_1K
    elif named is None or (named.block_count or 0) < len(blocks):
        named = next((each for each in sizes if (each.block_count or 0) >= len(blocks)), sizes[-1])
    first = whole(blocks[:1])
    if first and not uid:
        uid = first[: _uid_size(first)]
    tag = Tag(Standard.ISO14443A, uid, sak)
    memory = checked_length(Memory(tag, named, mifare.BLOCK_SIZE, tuple(blocks[:_MOST_CLASSIC])))
    if len(blocks) <= _MOST_CLASSIC:
        return memory
    text = plural(
        "Block {n} lies past the end of the largest MIFARE Classic, and was left out.",
        "Blocks {n} lie past the end of the largest MIFARE Classic, and were left out.",
    )
    return noted(memory, tr(text, n=spans(range(_MOST_CLASSIC, len(blocks)))))


def _is_block_0(block: Block) -> bool:
    """Whether it has a UID, a Classic's SAK and a Classic's ATQA, each in its place."""
    data = whole([block])
    if not data or not classic_named_in([block]):
        return False
    if _uid_size(data) == 7:
        return data[8] in (0x42, 0x44)
    return not xor(data[:5]) and data[6:8] in (b"\2\0", b"\4\0")


def classic_named_in(blocks: Sequence[Block]) -> MemoryChip | None:
    """Most cards repeat their SAK in block 0, behind the UID."""
    first = whole(blocks[:1])
    return classic.classic_with_sak(first[5 if _uid_size(first) == 4 else 7]) if first else None


def _uid_size(first: bytes) -> int:
    """Tell the UID's length from block 0.

    A 4-byte UID is followed by its check byte. One 7-byte UID in 256 passes that test by chance,
    so the place of the SAK is weighed too.
    """
    long_atqa = first[8] & 0xC0 == 0x40 and first[9] == 0
    by_chance = classic.classic_with_sak(first[7]) and not classic.classic_with_sak(first[5])
    return 7 if long_atqa and (xor(first[:5]) or by_chance) else 4


def type2_memory(
    pages: Sequence[Block], uid: bytes = b"", chip: MemoryChip | None = None
) -> Memory:
    sized = type2_with_pages(len(pages))
    head = whole(pages[:2]) or b""
    row = chip or sized or ANY_TYPE2
    in_pages = (row if isinstance(row, Type2Chip) else ANY_TYPE2).uid_in(head)
    tag = Tag(Standard.ISO14443A, uid or in_pages, 0)
    memory = Memory(tag, row, 4, tuple(pages), certain=bool(chip))
    return checked_length(memory)


def memory_by_uid(standard: Standard, uid: bytes, blocks: Sequence[Block], size: int) -> Memory:
    tag = Tag(standard, uid)
    return checked_length(Memory(tag, recognise(tag), size, tuple(blocks)))


def with_extras(content: C, signature: bytes, counters: Sequence[int] = ()) -> C:
    """Add a signature and counters from another program's dump, which has zeros for unread ones."""
    known = {number: value for number, value in enumerate(counters) if value}
    return replace(content, signature=signature if any(signature) else None, counters=known)


def usual_sak(memory: Memory) -> int:
    """Return the tag's SAK, or the chip's usual one where the reader did not give it."""
    return memory.tag.sak if memory.tag.sak is not None else next(iter(memory.chip.saks), 0)


def usual_atqa(memory: Memory) -> bytes:
    """Return the ATQA that such a chip usually has, high byte first."""
    size = 0x40 if len(memory.tag.uid) == 7 else 0
    return bytes([0, size | (0x02 if memory.chip.key == "classic-4k" else 0x04)])


def usual_version(memory: Memory) -> bytes:
    if not isinstance(memory.chip, Type2Chip) or not memory.chip.version:
        return bytes(8)
    return bytes.fromhex(memory.chip.version)
