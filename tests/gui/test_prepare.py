"""Preparing one tag on the Tags page."""

import pytest
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import QComboBox, QPushButton

from tagbench.hexbytes import chunks
from tagbench.sim.tags.catalog import make_tag
from tagbench_gui.pages.tags import page as tags_page
from tests.chips.test_library_tags import EXAMPLE_B2
from tests.gui.driving import answer, dialog, idle, plug_in, shown_text, trigger, until
from tests.support.lifting import rig_with
from tests.support.nfcpy import type2_tag
from tests.support.rig import H, inside_exchange
from tests.support.scenes import in_sending_mode


@pytest.fixture(autouse=True)
def _quick_polling(monkeypatch):
    monkeypatch.setattr(tags_page, "POLL_SECONDS", 0.01)


async def opened(window, tag, model="CPR.02"):
    sim = (await rig_with(model, tag)).sim
    page = (await plug_in(window, sim)).open("tags")
    await until(lambda: page.bench.draft and page.bench.draft.base.blocks)
    await idle(page)
    return page, sim.field.tags[0]


def book():
    tag = make_tag("icode-slix")
    tag.blocks = chunks(EXAMPLE_B2.ljust(112, b"\0"), 4)
    return tag


async def reviewed(window, page, choice=0):
    text = shown_text(await dialog(window))
    await answer(window, choice)
    await idle(page)
    return text


async def test_a_message_is_reviewed_in_words_and_written(window):
    page, card = await opened(window, "ntag213")
    trigger(page.prepare.menu, "Write a message")
    (await dialog(window)).inputs["address"].setText("https://example.com/new")
    await answer(window)
    assert "URL: https://example.org → https://example.com/new" in await reviewed(window, page)
    assert type2_tag(card).ndef.records[0].iri == "https://example.com/new"
    assert "Written and verified" in page.bar.notice.text


async def test_an_edit_is_not_the_tags_content_and_is_written_with_its_length_last(window):
    page, card = await opened(window, "ntag213")
    page.bench.hex.typed.emit(dict(enumerate(b"invalid.net", 23)))
    await idle(page)
    facts = shown_text(page.view.facts)
    assert "Content URL: https://example.org Not written yet" in facts
    assert "→ https://invalid.net" in facts
    field = page.session.simulator.field
    inside_exchange(
        page.session.port.wire, lambda: card.pages[6] == b"nval", lambda: field.take_off(card)
    )
    page.write.click()
    await answer(window)
    await until(lambda: "Put the tag back" in page.bar.notice.text)
    assert type2_tag(card).ndef.octets == b""
    field.lay_on(card)
    await idle(page)
    assert type2_tag(card).ndef.records[0].iri == "https://invalid.net"
    assert "Not written yet" not in shown_text(page.view.facts)


@pytest.mark.parametrize(("name", "model"), [("ntag213", "CPR.02"), ("icode-slix2", "TS-HRW38")])
async def test_a_password_is_set_remembered_changed_and_removed(window, name, model):
    page, card = await opened(window, name, model)

    def stored():
        return card.pages[43] if name == "ntag213" else card.passwords["read"]

    delivered, wrong_attempts = stored(), set()
    if name == "ntag213":  # the right password resets its count, so watch that throughout
        page.session.port.wire.before_request = lambda _: wrong_attempts.add(card.wrong_attempts)
    for typed, reads in (("11223344", False), ("55667788", True)):
        trigger(page.prepare.menu, "Set or change")
        form = await dialog(window)
        form.text.setText(typed[:6])
        assert (form.buttons[0].isEnabled(), "4 bytes, not 3" in form.note.text) == (False, True)
        form.text.setText(typed)
        form.reads.setChecked(reads)
        await answer(window)
        assert typed[:2] not in await reviewed(window, page)
        assert stored() == H(typed)
        assert page.bench.loaded.block(8) is not None
        assert "password" in shown_text(page.view.facts)
    trigger(page.prepare.menu, "Remove the password")
    await reviewed(window, page)
    assert "None found" in shown_text(page.view.facts)
    assert (stored(), any(wrong_attempts)) == (delivered, False)


