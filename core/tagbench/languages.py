"""The languages that are shipped, each a Qt Linguist file, and the choice of one."""

import logging
import os
import sys
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from tagbench.text import translate_with

ENGLISH = "en"
_PREFIX, _SUFFIX = "tagbench_", ".ts"


def file_name(code: str) -> str:
    return f"{_PREFIX}{code}{_SUFFIX}"


def codes_in(folder: Path) -> list[str]:
    return sorted(file.stem.removeprefix(_PREFIX) for file in folder.glob(file_name("*")))


def languages() -> list[str]:
    """Codes such as "de" or "pt_BR"."""
    return sorted({ENGLISH, *codes_in(_folder())})


def system_languages() -> list[str]:
    """Locale names, the most wanted first. The variables are gettext's, on Windows too."""
    if os.environ.get("LC_ALL") in ("C", "POSIX"):  # how scripts ask for untranslated output
        return [ENGLISH]
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if names := os.environ.get(variable):
            return names.split(":")
    return _windows_languages()


def use_language(wanted: Iterable[str]) -> str:
    """Make `tr` speak the first of these locales that is shipped, or English. Returns its code."""
    code, translations = _first_shipped(wanted), {}
    if code != ENGLISH:
        file = _folder() / file_name(code)
        try:
            translations = _read_once(file)
        except (OSError, SyntaxError, ValueError) as error:
            logging.getLogger(__name__).warning("%s cannot be used: %s", file, error)
            code = ENGLISH
    translate_with(translations)
    return code


def read_translations(file: Path, *, finished: bool = True) -> dict[str, str]:
    """The finished translations by their English text, or else all the others."""
    from defusedxml.ElementTree import fromstring  # English starts without it

    return {
        message.findtext("source", ""): translation.text or ""
        for message in fromstring(file.read_bytes()).iter("message")
        if (translation := message.find("translation")) is not None
        and finished == bool(translation.text and not translation.get("type"))
    }


_read_once = cache(read_translations)
"""The window chooses its language twice: for its arguments, and from the preferences."""


def _first_shipped(wanted: Iterable[str]) -> str:
    for name in wanted:
        regional = name.partition(".")[0].partition("@")[0].replace("-", "_")  # de_AT.UTF-8@euro
        language = regional.partition("_")[0]
        if language in (ENGLISH, "C", "POSIX"):
            break
        for code in (regional, language):
            if code in languages():
                return code
    return ENGLISH


def _folder() -> Path:
    from importlib import resources  # English starts without it

    return Path(str(resources.files("tagbench_data") / "translations"))


def _windows_languages() -> list[str]:
    names: list[str] = []
    if sys.platform == "win32":
        import ctypes
        import locale

        if name := locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage()):
            names.append(name)
    return names
