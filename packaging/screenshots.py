"""Remakes the pictures in docs/images from the demo: `python packaging/screenshots.py [DIR]`.

It needs Tagbench installed, and no screen. It lists no port of the computer, and opens none.
"""

import asyncio
import os
import sys
import tempfile
from pathlib import Path
from typing import Any
from unittest.mock import AsyncMock, patch

import numpy
import qasync
from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QWidget

from tagbench.files import backups
from tagbench.jobs.readers.prove import Stage
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.settings.profiles import save_profile
from tagbench.link.ports import PortInfo
from tagbench.reader.sender import Preset
from tagbench.sim.faults import Fault, Faults
from tagbench.sim.models import MODELS
from tagbench.sim.port import SimPort
from tagbench.sim.wire import Wire
from tagbench_gui.app import theme
from tagbench_gui.app.context import AppContext
from tagbench_gui.app.preferences import Preferences
from tagbench_gui.pages.batch.rows_form import COUNTER
from tagbench_gui.selftest.tour import Tour, TourFailed
from tagbench_gui.shell.window import Window
from tagbench_gui.views.reader import ReaderView
from tagbench_gui.widgets.system_names import SystemNamesDialog
from tagbench_gui.widgets.traffic_model import MEANING

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
_DOORS = ("Main entrance", "Warehouse", "Server room")
_OUTAGE = range(9, 14)
_DESK_READER = PortInfo("pcsc:ACS ACR122U PICC Interface 00 00", "ACR122U", maker="ACS")
_APDUS = """>> 90 5A 00 00 03 30 12 F5 00
<< 91 00
>> 90 6F 00 00 00
<< 00 01 02 03 91 00
>> 90 BD 00 00 07 00 00 00 00 20 00 00 00
<< 91 AE
"""


