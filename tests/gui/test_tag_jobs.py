"""The technician's jobs on the Tags page. Each click on the way is written out."""

import asyncio
import csv

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit

from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.jobs.tags.tag_list import LIKENESS, NUMBER, WARNING
from tagbench.sim.air_quirks import BAD_BLOCK
from tagbench.sim.tags.catalog import make_tag
from tagbench.sim.tags.desfire_cards import DOOR_KEY, door_badge
from tagbench_gui.pages.tags import page as tags_page
from tests.gui.clipping import SCREENS, clipped
from tests.gui.driving import answer, choose_file, dialog, idle, plug_in, trigger, until
from tests.gui.test_language import language  # noqa: F401
from tests.support.rig import FROZEN, ONE_OF_EACH, H
from tests.support.scenes import trailer

SITE_KEY = H("0102030405C6")


@pytest.fixture(autouse=True)
def _quick_polling(monkeypatch):
    monkeypatch.setattr(tags_page, "POLL_SECONDS", 0.01)


async def opened(window, model="CPR.04"):
    """One click: the Tags page."""
    return (await plug_in(window, simulated_reader(model, []))).open("tags")


async def lay(page, card, wait=True):
    """Take away what lies on the reader, and lay down this card."""
    field, rows = page.session.simulator.field, len(page.seen.sightings)
    for other in list(field.tags):
        field.take_off(other)
    await until(lambda: not page.present)
    field.lay_on(card)
    await until(lambda: len(page.seen.sightings) > rows)
    if wait:
        await idle(page)
    return card


def findings(page):
    return "\n".join(line.text for line in page.view.findings.lines)


def remedy(page, text):
    return next(each for each in page.view.findings.buttons if each.text().startswith(text))


def cells(table, column):
    model = table.model()
    return [model.index(n, column).data() for n in range(model.rowCount())]


def file_data(page, number=0):
    return page.bench.loaded.applications[0].files[number].data


def count_keys_sent(page):
    """Return a list that grows with each answer to a DESFire's challenge."""
    sent = []

    def note(request):
        if H("90AF000020") in request:
            sent.append(request)

    page.session.port.wire.before_request = note
    return sent


async def enter_key(window, page, key=None, keep=False):
    remedy(page, "Enter the key").click()
    asked = await dialog(window)
    if key:
        asked.key.setText(key)
    asked.keep.setChecked(keep)
    await answer(window)
    await idle(page)


async def test_fifty_badges_are_listed_and_saved_in_three_clicks(window, tmp_path):
    page = await opened(window)
    cards = [make_tag("classic-mini", n) for n in range(50)]
    for card in cards:
        await lay(page, card, wait=False)
    assert window.workspace.current.unsaved
    page.view.open_tab(page.seen)
    page.seen.save.click()
    await choose_file(window, tmp_path / "badges.csv")
    await idle(page)
    with (tmp_path / "badges.csv").open(encoding="utf-8-sig") as file:
        numbers = [row["Card number (Decimal)"] for row in csv.DictReader(file)]
    assert numbers == [f'="{int.from_bytes(card.uid)}"' for card in cards]
    assert not window.workspace.current.unsaved


async def test_the_list_marks_repeats_takes_notes_and_is_copied(window, qtbot):
    page = await opened(window)
    first = await lay(page, make_tag("ntag213"))
    assert not page.edited
    page.view.open_tab(page.seen)
    assert page.edited
    page.seen.add_note.click()
    editor = page.seen.table.findChild(QLineEdit)
    qtbot.keyClicks(editor, "=<b>")
    await lay(page, first)
    qtbot.keyClicks(editor, "Gate")
    qtbot.keyClick(editor, Qt.Key.Key_Return)
    await until(lambda: page.seen.sightings[0].note == "=<b>Gate")
    page.seen.form.setCurrentText("Hex reversed")
    assert cells(page.seen.table, NUMBER) == [first.uid[::-1].hex().upper()] * 2
    assert cells(page.seen.table, WARNING) == ["", "Repeat of row 1"]
    page.seen.copy.click()
    copied = QApplication.clipboard().mimeData()
    assert "\tNTAG213\t" in copied.text()
    assert "\t'=<b>Gate" in copied.text()
    assert "=&lt;b&gt;Gate" in copied.html()
    QApplication.clipboard().clear()
    page.seen.table.selectRow(0)
    page.seen.remove.click()
    await idle(page)
    assert cells(page.seen.table, WARNING) == [""]


