"""A GiS reader's settings. It has no RAM copy: what is written stays."""

from contextlib import suppress
from dataclasses import replace

from tagbench.commands.command import AnyCommand
from tagbench.commands.dialect import Route
from tagbench.errors import Malformed, OutOfRange, PauseNeeded, Unsupported
from tagbench.families.gis.commands import general, iso14443, radio, reader_mode
from tagbench.families.gis.commands.general import BAUD_RATES, LINE_FORMATS
from tagbench.families.gis.questions import note_command
from tagbench.families.gis.tag_access import GisTags
from tagbench.link.line import Line
from tagbench.reader.schema import Schema
from tagbench.reader.serial_channel import SerialChannel
from tagbench.reader.settings_access import KeyPlace, SettingsAccess, key_slots
from tagbench.reader.wire_order import KEY_ORDER, WireOrder
from tagbench.settings.kinds import UNREAD
from tagbench.settings.setting import Image, Store, values_of
from tagbench.text import tr

_READS: dict[str, AnyCommand] = {
    "parameters": reader_mode.ReadParameters(),
    "prefix": reader_mode.ReadPrefix(),
    "suffix": reader_mode.ReadSuffix(),
    "termix": reader_mode.ReadTermix(),
    "postcode": reader_mode.ReadPostcode(),
    "timing": reader_mode.ReadTiming(),
    "power-up": general.GetPowerUpMode(),
    "radio": radio.GetRfParameters(),
    "device": general.GetConfig(),
}
_TEXT_WRITES = {
    "prefix": reader_mode.WritePrefix,
    "suffix": reader_mode.WriteSuffix,
    "termix": reader_mode.WriteTermix,
    "postcode": reader_mode.WritePostcode,
}
_PLAIN_WRITES: dict[str, type[AnyCommand]] = {
    "parameters": reader_mode.WriteParameters,
    "timing": reader_mode.WriteTiming,
    "power-up": general.SetMode,
    "mode": general.SetMode,
    "air": radio.SetAirProtocol,
    "line": general.SetBaudRate,
    "device": general.SetConfig,
}
_PARAMETER_BLOCKS = ("parameters", "prefix", "suffix", "termix", "postcode", "timing")


