"""One row per chip: how to recognise it, its memory and its quirks.

The rows follow chapter 9 of the FEIG manual and, for later chips, their makers' data sheets.
"""

from dataclasses import dataclass
from enum import Enum, auto

from tagbench.tags.tag import Standard, Tag
from tagbench.text import noop


class Layout(Enum):
    VICINITY = auto()
    CLASSIC = auto()
    TYPE2 = auto()
    MY_D = auto()
    JEWEL = auto()
    SRI = auto()
    SMART = auto()
    """An ISO 14443-4 card: files behind commands, no blocks."""
    UNKNOWN = auto()


@dataclass(frozen=True)
class Chip:
    key: str
    name: str
    layout: Layout
    block_size: int | None = None
    block_count: int | None = None
    """None if the tag must be asked, or read until it refuses."""
    uid: str = ""
    """How its UIDs begin, in hex."""
    mask: str = ""
    """The bits at the end of `uid` that count, if not all do."""
    saks: tuple[int, ...] = ()
    user_blocks: range | None = None
    """The plain data blocks, if there are others: locks, passwords, counters."""
    most_blocks: int = 64
    """Per read command; 1 if the chip lacks Read Multiple Blocks."""
    system_info: bool = True
    lock_status: bool = True
    write_option: bool = False
    """Writes and locks need the option flag."""
    write_once: bool = False
    needs_10_percent: bool = False
    """It does not answer at 100 % modulation."""
    infineon_commands: bool = False
    long_addresses: bool = False
    """It takes only two-byte block numbers, which the readers' commands do not have."""
    version: str = ""
    """Type 2: product type and storage size in the answer to GET_VERSION."""
    dynamic_locks: tuple[int, ...] = ()
    """Type 2: the first page that each dynamic lock bit guards; 0 for a bit that guards none."""

    def accepts_block_size(self, size: int) -> bool:
        return self.layout is Layout.VICINITY or size == self.block_size

    def fits_uid(self, uid: bytes) -> bool:
        wanted = bytes.fromhex(self.uid)
        mask = bytes.fromhex(self.mask).rjust(len(wanted), b"\xff")
        return bytes(a & b for a, b in zip(uid, mask, strict=False)) == wanted


_V, _C, _T = Layout.VICINITY, Layout.CLASSIC, Layout.TYPE2

