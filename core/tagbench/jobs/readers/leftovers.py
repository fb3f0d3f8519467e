"""The last step of a connection: recall what is known of the reader, and undo what was left."""

import os
from contextlib import suppress
from dataclasses import replace
from weakref import WeakSet

from tagbench.errors import FileError, PortLost, TagbenchError, TagError
from tagbench.families import FAMILIES
from tagbench.files.change_notes import NotedChange, NotedReader, NoteFile, note_paths, open_note
from tagbench.files.learned import learned_path, open_learned, save_learned
from tagbench.jobs.settings.read import read_image
from tagbench.jobs.settings.temporary import put_back_settings, working_values
from tagbench.jobs.tags.inventory import inventory
from tagbench.reader.events import Event, Lost
from tagbench.reader.pacing import GENERAL_QUESTIONS, eased
from tagbench.reader.reader import Reader, is_serial_number
from tagbench.reader.temporary import ChangeKind, Note, Undo
from tagbench.settings.setting import values_of
from tagbench.text import tr


async def restore_leftovers(reader: Reader) -> Reader:
    """Load what was learned, note temporary changes from now on, and put back earlier ones.

    What the user must be told is left in `reader.changes.messages`. A second call does nothing.
    """
    if reader.changes.store is None:
        _keep_learned(reader)
        notes = _note_changes_on_disk(reader)
        try:
            async with reader.turn():
                await _put_back_leftovers(reader, notes)
        except BaseException:
            for note in notes:
                note.abandon()
            reader.detach()
            raise
    return reader


async def put_back_after_login(reader: Reader) -> None:
    """Put back what `restore_leftovers` could not, since the reader wanted a login first."""
    if reader.changes.store is not None:
        notes: WeakSet[NoteFile] = WeakSet()
        try:
            async with reader.turn():
                await _put_back_leftovers(reader, notes)
        finally:
            for note in notes:
                note.abandon()


def _keep_learned(reader: Reader) -> None:
    """Readers without a serial number cannot be told apart: only what the user stated is kept."""
    identity, learned = reader.identity, reader.learned
    kept, port = [*GENERAL_QUESTIONS, *FAMILIES[reader.family].questions], ""
    if not _has_serial_number(reader):
        kept, port = [each for each in kept if each.stated_by_user], reader.place.port
    if not kept or reader.place.simulated:
        return
    path = learned_path(identity, port)
    try:
        stored = open_learned(path, identity.firmware)
    except FileError:  # it is learned again
        stored = {}
    for question in kept:
        answer = stored.get(question.key)
        if question in GENERAL_QUESTIONS:
            answer = eased(question, answer)
        possible = isinstance(question.wording, str) or answer in question.wording
        if answer is not None and possible and learned.get(question) is None:
            learned.note(question, answer)

    def save() -> None:
        nonlocal stored
        answers = {question.key: answer for question, answer in learned if question in kept}
        if answers != stored:
            with suppress(FileError):
                save_learned(path, identity.firmware, answers)
                stored = answers

    learned.on_change.append(save)
    save()


def _has_serial_number(reader: Reader) -> bool:
    return is_serial_number(reader.identity.serial_number)


def _note_changes_on_disk(reader: Reader) -> WeakSet[NoteFile]:
    """Return the set of this connection's notes. They are abandoned if the port is lost."""
    notes: WeakSet[NoteFile] = WeakSet()

    def store(kind: ChangeKind, undo: Undo) -> Note:
        notes.add(note := NoteFile.create(NotedChange(_describe(reader), kind, undo)))
        return note

    def abandon_all(event: Event) -> None:
        if isinstance(event, Lost):
            for note in notes:
                note.abandon()

    reader.changes.store = store
    reader.events.listeners.append(abandon_all)
    return notes


def _describe(reader: Reader) -> NotedReader:
    identity, place = reader.identity, reader.place
    return NotedReader(
        reader.family,
        identity.model,
        identity.firmware,
        identity.serial_number,
        place.port,
        place.address,
        os.getpid() if place.simulated else None,
    )


def _alike(noted: NotedReader, here: NotedReader) -> bool:
    """Whether nothing but the port tells the two apart. An address of None is a broadcast."""
    addresses = {noted.address, here.address} - {None}
    return len(addresses) < 2 and replace(noted, port=here.port, address=here.address) == here


