"""ISO 15693 memory."""

from contextlib import suppress

from tagbench.commands.command import blocks_in_words
from tagbench.errors import (
    AirError,
    BlockLocked,
    Malformed,
    NoSuchBlock,
    NoTag,
    TagbenchError,
    TagError,
    TagRefused,
)
from tagbench.hexbytes import to_hex
from tagbench.jobs.media.medium import Medium
from tagbench.jobs.progress import Progress
from tagbench.tags.memory import Memory, blocks_of
from tagbench.tags.tag import SystemInfo
from tagbench.text import tr

MOST_BLOCKS = 256
"""A block number is one byte in all three protocols."""
_MOST_LOCKS = 32


class VicinityMedium(Medium):
    async def read_all(self, progress: Progress) -> Memory:
        await self.access.confirm(self.tag)
        info = await self._system_info()
        count = (info and info.block_count) or self.chip.block_count
        size = (info and info.block_size) or self.chip.block_size
        blocks: list[bytes | None] = []
        step = min(self.chip.most_blocks, self.access.most_bytes // size or 1) if size else 1
        while len(blocks) < (count or MOST_BLOCKS):
            progress(len(blocks), count or 0, tr("Reading the tag"))
            wanted = min(step, count - len(blocks)) if count else 1
            if read := await self._try(len(blocks), wanted):
                blocks += read
            elif wanted > 1:
                step = 1  # the chip may lack the command, or guard one of these blocks
            elif count:
                blocks.append(None)
            else:
                break
        await self.access.confirm(self.tag)
        sizes = {len(block) for block in blocks if block} or {size or 4}
        if len(sizes) > 1:
            raise Malformed(tr("The tag's blocks came in different sizes."))
        findings = []
        if not count:
            findings.append(tr("The tag does not tell its size; it was read until it refused."))
        if unread := blocks.count(None):
            findings.append(
                tr("The tag refused to give {count} of its blocks. It may need a password.",
                   count=unread)
            )  # fmt: skip
        (size,) = sizes
        locked = await self._locks(range(len(blocks)))
        return Memory(
            self.tag, self.chip, size, blocks_of(blocks, size), locked, info, (*findings,)
        )

    async def read_block(self, number: int) -> bytes:
        if number >= min(self.chip.block_count or MOST_BLOCKS, MOST_BLOCKS):
            raise NoSuchBlock(
                tr("The {chip} has no block {number}.", chip=tr(self.chip.name), number=number),
                tr("Its last is {last}.", last=(self.chip.block_count or MOST_BLOCKS) - 1),
            )
        await self.access.confirm(self.tag)
        (data,) = await self._read(number, 1)
        await self.access.confirm(self.tag)
        return data

    async def write_block(self, number: int, data: bytes) -> None:
        await self.access.confirm(self.tag)
        await self.access.write_block(self.tag, self.chip, number, data)

    async def why_refused(self, number: int) -> TagbenchError | None:
        if not await self._locks(range(number, number + 1)):
            return None
        return BlockLocked(
            tr("Block {number} of {uid} is locked.", number=number, uid=to_hex(self.tag.uid)),
            tr("A lock is permanent: use another block or another tag."),
        )

    async def _read(self, first: int, count: int) -> list[bytes]:
        blocks = await self.access.read_blocks(self.tag, self.chip, first, count)
        if len(blocks) != count or not all(blocks):
            asked = blocks_in_words(range(first, first + count))
            raise Malformed(tr("The reader did not give {blocks} as asked.", blocks=asked))
        return blocks

    async def _try(self, first: int, count: int) -> list[bytes]:
        """Empty if the tag is there and will not give them. Many chips refuse by silence."""
        for _ in range(2):
            try:
                return await self._read(first, count)
            except TagRefused:
                return []
            except (NoTag, AirError) as error:
                if self.tag not in await self.access.inventory():
                    raise NoTag(
                        tr("The tag {uid} was taken away at block {number}.",
                           uid=to_hex(self.tag.uid), number=first),
                        tr("Lay it on the reader and hold it still."),
                    ) from error  # fmt: skip
        return []

    async def _system_info(self) -> SystemInfo | None:
        with suppress(TagError):
            return await self.access.system_info(self.tag) if self.chip.system_info else None
        return None

    async def _locks(self, blocks: range) -> frozenset[int] | None:
        if not self.chip.lock_status:
            return None
        locked: set[int] = set()
        for first in blocks[::_MOST_LOCKS]:
            count = min(_MOST_LOCKS, blocks.stop - first)
            try:
                states = await self.access.locks(self.tag, first, count)
            except TagError:
                return None
            if states is None or len(states) != count:
                return None
            locked.update(number for number, state in enumerate(states, first) if state)
        return frozenset(locked)
