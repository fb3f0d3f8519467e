"""Reads and writes ISO 15693 tags, with what their makers add: passwords, EAS, signature."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from tagbench.chips.driver import MOST_BLOCKS
from tagbench.chips.iso15693 import icode
from tagbench.chips.iso15693.blocks import Iso15693Blocks
from tagbench.chips.iso15693.password_schemes import GuardedArea, guarded_areas
from tagbench.chips.iso15693.passwords import PasswordNeeded, Passwords, missing, rejected
from tagbench.chips.iso15693.transparent import which_readers
from tagbench.errors import TagError, TagRefused, Unsupported
from tagbench.progress import Progress
from tagbench.tags.credentials import Credential, Password
from tagbench.tags.meaning import PasswordFinding
from tagbench.tags.memory import Gap, Memory, spans
from tagbench.tags.write_plan import in_single_blocks
from tagbench.text import noop, tr

_WITHHELD = (Gap.REFUSED, Gap.SILENCE)
_MAYBE_PROTECTED = (*_WITHHELD, Gap.REFUSED_OR_RADIO_ERROR)
# The tag does not answer an optional question, or the reader or its port cannot pass it on.
_NOT_TOLD = (TagError, Unsupported)


class Iso15693Driver(Iso15693Blocks):
    _facts: tuple[tuple[str, str], ...] = ()
    _signature: bytes | None = None
    _passwords: Passwords | None = None
    _write_purposes: Sequence[str] = ()

    def memory(self) -> Memory:
        memory = super().memory()
        findings = memory.findings
        if self._is_withholding and not self.frames:
            findings += (self._cannot_send_password(),)
        elif self._has_password and not self.chip.passwords:
            findings += (tr("The password was not sent: Tagbench cannot send it to this chip."),)
        cannot_ask = self.chip.signature and not self.frames
        unread = tr("not read: this reader has no transparent command") if cannot_ask else ""
        return replace(
            memory,
            findings=findings,
            facts=self._facts,
            signature=self._signature,
            why_no_signature=unread,
            password_finding=self._password_finding(),
        )

    async def finish(self) -> None:
        await super().finish()
        if self.targets is None:
            await self._read_extras()

    async def _read_extras(self) -> None:
        """Read what the chip has beside its blocks. What it does not tell is left out."""
        facts = []
        alarm = await self._sounds_alarm()
        protection = await self.protection()
        if alarm is not None and (alarm or protection or await self._is_there()):
            facts.append(eas_fact(alarm))
        if protection:
            if protection.read:
                facts.append((noop("Blocks behind the read password"), spans(protection.read)))
            if protection.write:
                facts.append((noop("Blocks behind the write password"), spans(protection.write)))
        areas = await self._guarded_areas()
        if hidden := [n for area in areas for n in area.hidden]:
            facts.append((noop("Blocks that need a password for reading"), spans(hidden)))
        if guarded := [n for area in areas for n in area.blocks]:
            facts.append((noop("Blocks that need a password for writing"), spans(guarded)))
        self._facts = tuple(facts)
        if self.frames and self.chip.signature:
            with suppress(*_NOT_TOLD):
                signature = await icode.read_signature(self.frames)
                self._signature = signature if any(signature) else None

    async def eas(self) -> bool | None:
        """Return whether EAS is on. None if that cannot be told."""
        alarm = await self._sounds_alarm()
        return alarm if alarm is not False or await self._is_there() else None

    async def _sounds_alarm(self) -> bool | None:
        """With EAS off the tag is silent, so False counts only if it answers something later."""
        if self.frames and self.chip.eas:
            with suppress(*_NOT_TOLD):
                return await icode.sounds_alarm(self.frames)
        return None

    async def _is_there(self) -> bool:
        with suppress(*_NOT_TOLD):
            await self.air.system_info(self.tag)
            return True
        return False

    async def protection(self) -> icode.Protection | None:
        """None if the chip does not tell."""
        if not self.frames or not self.chip.protection:
            return None
        with suppress(*_NOT_TOLD):
            return await icode.protection(self.frames, self.chip, self._told_count or MOST_BLOCKS)
        return None

    async def _guarded_areas(self) -> list[GuardedArea]:
        """Empty if the chip does not tell."""
        if self.frames:
            with suppress(*_NOT_TOLD):
                return await guarded_areas(self.frames, self.chip, len(self.blocks_so_far()))
        return []

    # Passwords

    @property
    def passwords(self) -> Passwords | None:
        """None if the chip takes none, or the reader cannot send them."""
        if not self._passwords and self.frames and self.chip.passwords:
            self._passwords = Passwords(self.frames, self.chip, self.credentials)
        return self._passwords

    def use(self, credentials: Sequence[Credential]) -> None:
        super().use(credentials)
        self._passwords = None
        self.state.gaps = {n: g for n, g in self.state.gaps.items() if g not in _MAYBE_PROTECTED}

    async def begin(self) -> None:
        await super().begin()
        if self._passwords and self.targets is None:  # the field may have been off meanwhile
            self._passwords.presented.clear()

    async def recover(self, error: Exception) -> None:
        if self._passwords and not isinstance(error, TagRefused):
            self._passwords.presented.clear()  # an inventory follows, which may reset the field
        await super().recover(error)

    @property
    def _read_purposes(self) -> Sequence[str]:
        """The passwords that may open a block for reading, the usual one first.

        An ICODE with 64-bit protection needs the write password for that too.
        """
        if self.chip.numbers_passwords:
            return self.chip.passwords
        return ("read", "write") if "read" in self.chip.passwords else ()

    async def try_read(self, first: int, count: int) -> list[bytes] | Gap:
        """Send a password only when the tag has withheld a single block that it has."""
        found = await super().try_read(first, count)
        if count > 1 or not self.state.count or not (passwords := self.passwords):
            return found
        for place, purpose in enumerate(self._read_purposes):
            if found not in _MAYBE_PROTECTED:
                break
            password = passwords.find(purpose, or_unnamed=not place and self.targets is None)
            if not password or purpose in passwords.presented:
                continue
            if await passwords.present(purpose, password):
                found = await super().try_read(first, 1)
                self.state.blocks_per_read = self.most_blocks
            elif not self.chip.numbers_passwords:
                break
        return found

    async def read_for_write(self, pieces: Mapping[int, bytes], progress: Progress) -> Memory:
        """Present the passwords first, so that a wrong one stops the job before any write."""
        numbers = in_single_blocks(pieces, self.chip.block_size or 4).keys()
        if self.passwords:
            self._write_purposes = await self._purposes_to_write(self.passwords, numbers)
            await self.passwords.require(self._write_purposes)
        return await super().read_for_write(pieces, progress)

    async def _purposes_to_write(self, passwords: Passwords, numbers: Collection[int]) -> list[str]:
        named = [each for each in self._read_purposes if passwords.find(each, or_unnamed=False)]
        if protection := await self.protection():
            needed = protection.purposes(numbers)
            return sorted({*needed, *named}) if needed and len(named) > 1 else needed
        usual = "1" if self.chip.numbers_passwords else "write"
        if not named and passwords.find(usual, or_unnamed=True):
            return [usual]
        named = [each for each in named if not passwords.has_failed(each)]  # the block may be free
        return named[-1:] if self.chip.numbers_passwords else named

    async def present_write_passwords(self) -> None:
        """Present them again if the tag may have forgotten them."""
        if self.passwords and not self.passwords.presented:
            await self.passwords.require(self._write_purposes)

    async def locked_among(self, blocks: range) -> frozenset[int] | None:
        """None if the chip does not tell."""
        return await self._locks(blocks)

    async def require_presence(self) -> None:
        """Raise if the tag's silence was because it has gone."""
        await self.recover(self.taken_away())

    async def write_block(self, number: int, data: bytes) -> None:
        await self.present_write_passwords()
        try:
            await super().write_block(number, data)
        except TagRefused as error:
            if self._read_purposes and not self.frames:
                error.advice = self._cannot_send_password()
            elif self.chip.numbers_passwords:
                await self._require_area_password(number)
                error.advice = tr("The block may be locked, or need one of the tag's passwords.")
            raise

    async def _require_area_password(self, number: int) -> None:
        """An ST chip refuses a block behind a password just as it does a locked one."""
        assert self.passwords
        absent = set(self.chip.passwords) - self.passwords.presented
        for area in await self._guarded_areas():
            if number in area.blocks and area.purpose in absent:
                raise PasswordNeeded(missing(area.purpose, self.chip.password_sizes[-1]))

    async def present_eas_password(self) -> bool:
        """Return False if none was given. Raise if the tag does not take it."""
        if not self.passwords or not self.passwords.find("eas", or_unnamed=True):
            return False
        await self.passwords.require(["eas"])
        return True

    def _password_finding(self) -> PasswordFinding | None:
        if not self.passwords or not self._is_withholding:
            return None
        size = self.chip.password_sizes[0]
        if failed := next(filter(self.passwords.has_failed, self._read_purposes), None):
            return rejected(failed, size)
        unused = (p for p in self._read_purposes if not self.passwords.find(p, or_unnamed=False))
        return missing(purpose, size) if (purpose := next(unused, None)) else None

    @property
    def _has_password(self) -> bool:
        given = (each for each in self.credentials if isinstance(each, Password))
        return any(each.is_for(self.tag.uid) for each in given)

    @property
    def _is_withholding(self) -> bool:
        """Whether blocks are missing that a password could open.

        What may be a radio error counts only if the user has given a password.
        """
        causes = _MAYBE_PROTECTED if self._has_password else _WITHHELD
        return bool(self._read_purposes) and any(gap in causes for gap in self.state.gaps.values())

    def _cannot_send_password(self) -> str:
        return f"{tr('This reader cannot send the tag a password.')} {which_readers()}"


def eas_fact(on: bool) -> tuple[str, str]:
    return noop("EAS (anti-theft)"), tr("on") if on else tr("off")
