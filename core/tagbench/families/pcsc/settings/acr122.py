"""The ACR122U's settings. They last until it is unplugged."""

from tagbench.families.pcsc.channel import PcscChannel
from tagbench.families.pcsc.commands import acr122
from tagbench.families.pcsc.settings.common import TAG_TYPES, conflicts, hiding, polling, tag_type
from tagbench.link.pcsc.link import FAMILY, OK
from tagbench.reader.schema import Schema
from tagbench.reader.settings_access import SettingsAccess
from tagbench.settings.kinds import UNREAD, Options, Switch, WriteOnly
from tagbench.settings.setting import Group, Place, Setting, Store, bit
from tagbench.text import noop

_PARAMETER, _BEEP = "parameter", "beep"
_TYPES, _POLLING = Group(TAG_TYPES, _PARAMETER), Group(noop("Polling"), _PARAMETER)
# fmt: off
_SETTINGS = (
    Setting("arrival-beep", Group(noop("LEDs and beeps"), _BEEP), Place(0),
            WriteOnly((1, "on", noop("on")), (0, "off", noop("off"))),
            noop("Beep when a tag arrives"), "",
            noop("The reader cannot tell this setting. It beeps again after it was unplugged."),
            default="on"),
    *(tag_type(key, _TYPES, bit(0, number), True) for number, key in
      enumerate(("iso14443a", "iso14443b", "topaz", "felica-212", "felica-424"))),
    polling(_POLLING, bit(0, 7), "Auto PICC Polling"),
    Setting("polling-interval", _POLLING, bit(0, 5),
            Options((1, "250", "250 ms"), (0, "500", "500 ms")), noop("Polling interval"),
            "Polling Interval", noop("The time between two searches for a tag."), default="250"),
    Setting("iso14443-4", _POLLING, bit(0, 6), Switch(), noop("Start ISO 14443-4"),
            "Auto ATS Generation",
            noop("Switch it off to reach the MIFARE Classic that a smart card emulates."),
            default=True),
)
# fmt: on
SCHEMA = Schema(
    FAMILY, "ACR122U", _SETTINGS, {_PARAMETER: b"\xff", _BEEP: UNREAD}, conflicts, hiding=hiding
)


class Acr122Settings(SettingsAccess):
    stores = (Store.ACTIVE,)

    def __init__(self, channel: PcscChannel) -> None:
        super().__init__(channel, SCHEMA)
        self._beep = UNREAD
        channel.on_done.append(self._note_beep)

    async def read_block(self, block: str, store: Store) -> bytes:
        if block == _BEEP:
            return self._beep
        answer = await self.channel.call(acr122.GetParameter())
        if answer.value == OK[0]:  # or "90 value" was cut short; written back, it turns type A off
            answer = await self.channel.call(acr122.GetParameter())
        return bytes([answer.value])

    async def write_block(self, block: str, data: bytes, store: Store) -> None:
        if block == _BEEP:
            await self.channel.call(acr122.SetBeep(beep=0xFF if data[0] else 0x00))
        else:
            await self.channel.call(acr122.SetParameter(value=data[0]))

    def _note_beep(self, command: object) -> None:
        if isinstance(command, acr122.SetBeep):
            self._beep = bytes([bool(command.beep)])
