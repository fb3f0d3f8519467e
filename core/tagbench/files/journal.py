"""The record of a commissioning run. It is saved after each reader, so a run can be resumed."""

import base64
import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from tagbench.errors import FileError
from tagbench.files.disk import MEGABYTE, check_version, decode_text, read_bytes, write_file
from tagbench.files.spreadsheet import Cell, csv_bytes, local_separator
from tagbench.files.syntax import json_error, json_number
from tagbench.text import noop, tr

FORMAT, VERSION = "tagbench-commissioning", 3
SIZE_LIMIT = 16 * MEGABYTE
_PLOTS_LIMIT = SIZE_LIMIT // 2
_MOST_BRACKETS = 200_000
WAITING, DONE, FAILED = noop("waiting"), noop("done"), noop("failed")
OBSERVED, PREDICTED, NOT_SENDING = "observed", "predicted", "not-sending"
RELEASED, STAYED_SHUT = "released", "stayed-shut"


@dataclass
class DoorTest:
    """What Tagbench found with the site's badge, and what the installer saw of the lock."""

    result: str = ""
    """OBSERVED, PREDICTED, NOT_SENDING or FAILED. Empty if no badge was presented."""
    time: str = ""
    uid: str = ""
    number: str = ""
    verdict: str = ""
    """In words, with its reasons."""
    warnings: list[str] = field(default_factory=list)
    not_covered: list[str] = field(default_factory=list)
    lock: str = ""
    """RELEASED or STAYED_SHUT, as the installer ticked it. Empty if neither."""

    @property
    def opens(self) -> bool | None:
        """Whether the door works. None until the lock has been tried, unless the reader fails.

        A reader that does not send on its own may be polled by a controller. Only the lock tells.
        """
        if self.lock == STAYED_SHUT or self.result == FAILED:
            return False
        if self.lock == RELEASED:
            return True
        return False if self.result == NOT_SENDING else None

    @property
    def findings(self) -> str:
        if not self.result:
            return tr("No badge was presented while Tagbench was connected.")
        return " ".join([self.verdict, tr("Badge {uid}, {time}.", uid=self.uid, time=self.time)])

    @property
    def ticked(self) -> str:
        texts = {RELEASED: tr("The lock released."), STAYED_SHUT: tr("The lock stayed shut.")}
        return texts.get(self.lock, "")

    @property
    def gaps(self) -> list[str]:
        """What was not tested, in sentences."""
        if self.lock == RELEASED:
            return [tr("Other badges were not tested.")]
        return [*self.not_covered, *([] if self.lock else [tr("The lock was not tested.")])]


@dataclass(eq=False)
class Entry:
    """One reader or, if it has no model, a port or bus address where none could be reached."""

    port: str
    model: str = ""
    serial_number: str = ""
    firmware: str = ""
    name: str = ""
    found_at: int | None = None
    """The bus address that the reader had before commissioning."""
    address: int | None = None
    """The bus address that the reader should have after commissioning."""
    left_at: int | None = None
    """The bus address at which the reader last answered."""
    state: str = WAITING
    by_hand: bool = False
    """The reader was only read and checked for the report. The profile was not applied."""
    changes: list[str] = field(default_factory=list)
    checks: list[str] = field(default_factory=list)
    problem: str = ""
    warnings: list[str] = field(default_factory=list)
    settings: str = ""
    """The settings that were read back at the end, as the text of a profile."""
    backups: list[str] = field(default_factory=list)
    time: str = ""
    maker: str = ""
    family: str = ""
    """Empty in runs before version 3, like all the fields below."""
    baud: int | None = None
    parity: str = "N"
    stop_bits: int = 1
    frames: str = ""
    simulated: bool = False
    key_slots: list[str] = field(default_factory=list)
    """The names of the slots in which a key was stored. The keys themselves are never kept."""
    door_test: DoorTest = field(default_factory=DoorTest)

    @property
    def title(self) -> str:
        return self.name.strip() or f"{self.model} {self.serial_number}".strip() or self.port

    @property
    def result(self) -> str:
        details = " ".join(filter(None, [self.problem, *self.warnings]))
        return f"{tr(self.state)}: {details}" if details else tr(self.state)


