"""The ACR122U's own commands, and those of the PN532 chip inside it."""

from dataclasses import replace
from operator import itemgetter
from typing import Annotated, ClassVar

from tagbench.commands.command import A, Effect, Spec
from tagbench.commands.common import PASSES_THROUGH, RawData
from tagbench.commands.fields import Characters, Choice, Code, Data, Flag, Number, Skip, Uid
from tagbench.commands.record import Done, Record
from tagbench.commands.status import AIR_ERROR, COLLISION, NO_TAG, WRONG_KEY, Status, look_up
from tagbench.families.pcsc.commands.base import (
    EMPTY,
    MISSHAPEN,
    Opened,
    PcscCommand,
    Way,
    length_of,
    status_word,
)
from tagbench.families.pcsc.commands.part3 import KEY_A, KEY_B, Address
from tagbench.families.pcsc.models import Feature
from tagbench.hexbytes import to_hex
from tagbench.link.pcsc.link import OK
from tagbench.tags import secrets
from tagbench.tags.mifare import is_trailer
from tagbench.text import noop

_HAS = Feature.ACR122
_CLASSIC_READ, _CLASSIC_WRITE = 0x30, 0xA0
_CHIP_ERRORS = {
    0x01: NO_TAG,
    **dict.fromkeys((0x02, 0x03, 0x04, 0x05, 0x0B, 0x13, 0x23), AIR_ERROR),
    0x06: COLLISION,
    0x0D: Status(noop("the reader is overheated, and has switched its field off")),
    0x14: WRONG_KEY,
    0x27: replace(NO_TAG, reason=noop("no tag is selected")),
    0x2B: NO_TAG,
}
"""From appendix 4."""


class _Own(PcscCommand[A]):
    way = Way.EITHER
    on_air = False


class _OneByte(_Own[A]):
    @classmethod
    def open_answer(cls, frame: bytes) -> Opened:
        """Some units answer the byte alone, others 90 and the byte."""
        if len(frame) == 1 or (len(frame) == 2 and frame[0] == OK[0]):
            return Opened(len(frame) - 1, len(frame))
        return super().open_answer(frame)


class Firmware(Record):
    text: Annotated[bytes, Characters(noop("Firmware"), range(1, 65))]


class GetFirmware(_Own[Firmware]):
    spec = Spec("FF 00 48 00 00", noop("Get the firmware version"), "6.3", Effect.READS, _HAS)

    @classmethod
    def open_answer(cls, frame: bytes) -> Opened:
        if len(frame) > 2 and not frame.endswith(OK):
            return Opened(0, len(frame))
        return super().open_answer(frame)


class Leds(Record):
    green: Annotated[bool, Skip(6), Flag(noop("Green LED"))]
    red: Annotated[bool, Flag(noop("Red LED"))]


class Signal(_OneByte[Leds]):
    spec = Spec("FF 00 40", noop("Set LEDs and buzzer"), "6.2", Effect.SETS, _HAS)
    blink_green: Annotated[bool, Flag(noop("Blink green"))] = False
    blink_red: Annotated[bool, Flag(noop("Blink red"))] = False
    green_first: Annotated[bool, Flag(noop("Green is on in the first phase"))] = False
    red_first: Annotated[bool, Flag(noop("Red is on in the first phase"))] = False
    set_green: Annotated[bool, Flag(noop("Change green"))] = False
    set_red: Annotated[bool, Flag(noop("Change red"))] = False
    green: Annotated[bool, Flag(noop("Green LED"))] = False
    red: Annotated[bool, Flag(noop("Red LED"))] = False
    first: Annotated[int, Skip(8, 4), Number(noop("First phase, in 100 ms"))] = 0
    second: Annotated[int, Number(noop("Second phase, in 100 ms"))] = 0
    repeats: Annotated[int, Number(noop("Repetitions"))] = 0
    sound_second: Annotated[bool, Skip(6), Flag(noop("Buzzer in the second phase"))] = False
    sound_first: Annotated[bool, Flag(noop("Buzzer in the first phase"))] = False

    def extra_seconds(self) -> float:
        return (self.first + self.second) * self.repeats / 10


