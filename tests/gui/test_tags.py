import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit, QSpinBox

from tagbench.chips.classic.access import access_bytes, access_conditions
from tagbench.files.dumps.formats import open_dump
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.tags import mifare
from tagbench_gui.app.theme import Tone
from tests.gui.driving import answer, choose_file, dialog, idle, plug_in, trigger, until
from tests.support.rig import FROZEN, ONE_OF_EACH, H, inside_exchange
from tests.support.scenes import trailer

CTRL, SHIFT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier


async def opened(window, model, *tags):
    view = await plug_in(window, model, *tags)
    page = view.open("tags")
    await until(lambda: page.bench.draft)
    await idle(page)
    return page, view.session.simulator.field.tags[0], window.sidebar.demo_panels[view]


async def written(window, page):
    await idle(page)
    page.write.click()
    risks = await answer(window)
    await idle(page)
    return risks


def go_to(qtbot, page, block):
    page.bench.go_to.setText(str(block))
    qtbot.keyClick(page.bench.go_to, Qt.Key.Key_Return)


def lines(page):
    findings = [line.text for line in page.view.findings.lines]
    return "\n".join([*findings, *(item.text(0) for item in page.bench.meaning.lines())])


@pytest.mark.parametrize("model", ONE_OF_EACH)
async def test_typed_bytes_are_written_and_survive_the_tag_being_away(window, qtbot, model):
    page, tag, demo = await opened(window, model, "icode-slix")
    go_to(qtbot, page, 9)
    qtbot.keyClicks(page.bench.hex, "c0fe")
    qtbot.keyClick(page.bench.hex, Qt.Key.Key_F6)
    qtbot.keyClicks(page.bench.hex, "ok")
    demo.tags[tag].click()
    await until(lambda: "taken away" in page.list.item(0).text())
    assert not page.write.isEnabled()
    demo.tags[tag].click()
    await until(page.write.isEnabled)
    await written(window, page)
    assert tag.blocks[9] == b"\xc0\xfeok"
    assert page.bar.notice.text.startswith("Block 9 written and read back.")
    assert not page.edited


async def test_find_select_copy_paste_undo_and_compare(window, qtbot):
    page, _, _ = await opened(window, "CPR.02", "icode-slix")
    bench = page.bench
    qtbot.keyClicks(bench.search, "bench")
    qtbot.keyClick(bench.search, Qt.Key.Key_Return)
    assert bench.hex.selection == range(3, 8)
    qtbot.keyClick(bench.hex, Qt.Key.Key_Right, SHIFT)
    assert "4 bytes" in bench.inspector.text()
    qtbot.keyClick(bench.hex, Qt.Key.Key_C, CTRL)
    assert QApplication.clipboard().text() == "65 6E 63 68"
    go_to(qtbot, page, 27)
    qtbot.keyClick(bench.hex, Qt.Key.Key_V, CTRL)
    assert bench.draft.memory.block(27) == b"ench"
    qtbot.keyClick(bench.hex, Qt.Key.Key_End)
    qtbot.keyClick(bench.hex, Qt.Key.Key_V, CTRL)
    assert "past the end" in page.bar.notice.text
    trigger(bench.file_menu, "Compare with a dump")
    await choose_file(window, FROZEN / "dump-1.json")
    await idle(page)
    differences = page.view.comparison.differences
    assert [differences.topLevelItem(n).text(0) for n in range(3)] == [
        "Chip, “AFI”: 0x07 on the first card, 0x00 on the second.",
        "Chip, “Locked blocks”: 2 on the first card, none on the second.",
        "These blocks are not known in full on both cards, and may differ: 5.",
    ]
    page.view.open_tab(bench)
    trigger(window.menus.editing, "Undo")
    assert not page.edited


async def test_a_write_goes_on_when_the_tag_returns(window):
    page, tag, demo = await opened(window, "CPR.02", "icode-slix2")
    page.bench.hex.typed.emit(dict.fromkeys(range(200), 0x55))
    inside_exchange(page.session.port.wire, lambda: tag.blocks[40] == b"UUUU", demo.tags[tag].click)
    page.write.click()
    await answer(window)
    said = await until(lambda: page.bar.notice.text)
    assert said.startswith("It is unknown whether block")
    assert said.endswith("Written so far: blocks 0–31. Put the tag back on the reader to continue.")
    assert page.bar.busy
    demo.tags[tag].click()
    await idle(page)
    assert tag.blocks[:50] == [b"UUUU"] * 50
    assert page.bar.notice.text.startswith("Blocks 0–49 written and read back.")


async def test_a_url_is_written_and_shown(window):
    page, tag, _ = await opened(window, "CPR.04", "ntag213")
    assert "URL: https://example.org" in lines(page)
    trigger(page.bench.tools_menu, "Edit the NDEF")
    (await dialog(window)).findChild(QLineEdit).setText("https://a.test/<b>")
    await answer(window)
    assert not await written(window, page)
    assert b"\x04a.test/<b>\xfe" in b"".join(tag.pages)
    assert "URL: https://a.test/<b>" in lines(page)


