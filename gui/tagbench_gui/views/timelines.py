"""Timelines without a connected reader: Listen only, and one from a file."""

import asyncio
from contextlib import suppress
from pathlib import Path

from PySide6.QtWidgets import QComboBox, QWidget

from tagbench.errors import BadInput, TagbenchError
from tagbench.families import serial_families
from tagbench.jobs.doors.listen_only import listen_only
from tagbench.jobs.doors.recording import Recording, new_timeline_path
from tagbench.jobs.doors.timeline import Timeline
from tagbench.link.port import Port, name_of
from tagbench.link.rts import device_of
from tagbench.reader.finder import Wanted
from tagbench.text import tr
from tagbench_gui.app.context import AppContext
from tagbench_gui.app.preferences import put_first
from tagbench_gui.views.view import View
from tagbench_gui.widgets.cards import Answer, Card, page_body
from tagbench_gui.widgets.layout import boxed, button, column, form, label, offer, primary, row
from tagbench_gui.widgets.line_fields import (
    baud_choice,
    family_choice,
    list_ports_in,
    parity_choice,
)
from tagbench_gui.widgets.notice import Notice
from tagbench_gui.widgets.timeline import TimelinePanel


class TimelineView(View):
    icon = "log"

    def __init__(self, timeline: Timeline, path: Path | None) -> None:
        super().__init__()
        self.panel = TimelinePanel()
        card = Card(timeline.title or tr("Timeline"), self.panel, grow=self.panel)
        _fill(self, page_body(card, grow=card))
        self.panel.display(timeline)
        if path:
            self.panel.file.setText(tr("Every event is saved in {file}.", file=path))

    @property
    def subtitle(self) -> str:
        return tr("Timeline")


class ListenOnlyView(View):
    icon = "log"

    def __init__(self, context: AppContext) -> None:
        super().__init__()
        self.setWindowTitle(tr("Listen only"))
        self._context = context
        self._task: asyncio.Task[None] | None = None
        self._port_name = ""
        self.start = primary(button(tr("Listen"), self._start))
        self.stop = button(tr("Stop"), self._stop)
        self.answer, self.trouble = Answer(self.start, self.stop), Notice()
        self.port = QComboBox(editable=True)
        self.family = family_choice(serial_families().values())
        self.baud, self.parity = baud_choice(), parity_choice()
        line = row(self.baud, label(tr("Parity")), self.parity, None)
        self.parity.setAccessibleName(tr("Parity"))
        self.baud.setAccessibleName(tr("Baud rate"))
        fields = (tr("Port"), self.port), (tr("Family"), self.family), (tr("Baud rate"), line)
        self._form = Card("", boxed(form(*fields)))
        self.panel = TimelinePanel()
        self._card = Card(tr("Timeline"), self.panel, grow=self.panel)
        self._card.hide()
        _fill(self, page_body(self.answer, self.trouble, self._form, self._card))
        offer(self, "Ctrl+Return", self.start.click)
        self._show_state()
        context.tasks.start(list_ports_in(self.port, context, self.trouble), self)

    @property
    def subtitle(self) -> str:
        return self._port_name

    @property
    def state(self) -> str:
        return tr("Listening") if self._task else ""

    @property
    def watching(self) -> bool:
        return self._task is not None

    def listen_on(self, port: Port | str) -> None:
        wanted = Wanted(*(each.currentData() for each in (self.family, self.baud, self.parity)))
        self.trouble.clear()
        self._port_name = name_of(port)
        self._task = self._context.tasks.start(self._listen(port, wanted), self)
        self._task.add_done_callback(self._ended)
        self._show_state()

    def _start(self) -> None:
        if not self._task:
            self.listen_on(self.port.currentText().strip())

    def _stop(self) -> None:
        if self._task:
            self._task.cancel()

    async def _listen(self, port: Port | str, wanted: Wanted) -> None:
        path = None
        try:
            if not port:
                raise BadInput(tr("Choose a port."))
            self._check_unused(name_of(port))
            path = new_timeline_path(name_of(port))
            recording = Recording(path, lambda _: self._card.show())
            self.panel.follow(recording)
            if isinstance(port, str):
                put_first(self._context.preferences.typed_ports, port)
            await listen_only(port, wanted, recording)
        except TagbenchError as error:
            self.trouble.fail(error)
            if path and not self.panel.timeline.began:
                self._card.hide()
                with suppress(OSError):
                    path.unlink()

    def _check_unused(self, port: str) -> None:
        """A device server may drop one connection for the other, which looks like an outage."""
        if _device(port) in (_device(reader.place.port) for reader in self._context.readers()):
            raise BadInput(
                tr("A reader is open on {port}.", port=port),
                tr("Close it first, or press “Watch this door” on its Overview."),
            )

    def _ended(self, task: asyncio.Task[None]) -> None:
        self._task = None
        self.panel.refresh()
        self._show_state()

    def _show_state(self) -> None:
        listening = self._task is not None
        for widget in (self.start, self._form):
            widget.setVisible(not listening)
        self.stop.setVisible(listening)
        if listening:
            self.answer.say(
                tr("Listening on {port}", port=self._port_name), tr("Nothing is sent to this port.")
            )
        else:
            self.answer.say(
                tr("Listen to a controller and its readers"),
                tr("Connect an RS-485 adapter to the bus, beside the controller. Tagbench sends no "
                   "byte, and shows for each address the cards, missed answers and errors."),
            )  # fmt: skip
        self.retitled.emit()


def _device(port: str) -> str:
    return device_of(port).removeprefix("socket://").casefold()


def _fill(view: View, body: QWidget) -> None:
    layout = column(body)
    layout.setContentsMargins(0, 0, 0, 0)
    view.setLayout(layout)
