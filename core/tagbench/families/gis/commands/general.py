"""Chapter 5: general commands."""

from dataclasses import dataclass
from typing import Annotated

from tagbench.commands.bits import BitReader
from tagbench.commands.command import Command, Effect, Spec
from tagbench.commands.common import RawData
from tagbench.commands.fields import Characters, Choice, Data, Flag, Number, Values
from tagbench.commands.record import Done, Record
from tagbench.errors import Malformed
from tagbench.families.gis.models import FIRMWARE_DIGITS, Feature, Model
from tagbench.text import noop, tr

PROGRAMMER_MODE, READER_MODE, AS_AT_POWER_UP, POWER_UP = 0, 1, 2, 0x80
HID = 1
BAUD_RATES = (2400, 4800, 9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600)
LINE_FORMATS = (("N", 1), ("E", 1), ("O", 1), ("N", 2))

Rest = Annotated[bytes, Data(noop("Reserved"))]
_MIFARE_BLOCK_SIZE = 16

_POWER_UP_MODES = {
    POWER_UP | PROGRAMMER_MODE: noop("start in programmer mode"),
    POWER_UP | READER_MODE: noop("start in reader mode"),
}
_MODES = {
    PROGRAMMER_MODE: noop("programmer mode"),
    READER_MODE: noop("reader mode"),
    AS_AT_POWER_UP: noop("the mode it starts in"),
} | _POWER_UP_MODES


@dataclass(frozen=True)
class _DeviceCode(Characters):
    def read(self, source: BitReader, values: Values) -> bytes:
        code = super().read(source, values)
        # This is the sync command's answer, so a block of digits from a card must not pass for it.
        is_block = len(code) + source.bytes_left == _MIFARE_BLOCK_SIZE
        if is_block or not code[:3].isdigit() or code[3] not in FIRMWARE_DIGITS:
            raise Malformed(tr("this is not a device number"))
        return code


class Version(Record):
    code: Annotated[bytes, _DeviceCode(noop("Device number and firmware"), 4)]
    rest: Rest = b""

    @property
    def model(self) -> Model:
        return Model(int(self.code[:3]), FIRMWARE_DIGITS.index(self.code[3]))

    def summary(self) -> str:
        model = self.model
        return tr("{model}, firmware {firmware}", model=model.name, firmware=model.firmware)


class GetVersion(Command[Version]):
    spec = Spec("F0", noop("Get version"), "5.1", Effect.READS)


class SetBaudRate(Command[Done]):
    spec = Spec("F2", noop("Set the baud rate"), "5.2", Effect.ONCE,
                says=noop("Set the line to {rate} {line_format}"),
                warning=noop("The new line settings are permanent, and the system that the "
                             "reader is wired to must use them too. For RS-232 devices only."),
                may_move=True)  # fmt: skip
    line_format: Annotated[
        int,
        Choice(
            noop("Parity and stop bits"),
            {n: f"8{parity}{stop}" for n, (parity, stop) in enumerate(LINE_FORMATS)},
            bits=4,
        ),
    ] = 0
    rate: Annotated[
        int, Choice(noop("Baud rate"), dict(enumerate(map(str, BAUD_RATES))), bits=4)
    ] = 3


class SetMode(Command[Done]):
    spec = Spec("F4", noop("Set the operating mode"), "5.3", Effect.SETS,
                says=noop("Set the operating mode: {mode}"))  # fmt: skip
    mode: Annotated[int, Choice(noop("Mode"), _MODES)] = PROGRAMMER_MODE


class PowerUpMode(Record):
    mode: Annotated[int, Choice(noop("Mode"), _POWER_UP_MODES)]


class GetPowerUpMode(Command[PowerUpMode]):
    spec = Spec("F4", noop("Get the power-up mode"), "5.3.1", Effect.READS, Feature.READER_MODE)


