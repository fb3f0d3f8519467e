"""`--self-test`: works each page of the demo once, and saves a picture of each."""

import asyncio
import sys
import tempfile
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from tagbench.errors import TagbenchError
from tagbench.files import backups
from tagbench.jobs.profiles import save_profile
from tagbench.reader.signals import State
from tagbench_gui.reader_view import PAGES, ReaderView
from tagbench_gui.theme import Tone
from tagbench_gui.widgets.dialogs import Question
from tagbench_gui.widgets.notice import Notice
from tagbench_gui.window import Window

_PATIENCE_SECONDS = 30


class SelfTestFailed(Exception):
    pass


async def run_self_test(window: Window, folder: Path) -> int:
    """The exit status. The user's own backups and preferences are left alone."""
    try:
        with tempfile.TemporaryDirectory() as scratch, backups.kept_in(Path(scratch)):
            await _Tour(window, folder, Path(scratch)).run()
    except (SelfTestFailed, TagbenchError, OSError) as error:
        print(f"Self-test failed: {error}", file=sys.stderr)
        return 1
    except Exception:
        traceback.print_exc()
        return 1
    finally:
        await window.shut_down()
    print(f"Self-test passed. The pictures are in {folder}.")
    return int(bool(window.errors))


class _Tour:
    def __init__(self, window: Window, folder: Path, scratch: Path) -> None:
        self._window, self._folder, self._scratch = window, folder, scratch
        folder.mkdir(parents=True, exist_ok=True)

    async def run(self) -> None:
        window = self._window
        window.resize(1366, 728)
        await self._picture("welcome")
        await window.open_demo()
        door, desk, gis, giga = window.reader_views()
        await self._picture("overview")
        await self._configuration(door)
        await self._tags(door)
        await self._outputs(door)
        await self._console(door)
        await self._check(door)
        await self._range(door)
        await self._antenna(desk)
        await self._read(desk, "tags-classic")
        window.choose(gis)
        page = gis.open("configuration")
        await self._until("the settings are read", lambda: page.editor.draft.values)
        page.panel.preview.card.uid.setText("E0040108B7C2603C")
        await self._picture("configuration-reader-mode")
        await self._read(giga, "tags-gigatms")
        await self._commission(door)
        for view in (door, desk, gis, giga):  # no page may fail on any family
            window.choose(view)
            for key in PAGES:
                view.open(key)
                await asyncio.sleep(0.05)
                self._check_for_errors()

    async def _configuration(self, view: ReaderView) -> None:
        page = view.open("configuration")
        await self._until(
            "the settings are read", lambda: page.editor.draft.values and not page.bar.busy
        )
        page.editor.reveal("scan-mode")
        page.panel.preview.card.uid.setText("5A3C91E7")
        page.panel.preview.finder.click()
        finder: Any = await self._question()
        finder.numbers[0].setText("145,15450")
        await self._picture("number-finder", finder)
        finder.buttons[0].click()
        await self._until("the settings are filled in", lambda: page.edited and not page.bar.busy)
        page.editor.reveal("send-data")
        await self._picture("configuration")
        page.save.click()
        review = await self._question()
        await self._picture("configuration-review", review)
        review.buttons[0].click()
        await self._until("the settings are saved", lambda: not page.edited and not page.bar.busy)

    async def _read(self, view: ReaderView, name: str) -> Any:
        self._window.choose(view)
        page = view.open("tags")
        await self._until("the tag is read", lambda: page.bench.draft and not page.bar.busy)
        await self._picture(name)
        return page

    async def _tags(self, view: ReaderView) -> None:
        page = await self._read(view, "tags")
        page.bench.hex.typed.emit(dict(enumerate(b"Self-test", 20)))
        page.write.click()
        (await self._question()).buttons[0].click()
        await self._until("the tag is written", lambda: not page.edited and not page.bar.busy)
        if page.bench.draft.base.at(20, 9) != b"Self-test":
            raise SelfTestFailed("the tag does not hold what was written")

    async def _outputs(self, view: ReaderView) -> None:
        page, simulator = view.open("outputs"), view.session.simulator
        assert simulator
        page.buttons["relay", State.ON].click()
        panel: Any = self._window.demo_panels[view]
        panel.inputs["Input 1"].click()
        await self._until("the relay closes", lambda: simulator.outputs()["Relay"] is State.ON)
        await self._until("the input shows", lambda: page.lamps[0].lit)
        await self._picture("outputs")

    async def _console(self, view: ReaderView) -> None:
        page = view.open("console")
        page.send.click()
        await self._until("the command is answered", lambda: page.history.count())
        await self._picture("console")

    async def _check(self, view: ReaderView) -> None:
        page = view.open("check")
        page.start.click()
        await self._until("the check ends", lambda: page.results and not page.bar.busy)
        await self._picture("check")

    async def _range(self, view: ReaderView) -> None:
        page = view.open("range")
        panel: Any = self._window.demo_panels[view]
        for distance in (0, 62):
            panel.distance.setValue(distance)
            page.start.click()
            await self._until("the run has samples", lambda: len(page.runs[-1].samples) > 40)
            page.start.click()
        await self._picture("range")
        panel.distance.setValue(20)
        page = view.open("sensitivity")
        page.start.click()
        await self._until("the sweep ends", lambda: page.sweep and not page.bar.busy)
        await self._picture("sensitivity")

    async def _antenna(self, view: ReaderView) -> None:
        self._window.choose(view)
        page = view.open("antenna")
        panel: Any = self._window.demo_panels[view]
        page.start.click()
        for position in range(30, 72):
            panel.trimmer.setValue(position)
            await asyncio.sleep(0.05)
        await self._until("the peak is passed", lambda: page.tuning.passed)
        await self._picture("antenna")
        page.start.click()

    async def _commission(self, view: ReaderView) -> None:
        path = self._scratch / "doors.toml"
        save_profile(path, view.pages["configuration"].panel.profile())
        self._window.menus.commission.trigger()
        page: Any = self._window.current
        await page.use_profile(path)
        page.ports.list.item(0).setCheckState(Qt.CheckState.Checked)
        page.count_up.setChecked(True)
        page.bar.changed.emit()
        page.start.click()
        await self._until(
            "the reader is commissioned", lambda: page.journal.entries and not page.bar.busy
        )
        if page.bar.notice.tone is not Tone.DONE:
            raise SelfTestFailed(page.journal.entries[0].problem)
        await self._picture("commissioning")

    async def _question(self) -> Question:
        def shown() -> list[Question]:
            return [each for each in self._window.findChildren(Question) if each.isVisible()]

        await self._until("a dialog opens", shown)
        return shown()[0]

    async def _until(self, what: str, condition: Callable[[], object]) -> None:
        for _ in range(50 * _PATIENCE_SECONDS):
            self._check_for_errors()
            if condition():
                return
            await asyncio.sleep(0.02)
        raise SelfTestFailed(f"waited in vain until {what}")

    def _check_for_errors(self) -> None:
        for notice in self._window.findChildren(Notice):
            if notice.text and notice.tone is Tone.ERROR:
                raise SelfTestFailed(notice.text)

    async def _picture(self, name: str, widget: QWidget | None = None) -> None:
        await asyncio.sleep(0.25)
        self._check_for_errors()
        if not (widget or self._window).grab().save(str(self._folder / f"{name}.png")):
            raise SelfTestFailed(f"{name}.png cannot be written")
        if self._window.width() > 1366 or self._window.height() > 728:
            raise SelfTestFailed(f"{name} does not fit a 1366×768 screen")
