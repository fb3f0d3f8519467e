"""All that is known of one model's settings without a reader at hand."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property

from tagbench.errors import BadInput
from tagbench.reader.sender import Sender, Settings
from tagbench.settings.setting import Image, Setting
from tagbench.text import tr


@dataclass(frozen=True)
class Schema:
    family: str
    model: str
    settings: tuple[Setting, ...]
    """All that the model can have. `Setting.fits` tells which ones an image holds."""
    blank: Image
    """Blocks for a profile to be laid over: the factory's, as far as the manual gives them."""
    conflicts: Callable[[Settings], Iterable[str]] = lambda settings: ()
    """Warnings of combinations that cannot work. Any setting may be missing."""
    sender: Sender | None = None
    hiding: Callable[[Settings], Iterable[str]] = lambda settings: ()
    """The settings, in words, that can keep a tag from showing."""
    sensitivity: tuple[str, Settings] | None = None
    """The setting for the receiver's threshold, and the values that make it count."""
    maker_format: str = ""
    """The name of the maker's own XML files, if they can be written."""

    @cached_property
    def by_key(self) -> dict[str, Setting]:
        return {setting.key: setting for setting in self.settings}

    def named(self, name: str) -> Setting:
        """As people type it: any letter case, and _ or a space for the hyphen."""
        key = "-".join(name.lower().replace("_", " ").split())
        if key in self.by_key:
            return self.by_key[key]
        close = get_close_matches(key[:40], self.by_key, 4)
        raise BadInput(
            tr("The {model} has no setting “{name}”.", model=self.model, name=name[:40]),
            tr("Choose from: {names}.", names=", ".join(close or self.by_key)),
        )