class SwitchField(Command[Done]):
    spec = Spec("F5", noop("Switch the RF field"), "5.4", Effect.SETS,
                says=noop("Switch the RF field: {on}"))  # fmt: skip
    on: Annotated[int, Choice(noop("Field"), {0: noop("off"), 1: noop("on")})] = 1


class SetOutputs(Command[Done]):
    spec = Spec("F6", noop("Set outputs"), "5.5", Effect.SETS)
    change_yellow: Annotated[bool, Flag(noop("Change the yellow LED"))] = False
    change_green: Annotated[bool, Flag(noop("Change the green LED"))] = False
    change_red: Annotated[bool, Flag(noop("Change the red LED"))] = False
    change_buzzer: Annotated[bool, Flag(noop("Change the buzzer"))] = False
    change_out3: Annotated[bool, Flag(noop("Change output 3"))] = False
    change_out2: Annotated[bool, Flag(noop("Change output 2"))] = False
    change_out1: Annotated[bool, Flag(noop("Change output 1"))] = False
    change_relay: Annotated[bool, Flag(noop("Change the relay"))] = False
    yellow: Annotated[bool, Flag(noop("Yellow LED"))] = False
    green: Annotated[bool, Flag(noop("Green LED"))] = False
    red: Annotated[bool, Flag(noop("Red LED"))] = False
    buzzer: Annotated[bool, Flag(noop("Buzzer"))] = False
    out3: Annotated[bool, Flag(noop("Output 3"))] = False
    out2: Annotated[bool, Flag(noop("Output 2"))] = False
    out1: Annotated[bool, Flag(noop("Output 1"))] = False
    relay: Annotated[bool, Flag(noop("Relay"))] = False

    def summary(self) -> str:
        values = vars(self)
        changes = [
            tr(slot.field.label) + " " + (tr("on") if values[slot.name] else tr("off"))
            for slot in self.slots()
            if values.get(f"change_{slot.name}")
        ]
        return ", ".join(changes) or super().summary()


class Inputs(Record):
    bits: Annotated[int, Number(noop("Inputs 7 to 0"), hex=True)]

    def summary(self) -> str:
        numbers = ", ".join(str(n) for n in range(8) if self.bits >> n & 1)
        return tr("active: {inputs}", inputs=numbers or tr("none"))


class ReadInputs(Command[Inputs]):
    spec = Spec("F7", noop("Read inputs"), "5.6", Effect.READS)


class SerialNumber(Record):
    number: Annotated[bytes, Data(noop("Serial number"), 4)]
    rest: Rest = b""


class GetSerialNumber(Command[SerialNumber]):
    spec = Spec("F8", noop("Get serial number"), "5.7", Effect.READS)


class SetConfig(Command[Done]):
    spec = Spec("F9", noop("Write the device configuration"), "5.8", Effect.ONCE,
                warning=noop("The manual does not say what these bytes do. Wrong ones may make "
                             "the reader unreachable."), may_move=True)  # fmt: skip
    data: Annotated[bytes, Data(noop("Configuration"), range(1, 255))]


class GetConfig(Command[RawData]):
    spec = Spec("FA", noop("Read the device configuration"), "5.9", Effect.READS)


class SetDefaults(Command[Done]):
    spec = Spec("FB", noop("Restore factory settings"), "5.10", Effect.ONCE,
                warning=noop("All settings in the reader are lost, and it may return to 19200 "
                             "baud."), may_move=True)  # fmt: skip


class SetCommunicationMode(Command[Done]):
    spec = Spec("FF", noop("Set the USB mode"), "5.11", Effect.ONCE,
                says=noop("Set the USB mode: {mode}"))  # fmt: skip
    mode: Annotated[int, Choice(noop("Mode"), {2: noop("virtual COM port"), HID: "HID"})] = 2

    def caution(self) -> str:
        if self.mode != HID:
            return ""
        return tr(
            "The reader's serial port disappears. Tagbench cannot reach a reader in HID mode, "
            "nor switch it back: that needs the maker's own tool."
        )
