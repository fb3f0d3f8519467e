"""How a batch protects its tags, and which tags it takes."""

from PySide6.QtWidgets import QCheckBox

from tagbench.errors import BadInput
from tagbench.tags.change import Protection, ReadOnly, SetPassword
from tagbench.tags.credentials import Credential, Password
from tagbench.text import tr
from tagbench_gui.pages.batch.choices import choices, show_rows
from tagbench_gui.widgets.cards import Card
from tagbench_gui.widgets.checked_form import SecretField
from tagbench_gui.widgets.layout import form

NONE, PASSWORD, PASSWORD_READS, READ_ONLY = range(4)


class OptionsForm(Card):
    def __init__(self) -> None:
        self.kind = choices(
            tr("Not protected"),
            tr("Password for writing"),
            tr("Password for writing and reading"),
            tr("Read-only, permanently"),
        )
        self.password = SecretField(tr("New password"), tr("In hex"))
        self.old_password = SecretField(tr("Present password"), tr("If the tags have one"))
        self.overwrite = QCheckBox(tr("Overwrite tags that hold data"))
        self.signals = QCheckBox(tr("Signal with LED and buzzer"))
        self.signals.setChecked(True)
        self._form = form(
            (tr("Protection"), self.kind),
            (tr("New password"), self.password),
            (tr("Present password"), self.old_password),
        )
        self._form.insertRow(2, self.overwrite)
        self._form.addRow(self.signals)
        super().__init__(tr("Options"), self._form)
        self.kind.currentIndexChanged.connect(self._edited)
        self.overwrite.toggled.connect(self._edited)
        self._edited()

    def protection(self) -> Protection | None:
        kind = self.kind.currentIndex()
        if kind in (PASSWORD, PASSWORD_READS):
            if not (password := self.password.value()):
                raise BadInput(tr("A password is written in pairs of hex digits."))
            return SetPassword(password, kind == PASSWORD_READS)
        return ReadOnly() if kind == READ_ONLY else None

    def credentials(self) -> list[Credential]:
        password = self.old_password.value() if self.overwrite.isChecked() else b""
        return [Password(password)] if password else []

    def _edited(self) -> None:
        show_rows(self._form, self.kind.currentIndex() in (PASSWORD, PASSWORD_READS), self.password)
        show_rows(self._form, self.overwrite.isChecked(), self.old_password)
