"""What the read and write jobs need of a kind of chip."""

from abc import ABC, abstractmethod

from tagbench.errors import TagbenchError
from tagbench.jobs.progress import Progress
from tagbench.reader.tag_access import TagAccess
from tagbench.tags.chips import Chip
from tagbench.tags.memory import Memory
from tagbench.tags.tag import Tag


class Medium(ABC):
    """One tag on one reader, inside a session."""

    def __init__(self, access: TagAccess, tag: Tag, chip: Chip) -> None:
        self.access = access
        self.tag = tag
        self.chip = chip

    @abstractmethod
    async def read_all(self, progress: Progress) -> Memory: ...

    @abstractmethod
    async def read_block(self, number: int) -> bytes: ...

    @abstractmethod
    async def write_block(self, number: int, data: bytes) -> None:
        """Sent once, and not verified."""

    async def why_refused(self, number: int) -> TagbenchError | None:
        """A better reason for a failed write than the reader gave, if the tag tells one."""
        return None
