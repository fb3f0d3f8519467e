"""Lists what Ctrl+K can find: pages, what is open, menu entries, settings and commands."""

from collections.abc import Collection, Iterator
from functools import partial

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar

from tagbench.reader.ability import Ability
from tagbench.settings.kinds import Options
from tagbench.text import tr
from tagbench_gui.dialogs.quick_search import Target
from tagbench_gui.pages.catalog import PAGES
from tagbench_gui.shell.workspace import Workspace
from tagbench_gui.views.reader import ReaderView


def search_targets(
    workspace: Workspace, menu_bar: QMenuBar, left_out: Collection[QAction]
) -> list[Target]:
    targets: list[Target] = []
    view = workspace.current
    if isinstance(view, ReaderView):
        for key, spec in PAGES.items():
            targets.append(
                Target(
                    tr(spec.title),
                    view.title,
                    partial(view.open, key),
                    [spec.title],
                    tr(spec.keywords),
                )
            )
            for part, title in spec.parts.items():
                go = partial(_reveal, view, key, part)
                targets.append(Target(tr(title), tr(spec.title), go, [title]))
    for other in workspace.views:
        if other is not view:
            targets.append(Target(other.title, other.subtitle, partial(workspace.choose, other)))
    for menu in menu_bar.findChildren(QMenu):
        targets += _menu_entries(menu, left_out)
    if isinstance(view, ReaderView):
        targets += [*_settings(view), *_commands(view)]
    return targets


def _menu_entries(menu: QMenu, left_out: Collection[QAction]) -> list[Target]:
    """List the entries that the menu would offer if it were opened now."""
    menu.aboutToShow.emit()
    offered = [a for a in menu.actions() if a.isEnabled() and a.text() and a not in left_out]
    menu.aboutToHide.emit()
    submenus = [submenu.menuAction() for submenu in menu.findChildren(QMenu)]
    targets = []
    for action in offered:
        if action not in submenus:
            keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            place = " · ".join(filter(None, [menu.menuAction().iconText(), keys]))
            title = action.iconText().removesuffix("…")  # Qt 6.8 leaves it there
            targets.append(Target(title, place, action.trigger))
    return targets


def _settings(view: ReaderView) -> Iterator[Target]:
    reader = view.session.reader
    if not reader.why_not(Ability.SETTINGS):
        for setting in reader.settings().schema.settings:
            choices = setting.kind.options if isinstance(setting.kind, Options) else ()
            yield Target(
                tr(setting.label),
                _place("configuration", setting.manual_name or tr(setting.group.title)),
                partial(_reveal, view, "configuration", setting.key),
                [setting.key, setting.manual_name, setting.label, setting.block],
                " ".join(tr(choice.label) for choice in choices),
            )


def _commands(view: ReaderView) -> Iterator[Target]:
    for command in view.session.reader.commands():
        spec = command.spec
        yield Target(
            tr(spec.title),
            _place("console", spec.code),
            partial(_reveal, view, "console", command),
            [spec.title, spec.code, f"0x{spec.code}"],
        )


def _place(page: str, detail: str) -> str:
    return f"{tr(PAGES[page].title)} · {detail}"


def _reveal(view: ReaderView, page: str, what: object) -> None:
    if reveal := getattr(view.open(page), "reveal", None):
        reveal(what)
