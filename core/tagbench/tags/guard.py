"""Decides whether a write may destroy a tag, before anything is sent.

The window, the console and the command line all come through `judge`. The more is known of the
tag, the more exactly it names what becomes permanent; what is not known counts as a risk.
"""

from dataclasses import dataclass

from tagbench.errors import Forbidden
from tagbench.hexbytes import chunks, to_hex
from tagbench.tags import classic, type2
from tagbench.tags.chips import BY_KEY, CHIPS, Chip, Layout, recognise
from tagbench.tags.memory import Block, spans, zero_filled
from tagbench.tags.tag import Standard, Tag
from tagbench.text import tr


@dataclass(frozen=True)
class Write:
    first: int
    block_size: int
    data: bytes
    chip: Chip | None = None
    """None if the command does not say which tag it will reach."""
    old: Block | None = None
    """What the block holds now, for a write of one block."""
    layouts: tuple[Layout, ...] = tuple(Layout)
    """The kinds of chip that the command can reach, if it does not say which."""


def vicinity_chip(uid: bytes) -> Chip | None:
    """The chip behind the UID of an addressed ISO 15693 command."""
    return recognise(Tag(Standard.ISO15693, uid)) if len(uid) == 8 and uid[0] else None


def holds_keys(block: int, block_size: int) -> bool:
    return block_size == classic.BLOCK_SIZE and classic.is_trailer(block)


def judge(write: Write) -> str:
    """What may become permanent, or "" if nothing can. Raises Forbidden for certain ruin."""
    blocks = enumerate(chunks(write.data, write.block_size), write.first)
    risks = [_risk(number, data, write) for number, data in blocks]
    return " ".join(dict.fromkeys(filter(None, risks)))


def refuse_trailer(block: int) -> None:
    """For value commands, whose result would be garbage in the place of keys and access bits."""
    if classic.is_trailer(block):
        raise Forbidden(
            tr("Block {number} is a sector trailer: a value there loses the sector.", number=block),
            tr("Choose one of the sector's data blocks."),
        )


def _risk(number: int, data: bytes, write: Write) -> str:
    chip, old = write.chip, write.old
    if chip is None:
        return _any_chip(number, data, write.layouts)
    if len(data) == classic.BLOCK_SIZE and chip.layout is Layout.CLASSIC:
        return _classic(number, data, old)
    if chip.key == "my-d-vicinity-iso" and len(data) == 8:  # the reader uses Infineon's commands
        chip = BY_KEY["my-d-vicinity"]
    if chip.write_once:
        return tr("Each block of the {chip} can be written only once.", chip=tr(chip.name))
    if chip.user_blocks is None or number in chip.user_blocks:
        return ""
    known = zero_filled(old) if old else bytes(len(data))
    special = {Layout.TYPE2: _type2, Layout.JEWEL: _jewel, Layout.SRI: _sri}.get(chip.layout)
    return (special and special(chip, number, data, known)) or tr(
        "Block {number} of the {chip} is outside its data area. It may hold locks, passwords or "
        "a counter, and a change may be permanent.",
        number=number,
        chip=tr(chip.name),
    )


def _any_chip(number: int, data: bytes, layouts: tuple[Layout, ...]) -> str:
    size = len(data)
    if size == classic.BLOCK_SIZE and Layout.CLASSIC in layouts:
        if (risk := _classic(number, data, None)) or Layout.TYPE2 not in layouts:
            return risk
        size, layouts = 4, (Layout.TYPE2,)  # such a chip takes the first four bytes as a page
    areas = (c.user_blocks for c in CHIPS if c.layout in layouts and c.block_size == size)
    if size == 4 and all(area is None or number in area for area in areas):
        return ""
    return tr(
        "On some chips block {number} holds locks, one-time bits, counters or passwords. "
        "A change there is permanent.",
        number=number,
    )


