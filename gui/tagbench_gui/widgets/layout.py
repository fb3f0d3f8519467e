"""Short ways to lay widgets out. All text here is plain text, never markup."""

import html
from collections.abc import Callable, Iterable
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence, QPalette
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QMenu,
    QPushButton,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from tagbench_gui.app import theme
from tagbench_gui.app.style import GAP, PRIMARY

W = TypeVar("W", bound=QWidget)
Part = QWidget | QLayout | None
"""None is stretchable space."""
Action = Callable[[], object]


def made(widget: W, **properties: object) -> W:
    """Set Qt properties and return the widget. PySide's stubs reject inherited ones as keywords."""
    for name, value in properties.items():
        if not widget.setProperty(name, value):
            raise AttributeError(name)
    return widget


def row(*parts: Part, grow: Part = None) -> QHBoxLayout:
    layout = QHBoxLayout()
    _fill(layout, parts, grow)
    return layout


def column(*parts: Part, grow: Part = None) -> QVBoxLayout:
    layout = QVBoxLayout()
    _fill(layout, parts, grow)
    return layout


def _fill(layout: QBoxLayout, parts: Iterable[Part], grow: Part) -> None:
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part, int(part is grow))
        else:
            layout.addWidget(part, int(part is grow))


def boxed(layout: QLayout, margin: int = 0) -> QWidget:
    widget = QWidget()
    layout.setContentsMargins(margin, margin, margin, margin)
    widget.setLayout(layout)
    return widget


class _ClearScrollArea(QScrollArea):
    """A scroll area with a transparent background."""

    def setWidget(self, widget: QWidget) -> None:
        super().setWidget(widget)
        widget.setAutoFillBackground(False)
        self.viewport().setAutoFillBackground(False)


def scrolled(content: QWidget | None = None) -> QScrollArea:
    area = _ClearScrollArea()
    area.setWidgetResizable(True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setFrameShape(QFrame.Shape.NoFrame)
    if content:
        area.setWidget(content)
    return area


class _SqueezableColumn(QVBoxLayout):
    def hasHeightForWidth(self) -> bool:
        """Deny it, or a scroll area would give its content the preferred height, not the least."""
        return False


def overflowing(*parts: QWidget) -> QScrollArea:
    """Stack parts that fill the room they get, and scroll only if it is less than their minimum.

    So they never make the window larger than the screen.
    """
    layout = _SqueezableColumn()
    layout.setSpacing(0)
    _fill(layout, parts, parts[-1])
    return scrolled(boxed(layout))


def form(*rows: tuple[str, QWidget | QLayout]) -> QFormLayout:
    layout = QFormLayout()
    layout.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    layout.setHorizontalSpacing(12)
    for name, field in rows:
        add_field(layout, name, field)
    return layout


def add_field(layout: QFormLayout, name: str, field: QWidget | QLayout) -> None:
    if isinstance(field, QWidget):
        field.setAccessibleName(field.accessibleName() or name)
    else:
        field.setSpacing(GAP)  # inside a form it would have none
    layout.addRow(label(name), field)


def label(text: str = "", *, dim: bool = False, wrap: bool = False, fixed: bool = False) -> QLabel:
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setText(text)
    widget.setWordWrap(wrap)
    widget.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    if dim:
        widget.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    if fixed:
        widget.setFont(theme.fixed_font())
    return widget


def heading(text: str = "", scale: float = 1.1) -> QLabel:
    widget = label(text)
    font = widget.font()
    font.setBold(True)
    font.setPointSizeF(font.pointSizeF() * scale)
    widget.setFont(font)
    return widget


def tip(text: str) -> str:
    """Escape text for a tool tip, which Qt reads as markup."""
    return f"<p>{html.escape(text)}</p>" if text else ""


def button(text: str, action: Action, hint: str = "", icon: str = "") -> QPushButton:
    widget = QPushButton(text)
    widget.setAutoDefault(False)
    widget.setToolTip(tip(hint))
    widget.setAccessibleName(text or hint)
    if icon:
        widget.setIcon(theme.icon(icon))
    widget.clicked.connect(lambda: action())
    return widget


def tool_button(text: str, action: Action, icon: str) -> QToolButton:
    """Return a flat button, for the frame of the window and for minor actions."""
    widget = QToolButton(autoRaise=True)
    widget.setText(text)
    widget.setIcon(theme.icon(icon))
    widget.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    widget.clicked.connect(lambda: action())
    return widget


def icon_button(name: str, action: Action, icon: str) -> QToolButton:
    """Return a flat button that shows only its icon. `name` is its tool tip."""
    widget = tool_button(name, action, icon)
    widget.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)
    widget.setToolTip(tip(name))
    return widget


def primary(widget: QPushButton) -> QPushButton:
    """Highlight the button as the page's main action."""
    widget.setProperty(PRIMARY, True)
    palette = QPalette()
    for group in (QPalette.ColorGroup.Active, QPalette.ColorGroup.Inactive):
        palette.setColor(group, QPalette.ColorRole.ButtonText, palette.highlightedText().color())
    widget.setPalette(palette)
    return widget


def menu_button(text: str) -> tuple[QPushButton, QMenu]:
    widget = QPushButton(text)
    widget.setAutoDefault(False)
    menu = QMenu(widget)
    menu.setToolTipsVisible(True)
    widget.setMenu(menu)
    return widget, menu


def add_action(
    owner: QWidget,
    text: str,
    action: Action,
    keys: QKeySequence.StandardKey | str = "",
    icon: str = "",
) -> QAction:
    """Add an action to a menu, or to a widget, where its shortcut works while it has focus."""
    item = QAction(text, owner)
    item.setShortcut(QKeySequence(keys))
    if icon:
        item.setIcon(theme.icon(icon))
    if not isinstance(owner, QMenu):
        item.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
    item.triggered.connect(lambda: action())
    owner.addAction(item)
    return item


def offer(owner: QWidget, key: QKeySequence.StandardKey | str, action: Action) -> None:
    """Make the menu entry with this shortcut call `action` while `owner` is visible."""
    add_action(owner, "", action).setObjectName(QKeySequence(key).toString())


def offered(within: QWidget, key: QKeySequence) -> QAction | None:
    """Return the action that a visible child has registered for this shortcut with `offer`."""
    for action in within.findChildren(QAction, key.toString()):
        if isinstance(owner := action.parent(), QWidget) and owner.isVisible():
            return action
    return None


def entry(name: str, placeholder: str = "", *, fixed: bool = False) -> QLineEdit:
    widget = QLineEdit()
    widget.setAccessibleName(name)
    widget.setPlaceholderText(placeholder or name)
    if fixed:
        widget.setFont(theme.fixed_font())
    return widget


def choice(*items: tuple[str, object], chosen: object = None) -> QComboBox:
    """Return a box of texts with their values. It starts at `chosen`, or else at the first."""
    box = QComboBox()
    for text, value in items:
        box.addItem(text, value)
        if chosen is not None and value == chosen:
            box.setCurrentIndex(box.count() - 1)
    return box
