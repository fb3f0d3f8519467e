"""The door test: reads the badge, tries the reader's keys on it, and listens to the reader."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from enum import Enum

from tagbench.errors import NotNow, Unsupported
from tagbench.hexbytes import to_hex
from tagbench.jobs.doors.badge import Badge
from tagbench.jobs.doors.door import Door, read_door
from tagbench.jobs.doors.listening import Listener
from tagbench.jobs.doors.read_badge import read_badge
from tagbench.jobs.doors.verdict import Reason, Verdict
from tagbench.jobs.tags.inventory import inventory
from tagbench.reader.ability import Ability
from tagbench.reader.not_sent import Cause
from tagbench.reader.reader import Reader
from tagbench.reader.unconfirmed_byte_order import Trial, UnconfirmedByteOrder
from tagbench.tags.credentials import Credential
from tagbench.tags.file_tree import has_random_uid
from tagbench.text import noop, tr

_SENDING_SECONDS = 1.5
"""How long a reader may take to send a badge that is due."""
_LONGEST_REPEAT_SECONDS = 3.0
"""A badge that is repeated less often than this is not waited for."""
_PRESENT_SECONDS, _PRESENT_AGAIN_SECONDS = 30.0, 12.0


class Step(Enum):
    """The values are texts for the user."""

    WAITING = noop("Hold the badge to the reader, and keep it there.")
    PRESENT = noop("Present the badge.")
    LISTENING = noop("Listening to what the reader sends")
    PRESENT_AGAIN = noop("Take the badge away for three seconds, then present it again.")


async def try_badge(
    reader: Reader,
    uid: bytes | None = None,
    expected: str = "",
    *,
    credentials: Iterable[Credential] = (),
    others: Iterable[Badge] = (),
    on_step: Callable[[Step], None] | None = None,
) -> tuple[Door, Verdict]:
    """Return the verdict, and the door that it holds for. Raises NoTag and Unsupported.

    The reader is paused while the badge is read, and then sends it, which may open the door.
    `on_step` tells the user what to do. Without it the badge must lie on the reader already.
    `others` are further badges of the site, which must not get the same number.
    """
    trial = _Trial(reader, on_step)
    async with reader.turn():
        with reader.events.heard_by(trial.earlier.hear):
            door = await read_door(reader)
            if door.sends is None or reader.why_not(Ability.INVENTORY):
                door = await trial.listen_first(door)
            if door.sends is None or reader.why_not(Ability.INVENTORY):
                return door, await trial.by_ear(door, uid, expected)
            trial.tell(Step.WAITING)
            try:
                badge, beside = await read_badge(reader, door, uid, credentials, trial.patience)
            except NotNow:  # it cannot be paused
                if not door.sender.is_audible(door.settings):
                    raise
                door = await trial.listen_first(door)
                return door, await trial.by_ear(door, uid, expected)
        with reader.events.heard_by(trial.listener.hear):
            door = await read_door(reader)  # this ends the pause, and the search may have told more
            verdict = door.judge(badge)
            if door.sender.is_audible(door.settings) and door.sends is not False:
                verdict = await trial.listen(door, verdict, is_alone=not beside)
    return door, door.with_number_judged(verdict, expected, others)


class _Trial:
    def __init__(self, reader: Reader, on_step: Callable[[Step], None] | None) -> None:
        self._reader, self._asks = reader, on_step is not None
        self.tell = on_step or (lambda step: None)
        self.patience = _PRESENT_SECONDS if on_step else 0
        self.earlier, self.listener = Listener(), Listener()
        """What the reader sends before the badge has been read, and after."""

    async def listen_first(self, door: Door) -> Door:
        """For a reader that a search might leave in another state, or that has no tag commands."""
        if door.sends is not False and not self.earlier.received:
            self.tell(Step.PRESENT)
            await self.earlier.wait(_PRESENT_AGAIN_SECONDS if self._asks else _SENDING_SECONDS)
        return await read_door(self._reader)

    async def by_ear(self, door: Door, uid: bytes | None, expected: str) -> Verdict:
        """Judge by the output alone."""
        badge, reasons = Badge.unseen(), tuple(door.switch_reasons())
        with suppress(Unsupported, NotNow):
            if len(tags := await self._reader.tags().glance()) == 1:
                badge = Badge.unread(tags[0])
        if self.earlier.received:
            unread = tr("The badge was not read, so only the reader's output counts. Test it "
                        "twice: a random UID gives another number each time.")  # fmt: skip
            warnings = tuple(door.restart_warnings(badge))
            heard = Verdict(badge, True, observed=True, warnings=warnings, limits=(unread,))
            heard = _with_number_heard(door, heard, self.earlier)
            if uid and uid != badge.tag.uid:
                text = tr("It is not known whether that was the badge {uid}.", uid=to_hex(uid))
                heard = _doubted(heard, Cause.NOT_KNOWN, text)
            return door.with_number_judged(heard, expected, ())
        if door.sends is False:
            return Verdict(badge, False, reasons=reasons)
        text = tr("The reader was not heard. It may not be sending, or look for another type of "
                  "tag.")  # fmt: skip
        return Verdict(badge, None, reasons=(Reason(Cause.NOT_SENDING, text, certain=False),))

    async def listen(self, door: Door, verdict: Verdict, is_alone: bool) -> Verdict:
        """Hold the prediction against what the reader sends for the badge that has been read."""
        listener, is_due = self.listener, verdict.sends is not False
        self.tell(Step.LISTENING)
        await listener.wait(_SENDING_SECONDS + (_repeat_seconds(door) or 0))
        if is_due and self._asks and not (listener.received or self._has_heard(door, verdict)):
            self.tell(Step.PRESENT_AGAIN)
            await listener.wait(_PRESENT_AGAIN_SECONDS)
        if listener.received and is_alone:
            return _heard_alone(door, verdict.badge, listener)
        if not is_due:
            return verdict
        if self._has_heard(door, verdict):
            return _confirmed(verdict)
        had_to_repeat = is_alone and not listener.everything and _repeat_seconds(door) is not None
        is_card = not verdict.has(Cause.NO_SUCH_BLOCK)  # a bare Enter is not heard as one
        if had_to_repeat and is_card and verdict.badge.tag in await inventory(self._reader):
            return verdict.after_silence()
        return _not_heard(verdict, self._asks)

    def _has_heard(self, door: Door, verdict: Verdict) -> bool:
        """Whether the predicted output came, be it beside that of other tags or readers."""
        preview, outputs = verdict.preview, self.earlier.outputs + self.listener.outputs
        heard = (*outputs, b"".join(outputs))
        return bool(preview and any(door.sender.matches(preview, each) for each in heard))


def _repeat_seconds(door: Door) -> float | None:
    seconds = door.sender.repeat_seconds(door.settings)
    return None if seconds is None or seconds > _LONGEST_REPEAT_SECONDS else seconds


def _confirmed(verdict: Verdict) -> Verdict:
    """The doubts about the sending are settled. Faults of the number stay."""
    faults = tuple(each for each in verdict.reasons if each.certain and verdict.sends is not False)
    return replace(verdict, sends=True, observed=True, reasons=faults)


def _heard_alone(door: Door, badge: Badge, listener: Listener) -> Verdict:
    """What the reader sends for its only tag outweighs the prediction."""
    sender, verdict = door.sender, door.judge(badge)
    if verdict.preview and isinstance(sender, UnconfirmedByteOrder):
        sender.learn([Trial(door.settings, listener.received)], badge.tag, badge.memory)
        verdict = door.judge(badge)
    preview, heard = verdict.preview, _confirmed(verdict)
    if preview and sender.matches(preview, listener.received):
        return heard
    heard = _with_number_heard(door, heard, listener)
    if verdict.sends is False or (preview and not has_random_uid(badge.tag)):
        text = tr("That is not what its settings predict ({number}). Test the badge again, alone.",
                  number=verdict.number or tr("nothing"))  # fmt: skip
        return _doubted(heard, Cause.OTHER_OUTPUT, text)
    return heard


def _with_number_heard(door: Door, verdict: Verdict, listener: Listener) -> Verdict:
    """Take the last number. If there were several, nothing tells which is the badge's."""
    numbers = [door.number_heard(card) for card in listener.cards]
    verdict = replace(verdict, number=numbers[-1])
    if len(set(numbers)) == 1 or verdict.has(Cause.RANDOM_UID):
        return verdict
    text = tr("It sent several numbers, so this may be another badge's.")
    return _doubted(verdict, Cause.OTHER_OUTPUT, text)


def _doubted(verdict: Verdict, cause: Cause, text: str) -> Verdict:
    return replace(verdict, reasons=(*verdict.reasons, Reason(cause, text, certain=False)))


def _not_heard(verdict: Verdict, was_asked: bool) -> Verdict:
    """For a silence that proves nothing: the reader may have sent the badge before the test."""
    text = tr("The reader was not heard. It may send a badge only as that arrives.")
    if not was_asked and not verdict.assumes_key:
        return replace(verdict, limits=(text, *verdict.limits))
    doubt = Reason(Cause.SILENT, text, certain=False, needs_key=verdict.assumes_key)
    return replace(verdict, sends=None, reasons=(*verdict.reasons, doubt))
