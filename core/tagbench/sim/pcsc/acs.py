"""A simulated ACR1252U or ACR1552U: escapes, and the transparent session of supplement 2."""

from tagbench.link.port import now
from tagbench.reader.signals import State
from tagbench.sim.air_quirks import BAD_BLOCK, RADIO_ERRORS
from tagbench.sim.field import RadioError
from tagbench.sim.pcsc import quirks
from tagbench.sim.pcsc.acr122 import lamp
from tagbench.sim.pcsc.reader import FAILED, OK, UNKNOWN, PcscSim
from tagbench.sim.quirks import Quirk
from tagbench.sim.tags.smart_card import SmartCard
from tagbench.sim.tags.tag import Card
from tagbench.sim.tags.vicinity import VicinityTag
from tagbench.tags.tag import Standard
from tagbench.text import noop

_POLLING, _LEDS = 0x0023, 0x0029
_DONE = bytes.fromhex("C0 03 00 90 00")
_SILENCE = bytes.fromhex("C0 03 01 64 01") + OK
_UNKNOWN_OBJECT = bytes.fromhex("C0 03 01 6A 81") + OK
_ACK, _INVENTORY = b"\x0a", 0x04
_USUAL_WAIT, _VICINITY_DELAY, _WRITE_SECONDS = 0.000302, 0.00032, 0.005


class Acr1252Sim(PcscSim):
    known_quirks: tuple[Quirk, ...] = (quirks.NO_ESCAPES, *quirks.OF_ALL, RADIO_ERRORS, BAD_BLOCK)
    slot_name = "ACS ACR1252 Reader [ACR1252 Reader PICC]"
    firmware = b"ACR1252U_V109.0"
    first_led = noop("Red LED")
    types = 0x0020
    type_bits: tuple[tuple[Standard, int], ...] = (
        (Standard.ISO14443A, 0x01),
        (Standard.ISO14443B, 0x02),
        (Standard.JEWEL, 0x10),
    )
    factory: tuple[tuple[int, str], ...] = (
        (0x0021, "7F"),
        (_POLLING, "8B"),
        (0x0020, "1F"),
        (_LEDS, "00"),
    )

    def __init__(self, model: str, serial: int = 1) -> None:
        super().__init__(model, serial)
        self.values = {number: bytes.fromhex(text) for number, text in self.factory}
        self.in_session, self._field_on, self._standard = False, True, Standard.ISO14443A
        self._buzzes_until = 0.0

    def looks_for(self, standard: Standard) -> bool:
        wanted = int.from_bytes(self.values[self.types], "little")
        return bool(self.values[_POLLING][0] & 1 and wanted & dict(self.type_bits).get(standard, 0))

    def power_cycle(self) -> None:
        self.in_session, self.values[_LEDS] = False, b"\0"
        super().power_cycle()

    def outputs(self) -> dict[str, State]:
        return {
            noop("Green LED"): lamp(self.values[_LEDS][0] & 2),
            self.first_led: lamp(self.values[_LEDS][0] & 1),
            noop("Buzzer"): lamp(now() < self._buzzes_until),
        }

    def ats(self, card: SmartCard) -> bytes:
        return card.ats

    def escape(self, data: bytes) -> bytes:
        super().escape(data)
        if data.startswith(b"\xff\xc2"):
            return self._answer(data)
        if not data.startswith(b"\xe0\x00") or len(data) < 5 or len(data) != 5 + data[4]:
            return UNKNOWN
        answer = self._escape(int.from_bytes(data[2:4]), data[5:])
        return UNKNOWN if answer is None else b"\xe1\0\0\0" + bytes([len(answer)]) + answer

    def _escape(self, number: int, value: bytes) -> bytes | None:
        if number == 0x0018:
            return self.firmware
        if number == 0x0033:
            return f"RR{self.serial:06}".encode()
        if number == 0x0028 and len(value) == 1:
            self._buzzes_until = now() + value[0] / 100
            return b"\0"
        if number not in self.values or len(value) not in (0, len(self.values[number])):
            return None
        self.values[number] = value or self.values[number]
        self.poll()
        return self.values[number]

    def _answer(self, apdu: bytes) -> bytes:
        match list(apdu):
            case [0xFF, 0xC2, 0x00, 0x00, 0x02, 0x81 | 0x82 as code, 0x00]:
                self.in_session = code == 0x81
                self._session_changed()
                return _DONE + OK
            case [0xFF, 0xC2, 0x00, function, size, *data] if self.in_session:
                return self._in_session(function, data) if size == len(data) else FAILED
            case [0xFF, 0xB0 | 0xD6 | 0x86 | 0xFB, *_] if self.in_session:
                return FAILED
        return super()._answer(apdu)

    def _session_changed(self) -> None:
        self.field.select(None)
        self._standard = Standard.ISO14443A
        self._field_on = quirks.SESSION_FIELD_OFF not in self.quirks

    def _in_session(self, function: int, data: list[int]) -> bytes:
        match function, data:
            case 0, [0x83 | 0x84 as code, 0x00]:
                self._field_on = code == 0x84
                if not self._field_on:
                    self.field.reset()
                return _DONE + OK
            case 1, [0x5F, 0x46, 0x04, a, b, c, d, 0x95, size, *frame] if size == len(frame):
                return self._transceive(bytes(frame), int.from_bytes([a, b, c, d], "little") / 1e6)
            case 1, [0x95, size, *frame] if size == len(frame):
                return self._transceive(bytes(frame), _USUAL_WAIT)
            case 2, [0x8F, 0x02, 0x00, 0x03]:
                self._standard = Standard.ISO14443A
                if not (self._field_on and isinstance(self.tag, Card) and self.activate()):
                    return _SILENCE
                self._charge(4 + 3 * len(self.tag.uid))
                return _DONE + bytes([0x8F, 0x01, self.tag.sak]) + OK
            case 2, [0x8F, 0x02, 0x02, 0x03] if Standard.ISO15693 in dict(self.type_bits):
                self._standard = Standard.ISO15693
                return _DONE + OK if self._field_on and self.field.all(VicinityTag) else _SILENCE
        return _UNKNOWN_OBJECT

    def _transceive(self, frame: bytes, wait: float) -> bytes:
        """A tag carries out a command even if the reader does not wait for its answer."""
        answer, takes = self._on_air(frame) if self._field_on else (None, 0.0)
        if answer is None or takes > wait:
            self.busy_seconds = wait
            return _SILENCE
        bits = 4 if answer == _ACK else 0
        size = b"\x81" * (len(answer) > 0x7F) + bytes([len(answer)])
        return _DONE + bytes([0x92, 1, bits, 0x96, 2, 0, 0, 0x97]) + size + answer + OK

    def _on_air(self, frame: bytes) -> tuple[bytes | None, float]:
        """Return the tag's answer, and the seconds until it begins."""
        if self._standard is Standard.ISO14443A:
            answer = self.raw_frame(frame)
            if answer and frame[0] == 0x30:
                self.field.disturb_read(frame[1], 4)
            return answer, _WRITE_SECONDS if answer == _ACK else 0.0
        if len(frame) < 2:
            return None, 0.0
        if frame[0] & _INVENTORY:
            answers = [tag.inventory_answer() for tag in self.field.slots(frame)[0]]
        else:
            answers = self.field.vicinity(frame)
        if len(answers) > 1:
            raise RadioError
        return next(iter(answers), None), _WRITE_SECONDS if answers == [b"\0"] else _VICINITY_DELAY


