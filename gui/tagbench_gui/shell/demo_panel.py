"""The demo's controls: lay tags on a simulated reader, switch its inputs, watch its outputs."""

import time
from functools import partial
from itertools import count

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent, QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QCheckBox, QMenu, QSlider, QToolButton, QWidget

from tagbench.hexbytes import to_hex
from tagbench.jobs.readers.simulate import SPARE_TAGS, new_tag
from tagbench.reader.signals import State
from tagbench.sim.device import SimDevice
from tagbench.sim.quirks import Quirk
from tagbench.sim.tags.blank import blank_tag
from tagbench.sim.tags.catalog import TAGS, make_tag
from tagbench.sim.tags.tag import SimTag
from tagbench.tags.tag import Standard
from tagbench.text import tr
from tagbench_gui.app.style import GAP
from tagbench_gui.widgets.lamp import Lamp, colour_of
from tagbench_gui.widgets.layout import (
    add_action,
    add_field,
    column,
    form,
    heading,
    icon_button,
    label,
    made,
    menu_button,
    row,
    tip,
)

_STEPS = 100
_SERIAL_STEP = 0x010203
"""Three bytes of the UID change, so that the shortened card numbers of two tags differ too."""
_BLANKS = ("ntag213", "icode-slix")
_FIRST_BLANK = 0x40
_NAME_WIDTH = 138
"""The room for a tag's name in the narrow sidebar."""


