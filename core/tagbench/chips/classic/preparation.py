"""Takes a MIFARE Classic back to its factory state, or makes it read-only."""

from collections.abc import Collection, Iterable

from tagbench.chips.classic.access import TRAILER_RIGHTS, access_conditions, block_rights
from tagbench.chips.classic.guard import ClassicHazard
from tagbench.chips.preparation import PasswordAccess, Preparation, Procedure, Stage
from tagbench.errors import Forbidden, KeyRejected
from tagbench.tags import mad, mifare
from tagbench.tags.change import RemovePassword, SetPassword
from tagbench.tags.memory import spans
from tagbench.tags.ndef.write_order import without_message
from tagbench.text import plural, tr

_FACTORY_TRAILER = bytes.fromhex("FFFFFFFFFFFF FF0780 69 FFFFFFFFFFFF")
_READ_ONLY_BITS = bytes.fromhex("078F0F")
_ONLY_BITS_WRITABLE = 0b101
_NO_WRITE_ACCESS = 0x03
"""In the general purpose byte of an NDEF sector."""


class ClassicPreparation(Preparation):
    @property
    def _trailers(self) -> list[int]:
        return [sector[-1] for sector in mifare.sectors(len(self.memory.blocks))]

    def as_delivered(self) -> dict[int, int]:
        return self._factory_trailers(self._trailers)

    def make_way(self, offsets: Collection[int]) -> Procedure:
        """A sector that no known key opens would stop the write halfway."""
        trailers = {mifare.sector_blocks(place // mifare.BLOCK_SIZE)[-1] for place in offsets}
        self._require_keys(n for n in trailers if not access_conditions(self.memory.blocks[n]))
        return Procedure()

    def erase(self) -> Procedure:
        """The trailers come first, as their access bits may forbid writing the data."""
        memory = self.memory
        changed = [n for n in self._trailers if memory.block(n) != _FACTORY_TRAILER]
        self._require_keys(n for n in changed if not self._can_rewrite(n))
        emptied = without_message(memory)
        intended = (ClassicHazard.CHANGES_KEYS, ClassicHazard.CHANGES_ACCESS_BITS)
        stages = [
            Stage(emptied if self._is_writable(emptied) else {}),
            Stage(self._unfreezing_keys(changed), intended),
            Stage(self._factory_trailers(changed), intended),
            Stage(dict.fromkeys(self.data_offsets(), 0)),
        ]
        risks = [ClassicHazard.RESETS_KEYS.at(n, n=mifare.sector_of(n)) for n in changed]
        return Procedure(stages, risks)

    def change_password(
        self, wanted: SetPassword | RemovePassword, access: PasswordAccess
    ) -> Procedure:
        raise Forbidden(
            tr("A MIFARE Classic has no password, but keys in each sector's trailer."),
            tr("Edit the trailers to change them. Erasing the card restores the factory keys."),
        )

    def make_read_only(self) -> Procedure:
        """As NXP's AN1305 has it, for the directory and the NDEF sectors."""
        memory = self.memory
        if not (area := memory.chip.ndef_area(memory)):
            raise Forbidden(tr("A MIFARE Classic is made read-only only if it holds NDEF."))
        ndef = {mifare.sector_blocks(place // mifare.BLOCK_SIZE)[-1] for place in area.places}
        applications, _ = mad.directory(memory.blocks) or ({}, False)
        directories = {3, 67} if 17 in applications else {3}  # else sector 16 is someone's data
        due = sorted((ndef | directories) - memory.locked_blocks)
        self._require_keys(n for n in due if memory.block(n) is None)
        changes: dict[int, int] = {}
        for number in due:
            trailer = memory.block(number) or b""
            purpose = trailer[9] | (_NO_WRITE_ACCESS if number in ndef else 0)
            changes |= self._block(number, trailer[:6] + _READ_ONLY_BITS + bytes([purpose]))
        return Procedure([Stage(changes)])

    def _factory_trailers(self, numbers: Iterable[int]) -> dict[int, int]:
        return {n: b for each in numbers for n, b in self._block(each, _FACTORY_TRAILER).items()}

    def _unfreezing_keys(self, numbers: Iterable[int]) -> dict[int, int]:
        """Where only the access bits may be written, they must first let the keys be changed."""
        changes: dict[int, int] = {}
        for number in numbers:
            conditions = access_conditions(self.memory.blocks[number])
            if conditions and conditions[3] == _ONLY_BITS_WRITABLE:
                start = number * mifare.BLOCK_SIZE + mifare.ACCESS_BITS.start
                changes |= enumerate(_FACTORY_TRAILER[mifare.ACCESS_BITS], start)
        return changes

    def _can_rewrite(self, number: int) -> bool:
        """Whether the key is known that may write the trailer. The guard refuses if none may."""
        trailer = self.memory.blocks[number]
        if not (conditions := access_conditions(trailer)):
            return False
        rights = TRAILER_RIGHTS[conditions[3]]
        key = mifare.KEY_A if (rights.write_bits or rights.write_keys) == "A" else mifare.KEY_B
        return number in self.memory.locked_blocks or None not in trailer[key]

    def _is_writable(self, offsets: Iterable[int]) -> bool:
        blocks = (place // mifare.BLOCK_SIZE for place in offsets)
        return all(
            (conditions := access_conditions(self.memory.blocks[mifare.sector_blocks(n)[-1]]))
            and block_rights(conditions, n).write
            for n in blocks
        )

    def _require_keys(self, closed: Iterable[int]) -> None:
        if sectors := [mifare.sector_of(number) for number in closed]:
            text = plural(
                "The keys of sector {n} are not known, so nothing is changed.",
                "The keys of sectors {n} are not known, so nothing is changed.",
            )
            raise KeyRejected(tr(text, n=spans(sectors)), tr("Add the key to your keys."))
