"""The ports to choose from. Only those of known readers are ticked at first."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from tagbench.errors import PortError
from tagbench.jobs.readers.links import available_ports
from tagbench.link.port import Port, name_of
from tagbench.text import tr
from tagbench_gui.app.context import AppContext
from tagbench_gui.app.preferences import put_first
from tagbench_gui.widgets.layout import button, column, entry, label, row


class PortList(QWidget):
    def __init__(self, context: AppContext) -> None:
        super().__init__()
        self._context = context
        self._ports: list[Port | str] = []
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Ports"))
        self.list.setMinimumHeight(60)
        self.list.setSpacing(1)
        self.typed = entry(tr("Another port"), tr("Another port, or host:port"))
        self.typed.returnPressed.connect(self._add_typed)
        self._empty = label(dim=True, wrap=True)
        self._empty.hide()
        refresh = button(tr("Refresh"), lambda: context.tasks.start(self.refresh(), self))
        tools = row(self.typed, button(tr("Add"), self._add_typed), refresh, grow=self.typed)
        layout = column(self.list, self._empty, tools, grow=self.list)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    async def refresh(self) -> None:
        why_none = tr("This computer lists no ports. Plug the adapter in, or type one.")
        try:
            ports = await available_ports()
        except PortError as error:
            ports, why_none = [], str(error)
        for port in ports:
            about = ", ".join(filter(None, [port.maker, port.description]))
            self.add(port.name, about, ticked=bool(port.maker))
        for name in self._context.preferences.typed_ports:
            self.add(name, "", ticked=False)
        self._empty.setText(why_none)
        self._empty.setVisible(not self._ports)

    def add(self, port: Port | str, about: str, ticked: bool) -> None:
        if port not in self._ports:
            name = name_of(port)
            self._ports.append(port)
            item = QListWidgetItem(f"{name}   {about}".strip(), self.list)
            item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
            self._empty.hide()

    def chosen(self) -> list[Port | str]:
        self._add_typed()
        ticks = (self.list.item(n).checkState() for n in range(len(self._ports)))
        return [
            port
            for port, tick in zip(self._ports, ticks, strict=True)
            if tick == Qt.CheckState.Checked
        ]

    def _add_typed(self) -> None:
        if name := self.typed.text().strip():
            self.add(name, "", ticked=True)
            self.list.item(self._ports.index(name)).setCheckState(Qt.CheckState.Checked)
            put_first(self._context.preferences.typed_ports, name)
            self.typed.clear()
