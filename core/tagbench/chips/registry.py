"""Every kind of chip. docs/development/architecture.md lists what a further kind needs."""

from collections.abc import Iterable
from dataclasses import dataclass

from tagbench.chips.classic.driver import ClassicDriver
from tagbench.chips.driver import ChipDriver
from tagbench.chips.iso15693.driver import Iso15693Driver
from tagbench.chips.my_d.driver import MyDDriver
from tagbench.chips.sri.driver import SriDriver
from tagbench.chips.topaz.driver import TopazDriver
from tagbench.chips.type2.driver import Type2Driver
from tagbench.chips.type4.driver import Type4Driver
from tagbench.reader.tag_access import TagAccess
from tagbench.tags.credentials import Credential
from tagbench.tags.memory import MemoryChip
from tagbench.tags.tag import Standard, Tag
from tagbench.text import noop

_DRIVERS: tuple[type[ChipDriver], ...] = (
    Iso15693Driver,
    ClassicDriver,
    Type2Driver,
    MyDDriver,
    TopazDriver,
    SriDriver,
    Type4Driver,
)
"""The first chip that fits a tag wins: a Classic that also speaks ISO 14443-4 is a Classic."""

_PROBING_ORDER: tuple[type[ChipDriver], ...] = (Type2Driver, Type4Driver, MyDDriver, ClassicDriver)
"""For readers that give no SAK. Classic comes last, since no command tells it without a key."""


@dataclass(frozen=True)
class _UidOnly(MemoryChip):
    def fits(self, tag: Tag) -> bool:
        return tag.standard is Standard[self.key.upper()]


@dataclass(frozen=True)
class _PlusInLevel2(MemoryChip):
    """Its sectors open only after an AES authentication, so only its UID is read."""

    standard = Standard.ISO14443A


_SAK_SOURCE = "NXP AN10833, as public clients quote it"
CHIPS: tuple[MemoryChip, ...] = (
    *(chip for driver in _DRIVERS for chip in driver.chips),
    _PlusInLevel2("plus-sl2-2k", "MIFARE Plus 2K (SL2)", saks=(0x10,), source=_SAK_SOURCE),
    _PlusInLevel2("plus-sl2-4k", "MIFARE Plus 4K (SL2)", saks=(0x11,), source=_SAK_SOURCE),
    _UidOnly("iso14443a", noop("ISO 14443 A card")),
    _UidOnly("iso14443b", noop("ISO 14443 B card")),
    _UidOnly("other", noop("Tag of another kind")),
)
BY_KEY = {chip.key: chip for chip in CHIPS}


def recognise(tag: Tag) -> MemoryChip:
    """Name the chip as far as an inventory tells. Reading the tag may tell more."""
    return next(chip for chip in CHIPS if chip.fits(tag))


async def identify(access: TagAccess, tag: Tag) -> MemoryChip:
    """Like `recognise`, but send harmless commands where the reader gives the UID alone."""
    chip = recognise(tag)
    if chip.protocol is None and tag.sak is None and tag.speaks_apdu is None:
        for driver in _PROBING_ORDER:
            if found := await driver.probe(access, tag):
                return found
    return chip


def driver_for(
    access: TagAccess, tag: Tag, chip: MemoryChip, credentials: Iterable[Credential] = ()
) -> ChipDriver | None:
    """None if this reader cannot reach the chip's content."""
    for driver in _DRIVERS:
        if chip in driver.chips and access.speaks(chip.protocol):
            return driver(access, tag, chip, tuple(credentials))
    return None
