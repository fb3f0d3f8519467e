"""Opens any file that Tagbench knows, by its content."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

from tagbench.chips.classic.keys import FACTORY_KEYS
from tagbench.commands.card.protocols import PROTOCOLS
from tagbench.errors import FileError
from tagbench.files import capture, journal
from tagbench.files.card_log import parse_card_log
from tagbench.files.clean_text import clean_text, is_text
from tagbench.files.disk import Source, read_start, too_large
from tagbench.files.dumps.assemble import Dump, known_bytes
from tagbench.files.dumps.heading import Heading
from tagbench.files.dumps.opening import NotADump, names_its_format, read_dump
from tagbench.files.feig_xml import is_feig_xml
from tagbench.files.gis_mkr import is_mkr
from tagbench.files.hex_log import SIZE_LIMIT as LOG_LIMIT
from tagbench.files.hex_log import Log, mostly_frames
from tagbench.files.key_list import open_keys, parse_keys
from tagbench.files.profile import FORMAT as PROFILE_FORMAT
from tagbench.files.proxmark_trace import is_trace
from tagbench.files.timeline import is_timeline
from tagbench.jobs.doors.timeline import Timeline, open_timeline
from tagbench.jobs.readers.decode import open_log
from tagbench.jobs.settings.profiles import open_profile
from tagbench.settings.profile import Profile
from tagbench.text import noop, tr

_START = 16 * 1024
_LONG_LOG = 256 * 1024
_NO_MAKERS = (0x00, 0x90, 0xFF)
"""The usual classes of APDUs. No UID of seven or ten bytes begins so."""


@dataclass(frozen=True)
class Keys:
    keys: list[bytes]
    warnings: tuple[str, ...] = ()


Document = Dump | Profile | Log | Keys | Timeline


def open_document(source: Source, block_size: int | None = None) -> Document:
    """`block_size` is for memory that does not tell its chip."""
    head = read_start(source, _START)
    if is_text(head) and (opener := _opener_for(clean_text(head), source.name)):
        return opener(source)
    try:
        return read_dump(source, block_size)
    except NotADump as error:
        if keys := _keys(source, head):
            return keys
        uid, log = _uid(head), _log(source) if is_text(head) else None
        if uid and not (log and _is_no_uid(log)):
            return uid
        if log:
            return log
        if block_size:
            raise
        what = tr("{file} is not a dump, profile, key list or capture.", file=source.name)
        raise NotADump(what, error.advice, error.needs_block_size) from None
    except FileError:
        if not (is_text(head) and _is_long(source)):
            raise
        if len(read_start(source, LOG_LIMIT + 1)) > LOG_LIMIT:
            raise too_large(source.name, LOG_LIMIT) from None
        if log := _log(source):  # a system call trace begins with much else
            return log
        raise


def _opener_for(start: str, name: str) -> Callable[[Source], Document] | None:
    """Return how to open a text whose start tells what it is."""
    if start.lstrip().startswith("{") and f'"{journal.FORMAT}"' in start.lstrip()[:200].lower():
        raise FileError(
            tr("{file} is a commissioning run.", file=name),
            tr("Open it on the commissioning page, with “Resume a run…”."),
        )
    if is_timeline(start):
        return open_timeline
    if is_feig_xml(start) or is_mkr(start) or PROFILE_FORMAT in start.lower():
        return open_profile
    return open_log if _is_log(start, name) else None


def is_long_log(source: Source) -> bool:
    """Whether it is a capture or log that takes a noticeable time to open."""
    return _is_long(source) and _is_log(clean_text(read_start(source, _START)), source.name)


def _is_long(source: Source) -> bool:
    return len(read_start(source, _LONG_LOG)) == _LONG_LOG


def _is_log(start: str, name: str) -> bool:
    if names_its_format(start):
        return False
    if capture.is_capture(start) or is_trace(start) or mostly_frames(start):
        return True
    return parse_card_log(start, name, labelled=True) is not None


def _log(source: Source) -> Log | None:
    with suppress(FileError):
        return open_log(source)
    return None


def _keys(source: Source, head: bytes) -> Keys | None:
    named = "key" in source.name.lower() or source.name.lower().endswith(".dic")
    if (textual := is_text(head)) and not named and len(head) == _START:
        start = parse_keys(clean_text(head), source.name)
        if start.warnings and not start.mostly_keys:
            return None  # to read all of a long text takes seconds
    with suppress(FileError):
        found = open_keys(source)
        # Any twelve bytes can pass for a binary key file.
        if named or (found.mostly_keys if textual else set(found.keys) & set(FACTORY_KEYS)):
            return Keys(found.keys, found.warnings)
    return None


def _is_no_uid(log: Log) -> bool:
    """Many a UID begins like a command. A checksum tells them apart, and a long UID its maker."""
    first, *others = log.entries
    has_checksum = first.family in PROTOCOLS and PROTOCOLS[first.family].crc
    return bool(others or has_checksum) or (len(first.data) > 4 and first.data[0] in _NO_MAKERS)


def _uid(data: bytes) -> Dump | None:
    """Return a tag for a text that is only a UID, to show its card numbers."""
    text = clean_text(data).strip().rpartition("\n")[2]
    uid = known_bytes(re.sub(r"^[a-z ]{0,10}id\s*[:=]", "", text, flags=re.IGNORECASE))
    if len(data) > 100 or len(uid) not in (4, 7, 8, 10) or (len(uid) == 8 and 0xE0 not in uid[::7]):
        return None
    return Dump(Heading(uid).content(), noop("a card's UID"))
