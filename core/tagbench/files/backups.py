"""Where automatic backups go."""

import re
from datetime import datetime
from itertools import count
from pathlib import Path

import platformdirs

from tagbench.errors import FileError
from tagbench.files.disk import write_file
from tagbench.text import tr


def data_folder() -> Path:
    return platformdirs.user_data_path("tagbench", appauthor=False)


def backup_folder() -> Path:
    return data_folder() / "backups"


def save_backup(name: str, suffix: str, content: str) -> Path:
    folder = backup_folder()
    stem = f"{datetime.now():%Y-%m-%d_%H%M%S}_" + re.sub(r"[^\w.-]+", "_", name.strip())[:60]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        paths = (folder / f"{stem}{f'_{n}' if n > 1 else ''}{suffix}" for n in count(1))
        path = next(path for path in paths if not path.exists())
        write_file(path, content)
    except (OSError, FileError) as error:
        cause = error.what if isinstance(error, FileError) else f"{folder}: {error.strerror}."
        raise FileError(
            tr("No backup could be saved, so nothing was changed.") + " " + cause
        ) from error
    return path
