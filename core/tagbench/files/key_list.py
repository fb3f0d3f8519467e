"""Lists of MIFARE Classic keys: hex in lines or tables, or Proxmark3's binary key file."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from tagbench.errors import BadInput, FileError
from tagbench.files.clean_text import clean_text, is_text
from tagbench.files.disk import MEGABYTE, Source, read_bytes
from tagbench.hexbytes import chunks, parse_hex, to_hex
from tagbench.tags.credentials import ClassicKey
from tagbench.text import tr

SIZE_LIMIT = MEGABYTE
_LARGEST_BINARY = 12 * 42
_MOST_WARNINGS = 5
_LONGEST_NOTE = 5
_COMMENT = re.compile(r"#|//|^\s*+(?:```|;++(?!.*;))|(?:^|[\s,])--(?!-)")
_CELL_BORDER = re.compile(r"[|│;,\t]")
_KEY_LABEL = re.compile(r"\bkey[ _]?[ab]?\s*[:=]", re.IGNORECASE)
_KEY_LIKE = re.compile(r"(?:0x)?[0-9a-z]{10,}", re.IGNORECASE)
_RULE = re.compile(r"[\W_]*")


@dataclass(frozen=True)
class KeyList:
    keys: list[bytes]
    warnings: tuple[str, ...] = ()
    """About the lines that were left out. Show them to the user."""
    mostly_keys: bool = True
    """False for a text with as many bad lines as good ones, which is probably no key list."""


def open_keys(path: Source) -> KeyList:
    """Raise FileError if the file holds no key at all."""
    data = read_bytes(path, SIZE_LIMIT)
    if is_text(data):
        found = parse_keys(clean_text(data), path.name)
    else:  # all A keys, then all B keys
        fits = len(data) % 12 == 0 and len(data) <= _LARGEST_BINARY
        found = KeyList(list(dict.fromkeys(chunks(data, 6))) if fits else [])
    if not found.keys:
        what = tr("{file} is not a list of keys.", file=path.name)
        raise FileError(what, found.warnings[0] if found.warnings else "")
    return found


def parse_keys(text: str, name: str) -> KeyList:
    """Skip a note above the keys, comments and a table's frame; and bad lines with a warning."""
    keys: list[bytes] = []
    warnings: list[str] = []
    good = bad = 0
    for number, line in enumerate(text.split("\n"), 1):
        entries = _entries(_COMMENT.split(line, maxsplit=1)[0])
        if not (good or bad) and number <= _LONGEST_NOTE and _is_prose(line):
            continue
        for entry in entries:
            try:
                keys.append(ClassicKey(parse_hex(entry)).value)
                good += 1
            except BadInput as error:
                bad += 1
                if bad <= _MOST_WARNINGS:
                    where = tr("{file}, line {line}:", file=name, line=number)
                    warnings.append(f"{where} {error.what} " + tr("It was left out."))
    if bad > _MOST_WARNINGS:
        warnings.append(tr("Further entries that were left out: {n}.", n=bad - _MOST_WARNINGS))
    return KeyList(list(dict.fromkeys(keys)), tuple(warnings), good > bad)


def _entries(line: str) -> list[str]:
    """Return the parts of a line that are meant as keys, whether they are sound or not."""
    line = line.strip().strip(" \t,;\"'{}")
    if _RULE.fullmatch(line):
        return []
    if _is_key(line):
        return [line]
    if len(words := line.split()) > 1 and _is_key(words[0]) and not _CELL_BORDER.search(line):
        return [word for word in words if _looks_like_key(word)]  # more keys, or a remark
    cells = [cell.strip(" \"'") for cell in _CELL_BORDER.split(_KEY_LABEL.sub("|", line))]
    if len(cells) == 1:
        return [line]
    entries = [
        entry
        for cell in cells
        for entry in ([cell] if _is_key(cell) else filter(_looks_like_key, cell.split()))
    ]
    is_table_frame = "|" in line or ("key" in line.lower() and not _KEY_LABEL.search(line))
    return entries if entries or is_table_frame else [line]


def _is_prose(line: str) -> bool:
    words = re.findall(r"\w+", line)
    is_sentence = len(words) > 1 or line.rstrip().endswith(":")  # one word may be a mistyped key
    return (
        is_sentence
        and any(len(word) > 3 for word in words)
        and not any(map(_looks_like_key, words))
    )


def _is_key(text: str) -> bool:
    try:
        return len(text) >= 12 and len(parse_hex(text)) == 6
    except BadInput:
        return False


def _looks_like_key(word: str) -> bool:
    """Tell a key, even one with a typing error, from the other words in a table."""
    digits = sum(char in "0123456789abcdefABCDEF" for char in word)
    return bool(_KEY_LIKE.fullmatch(word)) and digits >= 0.75 * len(word)


def keys_text(keys: Iterable[bytes]) -> str:
    return "".join(f"{to_hex(key)}\n" for key in keys)