class GisSettings(SettingsAccess):
    stores = (Store.SAVED,)

    def __init__(self, channel: SerialChannel, schema: Schema, tags: GisTags) -> None:
        super().__init__(channel, schema)
        self._tags = tags
        self._air = UNREAD
        self._given: dict[str, bytes] = {}
        """The blocks that the reader has given on this connection."""
        self._short: set[str] = set()
        """The blocks whose last answer was too short."""
        channel.on_done.append(self._noticed)

    async def read(self, store: Store) -> Image:
        pause = self._tags.pause
        async with self.channel.link.turn(), pause.held():
            with suppress(PauseNeeded):  # it may answer in reader mode too
                await pause.pause_if_sending()
            return await super().read(store)

    async def read_block(self, block: str, store: Store) -> bytes | None:
        if block in ("air", "mode", "line"):
            return {"air": self._air, "mode": self._mode(), "line": self._line()}[block]
        async with self.channel.link.turn(), self._tags.pause.held():
            data = await self._read_if_present(block)
            if data is None:  # one refusal or short answer may be a passing fault
                data = await self._read_if_present(block)
        note_command(self.channel.learned, _READS[block], works=data is not None)
        if data is not None:
            self._given[block] = data
            self._tags.pause.output_form.follow(values_of(self.schema.settings, self._given))
        return data

    def withheld(self, image: Image) -> list[str]:
        """A firmware may lack any command, but not one that it has answered before.

        Nor can it have a reader mode's texts or timing without its parameters.
        """
        expected = set(self._given)
        if any(block in image for block in _PARAMETER_BLOCKS):
            expected.add("parameters")
        return [block for block in _READS if block in expected and block not in image]

    def cut_short(self, image: Image) -> list[str]:
        lacking = self._short - image.keys() - set(self.withheld(image))
        return [block for block in _READS if block in lacking]

    async def _read_if_present(self, block: str) -> bytes | None:
        """Return None for "unknown command" and for a short answer. Raise any other refusal."""
        self._short.discard(block)
        try:
            return await self._fetch(block)
        except Malformed:
            self._short.add(block)
        except Unsupported:
            pass
        except OutOfRange:
            # This query is Set Mode without data. A firmware that lacks it finds the length wrong.
            if block != "power-up":
                raise
        return None

    async def _fetch(self, block: str) -> bytes | None:
        """Return None for an empty block. Raise Malformed for one that lacks a part."""
        call = self._tags.pause.read_parameter if block in _PARAMETER_BLOCKS else self.channel.call
        answer = await call(_READS[block])
        if block == "timing":  # encoding would refuse a mode that the manual does not list
            return bytes([answer.trigger, answer.cycle, answer.request, answer.absence])
        if block == "radio":
            if not (answer.with_minimum and answer.with_collision and answer.with_gain):
                raise Malformed(
                    tr("The reader did not return these settings: {blocks}.", blocks=block)
                )
            return bytes([answer.minimum, answer.collision, answer.gain])
        if block == "power-up":
            return bytes([answer.mode])
        if block in _TEXT_WRITES:
            return bytes(answer.data) or reader_mode.END_MARK
        return bytes(answer.data) or None

    async def write_block(self, block: str, data: bytes, store: Store) -> None:
        command: AnyCommand
        if block == "radio":
            command = radio.SetRfParameters(minimum=data[0], collision=data[1], gain=data[2])
        elif block in _TEXT_WRITES:
            command = _TEXT_WRITES[block](text=data.partition(reader_mode.END_MARK)[0])
        else:
            command = _PLAIN_WRITES[block].decode(data)
        if block in ("mode", "line"):  # no further command may follow these
            await self._tags.pause.resume()
            await self.channel.call(command)
        else:
            async with self._tags.session():
                await self.channel.call(command)

    def key_places(self) -> list[KeyPlace]:
        """Every key is "LSB first" (6.1, 8.4, 8.5), so all go in the order that opened a card."""
        order = WireOrder(self.channel.learned, KEY_ORDER)

        def for_output(label: str, key_type: int, number: int = 0) -> KeyPlace:
            def command(key: bytes) -> AnyCommand:
                sent = order.convert(key)
                return reader_mode.WriteOutputKey(number=number, key_type=key_type, key=sent)

            return KeyPlace(label, 6 if key_type < 2 else 16, command)

        def for_slot(key_type: int, slot: int, key: bytes) -> AnyCommand:
            return iso14443.WriteReaderKey(key_type=key_type, slot=slot, key=order.convert(key))

        places = []
        if self.channel.has(reader_mode.WriteOutputKey):
            places += [
                for_output(tr("Reader mode: MIFARE key {type}", type="AB"[n]), n) for n in (0, 1)
            ]
            places += [
                for_output(tr("Reader mode: DESFire {cipher} key {n}", cipher=name, n=n), code, n)
                for code, name in ((3, "AES"), (2, "3DES"))
                for n in range(14)
            ]
        if self.channel.has(iso14443.WriteReaderKey):
            places += key_slots(for_slot)
        return places

    def route_for(self, image: Image) -> Route:
        line_format, rate = divmod(image["line"][0], 16)
        return replace(self.channel.route, line=Line(BAUD_RATES[rate], *LINE_FORMATS[line_format]))

    def _line(self) -> bytes | None:
        """Build the line block from the line settings in use, since no command reads it."""
        line = self.channel.route.line
        if not line or line.baud not in BAUD_RATES:
            return None
        if (line.parity, line.stop_bits) not in LINE_FORMATS:  # a second stop bit does no harm
            line = replace(line, stop_bits=1)
        line_format = LINE_FORMATS.index((line.parity, line.stop_bits))
        return bytes([line_format << 4 | BAUD_RATES.index(line.baud)])

    def _mode(self) -> bytes:
        sends = self._tags.pause.active or self._tags.pause.in_reader_mode
        return UNREAD if sends is None else bytes([sends])

    def _noticed(self, command: AnyCommand) -> None:
        if isinstance(command, radio.SetAirProtocol):
            self._air = command.encode()
