"""Erases and protects Type 2 chips."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from tagbench.chips.preparation import PasswordAccess, Preparation, Procedure, Stage
from tagbench.chips.type2.chip import Type2Chip
from tagbench.chips.type2.guard import Type2Hazard, refuse_protected_pages
from tagbench.chips.type2.layout import LOCK_PAGE, OTP_PAGE, PAGE_SIZE, PROTECTS_READS, Auth
from tagbench.chips.type2.mirror import mirror_of, switched_off
from tagbench.errors import BadInput, BlockLocked
from tagbench.tags.change import RemovePassword, SetPassword
from tagbench.tags.memory import Gap, Memory, spans
from tagbench.tags.ndef.write_order import without_message
from tagbench.tags.risk import CommonHazard, Hazard
from tagbench.tags.summary import data_blocks
from tagbench.text import tr

_FIRST_DATA_PAGE = 4
_NO_WRITE_ACCESS = 0x0F
_FACTORY_SECRETS = {Auth.PASSWORD: b"\xff" * 4, Auth.DES: b"IEMKAERB!NACUOYF"}
_OPEN = {Auth.PASSWORD: 0xFF, Auth.DES: 0x30}
"""AUTH0 as delivered: a page past the end."""
_LOWEST_AUTH0 = {Auth.PASSWORD: 0, Auth.DES: 3}
_LOCK_CONTROL = {"ntag213": "0103A00C34", "ntag212": "0103900A34", "ntag203": "0103A01044"}
"""The TLV with which these chips are delivered, before an empty message."""
_OF_A_PASSWORD = (
    Type2Hazard.CHANGES_SECRET,
    Type2Hazard.PROTECTS_PAGES,
    Type2Hazard.PROTECTS_READS,
    Type2Hazard.LIMITS_ATTEMPTS,  # a limit is only ever kept, not set
    CommonHazard.OUTSIDE_DATA_AREA,
)
_OF_LOCKING = (
    Type2Hazard.SETS_ONE_TIME_BITS,
    Type2Hazard.LOCKS_PAGES,
    Type2Hazard.FREEZES_LOCK_BITS,
)
"""One warning for the whole tag stands for these."""


class Type2Preparation(Preparation):
    def __init__(self, memory: Memory) -> None:
        super().__init__(memory)
        assert isinstance(memory.chip, Type2Chip)
        self.chip = memory.chip

    def as_delivered(self) -> dict[int, int]:
        chip, delivered = self.chip, {}
        if chip.capacity:
            tlvs = bytes.fromhex(_LOCK_CONTROL.get(chip.key, "") + "0300FE")
            delivered = self._block(OTP_PAGE, bytes([0xE1, 0x10, chip.capacity, 0]) + tlvs)
        if number := chip.configuration_page:
            delivered |= self._with_auth0(number, bytes(PAGE_SIZE), 0xFF)
        return delivered

    def make_way(self, offsets: Collection[int]) -> Procedure:
        """A mirror shows its own text in place of what is stored, which nobody can read.

        So once it is off, its places get the text that it showed. The message is empty meanwhile.
        """
        changed = {place // PAGE_SIZE for place in offsets}
        self._require_open(changed)
        for hidden in sorted(changed.intersection(self.memory.missing(Gap.NO_KEY))):
            self._page(hidden)  # raises
        mirror, number = mirror_of(self.chip, self.memory), self.chip.configuration_page
        if not (mirror and number):
            return Procedure()
        pages = {place // PAGE_SIZE for place in mirror.places}
        if pages.isdisjoint(changed):
            return Procedure()
        off = self._block(number, switched_off(self._page(number)))
        emptied = without_message(self.memory)
        flat, data = self.memory.with_bytes(emptied).flat, set(self.data_offsets())
        shown = {place: flat[place] or 0 for place in mirror.places if place in data}
        switching = Stage(off, [CommonHazard.OUTSIDE_DATA_AREA], uncovers=shown.keys())
        stages = [Stage(emptied), switching, Stage(shown)]
        return Procedure(stages, [Type2Hazard.ENDS_MIRROR.at(number)])

    def erase(self) -> Procedure:
        chip, memory, notes = self.chip, self.memory, []
        self._require_open(data_blocks(memory))
        if not chip.block_count:
            notes.append(tr("The chip is not known, so only pages 4 to 15 are erased."))
        if any(memory.blocks[OTP_PAGE]):
            notes.append(tr("Page 3, the capability container, can never be cleared."))
        if chip.first_protected_page(memory) is not None:
            notes.append(tr("The password stays."))
        return replace(super().erase(), notes=notes)

    def change_password(
        self, wanted: SetPassword | RemovePassword, access: PasswordAccess
    ) -> Procedure:
        """The tag is opened first, and closed last, when it has confirmed the new password.

        Only the lock bits and the container are proof against tearing (NTAG213F data sheet), so a
        tag that is lifted while it stores a password may have neither the old nor the new one.
        """
        chip, auth, number = self.chip, self.chip.auth, self.chip.configuration_page
        if auth not in _OPEN or not (auth and number):
            return super().change_password(wanted, access)
        if isinstance(wanted, SetPassword) and len(wanted.value) != auth.size:
            raise BadInput(
                tr("This chip's password has {size} bytes, not {count}.",
                   size=auth.size, count=len(wanted.value))
            )  # fmt: skip
        self._require_open(chip.key_pages)
        first, second = self._page(number), self._page(number + 1)
        is_closed = chip.first_protected_page(self.memory) is not None
        opening = self._with_auth0(number, first, _OPEN[auth]) if is_closed else {}
        if isinstance(wanted, RemovePassword):
            if not is_closed and access.confirmed in (None, _FACTORY_SECRETS[auth]):
                return Procedure(notes=[tr("The tag has no password.")])
            factory = self._secret(_FACTORY_SECRETS[auth])
            return Procedure(self._stages(opening, self._access(number, second, False), factory))
        # Against writing it also guards the lock bits. The UID's pages stay readable.
        auth0 = _FIRST_DATA_PAGE if wanted.reads else _LOWEST_AUTH0[auth]
        closing = [
            self._access(number, second, wanted.reads),
            self._with_auth0(number, first, auth0),
        ]
        hazards, notes = [], []
        secret = self._secret(wanted.value)
        if access.confirmed == wanted.value:
            opening, secret = {}, {}
        elif is_closed and auth is Auth.PASSWORD and number in self.memory.locked_blocks:
            opening = {}
            hazards.append(Type2Hazard.CANNOT_OPEN)
        if not access.can_present:
            hazards.append(Type2Hazard.CANNOT_PRESENT)
        elif not self.memory.certain:
            hazards.append(Type2Hazard.MAY_NOT_TAKE_PASSWORD)
        if attempts := chip.attempts_allowed(second):
            notes.append(tr(Type2Hazard.LIMITS_ATTEMPTS.value, n=attempts))
        if chip.has_second_sector:
            notes.append(tr("Tagbench protects only the first of this chip's two sectors."))
        stages = self._stages(opening, secret, *closing)
        return Procedure(stages, [hazard.at(None) for hazard in hazards], notes)

    def make_read_only(self) -> Procedure:
        """In the NFC Forum's order: the capability container, then the lock bits."""
        chip, memory = self.chip, self.memory
        if not chip.block_count or chip.has_second_sector:
            return super().make_read_only()
        self._require_open(n for n in data_blocks(memory) if n not in memory.locked_blocks)
        stages = []
        if chip.ndef_area(memory) and OTP_PAGE not in memory.locked_blocks:
            container = self._page(OTP_PAGE)
            stages.append(self._block(OTP_PAGE, [*container[:3], container[3] | _NO_WRITE_ACCESS]))
        if number := chip.dynamic_lock_page:
            bits = sum(1 << bit for bit, first in enumerate(chip.dynamic_locks) if first)
            bits |= int.from_bytes(self._page(number), "little")
            stages.append(self._block(number, bits.to_bytes(PAGE_SIZE, "little")))
        stages.append(self._block(LOCK_PAGE, self._page(LOCK_PAGE)[:2] + b"\xff\xff"))
        due = [each for each in stages if memory.with_bytes(each) != memory]
        pages = spans(range(OTP_PAGE, (chip.user_blocks or range(0)).stop))
        risks = [Type2Hazard.LOCKS_PAGES.at(None, pages=pages)] if due else []
        return Procedure([Stage(changes, _OF_LOCKING) for changes in due], risks)

    def password_state(self) -> tuple[bool | None, bool | None]:
        if self.chip.first_protected_page(self.memory) is None:
            return False, False
        return True, self.chip.protects_reads(self._page((self.chip.configuration_page or 0) + 1))

    def _require_open(self, pages: Iterable[int]) -> None:
        refuse_protected_pages(self.chip, self.memory, dict.fromkeys(pages, b""))

    def _page(self, number: int) -> bytes:
        if (page := self.memory.block(number)) is None:
            doubt = tr("It is behind a password, or this is a smaller chip that has none.")
            raise BlockLocked(
                tr("Page {n} could not be read, so nothing is changed.", n=number),
                "" if self.memory.certain else doubt,
            )
        return page

    def _stages(self, *changes: dict[int, int]) -> list[Stage]:
        """If the tag may be a chip with another layout, every warning of the guard stands."""
        others = (chip for chip in self.memory.alternatives if isinstance(chip, Type2Chip))
        in_doubt = any(chip.configuration_page != self.chip.configuration_page for chip in others)
        intended: tuple[Hazard, ...] = () if in_doubt else _OF_A_PASSWORD
        return [Stage(each, intended) for each in changes]

    def _secret(self, value: bytes) -> dict[int, int]:
        """The chip's way of turning a key round is its own inverse."""
        pages = {n: value[4 * place :][:4] for place, n in enumerate(self.chip.key_pages)}
        return self._block(self.chip.key_page, self.chip.key_in(pages) or b"")

    def _with_auth0(self, number: int, page: bytes, auth0: int) -> dict[int, int]:
        is_des = self.chip.auth is Auth.DES
        return self._block(number, [min(auth0, 0x30), *page[1:]] if is_des else [*page[:3], auth0])

    def _access(self, auth0_page: int, page: bytes, reads: bool) -> dict[int, int]:
        if self.chip.auth is Auth.DES:
            first = page[0] & ~1 | (not reads)
        else:
            first = page[0] & ~PROTECTS_READS | PROTECTS_READS * reads
        return self._block(auth0_page + 1, [first, *page[1:]])
