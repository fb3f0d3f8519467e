"""What all parts of the window share."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QImage

from tagbench.jobs.readers.links import Links
from tagbench.jobs.tags.chosen_credentials import ChosenCredentials
from tagbench.tags.credentials import ClassicKey, Credential
from tagbench_gui.app.preferences import Preferences
from tagbench_gui.app.recent import RecentReader
from tagbench_gui.app.tasks import Tasks
from tagbench_gui.app.traffic import TrafficLog

if TYPE_CHECKING:
    from tagbench.reader.reader import Reader


class ReaderChanges(QObject):
    """What ends a door's test, whichever page does it."""

    key_stored = Signal(object, str)
    """Carries the `Reader` and the name of the slot."""
    writing_settings = Signal(object)
    """Carries the `Reader`. It comes first, while the reader is still at its old address."""
    writing_tag = Signal(object)
    """Carries the UID of a tag that any reader may have changed."""


class AppContext:
    def __init__(self, preferences: Preferences) -> None:
        self.preferences = preferences
        self.tasks = Tasks()
        self.traffic = TrafficLog()
        self.readers: Callable[[], list[Reader]] = list
        """Lists the readers that are open. The workspace sets it."""
        self.open_successor: Callable[[Reader, RecentReader | None], None] = lambda *_: None
        """Opens a reader found in another's place, and has it replace that one if it is given."""
        self.reader_changes = ReaderChanges()
        self.links = Links(self.traffic.add)
        self.plots: dict[str, QImage] = {}
        """Each reader's read-range plot, by the reader's name, for the handover report."""
        self.keys: list[bytes] = []
        """The user's MIFARE keys. They reach the disk only when the user saves them."""
        self.chosen_credentials = ChosenCredentials()
        """Passwords and application keys. They never reach the disk."""

    @property
    def credentials(self) -> list[Credential]:
        """What may be tried on any tag."""
        return [ClassicKey(key) for key in self.keys]
