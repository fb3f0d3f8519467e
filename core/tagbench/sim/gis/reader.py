"""Frames, general commands and settings of a simulated GiS reader."""

from tagbench.families.gis.frames import FRAMING, Frame
from tagbench.link.line import Line
from tagbench.link.port import now
from tagbench.reader.signals import State
from tagbench.sim.air_quirks import AIR_QUIRKS, NO_CARD_WAIT, ODD_SEARCH, SHORT_READS
from tagbench.sim.gis import quirks
from tagbench.sim.gis.air import Air
from tagbench.sim.gis.sending import Sending
from tagbench.sim.line_quirks import LINE_QUIRKS
from tagbench.sim.quirks import Quirk
from tagbench.sim.reader import Fail, SimReader
from tagbench.text import noop

DEVICE_NUMBERS = {
    "TS-HRW38": 165, "TS-HW38": 161, "TS-HR38": 164, "TS-HRW32": 195, "TS-HRW390": 405,
    "TS-HRW36": 145, "TS-HW36": 141, "TS-HR36": 144, "TS-HRW90": 135, "TS-HRW3x": 125,
    "TS-HW3x": 121, "TS-HR3x": 124, "TS-HML134-BT": 155,
}  # fmt: skip
_BAUDS = (2400, 4800, 9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600)
_FORMATS = (("N", 1), ("E", 1), ("O", 1), ("N", 2))
_BLOCKS = {1: "parameters", 2: "prefix", 3: "suffix", 4: "termix", 5: "postcode", 6: "timing"}
_OUTPUTS = {6: noop("Green LED"), 5: noop("Red LED"), 7: noop("Yellow LED"), 4: noop("Buzzer"),
            0: noop("Relay")}  # fmt: skip
_LENGTH, _NAK, _CANCEL = 0x14, 0x15, 0x18
_SHORT_STRUCTURE = 12
_FOR_THE_READER = (0x39, 0x40)
"""Storing a key and setting the card ID, which send nothing to a card."""
_DATA_SIZES = {
    0x05: (3,), 0x07: (1,), 0x08: (2,), 0x21: (1,), 0x23: (0, 1), 0x30: (0, 1),
    0x31: (0, 4, 7, 10), 0x32: (0,), 0x33: (4, 8, 9, 13), 0x34: (1,), 0x35: (5, 17), 0x36: (1,),
    0x37: (5,), 0x38: (6,), 0x39: (8,), 0x3A: (1,), 0x3B: (1, 2), 0x3C: (5,), 0x40: (1,),
    0x41: (0,), 0x42: (1,), 0x46: (0,), **dict.fromkeys(range(0x89, 0x8F), (0,)),
    0xF0: (0,), 0xF2: (1,), 0xF4: (0, 1), 0xF5: (1,), 0xF6: (2,), 0xF7: (0,), 0xF8: (0,),
    0xFA: (0,), 0xFB: (0,), 0xFF: (1,),
}  # fmt: skip


