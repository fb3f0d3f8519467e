from tagbench.chips.type4.chip import DESFIRE
from tagbench.tags.file_tree import Application, Communication, File, FileTree, FileType, Rights
from tagbench.tags.tag import Standard, Tag
from tagbench_gui.pages.tags.file_tree_view import FileTreeView

SETTINGS = FileType.STANDARD, Communication.ENCIPHERED, Rights(1, 2, 15, 0), 4
FILES = (File(0, *SETTINGS), File(1, *SETTINGS, data=b"<b>1"))
TREE = FileTree(Tag(Standard.ISO14443A, bytes(7)), DESFIRE, (Application(0xF51230, None, FILES),))


def test_the_tree_shows_rights_in_words_and_data_as_hex_and_text(qtbot):
    qtbot.addWidget(view := FileTreeView())
    view.display(TREE)
    assert view.details.toPlainText().split()[:6] == ["0000", "3C", "62", "3E", "31", "<b>1"]
    unread = view.tree.topLevelItem(0).child(0)
    assert [unread.text(n) for n in range(3, 7)] == ["encrypted", "key 1", "key 2", "not read"]
    view.tree.setCurrentItem(unread)
    assert view.details.toPlainText().startswith("not read")
    view.display(FileTree(TREE.tag, DESFIRE))
    assert view.details.toPlainText() == ""
