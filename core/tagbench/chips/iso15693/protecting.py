"""Changes the password of an ICODE or ST25 tag, or locks a tag's blocks."""

from collections.abc import Awaitable, Mapping
from contextlib import suppress
from dataclasses import dataclass

from tagbench.chips.iso15693.driver import Iso15693Driver
from tagbench.chips.iso15693.password_schemes import Scheme, Scope, scheme_of
from tagbench.chips.iso15693.passwords import PasswordNeeded, missing, rejected, send_password
from tagbench.chips.iso15693.switches import failure_of
from tagbench.chips.iso15693.transparent import no_transparent_command
from tagbench.chips.preparation import ChipCommand, Result
from tagbench.errors import BadInput, Forbidden, TagRefused, WriteUnknown
from tagbench.reader.air import no_block_locks
from tagbench.tags.credentials import Password
from tagbench.tags.memory import spans
from tagbench.text import tr


class ChangePassword(ChipCommand):
    """Opens the tag, writes each password and has it confirmed, and only then closes the tag.

    So a tag that is lifted is closed by the old password, open, or closed by the new one. All the
    passwords that bear on the data get the new value, or else a factory one would undo the rest.
    """

    _scheme: Scheme

    def __init__(self, value: bytes | None, scope: Scope) -> None:
        """Without a `value`, the passwords go back to those of the factory."""
        self._value, self._scope = value, scope
        self._held: dict[str, bytes] = {}
        """By purpose, the passwords that the tag is known to have."""

    def __str__(self) -> str:
        return tr("Setting the password") if self._value else tr("Removing the password")

    async def check(self, driver: Iso15693Driver) -> None:
        kind = scheme_of(driver.chip)
        assert kind
        if not driver.frames:
            raise no_transparent_command()
        scheme = self._scheme = kind(driver.frames, driver.chip, len(driver.blocks_so_far()))
        await scheme.read()
        size = scheme.sizes[scheme.purpose_for(self._scope)]
        if self._value and len(self._value) != size:
            raise BadInput(
                tr("This chip's password has {size} bytes, not {count}.",
                   size=size, count=len(self._value))
            )  # fmt: skip
        try:
            for purpose in sorted(scheme.sizes, key=lambda each: each not in scheme.guarding):
                self._held[purpose] = await self._find(driver, purpose)
        except PasswordNeeded:
            if self._value or not scheme.has_scope(Scope.NOTHING):
                raise
            self._held = {}  # it is open, which is all that was asked for

    async def run(self, driver: Iso15693Driver) -> Result:
        due = [purpose for purpose, value in self._held.items() if value != self._new(purpose)]
        changed = bool(due) or not self._scheme.has_scope(self._scope)
        if due:
            await self._set_scope(driver, Scope.NOTHING)
        for purpose in due:
            await self._replace(driver, purpose)
        if self._held:
            purpose = self._scheme.purpose_for(self._scope)
            driver.new_password = Password(self._new(purpose), driver.tag.uid, purpose)
        await self._set_scope(driver, self._scope)
        return Result(changed)

    def _new(self, purpose: str) -> bytes:
        """A shorter configuration password is the beginning of the new one."""
        size = self._scheme.sizes[purpose]
        return (self._value or bytes(size))[:size]

    async def _find(self, driver: Iso15693Driver, purpose: str) -> bytes:
        """Return the password that the tag confirms. One that guards data is never guessed."""
        scheme, uid, size = self._scheme, driver.tag.uid, self._scheme.sizes[purpose]
        passwords = (each for each in reversed(driver.credentials) if isinstance(each, Password))
        usable = [p for p in passwords if p.is_for(uid) and p.purpose in ("", *scheme.sizes)]
        given = [p for p in usable if p.purpose == purpose] or usable
        values = [p.value[:size] for p in given if uid not in p.failed_on]
        if purpose not in scheme.guarding:
            factory, first = bytes(size), [*self._held.values()][:1]
            likely = [] if scheme.guarding else [*(value[:size] for value in first), factory]
            values = [*likely, *values, factory, self._new(purpose)]
            values += [scheme.half_written(old, self._new(purpose)) for old in values]
        for value in dict.fromkeys(values):
            if len(value) == size and await _confirms(driver, purpose, value):
                return value
        await driver.require_presence()
        if not given or purpose not in scheme.guarding:
            raise PasswordNeeded(missing(purpose, size))
        for password in given:
            password.failed_on.add(uid)
        raise PasswordNeeded(rejected(purpose, size))

    async def _present(self, driver: Iso15693Driver, purpose: str) -> None:
        if not await _confirms(driver, purpose, self._held[purpose]):
            await driver.require_presence()
            raise PasswordNeeded(rejected(purpose, self._scheme.sizes[purpose]))

    async def _replace(self, driver: Iso15693Driver, purpose: str) -> None:
        new = self._new(purpose)
        await self._present(driver, purpose)
        failure = await failure_of(self._scheme.write_password(purpose, new))
        if not await _confirms(driver, purpose, new):
            if isinstance(failure, TagRefused):
                raise TagRefused(
                    tr("The tag did not take the new password."), tr("It may be locked.")
                )
            raise WriteUnknown(
                tr("The tag did not confirm the new password. It may have the old or the new one."),
                tr("Place the tag on the reader and hold it still."),
            )
        self._held[purpose] = new

    async def _set_scope(self, driver: Iso15693Driver, scope: Scope) -> None:
        scheme = self._scheme
        if scheme.has_scope(scope):
            return
        for purpose in scheme.rights:
            await self._present(driver, purpose)
        failure = await failure_of(scheme.set_scope(scope))
        await _asked_afterwards(scheme.read())
        if not scheme.has_scope(scope):
            is_refused = isinstance(failure, TagRefused)
            raise TagRefused(
                tr("The tag did not change what its password protects."),
                tr("It may be locked.") if is_refused else tr("Write it again."),
            )


