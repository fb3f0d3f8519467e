"""Where a tag keeps its NDEF message, and the TLV blocks around it."""

from collections.abc import Iterator
from dataclasses import dataclass

from tagbench.errors import Forbidden
from tagbench.tags import classic, mad
from tagbench.tags.chips import Layout
from tagbench.tags.memory import Memory
from tagbench.text import tr

NULL, MESSAGE, END = 0x00, 0x03, 0xFE
_CONTROL = (0x01, 0x02)


@dataclass(frozen=True)
class DataArea:
    container: range
    places: tuple[int, ...]
    """Of its bytes in the memory, in order. On a MIFARE Classic they skip the trailers."""
    read_only: bool = False


@dataclass(frozen=True)
class Tlv:
    kind: int
    start: int
    """Counted within the data area."""
    value: range
    """It may reach beyond the area's end, if the TLV is broken."""


def data_area(memory: Memory) -> DataArea | None:
    """None if the tag is not formatted for NDEF."""
    chip, size = memory.chip, memory.block_size
    user = chip.user_blocks or range(len(memory.blocks))
    end = min(user.stop * size, len(memory.flat)) if chip.block_count else len(memory.flat)
    if chip.layout is Layout.CLASSIC:
        applications, _ = mad.directory(memory.blocks) or ({}, False)
        starts = (classic.first_block(n) for n, code in applications.items() if code == mad.NDEF)
        blocks = [n for start in starts for n in classic.sector_blocks(start)[:-1]]
        places = tuple(
            p for n in blocks for p in range(16 * n, 16 * n + 16) if p < len(memory.flat)
        )
        return DataArea(range(0), places) if places else None
    at = {Layout.TYPE2: 12, Layout.JEWEL: 8, Layout.VICINITY: 0}.get(chip.layout)
    head = memory.at(at, 4) if at is not None else None
    if at is None or not head or head[0] not in (0xE1, 0xE2) or not head[1] & 0xF0:
        return None
    start, units = at + 4, head[2]
    if chip.layout is not Layout.VICINITY:
        return DataArea(
            range(at, start), tuple(range(start, min(start + 8 * units, end))), bool(head[3] & 15)
        )
    if not units:
        start, units = 8, int.from_bytes(memory.at(6, 2) or b"")
    return DataArea(
        range(start), tuple(range(start, min(start + 8 * units, end))), bool(head[1] & 3)
    )


def tlvs(data: bytes) -> Iterator[Tlv]:
    """Up to the end mark, which may be missing."""
    place = 0
    while place < len(data) and data[place] != END:
        if data[place] == NULL:
            place += 1
            continue
        length = data[place + 1 : place + 2] or b"\x01"
        first = place + 2
        if length == b"\xff":
            length, first = data[place + 2 : place + 4], place + 4
        yield Tlv(data[place], place, range(first, first + int.from_bytes(length)))
        place = first + int.from_bytes(length)


def known_start(memory: Memory, area: DataArea) -> bytes:
    """The area's bytes, up to the first unknown one."""
    data = [memory.flat[place] for place in area.places]
    return bytes(byte or 0 for byte in data[: data.index(None) if None in data else None])


def with_message(memory: Memory, message: bytes) -> dict[int, int]:
    """The bytes to change, by place, so that the tag holds this message."""
    changes = {} if data_area(memory) else _container(memory)
    memory = memory.with_bytes(changes)
    area = data_area(memory)
    if area is None:
        raise Forbidden(
            tr("This tag is not formatted for NDEF."),
            tr("Tagbench formats only blank ISO 15693, Ultralight, NTAG and Topaz tags."),
        )
    if area.read_only:
        raise Forbidden(tr("The tag's capability container marks it as read-only."))
    start = 0
    for tlv in tlvs(known_start(memory, area)):
        if tlv.kind not in _CONTROL or len(tlv.value) != 3:
            break
        start = tlv.value.stop
    size = len(message)
    data = bytes([MESSAGE]) + (
        bytes([size]) if size < 255 else b"\xff" + min(size, 0xFFFF).to_bytes(2)
    )
    data += message
    if start + len(data) > len(area.places):
        raise Forbidden(
            tr("The message needs {size} bytes; the tag has room for {room}.", size=len(data),
               room=len(area.places) - start)
        )  # fmt: skip
    return changes | dict(zip(area.places[start:], data + bytes([END]), strict=False))


def _container(memory: Memory) -> dict[int, int]:
    chip = memory.chip
    user = chip.user_blocks or range(len(memory.blocks))
    units = min(len(user) * memory.block_size // 8, 255)
    at, head = {
        Layout.TYPE2: (12, (0xE1, 0x10, units, 0)),
        Layout.JEWEL: (8, (0xE1, 0x10, 0x0E, 0)),
        Layout.VICINITY: (0, (0xE1, 0x40, units, 0)),
    }.get(chip.layout, (0, ()))
    blank = memory.at(at, 4) == bytes(4) and (at > 0 or user.start == 0)
    return dict(enumerate(head, at)) if blank else {}
