"""The dialogs that find readers, connect to one, and say why none answers."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress

from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QSpinBox, QWidget

from tagbench.errors import BadInput, ReaderError, TagbenchError
from tagbench.families import FAMILIES
from tagbench.hexbytes import parse_number
from tagbench.jobs.readers.bus import search_port
from tagbench.jobs.readers.discover import Wanted, connect
from tagbench.jobs.readers.doctor import diagnose_port
from tagbench.link.port import Port, name_of
from tagbench.link.rts import Rts, device_of, rts_of, with_rts
from tagbench.reader.reader import Reader
from tagbench.text import tr
from tagbench_gui.app.context import AppContext
from tagbench_gui.app.preferences import put_first
from tagbench_gui.app.theme import Tone
from tagbench_gui.widgets.dialogs import ended
from tagbench_gui.widgets.job_bar import JobBar
from tagbench_gui.widgets.layout import button, choice, column, form, label, made, primary, row
from tagbench_gui.widgets.line_fields import (
    baud_choice,
    family_choice,
    list_ports_in,
    parity_choice,
)
from tagbench_gui.widgets.port_list import PortList
from tagbench_gui.widgets.table import Table

AddReader = Callable[[Reader], None]
"""Receives each reader that was connected, and must disconnect it in the end."""
_Job = Callable[[], Awaitable[None]]


class _SearchDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        context: AppContext,
        add_reader: AddReader,
        title: str,
        verb: str,
        job: _Job,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._context, self._add_reader = context, add_reader
        self._silent_ports: list[Port | str] = []
        self.bar = JobBar(context.tasks)
        self.start = primary(button(verb, lambda: self.bar.run(job)))
        self.start.setDefault(True)
        self.why = button(tr("Why does nothing answer?"), lambda: self.bar.run(self._diagnose))
        self.why.hide()
        self.footer = row(self.why, None, self.start, button(tr("Close"), self.reject))
        self.bar.changed.connect(self._enable)

    async def run(self) -> None:
        try:
            await ended(self)
        finally:
            await self._context.tasks.stop(self)
            self.deleteLater()

    def _enable(self) -> None:
        self.start.setEnabled(not self.bar.busy)
        self.why.setVisible(bool(self._silent_ports) and not self.bar.busy)

    def _wanted(self) -> Wanted:
        return Wanted()

    async def _diagnose(self) -> None:
        links, wanted = self._context.links, self._wanted()
        with self.bar.working(tr("Listening")):
            found = await asyncio.gather(
                *(
                    diagnose_port(links, port, wanted, self.bar.progress)
                    for port in self._silent_ports
                )
            )
        findings = [
            (name_of(port), str(diagnosis))
            for port, diagnoses in zip(self._silent_ports, found, strict=True)
            for diagnosis in diagnoses
        ]
        self._show_findings(findings)

    def _show_findings(self, findings: list[tuple[str, str]]) -> None:
        """Show why nothing answers. Each finding is a port's name and a text."""
        self.bar.notice.say("\n".join(text for _, text in findings), Tone.WARNING)