async def test_access_bits_are_edited_guarded_and_confirmed(window, qtbot):
    page, card, _ = await opened(window, "CPR.04", "classic-mini")
    page.bench.hex.typed.emit({7 * 16 + 6: 0})
    page.write.click()
    await idle(page)
    assert "would be lost" in page.bar.notice.text
    go_to(qtbot, page, 4)
    trigger(page.bench.tools_menu, "Access bits")
    boxes = (await dialog(window)).findChildren(QComboBox)
    boxes[3].setCurrentIndex(boxes[3].findData(0b110))
    await answer(window)
    assert "can never be changed again" in await written(window, page)
    assert access_conditions(card.blocks[7]) == (0, 0, 0, 6)


async def test_a_tag_that_will_not_take_a_write_says_why(window, qtbot):
    page, tag, _ = await opened(window, "CPR.02", "icode-slix")
    tag.locked.add(3)
    page.read.click()
    await idle(page)
    go_to(qtbot, page, 3)
    assert "locked" in page.bench.inspector.text()
    assert "Block 3 is permanently locked." in lines(page)
    qtbot.keyClicks(page.bench.hex, "11")
    page.write.click()
    await idle(page)
    assert page.bar.notice.text.startswith("Block 3 is locked.")


async def test_a_sector_that_the_known_key_may_only_read_says_so(window):
    page, card, _ = await opened(window, "CPR.04", "classic-mini")
    card.blocks[7] = b"\xff" * 6 + access_bytes((4, 4, 4, 3)) + H("69 0102030405C6")
    page.read.click()
    await idle(page)
    page.bench.hex.typed.emit({64: 1})
    await written(window, page)
    assert "key B" in page.bar.notice.text
    assert page.edited


async def test_an_empty_reader_offers_to_say_why_no_tag_shows(window):
    view = await plug_in(window, "CPR.02")
    page = view.open("tags")
    page.why.click()
    await idle(page)
    assert "No tag answers." in page.bar.notice.text
    window.sidebar.demo_panels[view].lay_on("icode-slix")
    await until(page.why.isHidden)


async def test_more_tags_than_fit_the_row_can_be_scrolled_to(window):
    page, _, _ = await opened(window, "TS-HRW38", *["icode-slix"] * 9)
    assert page.list.count() == 9
    await until(page.list.horizontalScrollBar().isVisible)
    await until(lambda: page.list.viewport().height() >= page.list.sizeHintForRow(0))


async def test_own_keys_open_a_sector_and_a_value_is_counted(window, qtbot, data_folder):
    page, card, _ = await opened(window, "TS-HRW38", "classic-mini")
    card.blocks[5], card.blocks[7] = (
        mifare.value_block(7, 5),
        trailer((0, 0, 0, 1), H("0102030405C6")),
    )
    page.read.click()
    await idle(page)
    assert "Sector 1 could not be read in full: a key is missing." in lines(page)
    trigger(page.keys_menu, "MIFARE Classic")
    (await dialog(window)).text.setPlainText("0102030405c6 # door")
    await answer(window)
    await idle(page)
    assert "Sector 1: A: your key 1" in lines(page)
    go_to(qtbot, page, 5)
    trigger(page.bench.tools_menu, "Increment")
    qtbot.keyClicks((await dialog(window)).findChild(QSpinBox), "3")
    await answer(window, 1)
    await idle(page)
    assert "Value in block 5: 4" in lines(page)
    window.context.preferences.save()
    assert not any("0102030405" in path.read_text() for path in data_folder.rglob("*.*"))


async def test_afi_is_written_and_locked_after_a_question(window):
    page, tag, _ = await opened(window, "CPR.02", "icode-slix")
    trigger(page.bench.tools_menu, "AFI")
    (await dialog(window)).findChild(QSpinBox).setValue(0xC2)
    await answer(window)
    await idle(page)
    trigger(page.bench.tools_menu, "AFI")
    assert (await dialog(window)).findChild(QSpinBox).value() == 0xC2
    await answer(window, 1)
    assert "cannot be undone" in await answer(window)
    await idle(page)
    assert (tag.registers["afi"], tag.locked_registers) == (0xC2, {"afi"})


async def test_an_afi_that_cannot_be_read_back_is_not_green(window):
    page, _, _ = await opened(window, "CPR.02", "tag-it-standard")
    trigger(page.bench.tools_menu, "AFI")
    await answer(window)
    await idle(page)
    assert page.bar.notice.text.startswith("Written; this chip cannot read it back.")
    assert page.bar.notice.tone is Tone.WARNING


