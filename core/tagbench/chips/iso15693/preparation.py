"""Gives an ISO 15693 tag a library item, erases it and protects it."""

from tagbench.chips.iso15693.chip import Addressing, Iso15693Chip, Iso15693Hazard
from tagbench.chips.iso15693.library.codes import DSFIDS, SECURITY_AFIS
from tagbench.chips.iso15693.library.encoding import encode_item
from tagbench.chips.iso15693.library.fixed_length import BASIC_SIZE
from tagbench.chips.iso15693.meaning import StoredItem, stored_item, turned_offset
from tagbench.chips.iso15693.password_schemes import Scope, scheme_of
from tagbench.chips.iso15693.passwords import check_size
from tagbench.chips.iso15693.protecting import ChangePassword, LockBlocks
from tagbench.chips.iso15693.switches import SwitchEas, WriteRegister
from tagbench.chips.iso15693.transparent import no_transparent_command
from tagbench.chips.preparation import ChipCommand, PasswordAccess, Preparation, Procedure, Stage
from tagbench.errors import Forbidden
from tagbench.tags.change import LibraryItem, LibraryModel, RemovePassword, SetPassword
from tagbench.tags.credentials import Password
from tagbench.tags.memory import Memory, spans
from tagbench.tags.ndef.write_order import without_message
from tagbench.tags.risk import CommonHazard
from tagbench.tags.summary import data_blocks
from tagbench.tags.tag import SystemInfo
from tagbench.text import tr

_NO_WRITE_ACCESS = 0x03


class Iso15693Preparation(Preparation):
    def __init__(self, memory: Memory) -> None:
        super().__init__(memory)
        assert isinstance(memory.chip, Iso15693Chip)
        self.chip, self.info = memory.chip, memory.info or SystemInfo()

    def data_offsets(self) -> list[int]:
        """A signature that the maker has left in user memory could never be put back."""
        signature = self.chip.signature_places(self.memory)
        return [place for place in super().data_offsets() if place not in signature]

    def erase(self) -> Procedure:
        """The capability container goes too, so that the tag takes any content again."""
        zeros = dict.fromkeys(self.data_offsets(), 0)
        stages = [Stage(without_message(self.memory)), Stage(zeros), *self._ending_library_use()]
        return Procedure(stages, notes=[tr("The AFI, EAS and any password stay as they are.")])

    def clear_for_message(self) -> Procedure:
        memory = self.memory
        if (
            self.chip.ndef_area(memory)
            or not any(memory.flat[:4])
            or not self.chip.is_data_block(0)
        ):
            return Procedure()
        stages = [Stage(dict.fromkeys(range(4), 0)), *self._ending_library_use()]
        return Procedure(stages, notes=[tr("The message replaces other data on the tag.")])

    def _ending_library_use(self) -> list[Stage | ChipCommand]:
        return [WriteRegister("DSFID", 0)] if self.info.dsfid in DSFIDS.values() else []

    def library_item(self, item: LibraryItem) -> Procedure:
        stages: list[Stage | ChipCommand] = [*self._item_stages(item)]
        notes = []
        if self.info.dsfid is None:
            notes.append(tr("The DSFID cannot be read here, so it is not set."))
        elif self.info.dsfid != DSFIDS[item.model] and not self._edited(item):
            misleads = self.info.dsfid in DSFIDS.values()
            stages.append(WriteRegister("DSFID", DSFIDS[item.model], essential=misleads))
        if item.secured is not None:
            pair = next((p for p in SECURITY_AFIS if self.info.afi in p), SECURITY_AFIS[0])
            if self.info.afi != (afi := pair[not item.secured]):
                stages.append(WriteRegister("AFI", afi))
        if item.eas is not None:
            if not self.chip.eas:
                raise Forbidden(tr("Tagbench handles EAS on ICODE and NTAG 5 chips only."))
            stages.append(SwitchEas(item.eas))
        return Procedure(stages, notes=notes)

    def change_password(
        self, wanted: SetPassword | RemovePassword, access: PasswordAccess
    ) -> Procedure:
        if not (scheme := scheme_of(self.chip)):
            return super().change_password(wanted, access)
        if not access.can_present:
            raise no_transparent_command()
        risks = [] if scheme.is_confirmed else [Iso15693Hazard.UNCONFIRMED_PROTECTION.at(None)]
        if isinstance(wanted, RemovePassword):
            return Procedure([ChangePassword(None, Scope.NOTHING)], risks)
        check_size(Password(wanted.value), self.chip.password_sizes)
        notes = []
        if wanted.reads and scheme.always_shows_first_area:
            notes.append(tr("This chip lets anyone read its first area, of 32 bytes or more."))
        scope = Scope.READING if wanted.reads else Scope.WRITING
        return Procedure([ChangePassword(wanted.value, scope)], risks, notes)

    def make_read_only(self) -> Procedure:
        """The capability container says so first, and then each block is locked."""
        chip, memory = self.chip, self.memory
        locks_by_area = chip.numbers_passwords and not chip.masks_password
        if locks_by_area or chip.infineon_commands or chip.addressing is not Addressing.PLAIN:
            return super().make_read_only()
        area = chip.ndef_area(memory)
        is_due = area and not area.read_only and 0 not in memory.locked_blocks
        marked = {1: (memory.flat[1] or 0) | _NO_WRITE_ACCESS} if is_due else {}
        after = memory.with_bytes(marked)
        numbers = [n for n in data_blocks(memory) if n not in memory.locked_blocks]
        if unread := [n for n in numbers if after.block(n) is None]:
            raise Forbidden(
                tr("These blocks were not read, so none is locked: {n}.", n=spans(unread))
            )
        if not numbers:
            return Procedure()
        locking = LockBlocks({n: after.block(n) or b"" for n in numbers})
        risk = CommonHazard.LOCKS_BLOCKS.at(None, blocks=spans(data_blocks(memory)))
        return Procedure([Stage(marked), locking], [risk])

    def password_state(self) -> tuple[bool | None, bool | None]:
        return (None, None) if self.chip.passwords else super().password_state()

    def is_read_only(self) -> bool | None:
        return None if self.memory.locked is None else super().is_read_only()

    def _edited(self, item: LibraryItem) -> StoredItem | None:
        stored = stored_item(self.memory) if item.is_edit else None
        return stored if stored and stored.item.model is item.model else None

    def _item_stages(self, item: LibraryItem) -> list[Stage]:
        memory, size, offsets = self.memory, self.memory.block_size, self.data_offsets()
        room = next((n for n, place in enumerate(offsets) if n != place), len(offsets))
        edited = self._edited(item)
        data = encode_item(item, room, (edited.item, edited.data) if edited else None)
        if len(data) == room + 1 and not data[-1]:
            data = data[:-1]  # a full tag needs no end mark
        if len(data) > room:
            raise Forbidden(
                tr("The item needs {size} bytes; the tag has room for {room}.",
                   size=len(data), room=room)
            )  # fmt: skip
        if not edited:  # the rest of an old basic block would pass for the item's
            data = data.ljust(min(BASIC_SIZE, room), b"\0")
            data += bytes(-len(data) % size)
        is_reversed = edited and edited.is_reversed
        places = [turned_offset(n, size) if is_reversed else n for n in range(room)]
        changes = dict(zip(places, data, strict=False))
        differing = {n // size for n, byte in changes.items() if memory.flat[n] != byte}
        if item.model is LibraryModel.FIXED_LENGTH or len(differing) < 2:
            return [Stage(changes)]
        # There is no CRC to show a write that was cut short, so the data begin with their end mark.
        return [Stage(changes | {places[0]: 0}), Stage(changes)]
