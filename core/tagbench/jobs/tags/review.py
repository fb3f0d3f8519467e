"""Says in words what a change does to a tag."""

from collections import Counter

from tagbench.chips.findings import not_read_back, unconfirmed_write
from tagbench.chips.iso15693.meaning import breaks_crc
from tagbench.jobs.tags.write_job import WriteJob
from tagbench.tags.change import Protection, RemovePassword, SetPassword
from tagbench.tags.content import Content
from tagbench.tags.interpret import interpret
from tagbench.tags.meaning import Meaning
from tagbench.tags.memory import Memory
from tagbench.text import tr


def content_lines(content: Content) -> list[str]:
    """Return a line for each record of the tag's message, or each element of its item."""
    return [f"{label}: {text}" for (label, _), text in _entries(interpret(content)).items()]


def content_changes(before: Content, after: Content) -> list[str]:
    """Return a line such as "URL: a → b" for each record or element that differs."""
    old, new = _entries(interpret(before)), _entries(interpret(after))
    nothing = tr("(none)")
    return [
        f"{key[0]}: {old.get(key, nothing)} → {new.get(key, nothing)}"
        for key in old | new
        if old.get(key) != new.get(key)
    ]


def damage(before: Content, after: Content) -> list[str]:
    """Warn of what the change breaks in the tag's content."""
    if isinstance(before, Memory) and isinstance(after, Memory) and breaks_crc(before, after):
        return [tr("The library data's CRC would be wrong, so library systems would reject it.")]
    return []


def protection_lines(protection: Protection) -> list[str]:
    match protection:
        case SetPassword(reads=True):
            return [tr("Reading and writing need the new password.")]
        case SetPassword():
            return [tr("Writing needs the new password. Anyone can read the tag.")]
        case RemovePassword():
            return [tr("The tag asks for no password.")]
    return [tr("The tag is read-only, permanently.")]


def outcome_lines(job: WriteJob) -> list[str]:
    """Like `outcome`, after the protection that the tag is known to have now."""
    known = protection_lines(job.protection) if job.protection and not job.doubts else []
    return [*known, outcome(job)]


def outcome(job: WriteJob) -> str:
    """Say how far a job that has ended without an error is sure of its result."""
    if not job.order_confirmed:
        return unconfirmed_write()
    if not job.is_verified:
        return " ".join(dict.fromkeys(job.doubts)) or not_read_back()
    return tr("Written and verified.") if job.begun else tr("The tag needed no change.")


def _entries(meaning: Meaning) -> dict[tuple[str, int], str]:
    """By label and occurrence. A record's details follow it."""
    entries, seen = {}, Counter[str]()
    for whole in meaning.content:
        for note in whole.children or (whole,):
            details = ((f"{note.label}, {each.label}", each.text) for each in note.children)
            for label, text in ((note.label, note.text), *details):
                seen[label] += 1
                entries[label, seen[label]] = text
    return entries
