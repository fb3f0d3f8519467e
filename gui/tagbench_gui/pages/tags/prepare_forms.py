"""The dialogs that ask for a library item, and for a new password."""

from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox, QSpinBox, QWidget

from tagbench.chips.iso15693.library.codes import USAGES, usage_in_words
from tagbench.tags.change import LibraryItem, LibraryModel, SetPassword
from tagbench.text import tr
from tagbench_gui.widgets.checked_form import CheckedForm, SecretField
from tagbench_gui.widgets.layout import add_field, choice, entry, form, label, row


class LibraryForm(CheckedForm[LibraryItem]):
    def __init__(
        self,
        parent: QWidget,
        stored: LibraryItem | None,
        has_eas: bool,
        check: Callable[[LibraryItem], object],
    ) -> None:
        self._check, self._stored, shown = check, stored, stored or LibraryItem("0")
        self.item_id = entry(tr("Item"), tr("The number of its barcode"))
        self.item_id.setText(stored.item_id if stored else "")
        self.owner = entry(tr("Owner"), tr("An ISIL, such as DK-710100"))
        self.owner.setText(shown.owner)
        self.part, self.parts = QSpinBox(maximum=255), QSpinBox(maximum=255)
        self.part.setValue(shown.part)
        self.parts.setValue(shown.parts)
        self.part.setAccessibleName(tr("Part"))
        self.parts.setAccessibleName(tr("Parts"))
        usages = ((usage_in_words(code), code) for code in sorted({*USAGES, shown.usage}))
        self.usage = choice(*usages, chosen=shown.usage)
        self.model = choice(
            (tr("ISO 28560-3 (Danish model)"), LibraryModel.FIXED_LENGTH),
            ("ISO 28560-2", LibraryModel.ELEMENTS),
            chosen=shown.model,
        )
        unchanged = (tr("Leave it as it is"), None)
        states = (unchanged, (tr("Secured (in stock)"), True), (tr("On loan"), False))
        self.secured = choice(*states, chosen=shown.secured)
        self.eas = choice(unchanged, (tr("on"), True), (tr("off"), False))
        fields = form(
            (tr("Item"), self.item_id),
            (tr("Owner"), self.owner),
            (tr("Part"), row(self.part, label("/"), self.parts, None)),
            (tr("Type of usage"), self.usage),
            (tr("Data model"), self.model),
            (tr("Loan status (AFI)"), self.secured),
        )
        if has_eas:
            add_field(fields, tr("EAS (anti-theft)"), self.eas)
        kept = tr("Further data, such as a title, is kept unless you change the data model.")
        hints = [label(kept, dim=True, wrap=True)] if stored else []
        super().__init__(parent, tr("Library item"), tr("Review…"), fields, *hints)

    def build(self) -> LibraryItem | None:
        if not self.item_id.text().strip():
            return None
        item = LibraryItem(
            self.item_id.text().strip(),
            self.owner.text().strip(),
            self.part.value(),
            self.parts.value(),
            self.usage.currentData(),
            self.model.currentData(),
            self.secured.currentData(),
            self.eas.currentData(),
            is_edit=self._stored is not None,
        )
        self._check(item)
        return item


class NewPasswordForm(CheckedForm[SetPassword]):
    """The password is shown as it is typed: one with a slip in it would close the tag."""

    def __init__(self, parent: QWidget, check: Callable[[SetPassword], object]) -> None:
        self._check = check
        self.text = SecretField(tr("New password"), tr("In hex, as sent to the tag"))
        self.reads = QCheckBox(tr("Reading needs it too"))
        advice = tr("Write it down. It cannot be read from the tag, and Tagbench does not save it.")
        fields = form((tr("New password"), self.text), ("", self.reads))
        super().__init__(parent, tr("Password"), tr("Review…"), fields, label(advice, wrap=True))

    def build(self) -> SetPassword | None:
        if not self.text.value():
            return None
        self._check(wanted := SetPassword(self.text.value(), self.reads.isChecked()))
        return wanted
