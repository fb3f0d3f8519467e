"""Where automatic backups go."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from itertools import count
from pathlib import Path

import platformdirs

from tagbench.errors import FileError
from tagbench.files.disk import cannot_write, write_file
from tagbench.text import tr

_elsewhere: Path | None = None


def data_folder() -> Path:
    return _elsewhere or platformdirs.user_data_path("tagbench", appauthor=False)


@contextmanager
def kept_in(folder: Path) -> Iterator[None]:
    """For runs that must leave the user's own folder alone."""
    global _elsewhere
    before, _elsewhere = _elsewhere, folder
    try:
        yield
    finally:
        _elsewhere = before


def backup_folder() -> Path:
    return data_folder() / "backups"


def new_path(folder_name: str, name: str, suffix: str) -> Path:
    """A free name with the time in it, in a folder that exists."""
    folder = data_folder() / folder_name
    stem = f"{datetime.now():%Y-%m-%d_%H%M%S}_" + re.sub(r"[^\w.-]+", "_", name.strip())[:60]
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise cannot_write(folder, error) from error
    paths = (folder / f"{stem}{f'_{n}' if n > 1 else ''}{suffix}" for n in count(1))
    return next(path for path in paths if not os.path.lexists(path))


def _reserved(name: str, suffix: str) -> Path:
    """Readers without a serial number may be backed up in the same second."""
    while True:
        path = new_path(backup_folder().name, name, suffix)
        try:
            path.touch(0o600, exist_ok=False)
        except FileExistsError:
            continue
        except OSError as error:
            raise cannot_write(path, error) from error
        return path


def save_backup(name: str, suffix: str, content: str) -> Path:
    try:
        path = _reserved(name, suffix)
        try:
            write_file(path, content)
        except FileError:
            with suppress(OSError):
                path.unlink()
            raise
    except FileError as error:
        what = tr("No backup could be saved, so nothing was changed.")
        raise FileError(f"{what} {error.what}", tr("Make room, or make it writable.")) from error
    return path
