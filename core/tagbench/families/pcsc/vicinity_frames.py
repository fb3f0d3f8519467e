"""ISO 15693 through raw frames, on a reader that has them. Each is addressed to its tag."""

from tagbench.commands.status import iso15693_error
from tagbench.errors import AirError
from tagbench.families.pcsc.commands.acs import LOCKS, SYSTEM_INFO
from tagbench.families.pcsc.transparent import Session
from tagbench.families.pcsc.vicinity import parse_system_info
from tagbench.hexbytes import chunks
from tagbench.reader.air import Iso15693Access, Register
from tagbench.tags.tag import SystemInfo, Tag
from tagbench.text import tr

_ADDRESSED_AT_HIGH_RATE, _EXTENSION, _OPTION, _ERROR = 0x22, 0x08, 0x40, 0x01
_READ, _WRITE, _LOCK_BLOCK, _READ_SEVERAL = 0x20, 0x21, 0x22, 0x23
_WRITE_REGISTER, _LOCK_REGISTER = {"AFI": 0x27, "DSFID": 0x29}, {"AFI": 0x28, "DSFID": 0x2A}
_MY_D, _MY_D_READ, _MY_D_WRITE = b"\xa0\x05", 0x10, 0x30


class FramedIso15693(Iso15693Access):
    def __init__(self, session: Session) -> None:
        self._session = session
        self._block_size: dict[bytes, int] = {}
        """For the last tag, by its UID. An answer does not say where its blocks end."""

    async def read(self, tag: Tag, first: int, count: int) -> list[bytes]:
        if self.options.infineon_commands:
            return [await self._request(tag, _MY_D, bytes([_MY_D_READ, first, 0]))]
        if count > 1 and (size := self._block_size.get(tag.uid)):
            data = await self._request(tag, bytes([_READ_SEVERAL]), bytes([first, count - 1]))
            if len(data) == count * size:
                return chunks(data, size)
        block = await self._request(tag, bytes([_READ]), bytes([first]))
        self._block_size.clear()  # in place, since `using` makes copies
        self._block_size[tag.uid] = len(block)
        return [block]

    async def write(self, tag: Tag, number: int, data: bytes) -> None:
        if self.options.infineon_commands:
            data = bytes([_MY_D_WRITE, number, 0]) + data
            await self._request(tag, _MY_D, data, _EXTENSION, writes=True)
        else:
            await self._store(tag, _WRITE, bytes([number]) + data)

    async def system_info(self, tag: Tag) -> SystemInfo | None:
        return parse_system_info(tag, await self._request(tag, bytes([SYSTEM_INFO]), b""))

    async def locks(self, tag: Tag, first: int, count: int) -> list[bool]:
        states = await self._request(tag, bytes([LOCKS]), bytes([first, count - 1]))
        return [bool(state & 1) for state in states]

    async def write_register(self, tag: Tag, register: Register, value: int) -> None:
        await self._store(tag, _WRITE_REGISTER[register], bytes([value]))

    async def lock_register(self, tag: Tag, register: Register) -> None:
        await self._store(tag, _LOCK_REGISTER[register], b"")

    async def lock_block(self, tag: Tag, number: int) -> None:
        await self._store(tag, _LOCK_BLOCK, bytes([number]))

    async def _store(self, tag: Tag, code: int, data: bytes) -> None:
        flags = _OPTION if self.options.option_flag else 0
        await self._request(tag, bytes([code]), data, flags, writes=True)

    async def _request(
        self, tag: Tag, command: bytes, data: bytes, flags: int = 0, *, writes: bool = False
    ) -> bytes:
        """Return what follows the answer's flags."""
        frame = bytes([_ADDRESSED_AT_HIGH_RATE | flags]) + command + tag.uid[::-1] + data
        await self._session.open(tag)
        answer = await self._session.send(frame, writes=writes)
        if answer and not answer[0] & _ERROR:
            return answer[1:]
        if len(answer) != 2:
            raise AirError(tr("The tag's answer has the wrong length."))
        raise iso15693_error(answer[1]).error(tr("ISO 15693 command 0x{code:02X}", code=command[0]))
