import pytest

from tagbench.chips.registry import BY_KEY
from tagbench.jobs.tags.eas import EasState
from tagbench.reader.settings_access import key_slots
from tagbench.tags.credentials import ApplicationKey, Password
from tagbench_gui.pages.tags.credential_forms import (
    ApplicationKeyForm,
    EasForm,
    PasswordForm,
    PrivacyForm,
)
from tagbench_gui.widgets.checked_form import SecretField
from tagbench_gui.widgets.reader_keys import ReaderKeyForm
from tests.support.rig import H

UID = H("E00401082AD28E83")
SLOTS = key_slots(dict)
FOUR, SIX, EIGHT = H("12345678"), H("123456789ABC"), H("123456789ABCDEF0")
FORMS = {
    "privacy": (lambda: PrivacyForm(None), FOUR, Password(FOUR, None, "privacy")),
    "eas": (lambda: EasForm(None, EasState(UID, True)), FOUR, [Password(FOUR, UID, "eas")]),
    "ntag": (lambda: PasswordForm(None, UID, BY_KEY["ntag213"], None), FOUR, Password(FOUR, UID)),
    "st25": (
        lambda: PasswordForm(None, UID, BY_KEY["st25dv04k"], None),
        EIGHT,
        Password(EIGHT, UID, "1"),
    ),
    "desfire": (lambda: ApplicationKeyForm(None, [7]), EIGHT, ApplicationKey(7, 0, EIGHT)),
    "reader": (lambda: ReaderKeyForm(None, SLOTS, "", SLOTS[3].use), SIX, (SLOTS[3], SIX)),
}


@pytest.mark.parametrize(("make", "right", "given"), FORMS.values(), ids=FORMS)
def test_a_mistyped_secret_is_neither_taken_nor_shown(qtbot, make, right, given):
    qtbot.addWidget(form := make())
    field = form.findChild(SecretField)
    for text, words in (("1234567G", "pairs of hex digits"), ("123456", "not 3")):
        field.setText(text)
        assert not form.buttons[0].isEnabled()
        assert words in form.note.text
        assert "1234" not in form.note.text + field.displayText()
    field.setText(right.hex(" "))
    assert (form.value, form.note.text, form.buttons[0].isEnabled()) == (given, "", True)


def test_the_application_key_follows_every_field(qtbot):
    qtbot.addWidget(form := ApplicationKeyForm(None, []))
    form.key.setText("11" * 16)
    form.ask_for(0xF51230, 2)
    form.diversified.setChecked(True)
    assert form.value == ApplicationKey(0xF51230, 2, b"\x11" * 16, "UID+AID")
