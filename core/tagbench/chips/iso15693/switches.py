"""Changes the AFI, the DSFID and the EAS bit. Each command is sent once, and read back."""

from collections.abc import Awaitable
from dataclasses import dataclass, replace

from tagbench.chips.findings import not_read_back
from tagbench.chips.iso15693 import icode
from tagbench.chips.iso15693.driver import Iso15693Driver
from tagbench.chips.iso15693.passwords import PasswordNeeded
from tagbench.chips.iso15693.transparent import Transparent, no_transparent_command
from tagbench.chips.preparation import ChipCommand, Result
from tagbench.errors import AirError, NoAnswer, TagbenchError, TagError, TagRefused, WriteUnknown
from tagbench.reader.air import Register, no_registers
from tagbench.tags.meaning import PasswordFinding
from tagbench.tags.memory import Memory
from tagbench.tags.tag import SystemInfo
from tagbench.text import tr


@dataclass(frozen=True)
class WriteRegister(ChipCommand):
    name: Register
    value: int
    essential: bool = False
    """The DSFID names another data model at present, so the new data would be misread."""

    def __str__(self) -> str:
        return tr("The {name} is set to {value}.", name=self.name, value=f"0x{self.value:02X}")

    def applied_to(self, memory: Memory) -> Memory:
        info, value = memory.info or SystemInfo(), self.value
        changed = replace(info, afi=value) if self.name == "AFI" else replace(info, dsfid=value)
        return replace(memory, info=changed)

    def why_left_out(self, driver: Iso15693Driver) -> str:
        """The DSFID only names the format, which library systems also tell from the data."""
        if self.name == "DSFID" and not self.essential and not driver.air.writes_registers:
            return tr("This reader cannot write the DSFID, so it stays as it is.")
        return ""

    async def check(self, driver: Iso15693Driver) -> None:
        if not driver.air.writes_registers:
            raise no_registers()

    async def run(self, driver: Iso15693Driver) -> Result:
        if self.name == "AFI":
            await driver.present_eas_password()
        if await write_register(driver, self.name, self.value):
            return Result()
        return Result(doubt=not_read_back())


@dataclass(frozen=True)
class SwitchEas(ChipCommand):
    on: bool

    def __str__(self) -> str:
        return tr("EAS is switched on.") if self.on else tr("EAS is switched off.")

    async def check(self, driver: Iso15693Driver) -> None:
        if not driver.frames:
            raise no_transparent_command()

    async def run(self, driver: Iso15693Driver) -> Result:
        assert driver.frames
        if await eas_state(driver) == self.on:
            return Result(changed=False)
        await switch_eas(driver, driver.frames, self.on, await driver.present_eas_password())
        return Result()


async def write_register(driver: Iso15693Driver, register: Register, value: int) -> bool:
    failure = await failure_of(driver.air.write_register(driver.tag, register, value))
    found = await _read(driver, register)
    if found is None and failure:
        raise refused_or_unknown(failure, register)
    if found not in (None, value):
        raise TagRefused(tr("The tag did not accept the {name}. It may be locked.", name=register))
    return found == value


async def lock_register(driver: Iso15693Driver, register: Register) -> bool:
    """No command reads the lock. But a locked register refuses even the value that it holds."""
    if failure := await failure_of(driver.air.lock_register(driver.tag, register)):
        raise refused_or_unknown(failure, register)
    if (held := await _read(driver, register)) is None:
        return False
    failure = await failure_of(driver.air.write_register(driver.tag, register, held))
    if failure is None:
        raise TagRefused(
            tr("The tag did not lock its {name}: it can still be written.", name=register)
        )
    return isinstance(failure, TagRefused)


async def _read(driver: Iso15693Driver, register: Register) -> int | None:
    if not (info := await driver.system_info()):
        return None
    return info.afi if register == "AFI" else info.dsfid


async def failure_of(change: Awaitable[None]) -> TagbenchError | None:
    try:
        await change
    except (NoAnswer, TagError) as error:
        return error
    return None


def refused_or_unknown(error: TagbenchError, register: str) -> TagbenchError:
    """Silence proves nothing: many tags store the data and answer too late."""
    if isinstance(error, TagRefused):
        return error
    unknown = tr("It is unknown whether the tag accepted the change to its {name}.", name=register)
    return WriteUnknown(f"{unknown} {error.what}", tr("Read the tag before you repeat it."))


async def eas_state(driver: Iso15693Driver) -> bool:
    if (on := await driver.eas()) is None:
        raise AirError(
            tr("The tag did not report whether its EAS is on."),
            tr("Place the tag on the reader and hold it still."),
        )
    return on


async def switch_eas(
    driver: Iso15693Driver, frames: Transparent, on: bool, has_password: bool
) -> None:
    """Judge by the state afterwards: many tags store the bit and answer too late."""
    failure = await failure_of(icode.switch_eas(frames, on))
    try:
        if await eas_state(driver) == on:
            return
    except (NoAnswer, TagError) as error:
        raise WriteUnknown(
            tr("It is unknown whether the tag accepted the change to its {name}.", name="EAS"),
            tr("Read the tag before you repeat it."),
        ) from error
    what = tr("The tag did not change its EAS.")
    if not isinstance(failure, TagRefused):
        raise TagRefused(what, tr("Place the tag on the reader and hold it still."))
    if has_password or "eas" not in driver.chip.passwords:
        raise TagRefused(what, tr("It may be locked."))
    advice = tr("It may be locked, or need the EAS/AFI password.")
    raise PasswordNeeded(PasswordFinding(what, advice, purpose="eas"))