class FindDialog(_SearchDialog):
    def __init__(self, parent: QWidget, context: AppContext, add_reader: AddReader) -> None:
        super().__init__(parent, context, add_reader, tr("Find readers"), tr("Search"), self._start)
        self.ports = PortList(context)
        self.bus = QCheckBox(tr("Several readers share a port (RS-485): search every address"))
        self.results = Table(
            [tr("Port"), tr("Result")], empty_text=tr("What answers on each port is listed here.")
        )
        intro = tr(
            "Tick the ports to search. Nothing is sent to the others, and nothing is changed."
        )
        self.setLayout(
            column(
                label(intro, wrap=True), self.ports, self.bus, self.results, self.bar, self.footer
            )
        )
        self.resize(700, 440)
        context.tasks.start(self.ports.refresh(), self)

    def _show_findings(self, findings: list[tuple[str, str]]) -> None:
        for finding in findings:  # in the table, which scrolls however many ports were silent
            self.results.add(finding, Tone.WARNING)
        self.results.scrollToBottom()

    async def _start(self) -> None:
        ports, self._silent_ports = self.ports.chosen(), []
        if not ports:
            raise BadInput(tr("Tick at least one port."))
        self.results.fill(())
        with self.bar.working(tr("Searching")):
            await asyncio.gather(*map(self._search, ports))
        if not self._silent_ports and self.results.topLevelItemCount() == len(ports):
            self.accept()

    async def _search(self, port: Port | str) -> None:
        name, links = name_of(port), self._context.links

        def found(result: Reader | TagbenchError, address: int | None = None) -> None:
            where = name if address is None else f"{name}, " + tr("address {n}", n=address)
            if isinstance(result, Reader):
                text, tone = f"{result.identity.maker} {result.identity.model}", Tone.DONE
                links.share(result.link)
                self._add_reader(result)
            else:
                text, tone = str(result), Tone.ERROR
                if port not in self._silent_ports:
                    self._silent_ports.append(port)
            self.results.add((where, text), tone)

        try:
            link = await links.acquire(port)
            try:
                await search_port(link, Wanted(), self.bus.isChecked(), found, self.bar.progress)
            finally:
                await links.release(link)
        except TagbenchError as error:
            found(error)


class ConnectDialog(_SearchDialog):
    def __init__(self, parent: QWidget, context: AppContext, add_reader: AddReader) -> None:
        super().__init__(parent, context, add_reader, tr("Connect"), tr("Connect"), self._start)
        self.port, self.baud = QComboBox(editable=True), made(baud_choice(), editable=True)
        self.family, self.parity = family_choice(FAMILIES.values()), parity_choice()
        self.address = QSpinBox(minimum=-1, maximum=254, value=-1)
        self.address.setSpecialValueText(tr("detect"))
        self.rts = choice(
            (tr("always on (most adapters)"), Rts.ALWAYS),
            (tr("on while sending (some RS-485 adapters)"), Rts.SEND),
            (tr("on while receiving"), Rts.RECEIVE),
            (tr("always off"), Rts.NEVER),
        )
        self.port.currentTextChanged.connect(self._show_rts)
        self.rts.activated.connect(self._put_rts_in_name)
        examples = tr("Such as COM3, /dev/ttyUSB0, host:port or rfc2217://host:port.")
        fields = form(
            (tr("Port"), self.port),
            ("", label(examples, dim=True, wrap=True)),
            (tr("Family"), self.family),
            (tr("Baud rate"), self.baud),
            (tr("Parity"), self.parity),
            (tr("Bus address"), self.address),
            (tr("RTS line"), self.rts),
        )
        self.setLayout(column(fields, None, self.bar, self.footer))
        self.resize(560, 330)
        context.tasks.start(list_ports_in(self.port, context, self.bar.notice), self)

    def _show_rts(self, name: str) -> None:
        """Follow a port name that says how RTS is used, or that was chosen from the list."""
        name = name.strip()
        if device_of(name) != name or self.port.findText(name) >= 0:
            with suppress(BadInput):  # it is still being typed
                self.rts.setCurrentIndex(self.rts.findData(rts_of(name)))

    def _put_rts_in_name(self) -> None:
        if name := self.port.currentText().strip():
            self.port.setEditText(with_rts(name, self.rts.currentData()))

    def _wanted(self) -> Wanted:
        text = self.baud.currentText().strip()
        baud = None if text in ("", self.baud.itemText(0)) else parse_number(text)
        if baud is not None and not 50 <= baud <= 4_000_000:
            raise BadInput(tr("The baud rate must be 50 to 4000000."))
        address = self.address.value()
        return Wanted(
            self.family.currentData(),
            baud,
            self.parity.currentData(),
            None if address < 0 else address,
        )

    async def _start(self) -> None:
        name, self._silent_ports = self.port.currentText().strip(), []
        if name and device_of(name) == name:
            name = with_rts(name, self.rts.currentData())
        try:
            with self.bar.working(tr("Connecting")):
                reader = await connect(self._context.links, name, self._wanted(), self.bar.progress)
        except ReaderError:
            self._silent_ports = [name]
            raise
        put_first(self._context.preferences.typed_ports, name)
        self._add_reader(reader)
        self.accept()
