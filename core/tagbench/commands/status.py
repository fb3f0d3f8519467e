"""What a status code means, and the error that it becomes."""

from collections.abc import Mapping
from dataclasses import dataclass

from tagbench.errors import (
    AirError,
    BlockLocked,
    KeyRejected,
    NoSuchBlock,
    NoTag,
    Refused,
    RequestDamaged,
    TagbenchError,
    TagRefused,
    TooManyTags,
    Unsupported,
)
from tagbench.text import noop, tr


@dataclass(frozen=True)
class Status:
    reason: str
    """The end of a message, such as "the block is locked" in "refused, the block is locked"."""
    kind: type[TagbenchError] = Refused
    advice: str = ""
    code: int = 0

    def words(self) -> str:
        return tr(self.reason, code=self.code)

    def error(self, request: str) -> TagbenchError:
        return self.kind(f"{request}: {self.words()}.", tr(self.advice))


def look_up(table: Mapping[int, Status], code: int) -> Status:
    return table.get(code) or Status(noop("unknown status 0x{code:02X}"), code=code)


REQUEST_DAMAGED = Status(
    noop("the request arrived with a bad checksum"),
    RequestDamaged,
    noop("Check the cable, its shield and its length."),
)
NOT_SUPPORTED = Status(noop("the reader does not have this command, or not now"), Unsupported)
NO_TAG = Status(
    noop("no tag answered"), NoTag, noop("Place the tag on the reader and hold it still.")
)
AIR_ERROR = Status(
    noop("the tag's answer was damaged on the air"),
    AirError,
    noop("Move the tag closer, and away from metal and other tags."),
)
COLLISION = Status(
    noop("several tags answered at once"), TooManyTags, noop("Leave one tag on the reader.")
)
WRONG_KEY = Status(
    noop("the tag did not accept the key"),
    KeyRejected,
    noop("Select the tag again, then try the other key type or another key."),
)

_ISO15693 = {
    0x01: Status(noop("the tag does not have this command"), TagRefused),
    0x02: Status(noop("the tag did not understand the request"), TagRefused),
    0x03: Status(noop("the tag needs the other setting of the option flag"), TagRefused),
    0x0F: Status(noop("the tag refused, without a reason"), TagRefused),
    0x10: Status(noop("refused, the tag has no such block"), NoSuchBlock),
    0x11: Status(noop("refused, it is locked already"), BlockLocked),
    0x12: Status(
        noop("refused, the block is locked"),
        BlockLocked,
        noop("A lock is permanent: use another block or another tag."),
    ),
    0x13: Status(
        noop("the tag could not store the data"),
        TagRefused,
        noop("Move the tag closer: writing takes more power than reading."),
    ),
    0x14: Status(noop("the tag could not set the lock"), TagRefused),
}


def iso15693_error(code: int) -> Status:
    """The error codes of ISO 15693-3, which FEIG and GiS readers pass on."""
    if code in _ISO15693:
        return _ISO15693[code]
    if 0xA0 <= code <= 0xDF:
        return Status(noop("the chip maker's own error 0x{code:02X}"), TagRefused, code=code)
    return Status(noop("unknown tag error 0x{code:02X}"), TagRefused, code=code)
