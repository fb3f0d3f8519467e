"""From a memory image to its meaning and findings."""

from dataclasses import replace

from tagbench.hexbytes import to_hex
from tagbench.tags.chips import Layout
from tagbench.tags.meaning import library, ndef_area
from tagbench.tags.meaning.classic_card import read_classic
from tagbench.tags.meaning.ndef_records import read_ndef
from tagbench.tags.meaning.notes import Area, Meaning, Note
from tagbench.tags.meaning.type2_card import read_type2
from tagbench.tags.memory import Memory, spans, zero_filled
from tagbench.tags.write_plan import locked_blocks
from tagbench.text import tr


def interpret(memory: Memory) -> Meaning:
    meaning = Meaning(findings=[Note(text) for text in memory.findings])
    meaning.notes.append(Note(tr("Chip"), memory.chip_name, children=_facts(memory)))
    layout = memory.chip.layout
    if not memory.blocks:
        return meaning
    if layout is Layout.CLASSIC:
        read_classic(memory, meaning)
    elif layout is Layout.TYPE2:
        read_type2(memory, meaning)
    else:
        _system_blocks(memory, meaning)
    read_ndef(memory, meaning)
    if layout is Layout.VICINITY and not ndef_area.data_area(memory):
        _vicinity_content(memory, meaning)
    if locked := locked_blocks(memory):
        places = range(min(locked) * memory.block_size, (max(locked) + 1) * memory.block_size)
        meaning.find(tr("Block {n} is locked for good.", n=spans(locked)), places)
    return meaning


def _facts(memory: Memory) -> tuple[Note, ...]:
    tag, info = memory.tag, memory.info
    size = tr("{count} blocks of {size} bytes", count=len(memory.blocks), size=memory.block_size)
    codes = {"SAK": tag.sak, "AFI": info and info.afi, "DSFID": info and info.dsfid}
    return (
        Note(tr("UID"), to_hex(tag.uid) or tr("not in the file")),
        Note(tr("Standard"), tr(tag.standard.value)),
        *([Note(tr("Memory"), size)] if memory.blocks else []),
        *(Note(name, f"0x{code:02X}") for name, code in codes.items() if code is not None),
        *(Note(tr(label), text) for label, text in memory.facts),
    )


def _system_blocks(memory: Memory, meaning: Meaning) -> None:
    size, user = memory.block_size, memory.chip.user_blocks
    for number in range(len(memory.blocks)) if user else ():
        if user and number not in user:
            meaning.mark(tr("System block"), Area.SYSTEM, number * size, size)
    if memory.chip.layout is Layout.JEWEL:
        meaning.mark(tr("UID"), Area.UID, 0, 7)
        meaning.mark(tr("Lock bits"), Area.LOCKS, 0x70, 2)
        meaning.mark(tr("One-time bits (OTP)"), Area.LOCKS, 0x72, 6)
    elif memory.chip.layout is Layout.SRI:
        meaning.mark(tr("One-time bits (OTP)"), Area.LOCKS, 0, 20)
        meaning.mark(tr("Counters"), Area.SYSTEM, 20, 8)


def _vicinity_content(memory: Memory, meaning: Meaning) -> None:
    """Programs that overlook a reader's byte order leave tags with each block turned round."""
    turned = replace(memory, blocks=tuple(block[::-1] for block in memory.blocks))
    as_ndef = Meaning()
    read_ndef(turned, as_ndef)
    if not library.crc_fits(_known(memory)) and (as_ndef.ndef or library.crc_fits(_known(turned))):
        meaning.find(
            tr(
                "The bytes of each block are stored in reversed order. "
                "They are explained as if turned round."
            ),
            range(memory.block_size),
        )
        library.read_library(_known(turned), None, as_ndef)
        meaning.notes += as_ndef.notes
        meaning.library = as_ndef.library
    else:
        library.read_library(_known(memory), memory.info.dsfid if memory.info else None, meaning)


def _known(memory: Memory) -> bytes:
    flat = memory.flat
    return zero_filled(flat[: flat.index(None) if None in flat else None])
