"""Frames, configuration and control commands of a simulated FEIG reader."""

import random
from dataclasses import replace

from tagbench.families.feig import frames
from tagbench.families.feig.frames import Frame
from tagbench.link.line import Line
from tagbench.link.port import now
from tagbench.reader.signals import State
from tagbench.sim.air_quirks import AIR_QUIRKS, SHORT_READS
from tagbench.sim.feig import quirks
from tagbench.sim.feig.air import Air
from tagbench.sim.feig.scanning import Scanning
from tagbench.sim.feig.signals import SignalUnit
from tagbench.sim.feig.special import Special
from tagbench.sim.feig.variants import RECEIVE_BUFFER, RESERVED_BEFORE, TRANSMIT_BUFFER, VARIANTS
from tagbench.sim.field import RadioError
from tagbench.sim.line_quirks import LINE_QUIRKS
from tagbench.sim.quirks import Quirk
from tagbench.sim.reader import Fail, SimReader

_BAUDS = {5: 4800, 6: 9600, 7: 19200, 8: 38400}
_FAST_BAUDS = {9: 57600, 11: 115200, 13: 230400}
_ODD_BAUDS = {0x80: 100000, 0x81: 125000, 0x82: 250000, 0x83: 500000}
_LENGTHS = {0x52: 1, 0x55: 0, 0x63: 0, 0x65: 0, 0x66: 1, 0x69: 0, 0x6A: 1, 0x71: 8, 0x74: 0,
            0x75: 0, 0x80: 1, 0x81: 15, 0x82: 1, 0x83: 1, 0xA0: 4, 0xA2: 8}  # fmt: skip
_WIEGAND_WITH_PARITY = 0b110
_BEST_TRIM = 0.62