class DemoPanel(QWidget):
    quirks_chosen = Signal(list)
    """Asks for a new simulated reader with the quirks of these names."""

    def __init__(self, simulator: SimDevice) -> None:
        super().__init__()
        self.simulator = simulator
        self.tags: dict[SimTag, QCheckBox] = {}
        self._blank: SimTag | None = None
        self._roll = count(_FIRST_BLANK)
        self._tag_list = column()
        self._tag_list.setSpacing(2)
        for tag in simulator.field.tags:
            self._add_check_box(tag)
        for chip in SPARE_TAGS.get(simulator.model, ()):
            self._add_check_box(self._new_tag(chip))
        add, self.menu = menu_button(tr("New tag"))
        self.menu.aboutToShow.connect(self._fill_menu)
        more = icon_button(tr("More"), lambda: None, "more")
        more.setToolTip(tip(tr("Power cycle it, or simulate the quirks of a real reader.")))
        more.setMenu(others := QMenu(more))
        more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.restart = add_action(others, tr("Power cycle"), simulator.power_cycle)
        self.quirks = others.addMenu(tr("Quirks"))
        self.quirks.setToolTipsVisible(True)
        self.quirks.aboutToShow.connect(self._fill_quirks)
        self.lamps = {name: Lamp(colour_of(name)) for name in simulator.outputs()}
        self.inputs = {name: QCheckBox(tr(name)) for name in simulator.inputs}
        for name, box in self.inputs.items():
            box.toggled.connect(partial(simulator.inputs.__setitem__, name))
        for lamp in self.lamps.values():
            lamp.setWordWrap(True)
        signals = column(*self.lamps.values(), *self.inputs.values())
        signals.setSpacing(2)
        self.distance, self.trimmer = _slider(0), _slider(simulator.trimmer or 0)
        self.distance.valueChanged.connect(
            lambda n: setattr(simulator.field, "distance", n / _STEPS)
        )
        self.trimmer.valueChanged.connect(lambda n: setattr(simulator, "trimmer", n / _STEPS))
        sliders = form((tr("Distance"), self.distance))
        if simulator.trimmer is not None:
            add_field(sliders, tr("Trimmer"), self.trimmer)
        self.clocked = label(dim=True, wrap=True)
        title = heading(tr("Simulated reader"), 1)
        title.setWordWrap(True)
        layout = column(
            row(title, more, grow=title),
            label(tr("Tags on the reader:"), dim=True, wrap=True),
            self._tag_list,
            add,
            sliders,
            signals,
            self.clocked,
        )
        if simulator.quirks:
            layout.insertWidget(1, label(tr("Quirks: {count}", count=len(simulator.quirks))))
        layout.setContentsMargins(GAP, GAP // 2, GAP, GAP)
        layout.setSpacing(GAP // 2 + 1)
        self.setLayout(layout)
        self._timer = QTimer(self, interval=100)
        self._timer.timeout.connect(self._show_outputs)
        self._show_outputs()

    def lay_on(self, chip: str) -> SimTag:
        tag = self._new_tag(chip)
        self.simulator.field.lay_on(tag)
        self._add_check_box(tag)
        return tag

    def lay_on_blank(self, chip: str) -> SimTag:
        """As in a batch: take all tags off, and put the next one from the roll on the reader."""
        for box in self.tags.values():
            box.setChecked(False)
        if self._blank:  # one row in the list is enough for the roll
            self.tags.pop(self._blank).deleteLater()
        self._blank = tag = blank_tag(chip, next(self._roll))
        self.simulator.field.lay_on(tag)
        self._add_check_box(tag)
        return tag

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(GAP, 0, self.width() - 2 * GAP, 1, self.palette().midlight())

    def showEvent(self, event: QShowEvent) -> None:
        self._timer.start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._timer.stop()

    def _new_tag(self, chip: str) -> SimTag:
        return new_tag(chip, [*self.tags, *self.simulator.field.tags], _SERIAL_STEP)

    def _fill_menu(self) -> None:
        if self.menu.isEmpty():
            for key in _BLANKS:
                text = tr("Next blank {chip}", chip=make_tag(key).name)
                add_action(self.menu, text, partial(self.lay_on_blank, key))
            self.menu.addSeparator()
            groups: dict[Standard, QMenu] = {}
            for key in TAGS:
                tag = make_tag(key)
                if tag.standard not in groups:
                    groups[tag.standard] = self.menu.addMenu(tr(tag.standard.value))
                add_action(groups[tag.standard], tr(tag.name), partial(self.lay_on, key))

    def _fill_quirks(self) -> None:
        self.quirks.clear()
        for quirk in self.simulator.known_quirks:
            action = add_action(self.quirks, quirk.name, partial(self._toggle_quirk, quirk))
            action.setToolTip(tip(tr(quirk.description)))
            action.setCheckable(True)
            action.setChecked(quirk in self.simulator.quirks)

    def _toggle_quirk(self, quirk: Quirk) -> None:
        names = [each.name for each in self.simulator.quirks - {quirk}]
        if quirk not in self.simulator.quirks:
            names.append(quirk.name)
        self.quirks_chosen.emit(names)

    def _add_check_box(self, tag: SimTag) -> None:
        field = self.simulator.field
        self.tags[tag] = box = QCheckBox()
        name = tr(tag.name)
        box.setText(self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, _NAME_WIDTH))
        box.setToolTip(tip(f"{name}, {to_hex(tag.uid)}"))
        box.setChecked(tag in field.tags)
        box.toggled.connect(lambda on: field.lay_on(tag) if on else field.take_off(tag))
        self._tag_list.addWidget(box)

    def _show_outputs(self) -> None:
        blink = time.monotonic() % 0.6 < 0.3
        for name, state in self.simulator.outputs().items():
            lit = state is State.ON or (state is State.FLASH and blink)
            self.lamps[name].set(lit, f"{tr(name)}: {tr(state.value)}")
        bits = self.simulator.clocked_out()
        groups = " ".join(bits[n : n + 8] for n in range(0, len(bits), 8))
        self.clocked.setText(tr("Data/clock: {bits}", bits=groups) if bits else "")
        self.clocked.setVisible(bool(bits))


def _slider(share: float) -> QSlider:
    slider = made(QSlider(Qt.Orientation.Horizontal), maximum=_STEPS)
    slider.setValue(round(share * _STEPS))
    return slider
