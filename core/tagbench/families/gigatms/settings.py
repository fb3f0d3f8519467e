"""The two things that can be set. No command reads them, and none stores them."""

from tagbench.families.gigatms import commands
from tagbench.families.gigatms.sender import GigaTmsSender
from tagbench.families.gigatms.tag_access import GigaTmsTags
from tagbench.reader.schema import Schema
from tagbench.reader.serial_channel import SerialChannel
from tagbench.reader.settings_access import SettingsAccess
from tagbench.settings.kinds import UNREAD, WriteOnly
from tagbench.settings.setting import Group, Place, Setting, Store
from tagbench.text import noop

# fmt: off
_POLLING = noop("Auto polling")
_SETTINGS = (
    Setting("protocol", Group(_POLLING, "protocol", sends=True), Place(0),
            WriteOnly((0, "iso14443a", "ISO 14443 A"), (1, "iso14443b", "ISO 14443 B"),
                      (2, "iso15693", "ISO 15693")),
            noop("Tag type"), "Select Communication Protocol",
            noop("The one type that the reader looks for on its own.")),
    Setting("auto-polling", Group(_POLLING, "polling", sends=True), Place(0),
            WriteOnly((0, "on", noop("on")), (1, "off", noop("off"))), noop("Auto polling"),
            "Auto Polling", noop("The reader sends each tag's UID on its own."), default="off",
            starts_sending="on"),
)
# fmt: on


def schema_named(model: str) -> Schema:
    blank = {"protocol": UNREAD, "polling": UNREAD}
    return Schema("gigatms", model, _SETTINGS, blank, sender=GigaTmsSender())


class GigaTmsSettings(SettingsAccess):
    stores = (Store.ACTIVE,)

    def __init__(self, channel: SerialChannel, schema: Schema, tags: GigaTmsTags) -> None:
        super().__init__(channel, schema)
        self._tags = tags

    async def read_block(self, block: str, store: Store) -> bytes:
        """During a pause, give the settings that the reader will return to."""
        pause = self._tags.pause
        polls = pause.active or pause.polling.is_on
        if block == "protocol":
            code = pause.polled_protocol
        elif polls is None:
            code = None
        else:
            code = commands.POLLING_ON if polls else commands.POLLING_OFF
        return UNREAD if code is None else bytes([code])

    async def write_block(self, block: str, data: bytes, store: Store) -> None:
        kind = commands.SelectProtocol if block == "protocol" else commands.SetAutoPolling
        await self._tags.pause.before_settings_change()
        await self.channel.call(kind.decode(data))
        self._tags.pause.remember_settings()