async def _put_back_leftovers(reader: Reader, notes: WeakSet[NoteFile]) -> None:
    here, tell = _describe(reader), reader.changes.tell
    for path in note_paths():
        try:
            note = open_note(path)
        except FileError as error:
            if path.exists():
                what = tr("The record of a temporary change to a reader cannot be read.")
                tell(f"{what} {error}")
            continue
        noted = note.change.reader
        try:
            if noted.simulated_in not in (None, os.getpid()) and note.claim():
                note.remove()
            elif not _alike(noted, here) or here.port in note.change.other_ports:
                continue
            elif note.claim():
                notes.add(note)
                if text := await _settle(reader, note):
                    tell(text)
            elif noted.port == here.port and path.exists():
                tell(
                    tr("Another instance of Tagbench has temporarily paused or changed this "
                       "reader. Do not save its settings until that one has finished.")
                )  # fmt: skip
        except PortLost:
            raise
        except TagbenchError as error:
            note.abandon()
            what = tr("A temporary change to the reader could not be undone.")
            tell(f"{what} {error}")


async def _settle(reader: Reader, note: NoteFile) -> str:
    """Put a change back if this is its reader, or if that cannot harm a look-alike.

    Serial numbers can be missing or equal, so on another port the note is kept for its own port.
    """
    change, port = note.change, reader.place.port
    same_port = change.reader.port == port
    sure = same_port and not change.maybe_put_back
    if sure or await _harmless_to_put_back(reader, change):
        text = await _put_back(reader, change, note if same_port else Note())
        change = replace(change, maybe_put_back=True)
    elif change.maybe_put_back:
        text = ""
    else:
        text = tr(
            "Tagbench was interrupted during a temporary change to a reader like this one on "
            "{port}. Reconnect that reader there to undo the change.",
            port=change.reader.port,
        )
    if same_port:
        note.remove()
    else:
        note.save(replace(change, other_ports=(*change.other_ports, port)))
        note.abandon()
    return text


async def _harmless_to_put_back(reader: Reader, change: NotedChange) -> bool:
    """Whether the reader shows the change, or a restart would do the same as putting it back."""
    if change.kind is ChangeKind.ANTENNA:
        return True
    if change.kind is ChangeKind.FIELD:
        return bool(change.undo["on"])
    access = reader.settings()
    if len(access.stores) < 2:  # with no stored copy to compare, only a serial number can tell
        if change.kind is ChangeKind.PAUSE:
            return _has_serial_number(reader) and not change.maybe_put_back
        present = await working_values(reader)
        shows = all(present.get(key) in each["tried"] for key, each in change.undo.items())
        return shows and _has_serial_number(reader)
    stored = values_of(access.schema.settings, await read_image(reader, working=False))
    if change.kind is ChangeKind.PAUSE:
        switches = [each for each in access.schema.settings if each.starts_sending]
        return any(stored.get(each.key) == each.starts_sending for each in switches)
    return all(stored.get(key) == each["before"] for key, each in change.undo.items())


async def _put_back(reader: Reader, change: NotedChange, note: Note) -> str:
    """Undo the change, and return what to tell the user."""
    if change.kind is ChangeKind.PAUSE:
        # Adopted, so that if this fails, reading the settings tries again and never shows it.
        reader.tag_access.pause.adopt(change.undo, note)
        await reader.tag_access.pause.resume()
        return tr(
            "Tagbench was interrupted while this reader was paused. The reader now sends card "
            "numbers again."
        )
    if change.kind is ChangeKind.SETTINGS:
        by_key = reader.settings().schema.by_key
        names = [tr(by_key[key].label) for key in await put_back_settings(reader, change.undo)]
    elif change.kind is ChangeKind.ANTENNA:
        await reader.antenna().choose(1)
        names = [tr("Antenna")]
    else:
        if not await reader.tag_access.switch_field(bool(change.undo["on"])):
            with suppress(TagError):
                await inventory(reader)  # on such a reader, a search leaves the field on
        names = []  # it is off only for moments, so most likely nothing had to be put back
    if not names:
        return ""
    return tr(
        "Tagbench was interrupted during a temporary change to this reader. Now restored: {names}.",
        names=", ".join(names),
    )
