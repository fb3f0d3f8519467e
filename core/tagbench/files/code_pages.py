"""Text that is not in Unicode does not say which code page it is in. These are the candidates."""

import codecs
import re
from contextlib import suppress

_CODE_PAGES = (
    *("windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254"),
    *("windows-1257", "windows-1255", "windows-1256", "cp874"),
    *("cp932", "gb18030", "cp950", "cp949", "cp850", "mac-roman"),
)
"""What Excel saves as "CSV" around the world, then as "CSV (MS-DOS)" and "CSV (Macintosh)"."""
_LATIN = ("windows-1252", "windows-1250", "windows-1254")
_WORD = re.compile(rb"[\x40-\xff]+")
"""The second byte of a Chinese, Japanese or Korean character may look like a letter of ASCII."""
_ODD_FOR_LATIN = re.compile(r"[^\x00-\x7f]{3}|[^\x00-\x7f\w]|^[^A-Za-z]+$")
_MOST_COMPARED, _SAMPLE_WORDS, _LONGEST_WORD = 2000, 3, 20


def is_unicode(data: bytes) -> bool:
    """UTF-16 and UTF-32 have a byte order mark, or zeros at the start of any list."""
    marks = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    return data.startswith(marks) or b"\0" in data[:64] or _decodes(data, "utf-8")


def readings(data: bytes) -> dict[str, str]:
    """Return some words as each possible encoding reads them. One entry settles the matter.

    That is so only for accented letters inside Latin words on which the Latin code pages agree.
    """
    words = [each for each in dict.fromkeys(_WORD.findall(data)) if not each.isascii()]
    joined = b" ".join(words)
    latin = {joined.decode(name, errors="replace") for name in _LATIN}
    if len(latin) == 1 and not any(map(_ODD_FOR_LATIN.search, latin.pop().split(" "))):
        names = [_LATIN[0]]
    else:
        first_with_text: dict[str, str] = {}
        for name in _CODE_PAGES:
            if _decodes(data, name):
                first_with_text.setdefault(joined.decode(name, errors="replace"), name)
        names = [*first_with_text.values(), "utf-8"]  # which may have a few damaged bytes

    def spellings(word: bytes) -> int:
        return len({word.decode(name, errors="replace") for name in names})

    telling = sorted(words[:_MOST_COMPARED], key=spellings, reverse=True)[:_SAMPLE_WORDS]
    return {
        name: " ".join(word.decode(name, errors="replace")[:_LONGEST_WORD] for word in telling)
        for name in names
    }


def _decodes(data: bytes, encoding: str) -> bool:
    with suppress(UnicodeDecodeError):
        data.decode(encoding)
        return True
    return False