class FeigSim(SimReader):
    framing = frames.REQUESTS
    known_quirks = (*SimReader.known_quirks, *LINE_QUIRKS, *AIR_QUIRKS, SHORT_READS, *quirks.QUIRKS)
    exclusive_quirks = quirks.EXCLUSIVE

    def __init__(self, model: str, serial: int = 0) -> None:
        super().__init__(model)
        self.variant = variant = VARIANTS[model]
        self.device_id = 0x1F000000 + (variant.sw_type << 16) + serial
        self.eeprom = variant.factory_blocks()
        self.ram: dict[int, bytes] = {}
        self.keys = {(kind, 0): b"\xff" * 6 for kind in (0, 1)}
        self.hasty_requests = 0
        """Counts requests that did not wait for the required pause after an answer (3.1)."""
        self.trimmer = 0.3 if variant.cpr04 else None
        self.signals = SignalUnit(variant, self.ram, self.inputs)
        self._bauds = _BAUDS | (_ODD_BAUDS if variant.hw_type & 0x40 else _FAST_BAUDS)
        self._fit_variant()
        self._noise = random.Random(serial)
        self._answered_at = float("-inf")
        self.power_cycle()

    def take_on(self, quirk: Quirk) -> None:
        super().take_on(quirk)
        if quirk in quirks.FIRMWARE and not self.variant.later:
            self.variant = replace(self.variant, firmware=quirks.FIRMWARE[quirk])
        elif quirk is quirks.REUSED_TYPE and self.variant.later:
            self.variant = replace(self.variant, sw_type=87)
        elif quirk is quirks.NO_T_CL and self.variant.later:
            self.variant = replace(self.variant, t_cl=False)
        self._fit_variant()

    def _fit_variant(self) -> None:
        self._air = Air(self.variant, self.field, self.ram)
        self._special = Special(self.variant, self.field, self.ram, self.keys)
        self.signals.variant = self.variant
        self._scanning = Scanning(self.variant, self._air, self.ram, self.keys)

    @property
    def _interface(self) -> bytes:
        """The CFG1 whose address and scan mode count."""
        return self._cfg1_at_start if quirks.LATE_CFG1 in self.quirks else self.ram[1]

    @property
    def _scans(self) -> bool:
        return bool(self._interface[13] & 1) and not self.variant.t_cl and not self.variant.later

    def power_cycle(self) -> None:
        self.ram.update(self.eeprom)
        self._cfg1_at_start = interface = self.eeprom[1]
        self.logged_in = False
        self.line = Line(self._bauds.get(interface[2], 38400), "NEO"[interface[3] & 3])
        self.in_flash_loader = self.eeprom_failed = False
        self.signals.reset()
        self.field.reset()

    def outputs(self) -> dict[str, State]:
        return self.signals.outputs(now(), self._scans)

    def clocked_out(self) -> str:
        return self._scanning.clocked_out

    def tick(self) -> bytes:
        if self.in_flash_loader:
            return b""
        report = self.signals.unasked_report()
        message = Frame(self.ram[1][0], b"\x74\x00" + report).encode() if report else b""
        return message + (self._scanning.tick(now()) if self._scans else b"")

    def _answer(self, frame: bytes) -> list[bytes]:
        if self.in_flash_loader or not self.framing.sound(frame):
            return []
        request, address = Frame.decode(frame), self._interface[0]
        takes_it = self.variant.later if request.advanced else self.variant.standard_frames
        if not takes_it or request.address not in (address, 0xFF):
            return []
        code, data = request.body[0], request.body[1:]
        if code == 0x55 and request.address == 0xFF:
            return []
        self.hasty_requests += now() - self._answered_at < self.ram[1][5] / 1000
        try:
            answers = self._command(code, data)
        except Fail as failure:
            answers = [(failure.status, failure.data)]
        except RadioError:
            answers = [(0x83, b"")]
        except (IndexError, ValueError):
            answers = [(0x81, b"")]
        self._answered_at = self.signals.last_command = now()
        if quirks.ANSWERS_AS_255 in self.quirks:
            address = 0xFF
        return [
            Frame(
                address, bytes([code, status]) + data, request.advanced or len(data) > 249
            ).encode()
            for status, data in answers
        ]

    def _command(self, code: int, data: bytes) -> list[tuple[int, bytes]]:
        self.was_on_air = code >= 0xB0
        if self.eeprom_failed and code != 0x63:
            raise Fail(0x10)
        if code in (0xB0, 0xB2, 0xBD, 0xBE, 0xBF):
            if self._scans:
                raise Fail(0x82)
            return [self._air.command(data)] if code == 0xB0 else self._special.command(code, data)
        if code == 0x64 and self.variant.later and data in (b"", b"\0"):
            code, data = 0x63, b""
        if code not in _LENGTHS or (code == 0x65 and quirks.NO_VERSION in self.quirks):
            raise Fail(0x80)
        if len(data) != _LENGTHS[code]:
            raise Fail(0x81)
        if code == 0x66 and data[0] and quirks.SILENT_QUERIES in self.quirks:
            return []
        return [(0, self._configure(code, data) if code >= 0x80 else self._control(code, data))]

    def _control(self, code: int, data: bytes) -> bytes:
        match code:
            case 0x52:
                pass
            case 0x55:
                self.in_flash_loader = True
            case 0x63:
                self.power_cycle()
            case 0x65:
                return self._version() + self._version_extra()
            case 0x66:
                return self._info(data[0])
            case 0x69:
                self._air.reset_field()
            case 0x6A if data[0] < 2:
                self.field.switch(bool(data[0]))
            case 0x6A:
                raise Fail(0x11)
            case 0x71 if not self.variant.later:
                self.signals.set(data, now())
            case 0x74 if self.variant.sw_type == 81:
                return self.signals.report()
            case 0x75 if self.trimmer is not None:
                return self._adjust(self.trimmer)
            case _:
                raise Fail(0x80)
        return b""

    def _version(self) -> bytes:
        v = self.variant
        return bytes.fromhex(v.firmware) + bytes([v.hw_type, v.sw_type]) + v.tr_type.to_bytes(2)

    def _version_extra(self) -> bytes:
        return bytes.fromhex("01 02 A5 5A") if quirks.LONG_VERSION in self.quirks else b""

    def _info(self, mode: int) -> bytes:
        if mode and quirks.NO_OPTIONAL in self.quirks:
            raise Fail(0x80)
        if mode and quirks.SHORT_ANSWERS in self.quirks:
            return b"\x01"
        match mode:
            case 0x00:
                buffers = RECEIVE_BUFFER.to_bytes(2) + TRANSMIT_BUFFER.to_bytes(2)
                return self._version() + buffers + self._version_extra()
            case 0x02 if self.variant.cpr04:
                return bytes.fromhex("01 00 00 01").ljust(11, b"\0")
            case 0x03:
                return bytes.fromhex("30 FF FF 0F 04").ljust(11, b"\0")
            case 0x04 if not self.variant.before(2, 0):
                has_mad = not self.variant.t_cl and not self.variant.before(2, 2)
                return bytes([1, has_mad << 1 | self.variant.t_cl]).ljust(11, b"\0")
            case 0x80:
                licences = bytes(4) + b"\x00\x02" + self.variant.tr_type.to_bytes(2) + bytes(4)
                return self.device_id.to_bytes(4) + licences
        raise Fail(0x11)

    def _adjust(self, trimmer: float) -> bytes:
        """The antenna value at a trimmer position: an invented resonance curve with noise."""
        level = 180 + 640 / (1 + ((trimmer - _BEST_TRIM) / 0.14) ** 2) + self._noise.uniform(-3, 3)
        radio = self.ram[3]
        self.ram[3] = radio[:6] + bytes([radio[6] & 0xF0 | round(level) // 100]) + radio[7:]
        return round(level).to_bytes(2)

    def _configure(self, code: int, data: bytes) -> bytes:
        if code == 0xA0:
            return self._log_in(data)
        if quirks.LOGIN in self.quirks and not self.logged_in:
            raise Fail(0x13)
        if code == 0xA2:
            if data[0] > 1 or data[1] > 15:
                raise Fail(0x11)
            self.keys[data[0], data[1]] = self._special.key_for_card(data[2:])
            return b""
        store, number = self.eeprom if data[0] & 0x80 else self.ram, data[0] & 0x3F
        if code == 0x80:
            if number not in store or (data[0] == 0x80 and quirks.CFG0_RESERVED in self.quirks):
                raise Fail(0x15)
            if number == 4 and quirks.UNLISTED_STATUS in self.quirks:
                raise Fail(quirks.UNLISTED_CODE)
            return store[number]
        every = code != 0x81 and data[0] & 0x40
        if not every and (number not in store or number == 0):
            raise Fail(0x16)
        for block in list(store) if every else [number]:
            if code == 0x81:
                store[block] = self._plausible(block, data[1:])
                if block == 1 and quirks.EAGER_CFG1 in self.quirks:
                    self.ram[1] = store[1][:1] + self.ram[1][1:]
            elif code == 0x82:
                self.eeprom[block] = self.ram[block]
            else:
                store[block] = self.variant.factory_blocks()[block]
        return b""

    def _log_in(self, password: bytes) -> bytes:
        if quirks.LOGIN not in self.quirks:
            raise Fail(0x80)
        self.logged_in = password == quirks.PASSWORD
        if not self.logged_in:
            raise Fail(0x14)
        return b""

    def _plausible(self, number: int, block: bytes) -> bytes:
        wrong = {
            1: block[0] == 255 or block[2] not in self._bauds or block[3] > 2 or block[5] > 5,
            3: int.from_bytes(block[:2]) & ~self.variant.tr_type,
            5: block[11] & 0xF2,
        }
        reserved = any(
            self.variant.before(*version) and number == place and block[offset] & mask
            for version, place, offset, mask in RESERVED_BEFORE
        )
        if number == 1 and self.variant.before(2, 0):
            reserved = block[2] in _ODD_BAUDS or block[13] >> 2 & 7 == _WIEGAND_WITH_PARITY
        if reserved or wrong.get(number):
            raise Fail(0x11)
        return block
