"""The commands with which ICODE and ST25 chips take a new password and say what it guards."""

from abc import ABC, abstractmethod
from enum import IntEnum
from itertools import pairwise
from typing import NamedTuple

from tagbench.chips.iso15693 import icode
from tagbench.chips.iso15693.chip import Iso15693Chip, ProtectionQuery
from tagbench.chips.iso15693.passwords import ST_RANDOM_NUMBER, st_number
from tagbench.chips.iso15693.transparent import Transparent, masked

_ST_READ_CONFIGURATION, _ST_WRITE_CONFIGURATION, _ST_WRITE_PASSWORD = 0xA0, 0xA1, 0xB1
_ICODE_PAGE_BLOCKS = 4


class Scope(IntEnum):
    """What needs the password. The values are those of ST's RW_PROTECTION bits."""

    NOTHING = 0
    WRITING = 1
    READING = 2
    """Writing does too."""


class GuardedArea(NamedTuple):
    """Blocks of an ST chip that need a password for writing."""

    blocks: range
    purpose: str
    hidden: range
    """Those that need it for reading too."""


class Scheme(ABC):
    """One tag's passwords. All of them are zeros on a new chip."""

    rights: tuple[str, ...] = ("config",)
    """The passwords that the tag must hold for `set_scope`."""
    always_shows_first_area = False
    is_confirmed = True
    """A source gives the meaning of each bit that is written."""

    def __init__(self, frames: Transparent, chip: Iso15693Chip, block_count: int) -> None:
        self._frames, self._chip, self._block_count = frames, chip, block_count
        self.sizes: dict[str, int] = {}
        """By purpose, the size of each password that bears on the data."""
        self.guarding: set[str] = set()
        """Those that some block needs at present."""

    @abstractmethod
    async def read(self) -> None:
        """Ask the tag for `sizes`, `guarding` and its present scope."""

    @abstractmethod
    def has_scope(self, scope: Scope) -> bool:
        """Whether all the data were guarded in this way when last read."""

    @abstractmethod
    async def set_scope(self, scope: Scope) -> None: ...

    @abstractmethod
    async def write_password(self, purpose: str, value: bytes) -> None:
        """The tag must hold the present one."""

    def half_written(self, old: bytes, new: bytes) -> bytes:
        """Return the password of a tag that was lifted in the middle of `write_password`."""
        return old

    def purpose_for(self, scope: Scope) -> str:
        """Return which password opens the data in this scope."""
        return "1"