def _classic(number: int, data: bytes, old: Block | None) -> str:
    if number == 0:
        return tr("Block 0 holds the UID. A card that takes a wrong one may never answer again.")
    if not classic.is_trailer(number):
        return ""
    sector, conditions = classic.sector_of(number), classic.access_conditions(data)
    if conditions is None:
        raise Forbidden(
            tr("The access bits for block {number} are inconsistent: "
               "sector {sector} would be lost.",
               number=number, sector=sector),
            tr("Bytes 6 to 8 of a factory trailer are FF 07 80."),
        )  # fmt: skip

    def changes(part: slice) -> bool:
        return old is None or old[part] != tuple(data[part])

    if present := classic.access_conditions(old) if old else None:
        # A card takes the parts of a trailer that it may, and silently keeps the others.
        may = classic.TRAILER_RIGHTS[present[3]]
        nothing = tr("The card would take only a part of the trailer, so nothing is written.")
        if not may.write_keys and (changes(classic.KEY_A) or changes(classic.KEY_B)):
            what = tr("The access bits of sector {n} do not let its keys be changed.", n=sector)
            raise Forbidden(what, nothing)
        if not may.write_bits and changes(slice(classic.ACCESS_BITS.start, classic.KEY_B.start)):
            what = tr("The access bits of sector {n} can never be changed again.", n=sector)
            raise Forbidden(what, nothing)

    risks = []
    if not classic.TRAILER_RIGHTS[conditions[3]].write_bits:
        risks.append(tr("The access bits of sector {n} can never be changed again.", n=sector))
        data_blocks = classic.sector_blocks(number)[:-1]
        rights = {n: classic.data_rights(conditions, classic.access_group(n)) for n in data_blocks}
        if frozen := [n for n in data_blocks if not rights[n].write]:
            risks.append(tr("Block {blocks} can never be written again.", blocks=spans(frozen)))
        if hidden := [n for n in data_blocks if not rights[n].read]:
            risks.append(tr("Block {blocks} can never be read again.", blocks=spans(hidden)))
        if not classic.TRAILER_RIGHTS[conditions[3]].write_keys:
            risks.append(tr("Its keys can never be changed again."))
    elif changes(classic.ACCESS_BITS):
        key = classic.TRAILER_RIGHTS[conditions[3]].write_bits
        risks.append(
            tr("The access bits of sector {n} change; only key {key} can change them back.",
               n=sector, key=key)
        )  # fmt: skip
    if changes(classic.KEY_A) or changes(classic.KEY_B):
        risks.append(tr("The keys of sector {n} change. If they are lost, so is it.", n=sector))
    return " ".join(risks)


def _type2(chip: Chip, number: int, data: bytes, old: bytes) -> str:
    if number < type2.LOCK_PAGE or (number == type2.LOCK_PAGE and data[:2] != old[:2]):
        raise _read_only(number, old)
    if number == type2.OTP_PAGE:
        return tr(
            "The bits {bits} of page 3, the one-time bits or capability container, are set for "
            "good.",
            bits=to_hex(_bits_set(number, data, old), " "),
        )
    if number in (type2.LOCK_PAGE, type2.dynamic_lock_page(chip)):
        new = _bits_set(number, data, old)
        static = number == type2.LOCK_PAGE
        pages = type2.statically_locked(new) if static else type2.dynamically_locked(chip, new)
        risks = [tr("Page {pages} can never be written again.", pages=spans(pages))] * bool(pages)
        if not pages or new[2] & (0x07 if static else 0xFF):
            risks.append(tr("Lock bits in page {n} are frozen as they are, for good.", n=number))
        return " ".join(risks)
    if number in type2.secret_pages(chip):
        return tr("Page {n} is a password or key. It can never be read back.", n=number)
    first = type2.configuration_page(chip)
    if (place := type2.protection_place(chip)) and place // 4 == number:
        start = data[place % 4]
        if start < min(old[place % 4], chip.block_count or 0):
            return tr("From page {n} on the tag needs its password, which Tagbench cannot send.",
                      n=start)  # fmt: skip
    effects = {
        type2.LOCKS_CONFIGURATION: tr("The configuration pages can never be written again."),
        type2.ATTEMPT_LIMIT: tr(
            "After {n} wrong passwords the protected pages are closed for good.",
            n=data[0] & type2.ATTEMPT_LIMIT,
        ),
        type2.PROTECTS_READS: tr("Protected pages need the password for reading too."),
    }
    is_access_page = first and number == first + 1
    return " ".join(text for bits, text in effects.items() if is_access_page and data[0] & bits)


def _jewel(chip: Chip, number: int, data: bytes, old: bytes) -> str:
    if number != 14:
        raise _read_only(number, old)
    new = _bits_set(number, data, old)
    rows = [row for row in range(15) if int.from_bytes(new[:2], "little") >> row & 1]
    risks = [tr("Block {blocks} can never be written again.", blocks=spans(rows))] * bool(rows)
    if any(new[2:]):
        risks.append(tr("The one-time bits {bits} are set for good.", bits=to_hex(new[2:], " ")))
    return " ".join(risks)


def _sri(chip: Chip, number: int, data: bytes, old: bytes) -> str:
    new, held = int.from_bytes(data, "little"), int.from_bytes(old, "little")
    if number < 5:
        risk = tr("Block {n} has one-time bits: those that are cleared stay so.", n=number)
    else:
        risk = tr("Block {n} is a counter that only counts down.", n=number) if number < 7 else ""
    if risk and held and (new & ~held if number < 5 else new > held):
        raise Forbidden(risk, tr("It holds {old}.", old=to_hex(old, " ")))
    return risk


def _bits_set(number: int, data: bytes, old: bytes) -> bytes:
    if int.from_bytes(old) & ~int.from_bytes(data):
        raise Forbidden(
            tr("Bits that are set in block {number} can never be cleared.", number=number),
            tr("It holds {old}.", old=to_hex(old, " ")),
        )
    return bytes(a & ~b for a, b in zip(data, old, strict=True))


def _read_only(number: int, old: bytes) -> Forbidden:
    return Forbidden(
        tr("These bytes of block {number} are fixed by the chip's maker.", number=number),
        tr("It holds {old}.", old=to_hex(old, " ")),
    )