async def test_read_only_and_erase_need_their_button(window):
    page, card = await opened(window, "ntag213")
    pages = list(card.pages)
    for entry in ("Make read-only", "Erase"):
        trigger(page.prepare.menu, entry)
        await reviewed(window, page, None)
    assert card.pages == pages
    trigger(page.prepare.menu, "Erase")
    assert "can never be cleared" in await reviewed(window, page)
    assert type2_tag(card).ndef.octets == b""
    trigger(page.prepare.menu, "Make read-only")
    assert (await dialog(window)).decline.isDefault()
    await reviewed(window, page)
    assert not type2_tag(card).ndef.is_writeable


async def test_what_a_chip_cannot_do_is_disabled_with_the_reason(window):
    page, _ = await opened(window, "ultralight")
    page.prepare.menu.aboutToShow.emit()
    off = {a.text(): a.toolTip() for a in page.prepare.menu.actions() if not a.isEnabled()}
    assert list(off) == ["Library item…", "Set or change the password…", "Remove the password…"]
    assert "needs an ISO 15693 tag" in off["Library item…"]


async def test_a_library_item_is_edited_and_secured(window):
    page, tag = await opened(window, book(), "TS-HRW38")
    trigger(page.prepare.menu, "Library item")
    form = await dialog(window)
    assert (form.item_id.text(), form.owner.text()) == ("1000000136", "DK-718500")
    form.parts.setValue(2)
    form.secured.setCurrentText("Secured (in stock)")
    form.eas.setCurrentText("on")
    await answer(window)
    assert "part 1 of 1 → part 1 of 2" in await reviewed(window, page)
    assert page.bench.interpreted.library.items() >= {"parts": 2, "crc_ok": True}.items()
    assert (tag.registers["afi"], tag.eas, b"Bogvognen" in b"".join(tag.blocks)) == (7, True, True)


async def test_a_crc_that_would_break_is_warned_of_and_repaired(window):
    page, _ = await opened(window, book(), "TS-HRW38")
    page.bench.hex.typed.emit({5: ord("7")})
    assert "CRC would be wrong" in page.view.findings.lines[0].text
    page.write.click()
    assert "CRC would be wrong" in await reviewed(window, page)
    assert page.view.findings.lines[0].text == "The CRC of the library data is wrong."
    page.view.findings.buttons[0].click()
    page.write.click()
    assert "CRC: wrong → correct" in await reviewed(window, page)
    assert page.bench.interpreted.library["crc_ok"]


@pytest.mark.parametrize(("field", "name"), enumerate(["afi", "dsfid"]))
async def test_cancel_does_not_lock_a_register(window, field, name):
    page, tag = await opened(window, "icode-slix", "TS-HRW38")
    for choice, locked in ((None, set()), (0, {name})):
        trigger(page.bench.tools_menu, "AFI and DSFID")
        (await dialog(window)).findChild(QComboBox).setCurrentIndex(field)
        await answer(window, 1)
        await reviewed(window, page, choice)
        assert tag.locked_registers == locked


async def test_the_number_that_the_reader_sends_comes_first(window):
    sim = in_sending_mode("CPR.02")
    page = (await plug_in(window, sim)).open("tags")
    await until(lambda: page.bar.offer.text)
    page.bar.offer.findChild(QPushButton).click()
    await until(lambda: page.bench.draft)
    await idle(page)
    assert page.view.numbers.rows[0][0] == "This reader sends"


async def test_a_screen_reader_gets_the_bytes_at_the_cursor(window):
    page, _ = await opened(window, "ntag213")
    interface = QAccessible.queryAccessibleInterface(page.bench.hex)
    page.bench.hex.select(range(14, 15))
    assert interface.text(QAccessible.Text.Value) == "12. Block 3, byte 2. E1 10 12 00"
    page.bench.hex.select(range(172, 173))
    assert interface.text(QAccessible.Text.Value).startswith("not read. Block 43")
