"""Times the window's lists at 100 and at 10,000 rows, and prints the results as JSON."""

import asyncio
import json
import os
import time
from dataclasses import replace
from statistics import median

import qasync
from PySide6.QtWidgets import QApplication

from tagbench.chips.registry import recognise
from tagbench.files.batch_record import Event, Step
from tagbench.sim.tags.blank import blank_tag
from tagbench.tags.content import Content
from tagbench.tags.tag import Standard, Tag
from tagbench_gui.app import theme
from tagbench_gui.app.context import AppContext
from tagbench_gui.app.preferences import Preferences
from tagbench_gui.pages.batch.progress_view import ProgressView
from tagbench_gui.shell.window import Window
from tests.gui.driving import plug_in
from tests.support.batches import order_of, started
from tests.support.rig import rig

SIZES, REPEATS = (100, 10_000), 41
_shown = []
"""Keeps the windows alive."""


def _seconds(table, work, number):
    """Return the time of `work` and of painting the table after it."""
    began = time.process_time()
    work(number)
    table.viewport().repaint()
    return time.process_time() - began


def _compared(few, many):
    """Let both sizes take turns. Return the median ratio, and the median seconds of the larger."""
    pairs = [(_seconds(*few, number), _seconds(*many, number)) for number in range(REPEATS)]
    return median(b / a for a, b in pairs), median(b for _, b in pairs)


def _scrolling(table):
    bar = table.verticalScrollBar()

    def jump(number):
        table.rows.cache.clear()
        bar.setValue(bar.maximum() * number // REPEATS)

    return table, jump


def _tag(number):
    return Tag(Standard.ISO14443A, b"\x04" + (7919 * number).to_bytes(6), sak=0)


async def _tags_seen(size):
    window = Window(AppContext(Preferences(None)))
    window.resize(1366, 728)
    window.show()
    _shown.append(window)
    page = (await plug_in(window, "CPR.02")).open("tags")
    page.view.open_tab(seen := page.seen)
    for number in range(size):
        seen.list.add(Content(tag := _tag(number), recognise(tag)))
    await asyncio.sleep(0.3)
    return (seen.table, lambda n: seen.add(_tag(size + n))), _scrolling(seen.table)


async def _batch_rows(size):
    order = replace(order_of(size + REPEATS), origin=f"rows {size}")
    batch = await started(await rig("CPR.02"), order, blank_tag("ntag213"))
    for row in range(size):
        batch.ledger.take(Step(Event.WRITTEN, row, _tag(row).uid))
    view = ProgressView(batch)
    view.resize(1100, 650)
    view.show()
    view.refresh(is_running=True)
    await asyncio.sleep(0.3)

    def write(number):
        batch.note(step := Step(Event.WRITTEN, size + number, _tag(size + number).uid))
        view.show_result(step)

    return (view.tables.rows, write), _scrolling(view.tables.rows)


async def _measure():
    few, many = [(*await _tags_seen(size), *await _batch_rows(size)) for size in SIZES]
    names = ("Add a tag seen", "Scroll the tags seen", "Show a batch's result", "Scroll a batch")
    print(json.dumps(dict(zip(names, map(_compared, few, many), strict=True))), flush=True)
    os._exit(0)


if __name__ == "__main__":
    application = QApplication([])
    theme.follow(application, "light")
    qasync.run(_measure())
