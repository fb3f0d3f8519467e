"""The record of what went over a port."""

import time
from dataclasses import dataclass
from enum import Enum

from tagbench.link.port import now

_EPOCH = time.time() - now()


class Kind(Enum):
    """The values are stored in capture files."""

    REQUEST = "request"
    ANSWER = "answer"
    ECHO = "echo"
    UNASKED = "unasked"
    """A sound frame that answers nothing that is waited for: late, or sent on the reader's own."""
    DAMAGED = "damaged"
    UNFRAMED = "unframed"
    SILENCE = "silence"


@dataclass(frozen=True, slots=True)
class Traffic:
    kind: Kind
    data: bytes
    family: str
    port: str = ""
    time: float | None = None
    """Seconds since 1970."""
    request: bytes = b""
    """The request that an answer belongs to."""
    round_trip: float | None = None
    polling: bool = False
    masked: tuple[int, ...] = ()
    """Places in `data` whose true bytes were taken out."""
    continues_secret: bool = False
    """The exchange continues an APDU whose first part has shown that it has secrets."""


def wall_time(moment: float) -> float:
    return _EPOCH + moment
