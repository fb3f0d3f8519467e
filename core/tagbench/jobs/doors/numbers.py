"""The card number in what a reader sends, as a door system would list it. No I/O."""

import re
from contextlib import suppress
from dataclasses import replace

from tagbench.errors import BadInput
from tagbench.hexbytes import to_hex
from tagbench.jobs.output.segments import segments
from tagbench.reader.sender import Preview, Sender, Settings
from tagbench.tags.memory import Memory, in_blocks
from tagbench.tags.tag import Standard, Tag
from tagbench.tags.wiegand import CARD
from tagbench.text import tr

_FRAMING = b"\x02\x03\t\n\r "


def number_of(preview: Preview) -> str:
    """Such as 145,15450 for Wiegand 26. Parity bits and the line's ending are left out."""
    if preview.bits:
        parts = [part for part in segments(preview) if part.is_data]
        is_split = any(part.name == tr(CARD) for part in parts)
        return ("," if is_split else "").join(part.text for part in parts)
    data = preview.data.removesuffix(preview.ending)
    return to_hex(data) if preview.binary else number_in(data)


def number_in(output: bytes) -> str:
    """Return a reader's output as text if it is text, and otherwise in hex."""
    text = re.sub(rb"[\a\t\n\r]+", b" ", output.strip(_FRAMING)).decode("latin-1")
    return text if text.isascii() and text.isprintable() else to_hex(output)


def same_number(sent: str, typed: str) -> bool:
    """Compare without regard to leading zeros, 0x, letter case and the sign between two parts."""
    digits = (text.upper().replace("0X", "") for text in (sent, typed))
    ours, theirs = (re.findall(r"[^\s,;:/.\-]+", text) for text in digits)
    if len(ours) == 1 and theirs:  # hex is often typed in pairs
        theirs = ["".join(theirs)]
    return [part.lstrip("0") for part in ours] == [part.lstrip("0") for part in theirs]


def uid_bytes_sent(sender: Sender, settings: Settings, tag: Tag, memory: Memory | None) -> set[int]:
    """Return the places in the UID on which the output depends, also by way of the memory."""
    sent, places = sender.preview(settings, tag, memory).text(), set()
    for place in range(len(tag.uid)):
        uid = bytes(byte ^ 0x5B * (n == place) for n, byte in enumerate(tag.uid))
        other = replace(tag, uid=uid)
        with suppress(BadInput):
            if sender.preview(settings, other, memory and _with_uid(memory, other)).text() != sent:
                places.add(place)
    return places


def serial_bytes(tag: Tag) -> set[int]:
    """Return the places in the UID that differ between cards of one make."""
    if tag.standard is Standard.ISO15693:
        return set(range(3, len(tag.uid)))  # after E0, the maker and the chip
    return set(range(tag.standard is Standard.ISO14443A and len(tag.uid) > 4, len(tag.uid)))


def _with_uid(memory: Memory, tag: Tag) -> Memory:
    """ISO 14443 A cards repeat their UID at the start of memory, most with a check byte in it."""
    old, uid, size = memory.tag.uid, tag.uid, memory.block_size
    count = -(-len(old) // size) + 1 if size else 0
    start = [byte for block in memory.blocks[:count] for byte in block]
    if start[: len(old)] == list(old):
        start[: len(old)] = uid
    elif start[:3] + start[4:8] == list(old):
        start[:3], start[4:8] = uid[:3], uid[3:]
    return replace(memory, tag=tag, blocks=(*in_blocks(start, size), *memory.blocks[count:]))
