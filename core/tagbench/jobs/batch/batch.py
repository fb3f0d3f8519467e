"""A batch that has been reviewed: its rows, its record, and what the user may do to them."""

from collections.abc import Callable, Collection, Iterable
from pathlib import Path

from tagbench.errors import BadInput, FileError
from tagbench.files.backups import new_path
from tagbench.files.batch_record import (
    SUFFIX,
    BatchRecord,
    Event,
    Setup,
    Step,
    batch_folder,
    damaged_record,
)
from tagbench.files.row_list import MOST_ROWS, column_key
from tagbench.jobs.batch.ledger import Ledger, RowState
from tagbench.jobs.batch.order import (
    Order,
    accepted_in,
    content_of,
    protection_name,
    protection_of,
)
from tagbench.jobs.batch.recipe import Recipe
from tagbench.jobs.batch.review import Review
from tagbench.tags.change import Protection, SetPassword
from tagbench.tags.risk import Risk, require_consent
from tagbench.text import tr


class BegunOtherwise(BadInput):
    """The list was begun before, with rows or a protection that the order does not have."""


class Batch:
    """Close it when it is no longer used: until then no other program can open its record."""

    def __init__(self, record: BatchRecord, setup: Setup, steps: Iterable[Step]) -> None:
        self.record, self.setup = record, setup
        self.overwrite = setup.overwrite
        self.recipe = Recipe(content_of(setup), setup.columns)
        self.accepted = accepted_in(setup)
        self.needs_password = bool(setup.password_check)
        """Until `use_password` is called, no tag can be written."""
        self.protection: Protection | None = None
        if not self.needs_password:
            self.protection = protection_of(setup, None)
        self.on_step: Callable[[Step], None] = lambda step: None
        self.ledger = Ledger(setup.rows, steps)

    @classmethod
    def open(cls, path: Path) -> "Batch":
        record = BatchRecord(path)
        try:
            setup, steps = record.read()
            try:
                batch = cls(record, setup, steps)
                batch.recipe.filled(setup.rows[0])
            except (TypeError, ValueError, LookupError, AttributeError) as error:
                raise damaged_record(f"{path.name}:") from error
        except BaseException:
            record.close()
            raise
        return batch

    @classmethod
    def begun_for(cls, order: Order) -> "Batch | None":
        """Open the batch that this list and content were begun as, if they were."""
        path = order.record_path
        return cls.open(path) if path.exists() else None

    @classmethod
    def start(
        cls, review: Review, accepted: Collection[Risk], earlier: "Batch | None" = None
    ) -> "Batch":
        """Start what was reviewed. It goes on from `earlier`, which `check_same` has passed.

        A skipped row that has been corrected since is open again.
        """
        require_consent(review.risks, accepted)
        order, steps = review.order, [*earlier.ledger.steps] if earlier else []
        steps += [Step(Event.AGAIN, row) for row in earlier._changed_rows(order)] if earlier else []
        setup = order.setup(review.sample.chip.key, review.risks)
        record = earlier.record if earlier else BatchRecord(order.record_path)
        try:
            if not earlier and record.path.exists():
                raise FileError(tr("This batch is open at another reader, or in another Tagbench."))
            record.write(setup, steps)
        except FileError:
            if not earlier:
                record.close()
            raise
        batch = cls(record, setup, steps)
        batch.protection, batch.needs_password = order.protection, False
        return batch

    @property
    def is_done(self) -> bool:
        return not (self.ledger.left_count or self.setup.takes_scans)

    def close(self) -> None:
        self.record.close()

    def set_aside(self) -> None:
        """Close it, and keep its record under another name, so that its list can start anew."""
        kept = BatchRecord(new_path(batch_folder().name, self.setup.name, SUFFIX))
        try:
            kept.write(self.setup, self.ledger.steps)
            self.record.remove()
        finally:
            kept.close()
            self.close()

    def use_password(self, password: bytes) -> None:
        self.protection, self.needs_password = protection_of(self.setup, password), False

    def check_same(self, order: Order) -> bool:
        """Take on the order's choices, and return whether its rows are the batch's own.

        If not, they need a review. Raise BegunOtherwise if the order does not fit the tags so far.
        """
        if protection_name(order.protection) != self.setup.protection:
            raise BegunOtherwise(tr("This list was begun with another protection."))
        if isinstance(order.protection, SetPassword):
            try:
                self.use_password(order.protection.value)
            except BadInput as error:
                raise BegunOtherwise(error.what) from error
        self.overwrite = order.overwrite
        ledger, rows = self.ledger, order.rows
        if list(rows.columns) == self.setup.columns and ledger.rows == rows.rows:
            return True
        Recipe(order.typed, rows.columns)  # raises if a column has gone
        changed = [n for n in self._changed_rows(order) if ledger.state(n) is not RowState.SKIPPED]
        changed += [each.row for each in ledger.steps if each.row and each.row >= len(rows.rows)]
        if changed:
            raise BegunOtherwise(
                tr("Row {n} of the list has changed since its tag was written.", n=min(changed) + 1)
            )
        return False

    def note(self, step: Step) -> None:
        self.record.append(step)
        self.ledger.take(step)
        self.on_step(step)

    def do_again(self, row: int) -> None:
        """Free the row for the next tag. The tag that had it is not erased."""
        if not 0 <= row < len(self.ledger.rows):
            raise BadInput(tr("The list has no row {n}.", n=row + 1))
        if step := self.ledger.latest.get(row):
            self.note(Step(Event.AGAIN, row, step.uid))

    def skip(self, row: int) -> None:
        if self.ledger.state(row) in (RowState.OPEN, RowState.BEGUN):
            self.note(Step(Event.SKIPPED, row))

    def add_scan(self, barcode: str) -> None:
        """Make the barcode the next row.

        Rows that still wait are skipped, even if this barcode is then refused: the next tag
        belongs to the item that was scanned last, and must not get another's barcode.
        """
        ledger = self.ledger
        row = ledger.rows.index([barcode]) if [barcode] in ledger.rows else None
        while (waiting := ledger.next_row) is not None:
            if waiting == row:
                return
            self.skip(waiting)
        self.recipe.content([barcode])
        if row is not None and ledger.state(row) is not RowState.SKIPPED:
            raise BadInput(tr("“{barcode}” was scanned before, as row {n}.", barcode=barcode,
                              n=row + 1))  # fmt: skip
        if row is None and len(ledger.rows) >= MOST_ROWS:
            raise BadInput(tr("A batch has 1 to {n} rows.", n=MOST_ROWS))
        self.note(Step(Event.SCANNED, text=barcode) if row is None else Step(Event.AGAIN, row))

    def _changed_rows(self, order: Order) -> list[int]:
        """Return those rows, of all that are not open, to which the order gives other values."""
        used, old, new = self.recipe.used_columns, self.ledger.rows, order.rows.rows
        keys = list(map(column_key, order.rows.columns))
        places = [keys.index(column_key(self.setup.columns[n])) for n in used]
        return [
            row
            for row in self.ledger.latest
            if row >= len(new) or [new[row][n] for n in places] != [old[row][n] for n in used]
        ]