async def test_a_good_and_a_failing_badge_are_compared_in_two_clicks(window):
    page = await opened(window)
    good, twin, failing = (make_tag("classic-mini", n) for n in range(3))
    failing.blocks[7] = trailer((0, 0, 0, 3), SITE_KEY, SITE_KEY)
    await lay(page, good)
    page.view.pin.click()
    await lay(page, twin)
    shown = page.view.comparison
    assert shown.isVisible()
    assert "identical, apart from their UIDs" in shown.verdict.text
    await lay(page, failing)
    assert cells(shown.differences, 0) == [
        "The same keys open these blocks on the first card only: 4–7."
    ]
    assert cells(page.seen.table, LIKENESS) == ["Pinned", "Same", "Different"]


async def test_the_list_does_not_read_a_tag_again_that_the_page_has_read(window):
    page = await opened(window, "CPR.02")
    await lay(page, make_tag("icode-slix"))
    page.seen.list.has_items = True  # so that the list wants each tag's memory
    page.view.pin.click()
    page.session.simulator.field.lay_on(other := make_tag("icode-slix", 1))
    await until(lambda: page.reading.tag.uid == other.uid)
    await idle(page)
    await asyncio.sleep(2)
    assert cells(page.seen.table, LIKENESS)[0] == "Pinned"


async def test_a_missing_key_is_added_from_its_finding_in_three_clicks(window):
    page, card = await opened(window), make_tag("classic-mini")
    card.blocks[7] = trailer((0, 0, 0, 3), SITE_KEY, SITE_KEY)
    await lay(page, card)
    assert "Sectors whose key is missing: 1" in dict(page.view.facts.rows)["Protection"]
    remedy(page, "Add the key").click()
    (await dialog(window)).text.setPlainText(SITE_KEY.hex())
    await answer(window)
    await idle(page)
    assert "missing" not in findings(page)
    assert "Sectors with other keys: 1" in dict(page.view.facts.rows)["Protection"]


@pytest.mark.parametrize("model", ["CPR.04", *ONE_OF_EACH[1:]])
async def test_the_demo_badges_key_is_filled_in(window, model):
    page = await opened(window, model)
    await lay(page, make_tag("desfire-badge"))
    assert page.bench.tree.isVisible()
    await enter_key(window, page)
    assert file_data(page).startswith(b"Badge 0015450")
    page.read.click()
    await idle(page)
    assert file_data(page)


async def test_a_rejected_key_is_sent_again_only_on_request(window):
    page = await opened(window)
    card = await lay(page, make_tag("desfire-badge"))
    sent = count_keys_sent(page)
    await enter_key(window, page, "55" * 16, keep=True)
    assert "rejected key 1" in findings(page)
    page.read.click()
    await idle(page)
    await lay(page, card)
    assert len(sent) == 1
    remedy(page, "Send it again").click()
    await idle(page)
    assert len(sent) == 2


@pytest.mark.parametrize("keep", [False, True])
async def test_a_key_goes_to_further_badges_only_if_the_user_says_so(window, keep):
    page = await opened(window)
    await lay(page, make_tag("desfire-badge"))
    await enter_key(window, page, keep=keep)
    await lay(page, make_tag("desfire-badge", 1))
    assert (file_data(page) is not None) == keep


async def test_the_factory_key_is_tried_once_after_a_question(window):
    page = await opened(window)
    await lay(page, make_tag("desfire-badge"))
    sent = count_keys_sent(page)
    remedy(page, "Try the factory key").click()
    assert "count wrong attempts" in await answer(window)
    await idle(page)
    assert "Card level: the factory key still works" in findings(page)
    tries = len(sent)
    page.read.click()
    await idle(page)
    assert len(sent) == tries > 0


async def test_a_card_with_a_random_uid_gets_one_row_and_is_read(window):
    page = await opened(window)
    await lay(page, door_badge(H("04112233445566"), random_uid=True))
    await enter_key(window, page, DOOR_KEY.value.hex())
    assert "real UID 04112233445566" in page.view.answer.detail.text()
    assert cells(page.seen.table, WARNING) == ["Random UID"]


