"""What every page of a reader has: a job bar, and polling for as long as it is shown."""

import asyncio
from collections.abc import Awaitable, Callable
from weakref import WeakSet

from PySide6.QtCore import Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QRadioButton, QWidget

from tagbench.errors import LoginRequired, PauseNeeded, PortLost, TagbenchError
from tagbench.link.lock import polling
from tagbench.reader.reader import Reader
from tagbench_gui.app.session import Session
from tagbench_gui.widgets.job_bar import JobBar
from tagbench_gui.widgets.notice import Notice

_AFTER_ERROR_SECONDS = 1.0


class Page(QWidget):
    """A page knows its session, but neither the other pages nor the widget that shows it.

    A success in its job bar goes with the next job on any page of the reader, with the user's next
    edit, and with the connection. For other causes see `Notice.succeed` and `clear_success`.
    """

    page_requested = Signal(str)
    """Asks for the page with this key in the catalog to be shown."""
    settings_proposed = Signal(object)
    """Asks for these values, by setting key, to be entered as edits on the Configuration page."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.bar = JobBar(session.context.tasks)
        self._watcher: asyncio.Task[None] | None = None
        self._watched_inputs: WeakSet[QWidget] = WeakSet()
        session.reconnected.connect(self.watch_anew)
        session.changed.connect(self._clear_success_if_lost)
        self.bar.notice.succeeded.connect(self._watch_for_edits)

    @property
    def reader(self) -> Reader:
        return self.session.reader

    async def watch(self) -> None:
        """Override for live work. It starts when the page is shown, and is cancelled on hiding."""

    async def poll(
        self,
        step: Callable[[], Awaitable[None]],
        pause: float,
        trouble: Notice,
        wait: Callable[[float], Awaitable[None]] = asyncio.sleep,
    ) -> None:
        """Repeat `step` at low priority. An error shows in `trouble` until a step succeeds."""
        offered = asked_to_log_in = False
        while True:
            task = asyncio.current_task()
            if task and task.cancelling():  # an error in a step may have replaced the cancellation
                raise asyncio.CancelledError
            try:
                with polling():
                    await step()
            except PortLost:
                raise
            except PauseNeeded as refusal:
                trouble.clear()
                if not self.bar.offer.text:
                    self.bar.offer.make(refusal, self.watch_anew)
                offered = True
                await asyncio.sleep(_AFTER_ERROR_SECONDS)
            except TagbenchError as error:
                trouble.fail(error)
                if isinstance(error, LoginRequired) and self.bar.log_in and not asked_to_log_in:
                    asked_to_log_in = True  # a running job asks by itself
                    if not self.bar.busy and await self.bar.log_in():
                        continue
                await asyncio.sleep(_AFTER_ERROR_SECONDS)
            else:
                trouble.clear()
                if offered:
                    self.bar.offer.clear()
                    offered = False
                await wait(pause)

    def watch_anew(self) -> None:
        self._stop_watching()
        self.bar.offer.clear()
        if self.isVisible():
            self._watcher = self.session.context.tasks.start(self._watch(), self)

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self.watch_anew()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self._stop_watching()

    def _clear_success_if_lost(self) -> None:
        if self.session.failure:
            for notice in self.findChildren(Notice):
                notice.clear_success()

    def _watch_for_edits(self) -> None:
        clear = self.bar.notice.clear_success
        if not getattr(self, "edited", True):
            self.bar.notice.keep_while(lambda: self.bar.busy or not getattr(self, "edited", False))
        for child in self.findChildren(QWidget):
            if child in self._watched_inputs:
                continue
            if isinstance(child, QLineEdit):
                child.textEdited.connect(clear)
            elif isinstance(child, QComboBox):
                child.activated.connect(clear)
            elif isinstance(child, QCheckBox | QRadioButton):
                child.clicked.connect(clear)
            else:
                continue
            self._watched_inputs.add(child)

    def _stop_watching(self) -> None:
        if self._watcher:
            self._watcher.cancel()

    async def _watch(self) -> None:
        try:
            await self.watch()
        except PortLost:
            pass  # the reader's view says so, above all its pages
        except PauseNeeded as refusal:
            self.bar.offer.make(refusal, self.watch_anew)
        except TagbenchError as error:
            self.bar.notice.fail(error)
