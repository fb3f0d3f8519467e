"""`--self-test`: works each page of the demo once, and saves a picture of each."""

import asyncio
import sys
import tempfile
import traceback
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt

from tagbench.errors import TagbenchError
from tagbench.files import backups
from tagbench.files.journal import DONE
from tagbench.jobs.readers.simulate import DEMO
from tagbench.jobs.settings.profiles import save_profile
from tagbench.jobs.settings.read import profile_of, read_image
from tagbench.sim.port import SimPort
from tagbench_gui.app.theme import Tone
from tagbench_gui.pages.catalog import PAGES
from tagbench_gui.selftest import steps  # noqa: F401 (importing it declares the steps)
from tagbench_gui.selftest.tour import TourFailed
from tagbench_gui.selftest.visit import STEPS, Step, Visit
from tagbench_gui.shell.window import Window
from tagbench_gui.views.reader import ReaderView


async def run_self_test(window: Window, folder: Path) -> int:
    """Run the self-test and return the exit status. The user's own files are untouched."""
    try:
        # The batch is still open at the end, and Windows removes no open file.
        with (
            tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
            backups.kept_in(Path(scratch)),
        ):
            await _SelfTest(window, folder).run(Path(scratch))
    except (TourFailed, TagbenchError, OSError) as error:
        print(f"Self-test failed: {error}", file=sys.stderr)
        return 1
    except Exception:
        traceback.print_exc()
        return 1
    finally:
        await window.shut_down()
    print(f"Self-test passed. The pictures are in {folder}.")
    return int(bool(window.errors))


class _SelfTest(Visit):
    async def run(self, scratch: Path) -> None:
        if stale := {each.page for each in STEPS} - set(PAGES):
            raise TourFailed(f"there are steps for pages that do not exist: {stale}")
        workspace = self.window.workspace
        self.window.resize(1366, 728)
        await self.picture("welcome")
        await workspace.open_demo()
        views = dict(zip(DEMO, workspace.reader_views(), strict=True))
        for view in views.values():
            port = view.session.port
            if isinstance(port, SimPort):
                port.wire.timing = None  # a real line's pace would only make the test slow
        for key in PAGES:
            own = [each for each in STEPS if each.page == key]
            if all(each.picture for each in own):  # every page has a picture under its own key
                own.append(Step(key))
            for each in own:
                workspace.choose(views[each.model])
                page = views[each.model].open(key)
                if each.work:
                    await each.work(self, page)
                await self.picture(each.picture or key)
        await self._commission(views[Step.model], scratch / "doors.toml")
        for view in views.values():  # no page may fail on any family
            workspace.choose(view)
            for key in PAGES:
                view.open(key)
                await asyncio.sleep(0.05)
                self.check_for_errors()

    async def _commission(self, view: ReaderView, path: Path) -> None:
        reader = view.session.reader
        save_profile(path, profile_of(reader, await read_image(reader, working=False)))
        self.window.menus.commission.trigger()
        page: Any = self.window.workspace.current
        await page.use_profile(path)
        page.readers_step.ports.list.item(0).setCheckState(Qt.CheckState.Checked)
        page.readers_step.count_up.setChecked(True)
        page.readers_step.main.click()
        await self.until("the review is shown", lambda: not page.bar.busy)
        page.review_step.main.click()
        await self.until(
            "the reader is commissioned", lambda: page.journal.entries and not page.bar.busy
        )
        if page.journal.entries[0].state != DONE:
            raise TourFailed(page.journal.entries[0].result)
        if page.handover_step.answer.tone is Tone.DONE:
            raise TourFailed("the handover is green, though no door was tested")
        await self.picture("commissioning")