# fmt: off
CHIPS = (
    Chip("icode-sli", "ICODE SLI", _V, 4, 28, "E0040100", "18"),
    Chip("icode-slix", "ICODE SLIX", _V, 4, 28, "E0040110", "18"),
    Chip("icode-slix2", "ICODE SLIX2", _V, 4, 80, "E0040108", "18", user_blocks=range(79)),
    Chip("icode-sli-s", "ICODE SLI-S", _V, 4, 40, "E00402", most_blocks=1, lock_status=False),
    Chip("icode-sli-l", "ICODE SLI-L", _V, 4, 8, "E00403", most_blocks=1, lock_status=False),
    Chip("em4034", "EM4034", _V, 4, 14, "E01604", "7C", user_blocks=range(3, 12),
         system_info=False, lock_status=False),
    Chip("mb89r116", "MB89R116", _V, 8, 256, "E00800", user_blocks=range(250), most_blocks=2,
         needs_10_percent=True),
    Chip("mb89r118", "MB89R118", _V, 8, 256, "E00801", user_blocks=range(250), most_blocks=2,
         needs_10_percent=True),
    Chip("mb89r119", "MB89R119", _V, 4, 64, "E00802", user_blocks=range(58), lock_status=False),
    Chip("my-d-light", "my-d light", _V, 4, 18, "E005A1", user_blocks=range(13), most_blocks=1,
         system_info=False, lock_status=False),
    Chip("my-d-vicinity", "my-d vicinity", _V, 8, None, "6005", user_blocks=range(3, 128),
         most_blocks=1, system_info=False, lock_status=False, infineon_commands=True),
    Chip("my-d-vicinity-iso", noop("my-d vicinity (ISO commands)"), _V, None, None, "E005",
         most_blocks=1, system_info=False, lock_status=False),
    Chip("lri512", "LRI512", _V, 4, 16, "E00204", "FC", most_blocks=1, system_info=False,
         lock_status=False),
    Chip("lri64", "LRI64", _V, 1, 15, "E00214", "FC", user_blocks=range(10, 15), most_blocks=1,
         lock_status=False, write_once=True, needs_10_percent=True),
    Chip("lri2k", "LRI2K", _V, 4, 64, "E00220", "FC", needs_10_percent=True),
    Chip("st25dv04k", "ST25DV04K", _V, 4, 128, "E00224", "FE"),
    Chip("st25dv16k", "ST25DV16K / 64K", _V, 4, 512, "E00226", "FE", system_info=False),
    Chip("m24lr04e", "M24LR04E", _V, 4, 128, "E00258", "FC", most_blocks=32),
    Chip("m24lr16e", "M24LR16E", _V, 4, 512, "E0024C", "FC", long_addresses=True),
    Chip("m24lr64e", "M24LR64E", _V, 4, 2048, "E0025C", "FC", long_addresses=True),
    Chip("tag-it-standard", "Tag-it HF-I Standard", _V, 4, 11, "E007C0", "FE",
         user_blocks=range(8), most_blocks=1, system_info=False, lock_status=False,
         write_option=True),
    Chip("tag-it-pro", "Tag-it HF-I Pro", _V, 4, 12, "E007C0", "F0", user_blocks=range(8),
         most_blocks=1, system_info=False, lock_status=False, write_option=True),
    Chip("tag-it-plus", "Tag-it HF-I Plus", _V, 4, 64, "E00700", "70", write_option=True),
    Chip("iso15693", noop("ISO 15693 tag"), _V),

    Chip("classic-mini", "MIFARE Classic Mini", _C, 16, 20, saks=(0x09,)),
    Chip("classic-1k", "MIFARE Classic 1K", _C, 16, 64, saks=(0x08, 0x28, 0x88)),
    Chip("classic-2k", "MIFARE Classic 2K", _C, 16, 128, saks=(0x19,)),
    Chip("classic-4k", "MIFARE Classic 4K", _C, 16, 256, saks=(0x18, 0x38, 0x98)),
    Chip("my-d-proximity", "my-d proximity", Layout.MY_D, 8, uid="05", saks=(0x00,),
         user_blocks=range(5, 261)),
    Chip("type2", noop("MIFARE Ultralight or NTAG"), _T, 4, saks=(0x00,), user_blocks=range(4, 16)),
    Chip("ultralight", "MIFARE Ultralight", _T, 4, 16, user_blocks=range(4, 16)),
    Chip("ultralight-ev1", noop("MIFARE Ultralight EV1 (48 bytes)"), _T, 4, 20, version="030B",
         user_blocks=range(4, 16)),
    Chip("ultralight-ev1-128", noop("MIFARE Ultralight EV1 (128 bytes)"), _T, 4, 41, version="030E",
         user_blocks=range(4, 36), dynamic_locks=tuple(range(16, 36, 2))),
    Chip("ultralight-c", "MIFARE Ultralight C", _T, 4, 48, user_blocks=range(4, 40),
         dynamic_locks=(0, 16, 20, 24, 0, 28, 32, 36)),
    Chip("ntag213", "NTAG213", _T, 4, 45, version="040F", user_blocks=range(4, 40),
         dynamic_locks=tuple(range(16, 40, 2))),
    Chip("ntag215", "NTAG215", _T, 4, 135, version="0411", user_blocks=range(4, 130),
         dynamic_locks=tuple(range(16, 130, 16))),
    Chip("ntag216", "NTAG216", _T, 4, 231, version="0413", user_blocks=range(4, 226),
         dynamic_locks=tuple(range(16, 226, 16))),

    Chip("jewel", noop("Jewel / Topaz"), Layout.JEWEL, 8, 15, user_blocks=range(1, 13)),
    Chip("sri4k", "SRI4K / ST25TB04K", Layout.SRI, 4, 128, "D0020C", "EC",
         user_blocks=range(7, 128)),
    Chip("sri2k", "SRI2K / ST25TB02K", Layout.SRI, 4, 64, "D0023C", "FC", user_blocks=range(7, 64)),
    Chip("sri512", "SRI512 / ST25TB512", Layout.SRI, 4, 16, "D00210", "D4",
         user_blocks=range(7, 16)),
    Chip("sri", noop("ST SRI"), Layout.SRI, 4, user_blocks=range(7, 128)),

    Chip("iso14443-4", noop("ISO 14443-4 card"), Layout.SMART),
    Chip("desfire", "MIFARE DESFire", Layout.SMART),
    Chip("iso14443a", noop("ISO 14443 A card"), Layout.UNKNOWN),
    Chip("iso14443b", noop("ISO 14443 B card"), Layout.UNKNOWN),
    Chip("other", noop("Tag of another kind"), Layout.UNKNOWN),
)
# fmt: on
BY_KEY = {chip.key: chip for chip in CHIPS}
_BY_UID = {Standard.ISO15693: _V, Standard.SRI: Layout.SRI, Standard.JEWEL: Layout.JEWEL}


def recognise(tag: Tag) -> Chip:
    """As far as an inventory tells. Reading the tag may tell more."""
    if tag.standard in _BY_UID:
        return next(chip for chip in of_layout(_BY_UID[tag.standard]) if chip.fits_uid(tag.uid))
    for chip in CHIPS:
        if tag.sak in chip.saks and chip.fits_uid(tag.uid):
            return chip
    return BY_KEY["iso14443-4" if tag.speaks_apdu else tag.standard.name.lower()]


def of_layout(layout: Layout) -> list[Chip]:
    return [chip for chip in CHIPS if chip.layout is layout]


def classic_with(sak: int | None) -> Chip | None:
    return next((chip for chip in of_layout(Layout.CLASSIC) if sak in chip.saks), None)


def with_block_count(layout: Layout, count: int) -> Chip | None:
    return next((chip for chip in of_layout(layout) if chip.block_count == count), None)


def with_version(version: bytes) -> Chip | None:
    """From the eight bytes that an NXP Type 2 chip answers to GET_VERSION."""
    if version[2:4] == b"\x04\x05":  # NTAG I2C: the sizes of NTAG21x, with another layout
        return None
    code = (version[2:3] + version[6:7]).hex().upper()
    return next((c for c in CHIPS if version[1:2] == b"\x04" and code and c.version == code), None)
