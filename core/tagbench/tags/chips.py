"""One row per chip: how to recognise it, its memory and its quirks.

The ISO 15693 rows follow chapter 9.1 of the FEIG manual; the SLIX types follow NXP's type bits.
"""

from dataclasses import dataclass

from tagbench.tags.tag import Standard, Tag
from tagbench.text import noop

_V, _A = Standard.ISO15693, Standard.ISO14443A


@dataclass(frozen=True)
class Chip:
    key: str
    name: str
    standard: Standard
    block_size: int | None = None
    block_count: int | None = None
    """What reads can reach. None if the tag must be asked, or read until it refuses."""
    uid: str = ""
    """How its UIDs begin, in hex."""
    mask: str = ""
    """The bits of `uid` that count, if not all do."""
    saks: tuple[int, ...] = ()
    user_blocks: range | None = None
    """The plain data blocks, if there are others: locks, passwords, counters."""
    most_blocks: int = 32
    """Per read command; 1 if the chip lacks Read Multiple Blocks."""
    system_info: bool = True
    lock_status: bool = True
    write_option: bool = False
    """Writes and locks need the option flag."""
    write_once: bool = False
    infineon_commands: bool = False

    def matches(self, tag: Tag) -> bool:
        if tag.standard is not self.standard or (self.saks and tag.sak not in self.saks):
            return False
        wanted = bytes.fromhex(self.uid)
        mask = bytes.fromhex(self.mask).rjust(len(wanted), b"\xff")
        return bytes(a & b for a, b in zip(tag.uid, mask, strict=False)) == wanted


# fmt: off
CHIPS = (
    Chip("icode-sli", "ICODE SLI", _V, 4, 28, "E0040100", "18"),
    Chip("icode-slix", "ICODE SLIX", _V, 4, 28, "E0040110", "18"),
    Chip("icode-slix2", "ICODE SLIX2", _V, 4, 80, "E0040108", "18", user_blocks=range(79)),
    Chip("icode-sli-s", "ICODE SLI-S", _V, 4, 40, "E00402", most_blocks=1, lock_status=False),
    Chip("icode-sli-l", "ICODE SLI-L", _V, 4, 8, "E00403", most_blocks=1, lock_status=False),
    Chip("em4034", "EM4034", _V, 4, 14, "E01604", "7C", user_blocks=range(3, 12),
         system_info=False, lock_status=False),
    Chip("mb89r116", "MB89R116", _V, 8, 256, "E00800", user_blocks=range(250), most_blocks=2),
    Chip("mb89r118", "MB89R118", _V, 8, 256, "E00801", user_blocks=range(250), most_blocks=2),
    Chip("mb89r119", "MB89R119", _V, 4, 64, "E00802", user_blocks=range(58), lock_status=False),
    Chip("my-d-light", "my-d light", _V, 4, 18, "E005A1", user_blocks=range(13), most_blocks=1,
         system_info=False, lock_status=False),
    Chip("my-d-vicinity", "my-d vicinity", _V, 8, None, "6005", user_blocks=range(3, 128),
         most_blocks=1, system_info=False, lock_status=False, infineon_commands=True),
    Chip("lri512", "LRI512", _V, 4, 16, "E00204", "FC", most_blocks=1, system_info=False,
         lock_status=False),
    Chip("lri64", "LRI64", _V, 1, 15, "E00214", "FC", user_blocks=range(10, 15), most_blocks=1,
         lock_status=False, write_once=True),
    Chip("lri2k", "LRI2K", _V, 4, 64, "E00220", "FC"),
    Chip("tag-it-standard", "Tag-it HF-I Standard", _V, 4, 11, "E007C0", "FE",
         user_blocks=range(8), most_blocks=1, system_info=False, lock_status=False,
         write_option=True),
    Chip("tag-it-pro", "Tag-it HF-I Pro", _V, 4, 12, "E007C0", "F0", user_blocks=range(8),
         most_blocks=1, system_info=False, lock_status=False, write_option=True),
    Chip("tag-it-plus", "Tag-it HF-I Plus", _V, 4, 64, "E00700", "70", write_option=True),
    Chip("iso15693", noop("ISO 15693 tag"), _V),
    Chip("classic-mini", "MIFARE Classic Mini", _A, 16, 20, saks=(0x09,)),
    Chip("classic-1k", "MIFARE Classic 1K", _A, 16, 64, saks=(0x08, 0x28, 0x88)),
    Chip("classic-4k", "MIFARE Classic 4K", _A, 16, 256, saks=(0x18, 0x38)),
    Chip("type2", noop("MIFARE Ultralight or NTAG"), _A, 4, uid="04", saks=(0x00,)),
    Chip("iso14443a", noop("ISO 14443 A tag"), _A),
    Chip("iso14443b", noop("ISO 14443 B tag"), Standard.ISO14443B),
    Chip("jewel", noop("Jewel / Topaz"), Standard.JEWEL, 8, 15),
    Chip("sri", noop("ST SRI"), Standard.SRI, 4),
    Chip("other", noop("Tag of another kind"), Standard.OTHER),
)
# fmt: on
BY_KEY = {chip.key: chip for chip in CHIPS}


def recognise(tag: Tag) -> Chip:
    """The first row that fits. Each standard ends with a row that fits all its tags."""
    return next(chip for chip in CHIPS if chip.matches(tag))
