"""Translatable text without Qt. `pyside6-lupdate` extracts the literals of `tr` and `noop`."""

from collections.abc import Callable

_lookup: Callable[[str], str] = str


def noop(source: str) -> str:
    """Mark a text in a declaration. It goes through `tr` when it is shown."""
    return source


def tr(source: str, /, **values: object) -> str:
    """The text in the user's language, with its `{placeholders}` filled."""
    text = _lookup(source) if source else ""
    return text.format(**values) if values else text


def translate_with(lookup: Callable[[str], str]) -> None:
    """Let the application supply the translations."""
    global _lookup
    _lookup = lookup


def printable(data: bytes) -> str:
    """Bytes from a device as text, with a dot for whatever is not printable ASCII."""
    return "".join(chr(byte) if 0x20 <= byte < 0x7F else "." for byte in data)
