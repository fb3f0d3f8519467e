"""The public Python interface. It keeps the window's guards, backups and read-backs."""

import logging
from collections.abc import AsyncIterator, Iterable, Mapping
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass

from tagbench.errors import (
    BadInput,
    NeedsConfirmation,
    PortError,
    ReaderError,
    TagbenchError,
    TagError,
    Unsupported,
)
from tagbench.files.profile import plain
from tagbench.jobs.readers.discover import Wanted, connected
from tagbench.jobs.readers.login import log_in
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.settings.read import profile_of, read_image
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.read import read_tag
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.reader.reader import Reader as _Driver
from tagbench.tags.credentials import ClassicKey
from tagbench.tags.memory import Memory
from tagbench.text import tr

__all__ = [
    "NeedsConfirmation",
    "PortError",
    "Reader",
    "ReaderError",
    "Tag",
    "TagError",
    "TagbenchError",
    "connect",
]


@dataclass(frozen=True, kw_only=True)
class Tag:
    uid: bytes
    chip: str
    blocks: tuple[bytes | None, ...]
    """None for a block with a byte that could not be read."""
    order_confirmed: bool = True
    """False if the reader may have reversed the bytes of each block."""


class Reader:
    """Made by `connect`."""

    def __init__(self, driver: _Driver) -> None:
        self._driver = driver
        self.model: str = driver.identity.model
        self.firmware: str = driver.identity.firmware

    async def inventory(self) -> list[bytes]:
        """The UIDs of the tags on the reader."""
        return [tag.uid for tag in await inventory(self._driver)]

    async def read(self, *, uid: bytes | None = None, keys: Iterable[bytes] = ()) -> Tag:
        """The tag with that UID, or the only one. `keys` are for MIFARE Classic."""
        content = await read_tag(self._driver, _uid(uid), _keys(keys))
        blocks: tuple[bytes | None, ...] = ()
        if isinstance(content, Memory):
            blocks = tuple(map(content.block, range(len(content.blocks))))
        confirmed = not isinstance(content, Memory) or content.order_confirmed
        return Tag(
            uid=content.tag.uid, chip=content.chip.name, blocks=blocks, order_confirmed=confirmed
        )

    async def write(
        self,
        block: int,
        data: bytes,
        *,
        uid: bytes | None = None,
        keys: Iterable[bytes] = (),
        irreversible: bool = False,
    ) -> bool:
        """Whole blocks, from `block` on. A permanent change needs `irreversible`.

        Return False if they read back right, but the reader's byte order is unconfirmed.
        """
        job = WriteJob({block: _bytes("data", data)}, _uid(uid), irreversible)
        await write_tag(self._driver, job, _keys(keys))
        return job.order_confirmed

    async def settings(self) -> dict[str, object]:
        """The stored settings that can be changed, named and valued as in a profile."""
        access = self._driver.settings()
        image = await read_image(self._driver, working=False)
        values = profile_of(self._driver, image).values
        pairs = ((access.schema.by_key[key], value) for key, value in values.items())
        return {each.key: plain(each, value) for each, value in pairs if not each.read_only}

    async def configure(self, settings: Mapping[str, object], *, ram: bool = False) -> None:
        """Stores them or, with `ram`, sets them until the next restart."""
        values = {}
        for name, value in settings.items():
            if not isinstance(value, str | int):
                raise BadInput(tr("{label} needs a value.", label=name))
            setting = self._driver.settings().schema.named(name)
            values[setting.key] = setting.new_value(str(value))
        await change_settings(self._driver, values, permanent=not ram)


def _bytes(name: str, value: bytes) -> bytes:
    """`bytes(4)` alone would make four zeros of a number, and those would be written."""
    try:
        return bytes(iter(value))
    except (TypeError, ValueError):
        raise BadInput(tr("“{name}” must be given as bytes.", name=name)) from None


def _uid(uid: bytes | None) -> bytes | None:
    return None if uid is None else _bytes("uid", uid)


def _keys(keys: Iterable[bytes]) -> list[ClassicKey]:
    return [ClassicKey(_bytes(f"keys[{n}]", key)) for n, key in enumerate(keys)]


@asynccontextmanager
async def connect(
    port: str,
    *,
    family: str | None = None,
    baud: int | None = None,
    parity: str | None = None,
    address: int | None = None,
    reader_password: bytes | None = None,
) -> AsyncIterator[Reader]:
    """What is left out is detected. A reader that has no login ignores `reader_password`.

    What an interrupted program left changed in the reader is put back. That, and what a job may
    have left changed, is logged as a warning.
    """
    async with connected(port, Wanted(family, baud, parity, address)) as driver:
        if reader_password is not None:
            with suppress(Unsupported):
                await log_in(driver, _bytes("reader_password", reader_password))
        with driver.changes.told_to(logging.getLogger("tagbench").warning):
            yield Reader(driver)
