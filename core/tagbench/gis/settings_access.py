"""A GiS reader's settings. It has no RAM copy: what is written stays."""

from tagbench.commands.command import AnyCommand
from tagbench.gis.commands import general, radio, reader_mode
from tagbench.gis.models import Model
from tagbench.gis.settings import settings_of
from tagbench.reader.channel import Channel
from tagbench.reader.settings_access import SettingsAccess
from tagbench.settings.setting import Store

_READS: dict[str, AnyCommand] = {
    "parameters": reader_mode.ReadParameters(),
    "prefix": reader_mode.ReadPrefix(),
    "suffix": reader_mode.ReadSuffix(),
    "termix": reader_mode.ReadTermix(),
    "postcode": reader_mode.ReadPostcode(),
    "device": general.GetConfig(),
}
_TEXT_WRITES = {
    "prefix": reader_mode.WritePrefix,
    "suffix": reader_mode.WriteSuffix,
    "termix": reader_mode.WriteTermix,
    "postcode": reader_mode.WritePostcode,
}


class GisSettings(SettingsAccess):
    stores = (Store.SAVED,)

    def __init__(self, channel: Channel, model: Model) -> None:
        super().__init__(channel)
        self.declared = settings_of(model)

    async def read_block(self, block: str, store: Store) -> bytes | None:
        ask = self.channel.if_it_can
        if block == "timing":
            t = await ask(reader_mode.ReadTiming())
            return bytes([t.trigger, t.cycle, t.request, t.absence]) if t else None
        if block == "power-up":
            mode = await ask(general.GetPowerUpMode())
            return bytes([mode.mode]) if mode else None
        if block == "radio":
            levels = await ask(radio.GetRfParameters())
            return bytes([levels.minimum, levels.collision, levels.gain]) if levels else None
        answer = await ask(_READS[block])
        return bytes(answer.data) if answer else None

    async def write_block(self, block: str, data: bytes, store: Store) -> None:
        command: AnyCommand
        if block == "timing":
            command = reader_mode.WriteTiming.decode(data)
        elif block == "power-up":
            command = general.SetMode(mode=data[0])
        elif block == "radio":
            command = radio.SetRfParameters(minimum=data[0], collision=data[1], gain=data[2])
        elif block == "parameters":
            command = reader_mode.WriteParameters(data=data)
        else:
            command = _TEXT_WRITES[block](text=data.partition(reader_mode.END_MARK)[0])
        await self.channel.call(command)