async def test_an_export_that_loses_something_warns(window, tmp_path):
    window.workspace.open_file(FROZEN / "dump-1.json")
    view = (await until(lambda: window.workspace.views))[0]
    trigger(view.bench.file_menu, "Save as")
    await choose_file(window, tmp_path / "tag.nfc", kind=3)
    assert "4 unknown bytes become zeros" in await answer(window)
    await idle(view)
    assert open_dump(tmp_path / "tag.nfc").at(0, 8) == b"Tagbench"


@pytest.mark.parametrize(("later", "words"), [(0, "may have been changed"), (6, "is now 6")])
async def test_cancel_does_not_hide_that_a_value_was_counted(window, qtbot, later, words):
    page, card, _ = await opened(window, "CPR.04", "classic-mini")
    card.blocks[5], counted = mifare.value_block(7, 5), []

    def cancel(request):
        if mifare.value_of(card.blocks[5]) == 6:
            counted.append(request)
            if len(counted) == later + 1:
                page.bar.cancel()

    page.session.port.wire.before_request = cancel
    go_to(qtbot, page, 5)
    trigger(page.bench.tools_menu, "Increment")
    await answer(window, 1)
    await idle(page)
    assert len(counted) > later
    assert words in page.bar.notice.text


def door_badge(sim):
    """Close all sectors but the first two with a site key."""
    card = sim.field.tags[0]
    for number in range(11, len(card.blocks), 4):
        card.blocks[number] = trailer((0, 0, 0, 3), H("0102030405C6"), H("0102030405C7"))
    return card


async def test_the_card_shows_first_and_the_key_search_gives_way_to_a_write(window):
    sim = simulated_reader("CPR.04", ["classic-4k"])
    card, shown = door_badge(sim), []
    page = (await plug_in(window, sim)).open("tags")
    page.reading.shown.connect(lambda content: shown.append((content, lines(page))))
    await until(lambda: page.bench.draft and page.bench.draft.base.block(4))
    assert not hasattr(shown[0][0], "blocks")
    assert "Chip: MIFARE Classic 4K" in shown[0][1]
    assert f"{int.from_bytes(card.uid)}: all 4 bytes in order" in shown[0][1]
    assert "a key is missing" not in lines(page)
    assert page.reading.busy
    page.bench.hex.typed.emit({64: 0x55})
    page.write.click()
    await answer(window)
    await until(lambda: "written and read back" in page.bar.notice.text)
    assert card.blocks[4][0] == 0x55
    await until(page.read_progress.isVisible)
    page.read_progress.stop.click()
    assert not page.reading.busy
    assert page.reading.unfinished


async def test_another_tag_can_be_chosen_while_keys_are_tried(window):
    sim = simulated_reader("CPR.02", ["classic-4k", "icode-slix"])
    card = door_badge(sim)
    page = (await plug_in(window, sim)).open("tags")
    await until(lambda: page.bench.draft)
    rows = {tag.uid == card.uid: row for row, tag in enumerate(page.present)}
    page.list.setCurrentRow(rows[True])
    await until(lambda: page.bench.draft and page.bench.draft.base.tag.uid == card.uid)
    assert page.reading.busy
    page.list.setCurrentRow(rows[False])
    await idle(page)
    assert page.bench.draft.base.at(0, 8) == b"Tagbench"


async def test_a_tag_that_was_rewritten_while_away_is_read_anew_under_the_edits(window):
    page, tag, demo = await opened(window, "CPR.02", "icode-slix")
    page.bench.hex.typed.emit({36: ord("N")})
    demo.tags[tag].click()
    await until(lambda: "taken away" in page.list.item(0).text())
    tag.blocks[9] = b"news"
    demo.tags[tag].click()
    await until(page.write.isEnabled)
    await written(window, page)
    assert tag.blocks[9] == b"News"


async def test_a_write_in_an_unconfirmed_byte_order_says_so(window):
    page, _, _ = await opened(window, "GIGA-TMS", "icode-slix")
    page.bench.hex.typed.emit({36: 1})
    await written(window, page)
    assert "byte order is unconfirmed" in page.bar.notice.text


async def test_a_decrement_that_cannot_be_undone_is_asked_about(window, qtbot):
    page, card, _ = await opened(window, "CPR.04", "classic-mini")
    card.blocks[5], card.blocks[7] = mifare.value_block(7, 5), trailer((0, 1, 0, 7))
    go_to(qtbot, page, 5)
    trigger(page.bench.tools_menu, "Increment")
    await answer(window, 1)
    await dialog(window)
    assert mifare.value_of(card.blocks[5]) == 7
    assert "decrement is permanent" in await answer(window)
    await idle(page)
    assert mifare.value_of(card.blocks[5]) == 6


async def test_the_row_of_tags_names_a_chip_as_the_read_found_it(window):
    page = (await plug_in(window, "CPR.04", "desfire-badge")).open("tags")
    await until(lambda: page.bench.loaded)
    await idle(page)
    assert "DESFire" in page.list.item(0).text()