@dataclass
class Journal:
    profile_name: str = ""
    profile: str = ""
    """The profile's full text, so that a resumed run applies the same settings."""
    first_address: int | None = None
    """The bus address for the first reader; the others count up. None keeps their addresses."""
    site: str = ""
    installer: str = ""
    notes: str = ""
    entries: list[Entry] = field(default_factory=list)
    plots: dict[str, str] = field(default_factory=dict)
    """Pictures for the report by their titles, each a PNG file in Base64."""
    logo: str = ""
    """The installer's logo: a PNG file in Base64."""
    badge_number: str = ""
    """The number that each door must send for the site's badge. Empty if any will do."""

    def add(self, entry: Entry) -> Entry:
        """Append the entry. A reader without a name gets a numbered one."""
        if entry.model and not entry.name:
            taken = {other.name for other in self.entries}
            number = 1 + sum(bool(other.model) for other in self.entries)
            while (name := tr("Reader {n}", n=number)) in taken:
                number += 1
            entry.name = name
        self.entries.append(entry)
        return entry

    def add_plot(self, title: str, png: bytes) -> None:
        """Add or replace a plot, unless the file would then be too large to open again."""
        plots = self.plots | {title: base64.b64encode(png).decode()}
        if sum(map(len, plots.values())) > _PLOTS_LIMIT:
            raise FileError(tr("This run has no room for more plots."))
        self.plots = plots

    def plot_files(self) -> dict[str, bytes]:
        return {title: base64.b64decode(text, validate=True) for title, text in self.plots.items()}

    def logo_file(self) -> bytes:
        return base64.b64decode(self.logo, validate=True)

    def save(self, path: Path) -> None:
        document = {"format": FORMAT, "version": VERSION} | asdict(self)
        write_file(path, json.dumps(document, indent=1) + "\n")

    def rows(self) -> list[list[Cell]]:
        """Return a row for each entry, after a row with the column headings."""
        rows: list[list[Cell]] = [
            [
                *(tr("Reader"), tr("Serial number"), tr("Firmware"), tr("Port"), tr("Address")),
                *(tr("Result"), tr("Settings changed"), tr("Checks"), tr("Time")),
                *(tr("Profile"), tr("Notes"), tr("Name"), tr("Site"), tr("Installer")),
                *(tr("Door test"), tr("Ticked by the installer"), tr("Not tested")),
                tr("Keys stored"),
            ]
        ]
        for entry in self.entries:
            test = entry.door_test
            rows.append(
                [
                    *(entry.model, entry.serial_number, entry.firmware, entry.port, entry.left_at),
                    *(entry.result, "\n".join(entry.changes), "\n".join(entry.checks), entry.time),
                    "" if entry.by_hand else self.profile_name,
                    *(self.notes, entry.name, self.site, self.installer),
                    *(test.findings, test.ticked, " ".join(test.gaps), "\n".join(entry.key_slots)),
                ]
            )
        return rows

    def csv(self) -> bytes:
        return csv_bytes(self.rows(), local_separator())


def open_journal(path: Path) -> Journal:
    text = decode_text(read_bytes(path, SIZE_LIMIT))
    # Parsed, an empty list takes twenty times its size in the file.
    if text.count("[") + text.count("{") > _MOST_BRACKETS:
        raise FileError(tr("{file} has more entries than a run can have.", file=path.name))
    try:
        document = json.loads(text, parse_float=json_number)
    except (ValueError, RecursionError) as error:
        if FORMAT in text[:200]:
            raise json_error(error, path.name) from error
        document = None
    try:
        if document.pop("format") != FORMAT:
            raise ValueError(FORMAT)
        check_version(version := document.pop("version"), VERSION, path.name)
        make = _entry_of_version_1 if version == 1 else _entry
        entries = [make(**entry) for entry in document.pop("entries")]
        journal = Journal(**document, entries=entries)
        _check(journal)
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        what = tr("{file} is not a commissioning run.", file=path.name)
        if FORMAT in text[:200]:
            cause = tr("an entry is missing or wrong")
            what = tr("{file} is damaged: {cause}.", file=path.name, cause=cause)
        raise FileError(what) from error
    return journal


def _entry(door_test: dict[str, Any] | None = None, **fields: Any) -> Entry:
    """Before version 3 no door was tested, and that is what the report then says."""
    return Entry(**fields, door_test=DoorTest(**door_test or {}))


def _entry_of_version_1(key: str, **fields: Any) -> Entry:
    """Version 1 has no `left_at`. Its `key` only repeats the model and serial number or port."""
    entry = Entry(**fields)
    entry.left_at = entry.address if entry.state == DONE else entry.found_at
    return entry


def _check(journal: Journal) -> None:
    """Raise ValueError or TypeError if a value is not of the kind that its field takes."""
    _check_types(journal, Journal())
    for entry in journal.entries:
        _check_types(entry, Entry(""))
        _check_types(test := entry.door_test, DoorTest())
        if test.result not in ("", OBSERVED, PREDICTED, NOT_SENDING, FAILED):
            raise ValueError(test)
        if test.lock not in ("", RELEASED, STAYED_SHUT):
            raise ValueError(test)
        lines = [*entry.changes, *entry.checks, *entry.warnings, *entry.backups, *entry.key_slots]
        lines += [*test.warnings, *test.not_covered]
        if entry.state not in (WAITING, DONE, FAILED) or {type(line) for line in lines} - {str}:
            raise ValueError(entry)
    journal.plot_files()
    journal.logo_file()
    json.dumps(asdict(journal), ensure_ascii=False).encode()  # fails on half a surrogate pair


def _check_types(record: object, blank: object) -> None:
    """Each field must have the type that it has in `blank`. Those that are None take numbers."""
    for name, value in vars(record).items():
        usual = getattr(blank, name)
        if type(value) is not type(usual) and not (usual is None and type(value) is int):
            raise TypeError(name)
