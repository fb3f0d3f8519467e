"""Tells the chip from its bare memory, which may follow Proxmark3's header."""

from dataclasses import replace

from tagbench.chips.classic.access import access_conditions
from tagbench.chips.topaz.chip import TOPAZ
from tagbench.chips.type2.recognition import type2_with_pages, type2_with_version
from tagbench.files.dumps.assemble import (
    TooLarge,
    UnknownChip,
    classic_memory,
    classic_named_in,
    memory_by_uid,
    noted,
    one_of_several,
    type2_memory,
    with_extras,
)
from tagbench.files.dumps.ndef_message import bare_message
from tagbench.hexbytes import chunks, xor
from tagbench.tags import mifare
from tagbench.tags.content import Content
from tagbench.tags.interpret import interpret
from tagbench.tags.memory import Block, Memory, in_blocks, whole, zero_filled
from tagbench.tags.tag import Standard, SystemInfo, Tag
from tagbench.text import plural, tr

LARGEST = 8192
_PROXMARK_HEADER, _OLD_PROXMARK_HEADER = 56, 48
_CLASSIC_SIZES = (320, 1024, 2048, 4096)
_CONTAINERS = (0xE1, 0xE2)
_LOCKS, _DATA = 15, 175
"""Places in Proxmark3's ISO 15693 structure."""


def recognised(data: Block, block_size: int | None = None, uid: bytes = b"") -> Content:
    """`block_size` and `uid` are what a table has told. Raises UnknownChip or TooLarge."""
    trailers = _sound_trailers(data)
    if trailers > 1:  # first, since a trailer can pass for the start of a Type 2 tag
        return _classic(data, uid)
    if len(data) > LARGEST:
        raise TooLarge
    content = (
        _type2(data, uid)
        or (_classic(data, uid) if trailers and len(data) <= _CLASSIC_SIZES[-1] else None)
        or _topaz(data)
        or _proxmark_vicinity(data)
        or bare_message(whole([data]) or b"", sound=True)
        or _with_known_content(data, block_size)
        or bare_message(whole([data]) or b"")
    )
    if content is None:
        raise UnknownChip
    return content


def bare_memory(data: Block, block_size: int) -> Memory:
    """Take the bytes for the memory of an ISO 15693 tag."""
    if len(data) > LARGEST:
        raise TooLarge
    return memory_by_uid(Standard.ISO15693, b"", in_blocks(data, block_size), block_size)


def header_size(data: Block, memory: Memory) -> int:
    """Return how many bytes of `data` precede the memory that was recognised in it."""
    sizes = (0, _PROXMARK_HEADER, _OLD_PROXMARK_HEADER, _DATA)
    return next((n for n in sizes if data[n : n + 16] == memory.flat[:16]), 0)


def _sound_trailers(data: Block) -> int:
    blocks = in_blocks(data[: _CLASSIC_SIZES[-1]], mifare.BLOCK_SIZE)
    return sum(mifare.is_trailer(n) and bool(access_conditions(b)) for n, b in enumerate(blocks))


def _classic(data: Block, uid: bytes) -> Memory:
    findings = []
    size = next((size for size in _CLASSIC_SIZES if set(data[size:]) <= {0}), len(data))
    named = classic_named_in(in_blocks(data[:16], 16))
    if len(data) > size and size >= 16 * ((named and named.block_count) or 0):
        findings.append(
            tr(
                plural(
                    "The file is padded with {n} zero byte.",
                    "The file is padded with {n} zero bytes.",
                ),
                n=len(data) - size,
            )
        )
        data = data[:size]
    chip = None if len(data) in _CLASSIC_SIZES[:2] else named
    return noted(classic_memory(in_blocks(data, 16), uid, chip=chip), *findings)


def _type2(data: Block, uid: bytes) -> Memory | None:
    filled = zero_filled(data)
    for header in (_PROXMARK_HEADER, 0, _OLD_PROXMARK_HEADER):
        pages, chip = data[header:], type2_with_version(filled[:8]) if header else None
        if len(pages) < 16:
            continue
        announced = header == _PROXMARK_HEADER and len(pages) == 4 * (filled[11] + 1)
        if _check_bytes_fit(pages) or (announced and chip) or (not header and _lacks_uid(pages)):
            starts = [n for n in range(64, len(pages), 4) if _begins_another_tag(pages[n : n + 16])]
            own = pages[: starts[0] - header] if starts else pages
            memory = one_of_several(type2_memory(in_blocks(own, 4), uid, chip), 1 + len(starts))
            if header != _PROXMARK_HEADER:
                return memory
            counters = [int.from_bytes(each[:3], "little") for each in chunks(filled[44:header], 4)]
            return with_extras(memory, filled[12:44], counters)
    return None


def _check_bytes_fit(pages: Block) -> bool:
    head = zero_filled(pages[:9])
    return xor(head[:4]) == 0x88 and not xor(head[4:])


def _has_container(pages: Block) -> bool:
    return pages[12:14] in ((0xE1, 0x10), (0xE1, 0x11)) and pages[0] not in _CONTAINERS


def _lacks_uid(pages: Block) -> bool:
    """Whether it is a Type 2 tag whose UID somebody has blanked out or overwritten."""
    return _has_container(pages) and (None in pages[:9] or bool(type2_with_pages(len(pages) // 4)))


def _begins_another_tag(pages: Block) -> bool:
    return _has_container(pages) and _check_bytes_fit(pages)


def _topaz(data: Block) -> Memory | None:
    if len(data) != 120 or not (data[8] == 0xE1 or (data[0x70] or 0) & 1):
        return None
    return Memory(Tag(Standard.JEWEL, whole([data[:7]]) or b""), TOPAZ, 8, in_blocks(data, 8))


def _proxmark_vicinity(data: Block) -> Memory | None:
    head = zero_filled(data[:_DATA])
    if len(data) < _DATA + 2048 or head[7] != 0xE0 or not 0 < head[12] * head[13] <= 2048:
        return None
    size, count = head[12], head[13]
    blocks = in_blocks(data[_DATA : _DATA + size * count], size)
    memory = memory_by_uid(Standard.ISO15693, head[7::-1], blocks, size)
    locked = frozenset(n for n, lock in enumerate(head[_LOCKS:][:count]) if lock)
    return replace(memory, locked=locked, info=SystemInfo(head[8], head[10]))


def _with_known_content(data: Block, block_size: int | None) -> Memory | None:
    """Return an ISO 15693 tag if the bytes hold NDEF or library data as one does."""
    memory = bare_memory(data, block_size or 4)
    meaning = interpret(memory)
    if not meaning.library and not any(note.places for note in meaning.notes):
        return None
    assumed = tr("The file holds no UID and no block size. Blocks of 4 bytes are assumed.")
    return memory if block_size else noted(memory, assumed)
