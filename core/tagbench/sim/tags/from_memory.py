"""A simulated tag with the content of a dump."""

from tagbench.errors import BadInput
from tagbench.sim.tags.classic import ClassicCard
from tagbench.sim.tags.jewel import JewelTag
from tagbench.sim.tags.sri import SriTag
from tagbench.sim.tags.tag import SimTag
from tagbench.sim.tags.type2 import Type2Card
from tagbench.sim.tags.vicinity import VicinityTag
from tagbench.tags.chips import Layout
from tagbench.tags.memory import Memory, zero_filled
from tagbench.text import tr

_STAND_IN_UIDS = {Layout.VICINITY: "E02B010000000001", Layout.SRI: "D0021C0000000001"}
_UID_SIZES = {Layout.VICINITY: (8,), Layout.SRI: (8,), Layout.CLASSIC: (4, 7), Layout.TYPE2: (7,),
              Layout.JEWEL: (4, 7)}  # fmt: skip


def tag_from(memory: Memory) -> SimTag:
    """Unknown bytes become zeros; on an ISO 15693 tag their blocks are refused."""
    chip = memory.chip
    uid = memory.tag.uid or bytes.fromhex(_STAND_IN_UIDS.get(chip.layout, ""))
    blocks = [zero_filled(block) for block in memory.blocks[:256]]
    if len(uid) not in _UID_SIZES.get(chip.layout, ()) or not blocks:
        raise BadInput(tr("A dump of this {chip} cannot be simulated.", chip=tr(chip.name)))
    match chip.layout:
        case Layout.CLASSIC:
            card = ClassicCard(chip.name, uid, chip.block_count or 64, chip.saks[0])
            card.blocks[: len(blocks)] = blocks
            return card
        case Layout.TYPE2:
            pages = Type2Card(chip, uid)
            pages.pages[: len(blocks)] = blocks[: len(pages.pages)]
            return pages
        case Layout.JEWEL:
            jewel = JewelTag(chip.name, uid)
            jewel.memory[: len(memory.flat)] = b"".join(blocks)
            return jewel
        case Layout.SRI:
            sri = SriTag(chip.name, uid)
            sri.blocks |= {n: int.from_bytes(block, "little") for n, block in enumerate(blocks)}
            return sri
    tag = VicinityTag(chip, uid, len(blocks))
    tag.blocks, tag.block_size = blocks, memory.block_size
    tag.protected = {n for n, block in enumerate(memory.blocks) if set(block) == {None}}
    tag.locked = set(memory.locked or ())
    if memory.info:
        tag.registers = {"afi": memory.info.afi or 0, "dsfid": memory.info.dsfid or 0}
    return tag
