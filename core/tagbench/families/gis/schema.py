"""A GiS model's settings, with the combinations that cannot work."""

from collections.abc import Iterator

from tagbench.families.gis.models import NAMES, Feature, Model
from tagbench.families.gis.reader_output import block_numbers, structures
from tagbench.families.gis.sender import GisSender
from tagbench.families.gis.settings import BLANK, settings_of
from tagbench.reader.learned import Learned
from tagbench.reader.schema import Schema
from tagbench.reader.sender import Settings
from tagbench.text import tr

_WIDEST = 165
_NEWEST = 61


def schema_of(model: Model, learned: Learned | None = None) -> Schema:
    """With `learned`, the card output is predicted in the byte order that the reader has shown."""
    mifare = Feature.READER_MODE_KEY in model.features
    sender = (
        GisSender(mifare, learned or Learned()) if Feature.READER_MODE in model.features else None
    )
    return Schema(
        "gis",
        model.name,
        settings_of(model),
        BLANK,
        lambda settings: _conflicts(settings, mifare),
        sender,
        _hiding,
        ("minimum-level", {}) if Feature.RF_PARAMETERS in model.features else None,
    )


def schema_named(name: str) -> Schema | None:
    """A file without a model gets the settings of the TS-HRW38."""
    models = (Model(number, _NEWEST) for number in (_WIDEST, *NAMES, *range(1000)))
    return next((schema_of(m) for m in models if name.lower() in ("", m.name.lower())), None)


def _conflicts(settings: Settings, mifare: bool) -> Iterator[str]:
    for tail in structures(settings):
        kind, _, part = str(settings[f"source{tail}"]).partition("-")
        form, width = settings[f"format{tail}"], int(settings[f"characters{tail}"])
        size = int(settings.get(f"byte-count{tail}", 0))
        if kind in ("mifare", "desfire") and not mifare:
            yield tr("This model does not read MIFARE or DESFire cards.")
        if part == "blocks" and not block_numbers(settings, tail):
            yield tr("Blocks are to be sent, but none is listed.")
        if part == "uid" and int(settings.get(f"first-byte{tail}", 1)) > 10:
            yield tr("The first byte to use lies beyond the end of any UID.")
        if form in ("hex", "hex-lower") and width < 2 * size:
            yield tr("{size} bytes need {count} hex digits; the first ones are cut off.",
                     size=size, count=2 * size)  # fmt: skip
        if form in ("decimal", "decimal-short") and 10**width < 1 << 8 * size:
            yield tr("{size} bytes can need {count} decimal digits; the first ones are cut off.",
                     size=size, count=len(str(1 << 8 * size)))  # fmt: skip
    if settings.get("trigger") == "cycle" and settings.get("cycle-time") == 0:
        yield tr("With no cycle time the reader floods the line.")
    if settings.get("trigger") == "request" and settings.get("request-character") == b"\x02":
        yield tr("The request character <STX> also begins every command.")


def _hiding(settings: Settings) -> Iterator[str]:
    if settings.get("operating-mode") == "reader":
        yield tr("Reader mode is on: it sends only the tag types that are set. Tagbench pauses it.")