async def test_a_type_4_message_is_edited(window):
    page = await opened(window)
    await lay(page, make_tag("desfire"))
    trigger(page.bench.tools_menu, "Edit the NDEF message")
    (await dialog(window)).inputs["address"].setText("https://a.test/4")
    await answer(window)
    await answer(window)  # the review
    await idle(page)
    assert "URL: https://a.test/4" in dict(page.view.facts.rows)["Content"]


async def test_the_editor_says_that_it_will_format_a_blank_tag(window):
    page = await opened(window)
    await lay(page, make_tag("classic-1k"))
    trigger(page.bench.tools_menu, "Edit the NDEF message")
    assert "will also format it" in await answer(window, None)


async def test_a_gap_is_read_again_from_its_finding(window):
    page = await opened(window, "CPR.02")
    field = page.session.simulator.field
    field.quirks.add(BAD_BLOCK)
    await lay(page, make_tag("icode-slix"))
    field.quirks.remove(BAD_BLOCK)
    remedy(page, "Read the rest").click()
    await idle(page)
    assert page.bench.loaded.block(5)


async def enter_password(window, page, text):
    remedy(page, "Enter the password").click()
    field = (await dialog(window)).findChild(QLineEdit)
    field.setText(text)
    QTest.keyClick(field, Qt.Key.Key_Return)
    await idle(page)


async def test_a_wrong_password_is_sent_once_and_the_right_one_also_writes(window):
    page, card = await opened(window, "CPR.02"), make_tag("ntag213")
    for number, data in enumerate(("04000008", "83000000", "11223344", "ABCD0000"), 41):
        card.pages[number] = H(data)
    await lay(page, card)
    await enter_password(window, page, "55555555")
    page.read.click()
    await idle(page)
    await lay(page, card)
    page.bench.hex.typed.emit(dict(enumerate(b"free", 28)))
    page.write.click()
    await answer(window)
    await idle(page)
    assert card.wrong_attempts == 1
    await enter_password(window, page, "11223344")
    assert "from page 8" in dict(page.view.facts.rows)["Protection"]
    page.bench.hex.typed.emit(dict(enumerate(b"mine", 36)))
    page.write.click()
    await answer(window)
    await idle(page)
    assert card.pages[9] == b"mine"


async def test_a_write_that_needs_a_password_offers_to_enter_it(window):
    page, tag = await opened(window, "TS-HRW38"), make_tag("icode-slix2")
    tag.pointer, tag.conditions, tag.passwords["write"] = 20, 0x02, H("11223344")
    await lay(page, tag)
    assert "write password: 0–19" in dict(page.view.facts.rows)["Protection"]
    page.bench.hex.typed.emit(dict(enumerate(b"mine", 36)))
    page.write.click()
    await answer(window)
    await idle(page)
    await enter_password(window, page, "11223344")
    page.write.click()
    await answer(window)
    await idle(page)
    assert tag.blocks[9] == b"mine"


async def test_privacy_mode_is_ended_and_eas_switched_on(window):
    page, tag = await opened(window, "TS-HRW38"), make_tag("icode-slix2")
    tag.private, tag.passwords["privacy"] = True, H("11223344")
    page.session.simulator.field.lay_on(tag)
    trigger(page.keys_menu, "End privacy mode")
    (await dialog(window)).text.setText("11223344")
    await answer(window)
    await until(lambda: page.bench.draft)
    await idle(page)
    trigger(page.bench.tools_menu, "Anti-theft")
    assert (await dialog(window)).buttons[0].text() == "Switch EAS on"
    await answer(window)
    await idle(page)
    assert tag.eas
    assert page.bar.notice.text.startswith("EAS is on")


async def test_a_dump_gets_the_same_view(window):
    window.workspace.open_file(FROZEN / "dump-1.json")
    view = (await until(lambda: window.workspace.views))[0].view
    assert view.answer.headline.text() == view.bench.loaded.chip_name
    assert dict(view.facts.rows)["Content"].startswith("Data in no known format")


@pytest.mark.parametrize("language", ["en", "de"], indirect=True)
async def test_nothing_is_clipped(language, window):  # noqa: F811
    page = await opened(window)
    for name in (None, "classic-mini", "desfire-badge"):
        if name:
            await lay(page, make_tag(name))
        if name == "classic-mini":
            page.view.pin.click()
        for size in SCREENS.values():
            window.resize(*size)
            for tab in range(page.view.tabs.count()):
                page.view.tabs.setCurrentIndex(tab)
                await idle(page)
                assert clipped(page) == [], (name, size, tab)
