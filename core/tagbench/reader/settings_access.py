"""A reader's settings, block by block."""

from abc import ABC, abstractmethod

from tagbench.commands.dialect import Route
from tagbench.reader.channel import Channel
from tagbench.settings.setting import Image, Setting, Store


class SettingsAccess(ABC):
    declared: tuple[Setting, ...]
    """All that this model can have. `Setting.fits` tells which ones an image holds."""
    stores: tuple[Store, ...]
    """Both if the reader has a RAM copy; otherwise the one that a write goes to."""

    def __init__(self, channel: Channel) -> None:
        self.channel = channel

    @abstractmethod
    async def read_block(self, block: str, store: Store) -> bytes | None:
        """None if this reader does not have the block."""

    @abstractmethod
    async def write_block(self, block: str, data: bytes, store: Store) -> None:
        """Sent once, and not verified."""

    def route_for(self, image: Image) -> Route:
        """How the reader is reached once it has started with these settings."""
        return self.channel.route

    async def restart(self) -> None:
        """Make saved settings take effect, where that needs a restart."""
        return

    async def read(self, store: Store) -> Image:
        image = {}
        async with self.channel.link.turn():
            for block in dict.fromkeys(setting.block for setting in self.declared):
                if (data := await self.read_block(block, store)) is not None:
                    image[block] = data
        return image
