"""Frames, general commands and auto polling of a simulated GIGA-TMS reader."""

from tagbench.families.gigatms import frames
from tagbench.hexbytes import to_hex
from tagbench.link.line import Line
from tagbench.link.port import now
from tagbench.sim.air_quirks import AIR_QUIRKS, NO_CARD_WAIT, ODD_SEARCH
from tagbench.sim.gigatms import quirks
from tagbench.sim.gigatms.air import NO_CARD, UNKNOWN, Air
from tagbench.sim.line_quirks import LINE_QUIRKS
from tagbench.sim.quirks import Quirk
from tagbench.sim.reader import Fail, SimReader

_POLL_SECONDS = 0.5
_FIRMWARE = b"Multi-Protocol V1.00 simulated"


class GigaTmsSim(SimReader):
    """Its baud rate, firmware text and the order of its UIDs are made up: the manual has none."""

    framing = frames.REQUESTS
    known_quirks = (
        *SimReader.known_quirks,
        *LINE_QUIRKS,
        *AIR_QUIRKS,
        NO_CARD_WAIT,
        ODD_SEARCH,
        *quirks.QUIRKS,
    )
    exclusive_quirks = quirks.EXCLUSIVE

    def __init__(self, model: str, serial: int = 0) -> None:
        super().__init__(model)
        self.line = Line(115200)
        self._air = Air(self.field)
        self.power_cycle()

    def take_on(self, quirk: Quirk) -> None:
        super().take_on(quirk)
        if quirk is quirks.NOT_8N1:
            self.line = Line(19200, "E")

    def power_cycle(self) -> None:
        self.protocol = 0
        self.auto_polling = False
        self._polled_at = float("-inf")
        self._polled_uid = b""
        self.field.reset()

    def tick(self) -> bytes:
        if not self.auto_polling or now() - self._polled_at < _POLL_SECONDS:
            return b""
        self._polled_at = now()
        self.field.select(None)
        body = self._run(self.protocol + 1, 0, b"")
        uid = body[3:]
        lies_still, self._polled_uid = uid == self._polled_uid, uid
        if body[2] != 0x01 or (lies_still and quirks.POLLS_ON_ARRIVAL in self.quirks):
            return b""
        if quirks.POLLS_IN_ASCII in self.quirks:
            return to_hex(uid).encode() + b"\r\n"
        if quirks.POLLS_IN_OWN_FRAME in self.quirks:
            return frames.encode(b"\x00\x02\x01" + uid)
        return uid if quirks.POLLS_BARE in self.quirks else frames.encode(body)

    def _answer(self, frame: bytes) -> list[bytes]:
        body = frames.body_of(frame)
        self.was_on_air = body[0] != 0
        sound = self.framing.sound(frame)
        answer = self._run(body[0], body[1], body[2:]) if sound else body[:2] + b"\x10"
        # A card's longest answer does not fit the stated 258 bytes; see `frames.ANSWERS`.
        return [self.framing.seal(b"\xae" + len(answer).to_bytes(2) + answer + b"\0")]

    def _run(self, category: int, code: int, data: bytes) -> bytes:
        misprinted = (category, code) == (3, 2) and quirks.OWN_WRITE_CODE not in self.quirks
        head = b"\x03\x00" if misprinted else bytes([category, code])
        try:
            return head + b"\x01" + self._command(category, code, data)
        except Fail as failure:
            return head + bytes([failure.status])
        except (IndexError, ValueError):
            return head + bytes([UNKNOWN])

    def _command(self, category: int, code: int, data: bytes) -> bytes:
        if category == 0:
            return self._general(code, data)
        if category > 3:
            raise Fail(UNKNOWN)
        if category != self.protocol + 1:
            raise Fail(NO_CARD)
        if (category, code) == (2, 0) and ODD_SEARCH in self.quirks:
            return b"\x50\x00"
        return self._air.command(category, code, data)

    def _general(self, code: int, data: bytes) -> bytes:
        match code, *data:
            case (0, 0 | 1 | 2 as protocol):
                self._select_protocol(protocol)
            case (1,) if quirks.LONG_VERSION in self.quirks:
                return (_FIRMWARE + b" MultiProtocol_14443AB_15693.hex\r\n").ljust(255, b"\0")
            case (1,):
                return b"" if quirks.SHORT_ANSWERS in self.quirks else _FIRMWARE
            case (2, 0 | 1 as off):
                self.auto_polling = not off
            case _:
                raise Fail(UNKNOWN)
        return b""

    def _select_protocol(self, protocol: int) -> None:
        if quirks.HALTED_CARDS in self.quirks:
            resets = protocol != self.protocol
        else:
            resets = quirks.NO_CARD_RESET not in self.quirks
        self.protocol = protocol
        if resets:
            self.field.reset()
