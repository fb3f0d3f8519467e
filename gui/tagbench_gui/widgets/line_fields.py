"""The fields for a port and its line settings. What is left at "detect" has the value None."""

from collections.abc import Iterable

from PySide6.QtWidgets import QComboBox

from tagbench.errors import PortError
from tagbench.families import serial_families
from tagbench.jobs.readers.links import available_ports
from tagbench.reader.family import Family
from tagbench.text import tr
from tagbench_gui.app.context import AppContext
from tagbench_gui.widgets.layout import choice
from tagbench_gui.widgets.notice import Notice


async def list_ports_in(box: QComboBox, context: AppContext, trouble: Notice) -> None:
    """Offer the ports that were typed before, then the computer's. What is being typed stays."""
    names = list(context.preferences.typed_ports)
    try:
        names += [port.name for port in await available_ports()]
    except PortError as error:
        trouble.fail(error)
    typed = box.currentText()
    box.addItems(list(dict.fromkeys(names)))
    if typed:
        box.setEditText(typed)


def family_choice(families: Iterable[Family]) -> QComboBox:
    return choice((tr("detect"), None), *((family.name, family.key) for family in families))


def baud_choice() -> QComboBox:
    rates = sorted({line.baud for family in serial_families().values() for line in family.lines})
    return choice((tr("detect"), None), *((str(rate), rate) for rate in rates))


def parity_choice() -> QComboBox:
    return choice((tr("detect"), None), (tr("none"), "N"), (tr("even"), "E"), (tr("odd"), "O"))