class Acr1552Sim(Acr1252Sim):
    """Its factory values are made up."""

    known_quirks = (*Acr1252Sim.known_quirks, *quirks.OF_VICINITY, quirks.SESSION_FIELD_OFF)
    slot_name = "ACS ACR1552 1S CL Reader PICC"
    firmware = b"ACR1552 R FW 1.01.01"
    first_led = noop("Blue LED")
    types = 0x0120
    type_bits = (*Acr1252Sim.type_bits, (Standard.SRI, 0x40), (Standard.ISO15693, 0x0400))
    factory = (
        (0x0021, "2F"), (_POLLING, "8B"), (0x0120, "57 04"), (_LEDS, "00"), (0x0050, "00"),
        (0x0090, "30 00"), (0x0091, "FF 28 FF"), (0x0092, "00"), (0x0093, "01"),
    )  # fmt: skip
    _stalled = False
    """After a session it activates no tag, until polling has been switched off."""

    def activate(self) -> bool:
        return not self._stalled and super().activate()

    def _session_changed(self) -> None:
        super()._session_changed()
        self._stalled = not self.in_session

    def _escape(self, number: int, value: bytes) -> bytes | None:
        if number == _POLLING and value and not value[0] & 1:
            self._stalled = False
        if number == 0x0025 and not value:
            return bytes([bool(self.tag)])
        return super()._escape(number, value)

    def _answer(self, apdu: bytes) -> bytes:
        match list(apdu):
            case [0xFF, 0xFB, 0, 0, size, code, *data] if not self.in_session:
                return self.vicinity(code, bytes(data)) + OK if size == 1 + len(data) else FAILED
        return super()._answer(apdu)