class Screenshots(Tour):
    def __init__(self, window: Window, folder: Path, scratch: Path) -> None:
        super().__init__(window)
        self._folder, self._scratch = folder, scratch

    async def run(self) -> None:
        self.window.resize(1280, 520)
        await self.until("the reader is listed", lambda: self.window.welcome.plugged_in.tiles)
        await self._save("home", self.window.welcome)
        self.window.resize(1280, 720)
        await self.window.workspace.open_demo()
        door, cpr04, gis, _, desk = self.window.workspace.reader_views()
        door.session.rename(_DOORS[0])
        await self._door_test(door)
        await self._timeline(door)
        await self._card_output(door)
        await self._configuration(door)
        await self._ntag(gis)
        await self._traffic_and_desfire(cpr04)
        await self._prepare(desk)
        self.window.resize(1280, 610)
        await self._batch(desk)
        await self._commissioning(door)
        theme.choose("dark")
        await self._antenna(cpr04)
        theme.choose("light")
        await self._pasted_log()

    async def _door_test(self, view: ReaderView) -> None:
        """The door sends decimal numbers, but has been set not to look for MIFARE cards."""
        await self._choose_output(view, Preset.DECIMAL)
        await change_settings(view.session.reader, {"driver-iso14443a": False}, permanent=True)
        page = await self._open(view, "overview")
        page.door.start.click()
        await self.until("the badge is judged", lambda: page.door.verdict and not page.bar.busy)
        await self._save("door-test", view, height=258)
        page.door.mend.click()
        (await self.dialog()).buttons[0].click()
        await self._idle(page)

    async def _timeline(self, view: ReaderView) -> None:
        """Cards come and go, and for some seconds the reader's answers are lost."""
        card, *_ = self._demo(view).tags.values()
        port, watch = view.session.port, view.pages["overview"].timeline
        assert isinstance(port, SimPort)
        watch.start.click()
        for second in range(24):
            card.setChecked(second % 4 == 3 and second not in _OUTAGE)
            port.wire.faults = Faults(0, 1, [Fault.SILENT]) if second in _OUTAGE else None
            await asyncio.sleep(1)
        watch.panel.file.hide()  # its path is in the scratch folder
        await self._save("timeline", watch)
        watch.stop.click()

    async def _choose_output(self, view: ReaderView, preset: Preset) -> Any:
        page = await self._open(view, "card-output")
        await self.until("the card is taken", lambda: page.draft and page.draft.card)
        page.formats.presets[preset].click()
        page.answer.save.click()
        (await self.dialog()).buttons[0].click()
        await self.until("the output is saved", lambda: not page.edited and not page.bar.busy)
        return page

    async def _card_output(self, view: ReaderView) -> None:
        first_card, second_card, *_ = self._demo(view).tags.values()
        page = await self._choose_output(view, Preset.WIEGAND_26)
        page.answer.prove.click()
        await self.until("a second card is wanted", lambda: page.answer.stage is Stage.SECOND_CARD)
        first_card.setChecked(False)
        second_card.setChecked(True)
        await self._idle(page)
        if page.answer.tone is not theme.Tone.DONE:
            raise TourFailed(page.answer.detail.text())
        await self._save("card-output")

    async def _configuration(self, view: ReaderView) -> None:
        page = await self._open(view, "configuration")
        page.reveal("tag-timeout")
        page.editor.inputs["tag-timeout"].setValue(1500)
        await self._save("configuration", view)
        page.save.click()
        (await self.dialog()).buttons[0].click()
        await self.until("the settings are saved", lambda: not page.edited and not page.bar.busy)

    async def _ntag(self, view: ReaderView) -> None:
        page = await self._open(view, "tags")
        await self._read(page)
        page.list.setCurrentRow(1)
        await self._read(page)
        await self._save("tags", view)

    async def _traffic_and_desfire(self, view: ReaderView) -> None:
        page = await self._open(view, "tags")
        await self._read(page)
        log = self.window.log
        self.window.log_dock.show()
        self.window.resizeDocks([self.window.log_dock], [280], Qt.Orientation.Vertical)
        await self.screenshot()
        rows = reversed(range(log.model.rowCount()))
        log.table.selectRow(next(n for n in rows if log.model.text(n, MEANING).endswith("key A")))
        log.detail.fields.setCurrentIndex(log.detail.fields.model().index(2, 0))
        await self._save("traffic", log)
        self.window.log_dock.hide()
        page.list.setCurrentRow(1)
        await self._read(page)
        page.bar.run(page.remedies.enter_application_key)
        (await self.dialog()).buttons[0].click()
        await self._read(page)
        await self._save("desfire", view)
        names = SystemNamesDialog(page, page.bar.tasks)
        names.open()
        await self._save("systems", names)
        names.reject()

    async def _prepare(self, view: ReaderView) -> None:
        page = await self._open(view, "tags")
        await self._read(page)
        page.bar.run(page.prepare.write_message)
        editor = await self.dialog()
        editor.inputs["address"].setText("https://example.org/menu")
        editor.buttons[0].click()
        await self.until("the editor closes", lambda: editor not in self.open_dialogs())
        review = await self.dialog()
        await self._save("prepare", review)
        review.reject()

    async def _batch(self, view: ReaderView) -> None:
        demo = self._demo(view)
        page = await self._open(view, "batch")
        page.setup.rows.source.setCurrentIndex(COUNTER)
        page.setup.rows.count.setValue(20)
        page.setup.content.url.setText("https://example.org/asset/{number}")
        demo.lay_on_blank("ntag213")
        page.setup.review.click()
        (await self.dialog()).buttons[0].click()
        await self._written(page, 1)
        for count in (2, 3):
            demo.lay_on_blank("ntag213")
            await self._written(page, count)
        await self._save("batch", view)

    async def _written(self, page: Any, count: int) -> None:
        await self.until(
            "the row is written", lambda: page.view and page.view.batch.ledger.done_count == count
        )

    async def _pasted_log(self) -> None:
        workspace = self.window.workspace
        before = workspace.current
        self.window.resize(1280, 330)
        QApplication.clipboard().setText(_APDUS)
        workspace.open_clipboard()
        await self.until("the log opens", lambda: workspace.current is not before)
        await self._save("pasted", workspace.current)

    async def _commissioning(self, view: ReaderView) -> None:
        path = self._scratch / "doors.toml"
        save_profile(path, view.pages["configuration"].panel.profile())
        self.window.menus.commission.trigger()
        page: Any = self.window.workspace.current
        await page.use_profile(path)
        for number in range(len(_DOORS)):
            reader = MODELS["CPR.02"]("CPR.02", 10 + number)
            port = SimPort(f"simulated {6 + number}", Wire(reader))
            page.readers_step.ports.add(port, "", ticked=True)
        page.readers_step.count_up.setChecked(True)
        for step in (page.readers_step, page.review_step):
            step.main.click()
            await self._idle(page)
        for row, name in zip(page.handover_step.rows, _DOORS, strict=True):
            row.name.setText(name)
            row.name.textEdited.emit(name)
        summary = page.handover_step.answer.detail
        await self.until("the summary has the names", lambda: _DOORS[-1] in summary.text())
        await self._save("commissioning", page)

    async def _antenna(self, view: ReaderView) -> None:
        page = (await self._open(view, "tune")).open("antenna")
        demo = self._demo(view)
        page.start.click()
        for position in range(15, 76):
            demo.trimmer.setValue(position)
            await asyncio.sleep(0.25)
        await self._save("antenna", view)
        page.start.click()

    def _demo(self, view: ReaderView) -> Any:
        return self.window.sidebar.demo_panels[view]

    async def _open(self, view: ReaderView, key: str) -> Any:
        self.window.workspace.choose(view)
        page = view.open(key)
        await self._idle(page)
        return page

    async def _read(self, page: Any) -> None:
        await self._idle(page)
        await self.until("the tag is read", lambda: page.reading.content and not page.reading.busy)

    async def _idle(self, page: Any) -> None:
        await asyncio.sleep(0.1)
        await self.until("the job ends", lambda: not page.bar.busy)

    async def _save(self, name: str, widget: QWidget | None = None, height: int = 0) -> None:
        """With a `height`, only the top of the widget is kept."""
        path, image = self._folder / f"{name}.png", await self.screenshot(widget)
        image = image.copy(0, 0, image.width(), height or image.height())
        if not _in_256_colours(image).save(str(path), quality=0):
            raise OSError(f"{path} cannot be written")


