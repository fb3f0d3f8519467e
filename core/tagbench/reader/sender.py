"""What a reader sends by itself, worked out from its settings. No I/O."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass

from tagbench.errors import BadInput
from tagbench.hexbytes import to_hex
from tagbench.settings.kinds import Value, spell
from tagbench.tags.memory import Memory, whole
from tagbench.tags.numbers import Conversion
from tagbench.tags.tag import Tag
from tagbench.tags.wiegand import Bits
from tagbench.text import tr

Settings = Mapping[str, Value]


@dataclass(frozen=True)
class Preview:
    carrier: str
    """The wires and the format, in words."""
    data: bytes = b""
    """On the serial line."""
    bits: Bits = ()
    """On data/clock wires, in the order of time."""
    note: str = ""

    def text(self) -> str:
        return "".join(bits for _, bits in self.bits) or spell(self.data)


@dataclass(frozen=True)
class Recipe:
    """The settings that give a card number; none if the reader cannot, and `note` says why."""

    settings: Settings
    note: str = ""


class Sender(ABC):
    @abstractmethod
    def preview(self, settings: Settings, tag: Tag, memory: Memory | None) -> Preview:
        """Raises BadInput, with the reason, if the reader would send nothing or it is unknown."""

    @abstractmethod
    def recipe(self, settings: Settings, tag: Tag, conversion: Conversion) -> Recipe: ...

    def matches(self, preview: Preview, received: bytes) -> bool:
        """A tag that lies there may be sent several times in a row."""
        return bool(preview.data and received) and not received.replace(preview.data, b"")


def known_block(tag: Tag, memory: Memory | None, number: int) -> bytes:
    if memory is None or memory.tag.uid != tag.uid:
        raise BadInput(
            tr("These settings send the tag's memory."),
            tr("Lay the tag on the reader and press “From reader”."),
        )
    data = whole(memory.blocks[number : number + 1])
    if not data:
        raise BadInput(
            tr("Block {number} of {uid} is missing or could not be read, so nothing is sent.",
               number=number, uid=to_hex(tag.uid))
        )  # fmt: skip
    return data
