"""What is known of one reader as a door. All its pages share it."""

from collections import deque

from PySide6.QtCore import QObject, Signal

from tagbench.jobs.doors.badge import Badge
from tagbench.jobs.doors.door import Door, peek_at_door
from tagbench.jobs.doors.lockout import lockout_warning
from tagbench.jobs.doors.verdict import Verdict
from tagbench.jobs.settings.plan import Plan
from tagbench.jobs.settings.read import Snapshot
from tagbench.reader.reader import Reader
from tagbench.text import tr
from tagbench_gui.app.session import Session

_MOST_BADGES = 200


class DoorState(QObject):
    """A verdict ends with its grounds: other settings or keys, an outage, or a rewritten badge."""

    changed = Signal()
    outdated = Signal()
    """The grounds have changed, so nothing that was seen before counts any longer."""
    distrusted = Signal()
    """Also with the same settings it may now behave otherwise. It comes before `outdated`."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.door: Door | None = None
        """As last read. None until then, and for a reader that never sends."""
        self.verdict: Verdict | None = None
        """On the last badge, held against the expected number and the badges before it."""
        self._tested: Verdict | None = None
        self._expected = ""
        self.why_ended = ""
        """Why the last verdict no longer holds."""
        self.last_good: Verdict | None = None
        """It outlives its grounds, so that a change of settings can be held against it."""
        self.badges: deque[Badge] = deque(maxlen=_MOST_BADGES)
        """Those that were tested. No two may have the same number."""
        session.changed.connect(self._end_if_lost)
        session.reconnected.connect(self._end_connection)
        session.context.reader_changes.key_stored.connect(self._end_if_own_key)
        session.context.reader_changes.writing_tag.connect(self._forget_badge)

    @classmethod
    def of(cls, session: Session) -> "DoorState":
        return session.findChild(cls) or cls(session)

    @property
    def sending_door(self) -> Door | None:
        return self.door if self.door and self.door.sends else None

    async def refresh(self) -> None:
        """Read the settings, unless that needs a pause. Then the last ones are kept."""
        if door := await peek_at_door(self._session.reader):
            self._take_door(door)

    def take_settings(self, snapshot: Snapshot) -> None:
        """Call this with every fresh reading of the reader's settings."""
        schema = self._session.reader.settings().schema
        if schema.sender:
            self._take_door(Door.of(schema, snapshot))

    def expect(self, number: str) -> None:
        self._expected = number.strip()
        self._judge()

    def take_verdict(self, door: Door, verdict: Verdict) -> None:
        self._take_door(door)
        self._tested, self.why_ended = verdict, ""
        self.remember(verdict)
        self._judge()

    def remember(self, verdict: Verdict) -> None:
        """Keep a tested badge, to hold other badges and other settings against it."""
        if verdict.uid:
            self.badges.append(verdict.badge)
            if verdict.is_good:
                self.last_good = verdict

    def drop_verdict(self, why: str = "") -> None:
        if self._tested or not why:
            self._tested, self.why_ended = None, why
        self._judge()

    def end_verdict(self, why: str) -> None:
        self.drop_verdict(why)
        self.outdated.emit()

    def settings_changed(self) -> None:
        self.end_verdict(tr("The settings have changed since the last test."))

    def fell_silent(self) -> None:
        self.distrust(
            tr("The reader has been silent since the last test, as during a restart or a swap.")
        )

    def distrust(self, why: str) -> None:
        """End the verdict for a cause that the settings do not show."""
        self.distrusted.emit()
        self.end_verdict(why)

    def warning_for(self, plan: Plan) -> str:
        """Warn if the plan would lock out the last good badge. Otherwise return ""."""
        if not self.last_good:
            return ""
        schema = self._session.reader.settings().schema
        before, after = Door.of(schema, plan.before), Door.of(schema, plan.after)
        return lockout_warning(before, after, self.last_good)

    def _judge(self) -> None:
        door, tested = self.door, self._tested
        self.verdict = None
        if door and tested:
            self.verdict = door.with_number_judged(tested, self._expected, self.badges)
        self.changed.emit()

    def _take_door(self, door: Door) -> None:
        before, self.door = self.door, door
        if before and before.differs_from(door):
            self.settings_changed()
            self._session.check_sending()
        elif not before or before.settings != door.settings:
            self.changed.emit()

    def _end_if_own_key(self, reader: Reader) -> None:
        if reader is self._session.reader:
            self.distrust(tr("A key has been stored since the last test."))

    def _forget_badge(self, uid: bytes) -> None:
        self.badges = deque((each for each in self.badges if each.tag.uid != uid), _MOST_BADGES)
        if self.last_good and self.last_good.uid == uid:
            self.last_good = None
        if self._tested and self._tested.uid == uid:
            self.drop_verdict(tr("The badge has been written to since the last test."))

    def _end_if_lost(self) -> None:
        if self._session.failure:
            self._end_connection()

    def _end_connection(self) -> None:
        self.door = None
        self.distrust(tr("The reader was disconnected since the last test."))
