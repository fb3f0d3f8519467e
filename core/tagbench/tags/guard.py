"""Decides whether a write may destroy a tag, before anything is sent."""

from dataclasses import dataclass

from tagbench.errors import Forbidden
from tagbench.hexbytes import chunks
from tagbench.tags import classic
from tagbench.tags.chips import Chip, recognise
from tagbench.tags.tag import Standard, Tag
from tagbench.text import tr


@dataclass(frozen=True)
class Write:
    first: int
    block_size: int
    data: bytes
    chip: Chip | None = None
    """None if the command does not say which tag it will reach."""


def vicinity_chip(uid: bytes) -> Chip | None:
    """The chip behind the UID of an addressed ISO 15693 command."""
    return recognise(Tag(Standard.ISO15693, uid)) if len(uid) == 8 and uid[0] else None


def holds_keys(block: int, block_size: int) -> bool:
    return block_size == classic.BLOCK_SIZE and classic.is_trailer(block)


def judge(write: Write) -> str:
    """What may become permanent, or "" if nothing can. Raises Forbidden for certain ruin."""
    blocks = enumerate(chunks(write.data, write.block_size), write.first)
    risks = [_risk(number, data, write.chip) for number, data in blocks]
    return next(filter(None, risks), "")


def refuse_trailer(block: int) -> None:
    """For value commands, whose result would be garbage in the place of keys and access bits."""
    if classic.is_trailer(block):
        raise Forbidden(
            tr("Block {number} is a sector trailer: a value there loses the sector.", number=block),
            tr("Choose one of the sector's data blocks."),
        )


def _risk(number: int, data: bytes, chip: Chip | None) -> str:
    if chip and chip.standard is Standard.ISO15693:
        if chip.write_once:
            return tr("Each block of the {chip} can be written only once.", chip=tr(chip.name))
        if chip.user_blocks and number not in chip.user_blocks:
            return tr(
                "Block {number} of the {chip} is outside its data area. It may hold locks, "
                "passwords or a counter, and a change may be permanent.",
                number=number,
                chip=tr(chip.name),
            )
        return ""
    if len(data) == classic.BLOCK_SIZE:
        return _classic_risk(number, data)
    # The chip is not known. Only these blocks are plain data on every Type 2 and SRI chip.
    if len(data) == 4 and 7 <= number < 16:
        return ""
    return tr(
        "On some chips block {number} holds locks, one-time bits, counters or passwords. "
        "A change there is permanent.",
        number=number,
    )


def _classic_risk(number: int, data: bytes) -> str:
    if number == 0:
        return tr("Block 0 holds the UID. A card that takes a wrong one may never answer again.")
    if not classic.is_trailer(number):
        return ""
    if classic.access_conditions(data) is None:
        raise Forbidden(
            tr(
                "The access bits for block {number} are inconsistent: the sector would be lost.",
                number=number,
            ),
            tr("Bytes 6 to 8 of a factory trailer are FF 07 80."),
        )
    return tr(
        "Block {number} holds the keys and access bits of its sector. Without the new keys, or "
        "with access bits that forbid it, the sector can never be changed again.",
        number=number,
    )
