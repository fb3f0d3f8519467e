"""What the write job is asked to do, and what it has done."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from tagbench.jobs.tags.plan import Plan
from tagbench.tags.change import NewContent, Protection
from tagbench.tags.content import Content
from tagbench.tags.credentials import Password
from tagbench.tags.risk import Risk
from tagbench.tags.tag import Tag


@dataclass
class WriteJob:
    """What is to be written, and how far it has come. After an error it can be run again."""

    pieces: Mapping[int, bytes] = field(default_factory=dict)
    """Raw data by first block; each is one block or several. Or give `content` and `protection`."""
    uid: bytes | None = None
    """None means the only tag on the reader. The job then fills in that tag's UID."""
    irreversible: bool = False
    """The user accepts every risk."""
    accepted: frozenset[Risk] = frozenset()
    """The risks that the user was shown and has accepted."""
    known: Content | None = None
    """An earlier read of the tag. It completes the backup, and decides nothing."""
    content: NewContent | None = None
    protection: Protection | None = None
    """It is applied when the content has been verified."""
    before_write: Callable[[Plan], Awaitable[None]] | None = None
    """Called when the tag is read and nothing is written yet. It may raise to refuse the tag."""
    found: Tag | None = None
    """The tag, if the caller's session has just found it. That saves the first run an inventory."""
    backs_up_empty_tags: bool = True
    begun: bool = False
    """Something may have been sent, so the tag may have the new password already.

    Set it on a job that is to finish what an earlier job has left.
    """
    plan: Plan | None = None
    """That of the latest run."""
    backup: Path | None = None
    order_confirmed: bool = True
    """False if the reader may reverse each block, which reading back cannot show."""
    verified: dict[int, bytes] = field(default_factory=dict)
    unreadable: set[int] = field(default_factory=set)
    """Blocks that the tag acknowledged but never gives out, such as passwords."""
    proved: set[int] = field(default_factory=set)
    """Those of them that the tag has then confirmed as its password, key or PACK."""
    new_password: Password | None = None
    """The password that the job wrote. The one before it is not sent to this tag again."""
    written: set[int] = field(default_factory=set)
    unknown: set[int] = field(default_factory=set)
    """Blocks that were sent and could not be read back. Running the job again settles them."""
    doubts: list[str] = field(default_factory=list)
    """A sentence for each command whose effect the tag cannot be asked about."""

    @property
    def is_verified(self) -> bool:
        """After a run without an error: whether the tag has confirmed every change."""
        return self.unreadable <= self.proved and not self.doubts
