"""Opens a dump by its content, whatever its name.

There are three kinds: bare bytes, text with a syntax (JSON, XML, `key: value`), and tables of hex.
"""

import codecs
import re
from collections.abc import Callable

from tagbench.errors import FileError
from tagbench.files.clean_text import clean_text, is_text
from tagbench.files.disk import MEGABYTE, Source, read_bytes
from tagbench.files.dumps import flipper, own, proxmark
from tagbench.files.dumps.assemble import (
    MOST_BLOCKS,
    Dump,
    NoDump,
    TooLarge,
    TooManyBlocks,
    UnknownChip,
    doubting_zero_keys,
    noted,
    one_of_several,
)
from tagbench.files.dumps.raw import LARGEST, bare_memory, recognised
from tagbench.files.dumps.table_dump import parse_table
from tagbench.files.dumps.taginfo import parse_taginfo
from tagbench.files.syntax import first_json, first_xml
from tagbench.tags.memory import Memory
from tagbench.text import noop, tr

SIZE_LIMIT = MEGABYTE
_FLIPPER = re.compile(
    r"^[ \t]*+filetype[ \t]*+:(?![^\n]*+\n[ \t]*+filetype)", re.IGNORECASE | re.MULTILINE
)
_TAG = re.compile(
    rf'{_FLIPPER.pattern}|<scan\b|"filetype"\s*:|"{own.FORMAT}"', re.IGNORECASE | re.MULTILINE
)
"""Occurs once for each tag, in every format that has a syntax."""
_WRONG_ENTRY = (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError)


class NotADump(FileError):
    def __init__(self, what: str, advice: str, needs_block_size: bool) -> None:
        super().__init__(what, advice)
        self.needs_block_size = needs_block_size
        """Whether it would open as bare memory."""


def read_dump(source: Source, block_size: int | None = None) -> Dump:
    """`block_size` is for bytes that do not tell their chip: they are an ISO 15693 tag's memory."""
    return dump_in(read_bytes(source, SIZE_LIMIT), source.name, block_size)


def dump_in(data: bytes, name: str, block_size: int | None = None) -> Dump:
    try:
        dump = _parse(data, name, block_size)
        if isinstance(dump.content, Memory) and len(dump.content.blocks) > MOST_BLOCKS:
            raise TooManyBlocks
        return dump
    except TooManyBlocks:
        what = tr("{file} has more blocks than the limit of {n}.", file=name, n=MOST_BLOCKS)
        raise FileError(what) from None
    except NoDump as error:
        advice = ""
        is_bare = isinstance(error, UnknownChip) or (_is_padded(data) and len(data) <= LARGEST)
        if isinstance(error, TooLarge):
            advice = tr("It holds more memory than the limit of {n} KB.", n=LARGEST // 1024)
        elif block_size:
            advice = tr("It is text, and has no rows of hex.")
        elif is_bare:
            advice = tr("If it is a raw memory image of an ISO 15693 tag, give its block size.")
        raise NotADump(tr("{file} is not a tag dump.", file=name), advice, is_bare) from None
    except _WRONG_ENTRY as error:
        cause = tr("an entry is missing or wrong")
        if isinstance(error, KeyError):  # it names the entry; other errors speak of Python
            cause = tr("an entry is missing or wrong ({detail})", detail=str(error)[:80])
        raise FileError(tr("{file} is damaged: {cause}.", file=name, cause=cause)) from error


def names_its_format(start: str) -> bool:
    """Whether a text says that it is a dump, whatever else its bytes may look like."""
    return bool(_TAG.search(start)) and _syntax_of(start) is not None


def _parse(data: bytes, name: str, block_size: int | None) -> Dump:
    if not is_text(data):
        return _binary(data, block_size)
    text = clean_text(data).rstrip()
    if parse := _syntax_of(text):
        dump, cut = parse(text, name)
        content = noted(dump.content, tr("The file is truncated.")) if cut else dump.content
        return Dump(one_of_several(content, len(_TAG.findall(text))), dump.kind)
    try:
        return parse_table(text, block_size)
    except TooLarge:
        raise
    except NoDump:
        if not (block_size and _is_padded(data)):
            raise
    return _binary(data, block_size)


def _is_padded(data: bytes) -> bool:
    """Whether a text fills only the start of a tag's memory. No text file ends like that."""
    is_utf_16 = data.startswith(codecs.BOM_UTF16_LE) or b"\0" in data.rstrip(b"\0")
    return data.endswith((b"\0", b"\xff")) and not is_utf_16


def _binary(data: bytes, block_size: int | None) -> Dump:
    if not data:
        raise NoDump
    content = bare_memory(tuple(data), block_size) if block_size else recognised(tuple(data))
    if isinstance(content, Memory):
        return Dump(doubting_zero_keys(content), noop("a raw memory image"))
    return Dump(content, noop("an NDEF message"))


def _syntax_of(text: str) -> Callable[[str, str], tuple[Dump, bool]] | None:
    """Return the function that gives the text's first tag, and tells whether it breaks off."""
    start = text.lstrip()[:500]
    if re.match(r"\{(?!\s*0x)", start):  # not an array in C
        return _json
    if "<scan" in start.lower():
        return _xml
    return _flipper if _FLIPPER.search(text) else None


def _json(text: str, name: str) -> tuple[Dump, bool]:
    try:
        document, cut = first_json(text, name)
    except FileError:
        if "blocks" in text.lower() or "filetype" in text.lower() or _TAG.search(text):
            raise
        raise NoDump from None
    if str(document.get("format")).lower() == own.FORMAT:
        parse, kind = own.parse_own, noop("a Tagbench dump")
    elif "filetype" in document:
        parse, kind = proxmark.parse_json, noop("a Proxmark3 dump")
    else:
        raise NoDump
    try:
        return Dump(parse(document, name), kind), cut
    except (NoDump, *_WRONG_ENTRY):
        if cut:
            raise FileError(tr("{file} is truncated.", file=name)) from None
        raise


def _xml(text: str, name: str) -> tuple[Dump, bool]:
    root, cut = first_xml(text, name)
    return Dump(parse_taginfo(root), noop("an XML export of NXP TagInfo")), cut


def _flipper(text: str, name: str) -> tuple[Dump, bool]:
    starts = [*(found.start() for found in _FLIPPER.finditer(text)), len(text)]
    fields = flipper.fields_of(text[: starts[1]])
    return Dump(flipper.parse_flipper(fields, name), noop("a Flipper Zero file")), False
