"""Finds a model or chip by its name, as people type it."""

import re
from collections.abc import Iterable


def find_name(typed: str, names: Iterable[str]) -> str | None:
    """Case and punctuation do not count, and a maker's prefix may be added or left out."""
    wanted = _plain(typed)
    return next((name for name in names if _plain(name) == wanted), None)


def _plain(name: str) -> str:
    letters = re.sub(r"[^a-z0-9]", "", name.lower())
    return re.sub(r"^(feig|gis|obid|id|isc|ts|nxp|icode|mifare)+", "", letters)
