"""Asks for a key, and stores it in the reader."""

from collections.abc import Sequence

from PySide6.QtWidgets import QComboBox, QWidget

from tagbench.commands.common import REPLACES_KEY
from tagbench.errors import BadInput
from tagbench.jobs.settings.reader_keys import key_order_warning, store_key
from tagbench.reader.reader import Reader
from tagbench.reader.sender import SectorKeyUse
from tagbench.reader.settings_access import KeyPlace
from tagbench.text import tr
from tagbench_gui.app.context import AppContext
from tagbench_gui.widgets.checked_form import CheckedForm, SecretField
from tagbench_gui.widgets.dialogs import warning
from tagbench_gui.widgets.job_bar import JobBar
from tagbench_gui.widgets.layout import form


class ReaderKeyForm(CheckedForm[tuple[KeyPlace, bytes]]):
    def __init__(
        self,
        parent: QWidget,
        places: Sequence[KeyPlace],
        note: str,
        use: SectorKeyUse | None = None,
    ) -> None:
        """It offers the slot that `use` names first. `note` is added to the warning."""
        self._places, self.slot = places, QComboBox()
        self.slot.addItems([place.label for place in places])
        self.slot.setCurrentIndex(
            next((n for n, p in enumerate(places) if use and p.use == use), 0)
        )
        self.key = SecretField(tr("Key"), tr("in hex"))
        fields = form((tr("Key slot"), self.slot), (tr("Key"), self.key.masked(tr("Show the key"))))
        caution = warning(f"{tr(REPLACES_KEY)} {note}".strip())
        super().__init__(parent, tr("Store a key in the reader"), tr("Store"), fields, caution)
        if use:
            self.key.setFocus()

    def build(self) -> tuple[KeyPlace, bytes] | None:
        place, key = self._places[self.slot.currentIndex()], self.key.value()
        if key and len(key) != place.size:
            raise BadInput(
                tr("This key has {size} bytes, not {count}.", size=place.size, count=len(key))
            )
        return (place, key) if key else None


async def ask_and_store_key(
    parent: QWidget,
    context: AppContext,
    bar: JobBar,
    reader: Reader,
    use: SectorKeyUse | None = None,
) -> bool:
    """Return whether a key was stored."""
    places = reader.settings().key_places()
    if not (
        chosen := await ReaderKeyForm(parent, places, key_order_warning(reader), use).entered()
    ):
        return False
    place, data = chosen
    with bar.working(tr("Storing the key"), writing=True):
        await store_key(reader, place, data)
    context.reader_changes.key_stored.emit(reader, place.label)
    bar.notice.say(tr("The reader has accepted the key: {place}.", place=place.label))
    return True