class GisSim(SimReader):
    framing = FRAMING
    known_quirks = (
        *SimReader.known_quirks,
        *LINE_QUIRKS,
        *AIR_QUIRKS,
        NO_CARD_WAIT,
        ODD_SEARCH,
        SHORT_READS,
        *quirks.QUIRKS,
    )
    exclusive_quirks = quirks.EXCLUSIVE

    def __init__(self, model: str, serial: int = 0) -> None:
        super().__init__(model)
        self.number = DEVICE_NUMBERS[model]
        self.serial = (self.number << 16) + serial
        self.inputs[noop("Sensor (input 0)")] = False
        self.refusal = _CANCEL
        """The error code for an unsupported command. The manual also allows 0x15."""
        self.line = Line(19200)
        self.hid = False
        self.ic_eeprom = bytearray(512)
        self._mifare = self.number // 10 in (16, 19, 40)
        self._air = Air(self.field, self._mifare, bluetooth=self.number == 155)
        self.stored: dict[str, bytes] = {}
        self._restore_defaults()
        self._sending = Sending(self.number, self.field, self.stored)
        self.power_cycle()

    def take_on(self, quirk: Quirk) -> None:
        super().take_on(quirk)
        if quirk is quirks.NAK_REFUSAL:
            self.refusal = _NAK
        elif quirk is quirks.SHORT_PARAMETERS:
            self.stored["parameters"] = self.stored["parameters"][:_SHORT_STRUCTURE]

    def power_cycle(self) -> None:
        self.reader_mode = self.stored["power-up"] == b"\x81"
        self.ic_registers = bytearray(64)
        self._switched = 0x40
        self.field.reset()

    def outputs(self) -> dict[str, State]:
        return {
            label: State.ON if self._switched >> bit & 1 else State.OFF
            for bit, label in _OUTPUTS.items()
        }

    def tick(self) -> bytes:
        return self._sending.tick(now()) if self.reader_mode and not self.hid else b""

    def _unframed(self, byte: bytes) -> list[bytes]:
        return [self._sending.asked(byte)] if self.reader_mode and not self.hid else []

    def _answer(self, frame: bytes) -> list[bytes]:
        if self.hid or frame[1] != 1:
            return []
        if not self.framing.sound(frame):
            return [Frame(1, 0x16, b"").encode()]
        request = Frame.decode(frame)
        try:
            answers = self._command(request.code, request.data)
        except Fail as failure:
            answers = [Frame(1, self.refusal if failure.status == _CANCEL else failure.status, b"")]
        except (IndexError, ValueError):
            answers = [Frame(1, _LENGTH, b"")]
        return [self._encode(answer) for answer in answers]

    def _encode(self, answer: Frame) -> bytes:
        frame = answer.encode()
        if answer.variable and quirks.END_MARK_NOT_SUMMED in self.quirks:
            return frame[:-1] + bytes([frame[-1] ^ 0xFF])
        return frame

    def _lacks(self, code: int, data: bytes) -> bool:
        """Whether a quirk takes this command away."""
        if code in (0x84, 0x8C):
            return quirks.NO_TERMIX in self.quirks
        if code == 0xF5:
            return quirks.HALTED_CARDS in self.quirks
        about_power_up = code == 0xF4 and data not in (b"\0", b"\1")
        optional = about_power_up or code in (0x22, 0x23, 0xF8, 0xF9, 0xFA, 0xFB)
        return optional and quirks.NO_OPTIONAL_COMMANDS in self.quirks

    def _short_answer(self, code: int, data: bytes) -> bytes | None:
        """Return what a quirk leaves of an optional query's answer, or None for the whole."""
        if quirks.SHORT_ANSWERS not in self.quirks:
            return None
        if code == 0xFA or (code == 0xF4 and not data):
            return b""
        if code == 0x8E and not self._refuses_in_reader_mode(code):
            return self.stored["timing"][:2]
        if code == 0x23 and self.number == 405:
            return b"\x07" + self.stored["radio"][:1]
        return self.serial.to_bytes(4)[:2] if code == 0xF8 else None

    def _refuses_in_reader_mode(self, code: int) -> bool:
        if not self.reader_mode or quirks.COMMANDS_IN_READER_MODE in self.quirks:
            return False
        return code < 0x80 or quirks.PARAMETERS_IN_READER_MODE not in self.quirks

    def _command(self, code: int, data: bytes) -> list[Frame]:
        self.was_on_air = 0x30 <= code <= 0x46 and code not in _FOR_THE_READER
        if self._lacks(code, data):
            raise Fail(_CANCEL)
        if len(data) not in _DATA_SIZES.get(code, (len(data),)):
            raise Fail(_LENGTH)
        if (short := self._short_answer(code, data)) is not None:
            return [Frame(1, 0, short)]
        if code in (0x22, 0x23) and self.number == 405:
            return [Frame(1, 0, self._rf_parameters(code, data))]
        if 0x20 <= code <= 0x46:
            if self._refuses_in_reader_mode(code) or self.number % 10 in (2, 4):
                raise Fail(_CANCEL)
            inventory = code in (0x30, 0x3B) or (code == 0x20 and data[0] & 0x04)
            if inventory and not self.field.heard(self.stored["radio"][0] / 7):
                raise Fail(_NAK)
            return self._air.command(code, data)
        if code >= 0xF0:
            return [Frame(1, 0, self._general(code, data))]
        if code >= 0x80 and self.number % 10 != 1 and not self._refuses_in_reader_mode(code):
            return [Frame(1, 0, self._parameter(code, data))]
        if 5 <= code <= 8 and self.number // 10 in (16, 19):
            return [Frame(1, 0, self._reader_ic(code, data))]
        raise Fail(_CANCEL)

    def _general(self, code: int, data: bytes) -> bytes:
        match code, *data:
            case (0xF0,):
                rest = b".02" if quirks.LONG_VERSION in self.quirks else b""
                return f"{self.number}9".encode() + rest
            case (0xF2, value) if value & 15 < len(_BAUDS) and value >> 4 < len(_FORMATS):
                self.line = Line(_BAUDS[value & 15], *_FORMATS[value >> 4])
            case (0xF4,) if self._mifare:
                return self.stored["power-up"]
            case (0xF4, 1 | 0x81) if self.number % 10 == 1:  # these models have no reader mode
                raise Fail(_CANCEL)
            case (0xF4, 0 | 1 | 2 as mode):
                self.reader_mode = self.stored["power-up"] == b"\x81" if mode == 2 else bool(mode)
            case (0xF4, 0x80 | 0x81) if self._mifare:
                self.stored["power-up"] = data
            case (0xF5, 0 | 1 as on):
                self.field.switch(bool(on))
            case (0xF6, mask, bits):
                self._switched = self._switched & ~mask | bits & mask
            case (0xF7,):
                return bytes([any(self.inputs.values())])
            case (0xF8,):
                return self.serial.to_bytes(4)
            case (0xF9, _, *_) if self._mifare:
                self.stored["device"] = data
            case (0xFA,) if self._mifare:
                return self.stored["device"]
            case (0xFB,):
                self._restore_defaults()
            case (0xFF, 1 | 2 as mode) if self._mifare:
                self.hid = mode == 1
            case _:
                raise Fail(_CANCEL)
        return b""

    def _parameter(self, code: int, data: bytes) -> bytes:
        block = _BLOCKS.get(code & 7) if code < 0x90 else None
        if code == 0x80 and self._mifare and data[0] & 15 < 4:
            block, fits = "key", len(data) == (7 if data[0] & 15 < 2 else 17)
        elif block is None:
            raise Fail(_CANCEL)
        elif code & 8:
            return self.stored[block]
        elif block == "parameters" and quirks.SHORT_PARAMETERS in self.quirks:
            fits = len(data) <= _SHORT_STRUCTURE
        elif block == "parameters":
            fits = 0 < len(data) <= 20 or (self.number in (164, 165, 195) and len(data) % 20 == 0)
        else:
            fits = len(data) == 4 if block == "timing" else len(data) <= 32 and data[-1] == 0xFF
        if not fits or not data:
            raise Fail(_LENGTH)
        if block == "key":
            data = data[:1] + self._air.key_for_card(data[1:])
        self.stored[block] = data
        return b""

    def _rf_parameters(self, code: int, data: bytes) -> bytes:
        mode = data[0] if data or code == 0x22 else 7
        chosen, levels = [n for n in range(3) if mode >> n & 1], bytearray(self.stored["radio"])
        if code == 0x23:
            return bytes([mode, *(levels[n] for n in chosen)])
        for n, level in zip(chosen, data[1:], strict=True):
            if 7 < level < 0xFF:
                raise Fail(_CANCEL)
            levels[n] = 4 if level == 0xFF else level
        self.stored["radio"] = bytes(levels)
        return b""

    def _reader_ic(self, code: int, data: bytes) -> bytes:
        address = int.from_bytes(data[:2], "little")
        if code == 5 and address + data[2] <= 0x80:  # the keys above cannot be read
            return bytes(self.ic_eeprom[address : address + data[2]])
        if code == 6 and 0x10 <= address <= len(self.ic_eeprom) - len(data[2:]):
            self.ic_eeprom[address : address + len(data[2:])] = data[2:]
        elif code == 7:
            return bytes([self.ic_registers[data[0]]])
        elif code == 8:
            self.ic_registers[data[0]] = data[1]
        else:
            raise Fail(_NAK)
        return b""

    def _restore_defaults(self) -> None:
        """Load the factory settings. Values that the manual does not give are invented."""
        self.stored.update(
            {
                "parameters": bytes.fromhex("0A 80 FFFFFFFFFF 00 0A 05 05 05 01 00 00 00 00000000"),
                "prefix": b"\xff",
                "suffix": b"\r\xff",
                "termix": b"\xff",
                "postcode": b"\xff",
                "timing": bytes.fromhex("00 0A 3F 14"),
                "power-up": b"\x81" if self.number % 10 in (2, 4) else b"\x80",
                "radio": bytes([4, 4, 4]),
                "device": bytes(4),
                "key": b"\x00" + b"\xff" * 6,
            }
        )
        if quirks.SHORT_PARAMETERS in self.quirks:
            self.stored["parameters"] = self.stored["parameters"][:_SHORT_STRUCTURE]
