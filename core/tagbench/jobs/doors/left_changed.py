"""Doors that a crash or a pulled cable has left paused, or with settings that were on trial."""

from contextlib import suppress

from tagbench.errors import FileError
from tagbench.files.change_notes import NotedReader, NoteFile, note_paths, open_note
from tagbench.reader.temporary import ChangeKind


def doors_left_changed() -> dict[NotedReader, list[NoteFile]]:
    """Return the notes that no running program will put back. Connecting to the reader does."""
    doors: dict[NotedReader, list[NoteFile]] = {}
    for path in note_paths():
        with suppress(FileError):  # the next connection reports a damaged note
            note = open_note(path)
            change = note.change
            shuts_door = change.kind in (ChangeKind.PAUSE, ChangeKind.SETTINGS)
            if shuts_door and change.reader.simulated_in is None and note.claim():
                note.abandon()
                doors.setdefault(change.reader, []).append(note)
    return doors


def forget(notes: list[NoteFile]) -> None:
    """Give up putting the changes back, as for a reader that has been taken out of service."""
    for note in notes:
        if note.claim():
            note.remove()
