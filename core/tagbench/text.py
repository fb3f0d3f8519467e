"""Translatable text. `packaging/translations.py` collects the marked literals."""

import errno
from collections.abc import Mapping
from contextlib import suppress

_translations: Mapping[str, str] = {}


def noop(source: str) -> str:
    """Mark a text in a declaration. It goes through `tr` when it is shown."""
    return source


class _Plural(str):
    """The plural form of a text, which also holds the singular."""

    singular: str
    by: str


def plural(one: str, many: str, /, by: str = "n") -> str:
    """Mark a text with a singular and a plural form, between which `tr` chooses.

    The placeholder `by` decides. It holds a count, or a string that lists numbers: the singular
    goes with the count 1 and with a list of one, such as "4", but not with "4–7" or "4, 9".
    """
    text = _Plural(many)
    text.singular, text.by = one, by
    return text


def _is_one(value: object) -> bool:
    return value.removeprefix("-").isdigit() if isinstance(value, str) else value == 1


def tr(source: str, /, **values: object) -> str:
    """The text in the user's language, with its `{placeholders}` filled."""
    if isinstance(source, _Plural) and _is_one(values.get(source.by)):
        source = source.singular
    text = _translations.get(source)
    if text and values:
        local = {name: _Fraction(v) if isinstance(v, float) else v for name, v in values.items()}
        # A slip in a translation must not take the place of the message.
        with suppress(LookupError, ValueError, AttributeError, TypeError):
            return text.format(**local)
    return source.format(**values) if values else text or source


def translate_with(translations: Mapping[str, str]) -> None:
    """Let the application supply the translations, by their English text."""
    global _translations
    _translations = translations


def decimal_mark() -> str:
    """A language sets it by its translation of "1.5"."""
    return tr("1.5")[1:-1]


class _Fraction(float):
    def __format__(self, spec: str) -> str:
        return format(float(self), spec).replace(".", decimal_mark())


def system_reason(error: OSError) -> str:
    """Why the system refused. It says so in English, whatever the user's language."""
    usual = {
        errno.EACCES: tr("Permission denied"),
        errno.EADDRINUSE: tr("Address already in use"),
        errno.EHOSTUNREACH: tr("No route to host"),
        errno.EIO: tr("Input/output error"),
        errno.EISDIR: tr("Is a directory"),
        errno.ENETUNREACH: tr("Network is unreachable"),
        errno.ENOENT: tr("No such file or directory"),
        errno.ENOSPC: tr("No space left on device"),
        errno.ENOTDIR: tr("Not a directory"),
        errno.EROFS: tr("Read-only file system"),
    }
    return usual.get(error.errno or 0) or error.strerror or str(error)


def printable(data: bytes) -> str:
    """Bytes from a device as text, with a dot for whatever is not printable ASCII."""
    return "".join(chr(byte) if 0x20 <= byte < 0x7F else "." for byte in data)