class _Icode(Scheme):
    """The read password alone guards reading and writing; the write password only writing."""

    rights = ("read", "write")
    _found = icode.Protection()

    @property
    def _blocks(self) -> range:
        return icode.guarded_blocks(self._chip, self._block_count)

    async def read(self) -> None:
        self._found = await icode.protection(self._frames, self._chip, self._block_count)
        self.sizes = dict.fromkeys(self.rights, 4)
        self.guarding = set(self._found.purposes(self._blocks))

    def has_scope(self, scope: Scope) -> bool:
        every, none = frozenset(self._blocks), frozenset[int]()
        wanted = (every if scope is each else none for each in (Scope.READING, Scope.WRITING))
        return (self._found.read, self._found.write) == tuple(wanted)

    async def set_scope(self, scope: Scope) -> None:
        if self._chip.protection is ProtectionQuery.BY_POINTER:
            await icode.protect_page(self._frames, 0, (0x00, 0x22, 0x11)[scope])
            return
        for page in range(self._block_count // _ICODE_PAGE_BLOCKS):
            await icode.protect_page(self._frames, page, (0x00, 0x10, 0x01)[scope])

    async def write_password(self, purpose: str, value: bytes) -> None:
        await icode.write_password(self._frames, purpose, value)

    def purpose_for(self, scope: Scope) -> str:
        return "read" if scope is Scope.READING else "write"


class _St(Scheme):
    """Each area has a register, which the configuration password lets one write."""

    _registers: dict[bytes, int]
    """By address, as last read."""
    areas: list[GuardedArea]

    @abstractmethod
    def _wanted(self, scope: Scope) -> dict[bytes, int]:
        """Return the registers' values for a scope, in the order in which to write them."""

    def has_scope(self, scope: Scope) -> bool:
        return self._wanted(scope).items() <= self._registers.items()

    async def set_scope(self, scope: Scope) -> None:
        for address, value in self._wanted(scope).items():
            if self._registers[address] != value:
                data = address + bytes([value])
                await self._frames.request(_ST_WRITE_CONFIGURATION, data, writes=True)

    async def write_password(self, purpose: str, value: bytes) -> None:
        data = bytes([st_number(self._chip, purpose)]) + value
        await self._frames.request(_ST_WRITE_PASSWORD, data, writes=True)

    def _note_areas(self, ends: list[int], protection: list[tuple[str, int]], shown: int) -> None:
        """Each area has a password and two bits. The first `shown` blocks are never hidden."""
        bounds = pairwise([0, *(min(end, self._block_count) for end in ends), self._block_count])
        self.areas = [
            GuardedArea(range(first, end), purpose, range(max(first, shown), end * (bits > 1)))
            for (first, end), (purpose, bits) in zip(bounds, protection, strict=True)
            if bits and first < end
        ]
        self.guarding = {area.purpose for area in self.areas}

    async def _read_registers(self, *addresses: bytes) -> None:
        self._registers = {
            address: (await self._frames.request(_ST_READ_CONFIGURATION, address, size=1))[0]
            for address in addresses
        }


class _St25dv(_St):
    """Its first area can always be read. To guard reading, a single area is cut to 32 bytes."""

    always_shows_first_area = True
    _AREAS = (b"\x04", b"\x06", b"\x08", b"\x0a")
    _ENDS = (b"\x05", b"\x07", b"\x09")

    async def read(self) -> None:
        await self._read_registers(*self._AREAS, *self._ENDS)
        self.sizes = {"1": 8, "config": 8}
        values = (self._registers[area] for area in self._AREAS)
        ends = [8 * self._registers[end] + 8 for end in self._ENDS]
        self._note_areas(ends, [(str(value & 3), value >> 2 & 3) for value in values], ends[0])

    def _wanted(self, scope: Scope) -> dict[bytes, int]:
        is_single = self._registers[self._ENDS[0]] == self._registers[self._ENDS[1]]
        cut = {self._ENDS[0]: 0} if is_single and scope is Scope.READING else {}
        return cut | dict.fromkeys(self._AREAS, scope << 2 | bool(scope))


class _St25tv(_St):
    """One area has a password of 8 bytes, made of the two of 4 bytes that two areas have."""

    is_confirmed = False  # ST's SDK gives the second area's bits, but not the first's
    _AREAS: tuple[bytes, bytes] = (b"\x00", b"\x01")

    async def _end_of_first_area(self) -> int:
        await self._read_registers(*self._AREAS)
        return self._block_count // (1 if self._registers[self._AREAS[0]] & 0x04 else 2)

    async def read(self) -> None:
        end = await self._end_of_first_area()
        self.sizes = {"1": 8} if end >= self._block_count else {"1": 4, "2": 4}
        self._in_use = self._AREAS[: len(self.sizes)]
        self.sizes["config"] = 4
        first, second = (self._registers[area] & 3 for area in self._AREAS)
        self._note_areas([end], [("1", first), ("2", second)], 1)

    def _wanted(self, scope: Scope) -> dict[bytes, int]:
        return {area: self._registers[area] & ~3 | scope for area in self._in_use}

    async def write_password(self, purpose: str, value: bytes) -> None:
        await super().write_password(purpose, value[:4])
        if value[4:]:
            await super().write_password("2", value[4:])

    def half_written(self, old: bytes, new: bytes) -> bytes:
        return new[:4] + old[4:]


class _St25tvc(_St25tv):
    """Its registers have addresses of two bytes, and it takes a new password whole and masked."""

    is_confirmed = True
    _AREAS = (b"\x00\x00", b"\x01\x00")
    _END_1 = b"\x00\x01"

    async def _end_of_first_area(self) -> int:
        await self._read_registers(*self._AREAS, self._END_1)
        return self._registers[self._END_1] + 1

    async def write_password(self, purpose: str, value: bytes) -> None:
        random = await self._frames.request(ST_RANDOM_NUMBER, size=2)
        await _St.write_password(self, purpose, masked(value, random))


def scheme_of(chip: Iso15693Chip) -> type[Scheme] | None:
    """None for a chip whose data no password guards, or none that can be taken back."""
    if chip.protection:
        return _Icode
    if chip.password_sizes == (8,):
        return _St25dv
    return {"st25tv": _St25tv, "st25tvc": _St25tvc}.get(chip.key)


async def guarded_areas(frames: Transparent, chip: Iso15693Chip, count: int) -> list[GuardedArea]:
    """Ask an ST chip of so many blocks. Any other chip is asked nothing."""
    kind = scheme_of(chip)
    if not (kind and issubclass(kind, _St)):
        return []
    scheme = kind(frames, chip, count)
    await scheme.read()
    return scheme.areas