class Parameter(Record):
    value: Annotated[int, Number(noop("Operating parameter"), hex=True)]


class GetParameter(_OneByte[Parameter]):
    spec = Spec("FF 00 50 00 00", noop("Get the operating parameter"), "6.4", Effect.READS, _HAS)


class SetParameter(_OneByte[Parameter]):
    spec = Spec("FF 00 51", noop("Set the operating parameter"), "6.5", Effect.SETS, _HAS)
    value: Annotated[int, Number(noop("Operating parameter"), hex=True)] = 0xFF
    trailer = (Skip(8),)


class SetBeep(_Own[Done]):
    spec = Spec("FF 00 52", noop("Set the beep on arrival"), "–", Effect.SETS, _HAS)
    beep: Annotated[int, Choice(noop("Beep"), {0x00: noop("off"), 0xFF: noop("on")})] = 0xFF
    trailer = (Skip(8),)

    @classmethod
    def open_answer(cls, frame: bytes) -> Opened:
        """A unit may repeat the value, as it does for the operating parameter."""
        return (
            Opened() if _OneByte.open_answer(frame).problem is None else super().open_answer(frame)
        )


class SetChipTimeout(_Own[Done]):
    spec = Spec("FF 00 41", noop("Set the chip's time limit"), "–", Effect.SETS, _HAS)
    value: Annotated[int, Number(noop("Time limit"), hex=True)] = 0xFF
    trailer = (Skip(8),)


class ChangeValue(PcscCommand[Done]):
    spec = Spec("FF D7", noop("Change a value block"), "5.5.1", Effect.ONCE, _HAS)
    block: Address
    operation: Annotated[
        int,
        Code(8, 5),
        Choice(noop("Operation"), {0: noop("store"), 1: noop("increment"), 2: noop("decrement")}),
    ] = 1
    amount: Annotated[int, Number(noop("Value"), -(2**31), 2**31 - 1, bits=32)] = 1

    def value_destination(self) -> int:
        return self.block & 0xFF


class CopyValue(PcscCommand[Done]):
    spec = Spec("FF D7", noop("Copy a value block"), "5.5.3", Effect.ONCE, _HAS)
    block: Address
    target: Annotated[int, Code(16, 0x0203), Number(noop("Target block"))]

    def value_destination(self) -> int:
        return self.target


class BlockValue(Record):
    value: Annotated[int, Number(noop("Value"), -(2**31), 2**31 - 1, bits=32)]


class ReadValue(PcscCommand[BlockValue]):
    spec = Spec("FF B1", noop("Read a value block"), "5.5.2", Effect.READS, _HAS)
    block: Address
    trailer = (Skip(8, 4),)


class _Chip(_Own[A]):
    """A PN532 command. Its answer begins with D5 and the command's code plus one."""

    has_status: ClassVar[bool] = False

    @classmethod
    def open_answer(cls, frame: bytes) -> Opened:
        opened = status_word(frame, from_tag=cls.on_air)
        start = 2 + cls.has_status
        if opened.problem:
            return opened
        if opened.end < start or frame[0] != 0xD5:
            return Opened(problem=MISSHAPEN if opened.end else EMPTY)
        code = frame[2] & 0x3F if cls.has_status else 0
        return Opened(start, opened.end, look_up(_CHIP_ERRORS, code) if code else None)


class ChipVersion(Record):
    chip: Annotated[int, Number(noop("Chip"), hex=True)]
    version: Annotated[int, Number(noop("Version"))]
    revision: Annotated[int, Number(noop("Revision"))]
    support: Annotated[int, Number(noop("Standards"), hex=True)]


class GetChipVersion(_Chip[ChipVersion]):
    spec = Spec("FF 00 00 00 02 D4 02", noop("Get the chip's version"), "6.1", Effect.READS, _HAS)


class GetChipStatus(_Chip[RawData]):
    spec = Spec("FF 00 00 00 02 D4 04", noop("Get the chip's status"), "7.5", Effect.READS, _HAS)


class SwitchField(_Chip[Done]):
    spec = Spec("FF 00 00 00 04 D4 32 01", noop("Switch the RF field"), "7.0", Effect.SETS, _HAS)
    on: Annotated[bool, Flag(noop("Field on"), bits=8)] = True