def _in_256_colours(image: QImage) -> QImage:
    """Reduce the image to its commonest colours, which makes the file a third of the size."""
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    colours, counts = numpy.unique(
        numpy.frombuffer(image.constBits(), numpy.uint32), return_counts=True
    )
    shades: dict[int, int] = {}
    for colour in colours[numpy.argsort(-counts)].tolist():
        shades.setdefault(colour if len(shades) < 32 else colour & 0xF0F0F0, colour)
    return image.convertToFormat(QImage.Format.Format_Indexed8, list(shades.values())[:256])


async def _take(folder: Path, scratch: Path) -> None:
    window = Window(AppContext(Preferences(None)))
    window.show()
    try:
        await Screenshots(window, folder, scratch).run()
    finally:
        await window.shut_down()
    if window.errors:
        raise window.errors[0]


def main() -> None:
    folder = Path(sys.argv[1]) if sys.argv[1:] else IMAGES
    folder.mkdir(parents=True, exist_ok=True)
    if sys.platform == "linux":
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    app = QApplication([])
    app.setQuitOnLastWindowClosed(False)
    QLocale.setDefault(QLocale("en"))
    theme.follow(app, "light")
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch,  # the batch stays open
        backups.kept_in(Path(scratch)),
        patch("tagbench_gui.widgets.port_list.available_ports", AsyncMock(return_value=[])),
        patch(
            "tagbench_gui.shell.port_watch.available_ports", AsyncMock(return_value=[_DESK_READER])
        ),
        qasync.QEventLoop(app) as loop,
    ):
        asyncio.set_event_loop(loop)
        loop.run_until_complete(_take(folder, Path(scratch)))
    print(f"The pictures are in {folder}.")


if __name__ == "__main__":
    main()
