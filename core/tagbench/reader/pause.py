"""Stops a reader's own sending while jobs need its tag commands, and starts it again."""

from abc import ABC, abstractmethod
from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from contextlib import asynccontextmanager, suppress
from contextvars import ContextVar

from tagbench.errors import FileError, NoAnswer, PauseNeeded, TagbenchError
from tagbench.link.lock import uninterrupted
from tagbench.reader.channel import Channel
from tagbench.reader.temporary import ChangeKind, Note, TemporaryChanges
from tagbench.text import tr

PausedState = Mapping[str, int]
"""What a family needs to know to start the sending again, such as the protocol that was polled."""

may_pause: ContextVar[bool] = ContextVar("may_pause", default=False)
"""True in a task that may pause a reader for its own work, in spite of `ask_first`."""


class SendingUnknown(PauseNeeded):
    """No command shows whether the reader sends on its own, so the user must say."""

    def __init__(self, what: str, advice: str, answers: Mapping[str, Callable[[], None]]) -> None:
        super().__init__(what, advice, lambda: None)
        self.answers = answers
        """By its words, what to call for each answer. Then run the job again."""


class SendingPause(ABC):
    """Scan mode, reader mode or auto polling. A pause is made in the reader's RAM only."""

    def __init__(self, channel: Channel) -> None:
        self.channel = channel
        self.changes = TemporaryChanges()
        self.ask_first = False
        """Raise PauseNeeded in place of pausing, until `allow` is called."""
        self.allowed = False
        self.on_change: list[Callable[[], None]] = []
        """Called when `active` or `allowed` may have changed."""
        self.check_alone: Callable[[], Awaitable[None]] | None = None
        """Raises if a second reader would be paused too, and be given this one's settings."""
        self._state: PausedState | None = None
        self._note = Note()
        self._field_note: Note | None = None
        self._field_lost = False
        self._holds = 0
        self._forbidden = False

    @property
    def active(self) -> bool:
        return self._state is not None

    @property
    def must_ask(self) -> bool:
        return self.ask_first and not self.allowed and not may_pause.get()

    async def pause_if_sending(self) -> None:
        """Called before each tag job. A family that finds out only from a refusal does nothing."""
        return

    async def pause(self, **state: int) -> None:
        """Stop a reader that is known to be sending. Every pause goes through here."""
        if not self.active:
            if self.must_ask or self._forbidden:
                raise PauseNeeded(
                    tr("This reader is sending card numbers on its own."),
                    tr("Pause it to work with tags or settings?"),
                    self.allow,
                )
            if self.check_alone:
                await self.check_alone()
            self.adopt(state, self.changes.note(ChangeKind.PAUSE, state))
        elif state != self._state:
            self._note.update(state)
            self._state = state
        await self._stop_sending()

    def adopt(self, state: PausedState, note: Note) -> None:
        """Take on the duty to end a pause, such as one that an earlier connection left."""
        self._state, self._note = state, note
        self._announce()

    async def resume(self) -> None:
        """Start the sending again, if it was paused."""
        async with self.channel.link.turn():
            if self._state is None:
                return
            try:
                await self._start_sending(self._state)
            except TagbenchError:
                self._note.abandon()
                self.changes.tell(_maybe_still_paused())
                raise
            self.forget()

    def forget(self) -> None:
        """Count the pause as ended, without a command: there is nothing to start again."""
        self._note.remove()
        self.changes.take_back(_maybe_still_paused())
        self._state, self._note = None, Note()
        self._announce()

    def warn_of_change(self, what: str, settings: str) -> None:
        """Say that a state which cannot be read may have changed, and which `settings` set it."""
        port = self.channel.link.name
        if not self.ask_first:
            how = tr(
                "To set it: {command}", command=f"tagbench config set --port {port} {settings}"
            )
            self.changes.tell(f"{what} {how}")
        elif not self.channel.link.simulated:  # the demo has no door
            self.changes.tell(f"{what} {tr('Set it under Configuration.')}")

    def note_field_resets(self) -> None:
        """Call this before switching the RF field off and on, inside `held`.

        One note covers all resets until the hold ends. A search goes ahead even without a note.
        """
        if self._field_note is None:
            with suppress(FileError):
                self._field_note = self.changes.note(ChangeKind.FIELD, {"on": True})

    def allow(self) -> None:
        """Record the user's consent. A pause then lasts between jobs too, until `withdraw`."""
        self.allowed = True
        self._announce()

    async def withdraw(self) -> None:
        """End the consent and the pause, once the job that has the port is done."""
        async with self.channel.link.turn():
            self.allowed = False
            self._announce()
            await self.resume()

    @asynccontextmanager
    async def forbidden(self) -> AsyncIterator[None]:
        """Hold the port, and raise PauseNeeded in place of pausing, even with consent."""
        async with self.channel.link.turn():
            self._forbidden = True
            try:
                yield
            finally:
                self._forbidden = False

    @asynccontextmanager
    async def held(self) -> AsyncIterator[None]:
        """Keep a pause over several jobs. It ends when the last holder is done."""
        self._holds += 1
        try:
            yield
        except BaseException as error:
            if self._field_note and (isinstance(error, NoAnswer) or self.channel.link.failure):
                self._field_note.abandon()  # the field may have stayed off
                self._field_lost = True
                self.changes.tell(tr("The RF field may be off. Connect again to switch it on."))
            with suppress(TagbenchError):  # the first error is the one to report
                await self._release()
            raise
        await self._release()

    @abstractmethod
    async def _stop_sending(self) -> None: ...

    @abstractmethod
    async def _start_sending(self, state: PausedState) -> None:
        """Must work from `state` alone, and do no harm if the reader is sending already."""

    async def _after_work(self) -> None:
        """Called when the last holder is done, before a pause ends."""
        return

    async def _release(self) -> None:
        self._holds -= 1
        if not self._holds and self._field_note:
            if not self._field_lost:
                self._field_note.remove()
            self._field_note, self._field_lost = None, False
        if not self._holds:
            await self._after_work()
        if not self._holds and self.active and not self.allowed:
            await uninterrupted(self.resume())

    def _announce(self) -> None:
        for listener in list(self.on_change):
            listener()


def _maybe_still_paused() -> str:
    return tr("The reader may still be paused, so that no card opens the door. Connect again, "
              "and it resumes.")  # fmt: skip


class NothingToPause(SendingPause):
    """For a reader whose tag commands always work."""

    async def _stop_sending(self) -> None:
        return

    async def _start_sending(self, state: PausedState) -> None:
        return