class SetRetries(_Chip[Done]):
    spec = Spec("FF 00 00 00 06 D4 32 05", noop("Set the chip's retries"), "6.1", Effect.SETS, _HAS)
    attributes: Annotated[int, Number(noop("Retries for ATR_REQ"))] = 0
    parameters: Annotated[int, Number(noop("Retries for PSL_REQ"))] = 1
    searches: Annotated[int, Number(noop("Retries for a search"))] = 2


_FOUND = itemgetter("count")


class Target(Record):
    count: Annotated[int, Number(noop("Tags"))]
    number: Annotated[int, Number(noop("Target"), when=_FOUND)] = 0
    atqa: Annotated[bytes, Data("ATQA", 2, when=_FOUND)] = b""
    """Units differ in the order of its bytes, so nothing is concluded from it."""
    sak: Annotated[int, Number("SAK", hex=True, when=_FOUND)] = 0
    uid_size: Annotated[int, Number(noop("Length"), when=_FOUND)] = 0
    uid: Annotated[bytes, Uid(noop("UID"), itemgetter("uid_size"), when=_FOUND)] = b""
    rest: Annotated[bytes, Data("ATS")] = b""

    def summary(self) -> str:
        return f"{to_hex(self.uid)}, SAK {self.sak:02X}" if self.count else NO_TAG.words()


class SelectTypeA(_Chip[Target]):
    spec = Spec("FF 00 00 00 04 D4 4A 01 00", noop("Find and select a type A card"), "6.1",
                Effect.SETS, _HAS)  # fmt: skip
    on_air = True


class Deselect(_Chip[Done]):
    spec = Spec("FF 00 00 00 03 D4 44", noop("Deselect the card"), "6.1", Effect.SETS, _HAS)
    on_air = has_status = True
    target: Annotated[int, Number(noop("Target"), 0, 2)] = 0


class DataExchange(_Chip[RawData]):
    """The chip adds the protocol. It takes a Classic's key in the command to authenticate."""

    spec = Spec("FF 00 00 00", noop("Exchange data with the card"), "7.3", Effect.ONCE, _HAS,
                warning=PASSES_THROUGH)  # fmt: skip
    on_air = has_status = True
    sent: Annotated[
        bytes,
        length_of("sent", 3),
        Code(24, 0xD44001),
        Data(noop("Data"), range(1, 253), secrets=secrets.in_apdu),
    ]

    def secret_field(self) -> tuple[str, range] | None:
        size = len(self.sent)
        if self.sent[0] in (KEY_A, KEY_B) and size > 2:
            return "sent", range(2, min(size, 8))
        if self.sent[0] == _CLASSIC_WRITE and size > 2 and is_trailer(self.sent[1]):
            return "sent", range(2, size)
        places = secrets.in_iso14443_frame(self.sent).places
        return ("sent", range(min(places), size)) if places else None

    def secret_answer(self) -> slice | None:
        if len(self.sent) == 2 and self.sent[0] == _CLASSIC_READ and is_trailer(self.sent[1]):
            return slice(0, None)
        return super().secret_answer() or secrets.in_iso14443_frame(self.sent).answer


class RawFrame(_Chip[RawData]):
    spec = Spec("FF 00 00 00", noop("Send a raw frame"), "6.1", Effect.ONCE, _HAS,
                says=noop("Send the frame {frame}"), warning=PASSES_THROUGH)  # fmt: skip
    way = Way.CARD
    on_air = has_status = True
    frame: Annotated[
        bytes,
        length_of("frame", 2),
        Code(16, 0xD442),
        Data(noop("Frame"), range(1, 254), secrets=secrets.in_iso14443_frame),
    ]


class WriteRegisters(_Chip[Done]):
    spec = Spec("FF 00 00 00", noop("Write the chip's registers"), "6.1", Effect.SETS, _HAS,
                warning=noop("It may find no tags until it is plugged in again."))  # fmt: skip
    values: Annotated[
        bytes,
        length_of("values", 2),
        Code(16, 0xD408),
        Data(noop("Addresses and values"), range(3, 253, 3)),
    ]