async def _confirms(driver: Iso15693Driver, purpose: str, value: bytes) -> bool:
    assert driver.frames
    if driver.passwords:
        driver.passwords.presented.clear()  # this ends the sessions that a write of blocks needs
    return await send_password(driver.frames, driver.chip, purpose, Password(value))


async def _asked_afterwards(question: Awaitable[None]) -> None:
    if failure := await failure_of(question):
        unknown = tr("It is unknown whether the tag's protection has changed.")
        raise WriteUnknown(f"{unknown} {failure.what}", tr("Write it again.")) from failure


@dataclass(frozen=True)
class LockBlocks(ChipCommand):
    blocks: Mapping[int, bytes]
    """Each with what it holds."""

    def __str__(self) -> str:
        return tr("Locking blocks {n}", n=spans(self.blocks))

    async def check(self, driver: Iso15693Driver) -> None:
        if not driver.air.locks_blocks:
            raise no_block_locks()
        if not driver.air.order_known:
            raise Forbidden(tr("Nothing is locked while the reader's byte order is unconfirmed."))

    async def run(self, driver: Iso15693Driver) -> Result:
        await driver.present_write_passwords()
        unacknowledged, refused = [], []
        for number in self.blocks:
            if failure := await failure_of(driver.air.lock_block(driver.tag, number)):
                unacknowledged.append(number)
            if isinstance(failure, TagRefused):  # as a second lock is
                refused.append(number)
            elif failure:
                await _asked_afterwards(driver.require_presence())
        still_open: list[int] = []
        await _asked_afterwards(self._find_open(driver, still_open))
        if still_open:
            raise TagRefused(tr("The tag did not lock these blocks: {n}.", n=spans(still_open)))
        doubt = await self._doubt_about(driver, unacknowledged) if unacknowledged else ""
        return Result(len(refused) < len(self.blocks), doubt)

    async def _find_open(self, driver: Iso15693Driver, found: list[int]) -> None:
        """Where no command tells, a locked block shows itself by refusing its own content."""
        locked = await driver.locked_among(range(min(self.blocks), max(self.blocks) + 1))
        for number, data in self.blocks.items():
            if locked is None:
                with suppress(TagRefused):
                    await driver.write_block(number, data)
                    found.append(number)
            elif number not in locked:
                found.append(number)

    async def _doubt_about(self, driver: Iso15693Driver, numbers: list[int]) -> str:
        """A block behind a password refuses both a lock and a write, just as a locked one does."""
        if await driver.locked_among(range(min(self.blocks), min(self.blocks) + 1)) is not None:
            return ""
        kind = scheme_of(driver.chip)
        if not (kind or driver.chip.unsupported_password):
            return ""
        if not (kind and driver.frames and driver.passwords):
            return tr(
                "Nothing was left to do for these blocks, which take no write: {n}. It cannot be "
                "told whether they are locked or only need a password.",
                n=spans(numbers),
            )
        scheme = kind(driver.frames, driver.chip, len(driver.blocks_so_far()))
        await _asked_afterwards(scheme.read())
        if scheme.guarding <= driver.passwords.presented:
            return ""
        raise TagRefused(
            tr("The tag did not lock these blocks: {n}.", n=spans(numbers)),
            tr("They are locked already, or need the tag's password."),
        )
