"""The meaning of an Ultralight's or NTAG's system pages."""

from tagbench.hexbytes import to_hex, xor
from tagbench.tags import type2
from tagbench.tags.meaning.notes import Area, Meaning, Note
from tagbench.tags.memory import Memory, spans
from tagbench.text import tr


def read_type2(memory: Memory, meaning: Meaning) -> None:
    chip = memory.chip
    places = meaning.mark(tr("UID"), Area.UID, 0, 9)
    meaning.mark(tr("Maker's data"), Area.SYSTEM, 9, 1)
    if head := memory.at(0, 9):
        if xor(head[:4]) != 0x88 or xor(head[4:]):
            meaning.find(tr("A check byte of the UID (BCC) is wrong."), places)
        if memory.tag.uid not in (b"", head[:3] + head[4:8]):
            meaning.find(tr("Pages 0 and 1 do not hold the tag's UID."), places)
    locks = meaning.mark(tr("Lock bits"), Area.LOCKS, 10, 2)
    if page := memory.block(type2.LOCK_PAGE):
        meaning.notes.append(Note(tr("Lock bits"), _locks(type2.statically_locked(page)), locks))
    otp = meaning.mark(tr("One-time bits (OTP)"), Area.LOCKS, 12, 4)
    if (page := memory.block(type2.OTP_PAGE)) and page[0] != 0xE1:
        meaning.notes.append(Note(tr("One-time bits (OTP)"), to_hex(page, " "), otp))
    if chip.block_count and chip.user_blocks:
        tail = 4 * chip.user_blocks.stop
        meaning.mark(tr("Configuration"), Area.SYSTEM, tail, 4 * chip.block_count - tail)
    if number := type2.dynamic_lock_page(chip):
        places = meaning.mark(tr("Dynamic lock bits"), Area.LOCKS, 4 * number, 3)
        if page := memory.block(number):
            text = _locks(type2.dynamically_locked(chip, page))
            meaning.notes.append(Note(tr("Dynamic lock bits"), text, places))
    secret = type2.secret_pages(chip)
    meaning.mark(tr("Password or key"), Area.KEYS, 4 * secret.start, 4 * len(secret))
    _configuration(memory, meaning)
    if (first := type2.first_protected_page(memory)) is not None:
        places = range(4 * first, len(memory.flat))
        meaning.find(tr("From page {n} on the tag is protected by a password.", n=first), places)


def _locks(pages: set[int]) -> str:
    return tr("page {n} locked", n=spans(pages)) if pages else tr("nothing locked")


def _configuration(memory: Memory, meaning: Meaning) -> None:
    first = type2.configuration_page(memory.chip)
    data = memory.at(4 * first, 5) if first else None
    if not first or not data:
        return
    access, at = data[4], 4 * first
    byte = range(at + 4, at + 5)
    protected = type2.first_protected_page(memory)
    guards = tr("reading and writing") if access & type2.PROTECTS_READS else tr("writing")
    notes = (
        Note(
            tr("Password needed"),
            tr("no") if protected is None else tr("from page {n}", n=protected),
            range(at + 3, at + 4),
        ),
        Note(tr("It guards"), guards, byte),
        Note(
            tr("Wrong passwords allowed"),
            str(access & type2.ATTEMPT_LIMIT or tr("any number")),
            byte,
        ),
        Note(
            tr("Configuration locked"),
            tr("yes") if access & type2.LOCKS_CONFIGURATION else tr("no"),
            byte,
        ),
    )
    meaning.notes.append(Note(tr("Configuration"), "", range(at, at + 8), notes))
