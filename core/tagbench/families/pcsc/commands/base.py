"""What PC/SC commands share: the way they travel, and how their answers are wrapped."""

from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import ClassVar, NamedTuple

from tagbench.commands.bits import BitReader
from tagbench.commands.command import A, Command
from tagbench.commands.fields import Choice, Count, Number, Values
from tagbench.commands.record import OtherCommand
from tagbench.commands.status import AIR_ERROR, Status, look_up
from tagbench.errors import Malformed, NoSuchBlock, TagRefused, Unsupported
from tagbench.link.pcsc.link import OK
from tagbench.text import noop

STORED = noop("The reader keeps this setting permanently, and no backup is made.")
EMPTY = replace(AIR_ERROR, reason=noop("the reader's answer is empty"))
FAILED = Status(noop("the reader reports a failure, without a reason"))
MISSHAPEN = Status(noop("the answer does not have the form that this command's has"), Malformed)
UNKNOWN_COMMAND = Status(noop("the reader does not have this command"), Unsupported)
_WRONG_LENGTH = Status(noop("the reader does not take this length"))
_READER_WORDS = {
    0x6300: FAILED,
    0x6700: _WRONG_LENGTH,
    0x6800: UNKNOWN_COMMAND,
    0x6A81: UNKNOWN_COMMAND,
    0x6D00: UNKNOWN_COMMAND,
    0x6E00: UNKNOWN_COMMAND,
}
_TAG_WORDS = {
    0x6982: Status(noop("the tag wants a key or password for this"), TagRefused),
    0x6A82: Status(noop("refused, the tag has no such block"), NoSuchBlock),
}
_TAG_FAILED = replace(
    AIR_ERROR, reason=noop("the tag refused, or its answer did not arrive ({code:04X})")
)
"""ACS readers answer 63 00 to every failure, and other makers have words of their own."""


class Way(Enum):
    CARD = auto()
    """As an APDU, so it needs a card."""
    ESCAPE = auto()
    EITHER = auto()
    """As an APDU if there is a card, since the driver may forbid escapes."""


class Opened(NamedTuple):
    """Where in an answer its data are."""

    start: int = 0
    end: int = 0
    problem: Status | None = None


def status_word(frame: bytes, *, from_tag: bool) -> Opened:
    """Open an answer that ends with a status word."""
    if len(frame) < 2:
        return Opened(problem=MISSHAPEN if frame else EMPTY)
    word, end = int.from_bytes(frame[-2:]), len(frame) - 2
    if frame.endswith(OK):
        return Opened(0, end)
    if from_tag and _READER_WORDS.get(word) is not UNKNOWN_COMMAND:
        return Opened(0, end, _TAG_WORDS.get(word) or replace(_TAG_FAILED, code=word))
    return Opened(0, end, look_up(_READER_WORDS, word))


class PcscCommand(Command[A]):
    way: ClassVar[Way] = Way.CARD
    on_air: ClassVar[bool] = True

    @classmethod
    def open_answer(cls, frame: bytes) -> Opened:
        return status_word(frame, from_tag=cls.on_air)

    def check(self) -> None:
        """Raise Forbidden for values that are never sent, not even from the console."""


@dataclass(frozen=True)
class Selector(Choice):
    """A choice that is part of the command's code: any other value makes it another command."""

    def read(self, source: BitReader, values: Values) -> int:
        if (
            8 * source.bytes_left < self.bits
            or (code := source.number(self.bits)) not in self.options
        ):
            raise OtherCommand
        return code


def length_of(name: str, more: int = 0) -> Count:
    """The byte that gives the length of a field, and of `more` bytes beside it."""
    return Count("length", Number(noop("Length")), lambda values: len(values[name]) + more)


@dataclass(frozen=True)
class Tlv:
    tag: int
    start: int
    end: int


def objects(data: bytes, start: int, end: int) -> list[Tlv] | None:
    """Find the BER-TLV objects in that part of the data. None if they do not fill it."""
    found = []
    while start < end:
        size = 2 if data[start] & 0x1F == 0x1F else 1
        tag, start = int.from_bytes(data[start : start + size]), start + size
        if start >= end:
            return None
        length, start = data[start], start + 1
        if length > 0x80:
            size = length - 0x80
            length, start = int.from_bytes(data[start : start + size]), start + size
        found.append(Tlv(tag, start, start + length))
        start += length
    return found if start == end else None
