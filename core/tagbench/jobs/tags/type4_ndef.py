"""The write job's steps on a Type 4 tag, which keeps its NDEF message in a file."""

from dataclasses import dataclass

from tagbench.chips.preparation import ChipCommand, Result
from tagbench.chips.type4.driver import Type4Driver
from tagbench.chips.type4.native import OneByteAnswer
from tagbench.chips.type4.ndef_file import OpenNdefFile
from tagbench.errors import Forbidden, TagbenchError, TagRefused, WriteUnknown
from tagbench.tags.file_tree import FileTree, NdefFile
from tagbench.text import tr


@dataclass(frozen=True)
class WriteMessage(ChipCommand):
    """It is run on the tag's open NDEF file."""

    message: bytes

    def __str__(self) -> str:
        return tr("Writing the NDEF message")

    def check_fit(self, file: NdefFile) -> None:
        if not file.writable:
            raise Forbidden(tr("The NDEF message is protected against writing."))
        if len(self.message) > file.capacity:
            raise Forbidden(
                tr("The message has {size} bytes, but the tag has room for {room}.",
                   size=len(self.message), room=file.capacity)
            )  # fmt: skip

    async def run(self, driver: OpenNdefFile) -> Result:
        await _write(driver, self.message)
        return Result()


async def open_ndef_file(driver: Type4Driver) -> tuple[OpenNdefFile, FileTree]:
    """Return the file, and the tag as far as its message."""
    await driver.activate()
    try:
        file = await OpenNdefFile.select(driver.transmit)
    except OneByteAnswer as error:
        raise Forbidden(
            tr("The card refuses APDUs as a MIFARE Plus does, which Tagbench cannot write to.")
        ) from error
    if not file:
        raise Forbidden(tr("This tag has no NDEF application."))
    found = NdefFile(file.capacity, file.writable, await file.read_message())
    return file, FileTree(driver.tag, driver.chip, ndef=found)


async def _write(file: OpenNdefFile, message: bytes) -> None:
    """The length is zero until the message is complete, so a phone never sees half of one."""
    started = False
    try:
        await file.write_length(0)
        started = True
        await file.write_body(message)
        if await file.read_body(len(message)) == message:
            await file.write_length(len(message))
            if await file.read_message() == message:
                return
        raise TagRefused(tr("The data read back differs from what was written."))
    except TagbenchError as error:
        if isinstance(error, TagRefused) and not started:
            raise
        unknown = tr("The NDEF message may not have been written, and the tag may now be empty.")
        raise WriteUnknown(f"{unknown} {error.what}", tr("Write it again.")) from error
