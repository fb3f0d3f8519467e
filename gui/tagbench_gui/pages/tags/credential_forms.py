"""The dialogs that ask for a tag's password, or for a key of a DESFire application."""

from collections.abc import Iterable, Sequence

from PySide6.QtWidgets import QCheckBox, QComboBox, QSpinBox, QWidget

from tagbench.chips.iso15693.chip import Iso15693Chip
from tagbench.chips.iso15693.passwords import check_size, purpose_name
from tagbench.errors import BadInput
from tagbench.hexbytes import to_hex
from tagbench.jobs.tags.eas import EasState
from tagbench.tags.chip import Chip
from tagbench.tags.credentials import ApplicationKey, Password, parse_aid
from tagbench.tags.meaning import PasswordFinding
from tagbench.text import tr
from tagbench_gui.widgets.checked_form import CheckedForm, SecretField
from tagbench_gui.widgets.dialogs import warning
from tagbench_gui.widgets.layout import add_field, choice, entry, form, label, row
from tagbench_gui.widgets.notice import Notice


def _password(
    field: SecretField, uid: bytes | None, purpose: str, sizes: Sequence[int] = (4,)
) -> Password | None:
    if not field.value():
        return None
    check_size(password := Password(field.value(), uid, purpose), sizes)
    return password


class PasswordForm(CheckedForm[Password]):
    """It gives a password for this tag alone and, where the chip has several, for one purpose."""

    def __init__(
        self, parent: QWidget, uid: bytes, chip: Chip | None, finding: PasswordFinding | None
    ) -> None:
        self._uid, self.purpose, fields = uid, None, form()
        self._sizes: Sequence[int] = (finding.size,) if finding and finding.size else (4, 8, 16)
        if isinstance(chip, Iso15693Chip) and chip.passwords:
            needed, self._sizes = finding.purpose if finding else "", chip.password_sizes
            purposes = (*chip.passwords, "config") if needed == "config" else chip.passwords
            names = ((purpose_name(each), each) for each in purposes if each != "privacy")
            self.purpose = choice(*names, chosen=needed)
            add_field(fields, tr("Purpose"), self.purpose)
        hint = tr("{n} bytes in hex", n=" / ".join(map(str, self._sizes)))
        self.text = SecretField(tr("Password"), hint)
        add_field(fields, tr("Password"), self.text.masked(tr("Show the password")))
        caution = tr("It is sent to the tag {uid} only, and not again if it fails. Some chips "
                     "count wrong attempts, and lock themselves.", uid=to_hex(uid))  # fmt: skip
        super().__init__(parent, tr("Password"), tr("Use this password"), warning(caution), fields)
        self.text.setFocus()

    def build(self) -> Password | None:
        purpose = self.purpose.currentData() if self.purpose else None
        return _password(self.text, self._uid, purpose or "", self._sizes)


class PrivacyForm(CheckedForm[Password]):
    def __init__(self, parent: QWidget) -> None:
        self.text = SecretField(tr("Password"), tr("In hex, as sent to the tag"))
        about = label(
            tr("Place only this tag on the reader. The password is sent once. The tag then "
               "stays visible to every reader: Tagbench does not switch privacy mode on again."),
            wrap=True,
        )  # fmt: skip
        fields = form((tr("Privacy password"), self.text.masked(tr("Show the password"))))
        super().__init__(parent, tr("Privacy mode"), tr("End privacy mode"), about, fields)

    def build(self) -> Password | None:
        return _password(self.text, None, "privacy")


class EasForm(CheckedForm[list[Password]]):
    """Offers the other state. It gives the password, if one is typed."""

    def __init__(self, parent: QWidget, state: EasState) -> None:
        self._uid = state.uid
        self.text = SecretField(tr("Password"), tr("Only if the tag needs it"))
        fields = form((tr("EAS/AFI password"), self.text.masked(tr("Show the password"))))
        verb = tr("Switch EAS off") if state.on else tr("Switch EAS on")
        super().__init__(parent, "EAS", verb, label(str(state), wrap=True), fields)

    def build(self) -> list[Password]:
        password = _password(self.text, self._uid, "eas")
        return [password] if password else []


class ApplicationKeyForm(CheckedForm[ApplicationKey]):
    def __init__(self, parent: QWidget, aids: Iterable[int]) -> None:
        """`aids` are the card's applications. Another ID can still be typed."""
        self.aid, self.number = QComboBox(editable=True), QSpinBox(maximum=13)
        self.aid.addItems([f"{aid:06X}" for aid in aids])
        self.key = SecretField(tr("Key"), tr("8, 16 or 24 bytes in hex"))
        self.diversified = QCheckBox(tr("Diversify by AN10922, from:"))
        self.diversification = entry(tr("Diversification input"), "UID+AID+4E5850", fixed=True)
        self.diversification.setText("UID+AID")
        self.diversification.setEnabled(False)
        self.diversified.toggled.connect(self.diversification.setEnabled)
        self.keep = QCheckBox(tr("Also use it for further badges, until Tagbench is closed"))
        self._intro = Notice()
        fields = form(
            (tr("Application ID"), self.aid),
            (tr("Key number"), self.number),
            (tr("Key"), self.key.masked(tr("Show the key"))),
            ("", row(self.diversified, self.diversification, grow=self.diversification)),
        )
        title, verb = tr("Application key"), tr("Read with this key")
        super().__init__(parent, title, verb, self._intro, fields, self.keep)

    def ask_for(self, aid: int, number: int) -> None:
        self.aid.setEditText(f"{aid:06X}")
        self.number.setValue(number)
        self.key.setFocus()

    def fill_in(self, key: ApplicationKey, why: str) -> None:
        self.ask_for(key.aid, key.number)
        self.key.setText(to_hex(key.value))
        self._intro.say(why)

    def build(self) -> ApplicationKey | None:
        if not self.key.value():
            return None
        data = self.diversification.text().strip() if self.diversified.isChecked() else ""
        if self.diversified.isChecked() and not data:
            raise BadInput(
                tr("The diversification input has 1 to 31 bytes for AES, 1 to 15 for 3DES.")
            )
        aid = parse_aid(self.aid.currentText())
        return ApplicationKey(aid, self.number.value(), self.key.value(), data)
