import asyncio

from PySide6.QtCore import Qt

from tagbench_gui.app.theme import Tone
from tagbench_gui.widgets.door_watch import DoorWatch
from tests.gui.driving import answer, idle, plug_in, until
from tests.support.rig import FROZEN, feig
from tests.support.scenes import in_sending_mode
from tests.support.watching import TappedLine, present


def listed(table, column):
    return [table.topLevelItem(n).text(column) for n in range(table.topLevelItemCount())]


async def test_a_watch_goes_on_behind_other_pages_and_over_a_pulled_cable(window, data_folder):
    sim = in_sending_mode("CPR.02")
    sim.field.take_off(badge := sim.field.tags[0])
    view = await plug_in(window, sim)
    watch = view.open("overview").findChild(DoorWatch)
    watch.start.click()
    await asyncio.sleep(2)
    assert (view.state, watch.panel.summary.tone) == ("Sending, watched", Tone.INFO)
    await present(sim, badge)
    await until(lambda: watch.panel.summary.tone is Tone.DONE)
    view.open("console")
    view.session.port.pull_out()
    await asyncio.sleep(3)
    view.reconnect.click()
    await idle(view)
    await asyncio.sleep(2)
    view.open("overview")
    watch.panel.only_faults.click()
    assert [text.split()[0] for text in listed(watch.panel.list, 2)] == ["Back", "The"]
    assert "Port lost: 1×" in watch.panel.summary.text
    window.menus.close.trigger()
    assert "the watch will end" in await answer(window)
    (path,) = (data_folder / "timelines").iterdir()
    await until(lambda: '"ended"' in path.read_text())


async def test_listen_only(window):
    window.menus.listen.trigger()
    view, line = window.workspace.current, TappedLine()
    view.listen_on(line)
    await asyncio.sleep(0.5)
    await line.carry(*[feig("01 B0 01 00"), feig("01 B0 01"), feig("02 B0 01 00")] * 3)
    await until(lambda: "Address 2 has not answered" in view.panel.summary.text)
    assert listed(view.panel.addresses, 0) == ["1", "2"]
    view.stop.click()
    await until(view.start.isVisible)
    assert (line.written, line.receiver) == ([], None)


async def test_listen_only_names_a_port_that_does_not_open(window, data_folder):
    window.menus.listen.trigger()
    view = window.workspace.current
    view.port.setEditText("gopher://door")
    view.start.click()
    assert "is not a port" in await until(lambda: view.trouble.text)
    assert list(data_folder.glob("timelines/*")) == []


async def test_a_timeline_file_opens(window):
    window.workspace.open_file(FROZEN / "timeline-1.jsonl")
    view = await until(lambda: window.workspace.current)
    assert view.panel.summary.text.startswith("6 faults in 2 min")


async def test_escape_ends_a_proof(window, qtbot):
    view = await plug_in(window, in_sending_mode("CPR.02"))
    view.session.simulator.field.take_off(view.session.simulator.field.tags[0])
    page = view.open("card-output")
    await idle(page)
    page.answer.prove.click()
    await until(page.bar.cancel_button.isVisible)
    qtbot.keyClick(page.answer.prove, Qt.Key.Key_Escape)
    await idle(page)
    assert page.bar.notice.text == "Cancelled."


async def test_listen_only_leaves_the_port_of_an_open_reader_alone(window):
    port = (await plug_in(window, "CPR.02")).session.port
    window.menus.listen.trigger()
    view = window.workspace.current
    view.listen_on(port)
    assert (await until(lambda: view.trouble.text)).startswith("A reader is open on sim 0.")
