"""The decisions that a batch asks for."""

from PySide6.QtWidgets import QWidget

from tagbench.jobs.batch.batch import Batch
from tagbench.jobs.batch.log import given_up_in_words, progress_in_words
from tagbench.jobs.batch.recipe import Recipe
from tagbench.jobs.batch.review import Review
from tagbench.jobs.tags.review import protection_lines
from tagbench.tags.risk import warnings
from tagbench.text import tr
from tagbench_gui.widgets.cards import Facts
from tagbench_gui.widgets.checked_form import SecretField
from tagbench_gui.widgets.dialogs import Question, confirm, warning, warning_list
from tagbench_gui.widgets.layout import label

_LONGEST_CONTENT = 160


async def agrees_to(parent: QWidget, review: Review, notes: list[str]) -> bool:
    """Show the review. Starting accepts its risks for every tag, and no others."""
    order, rows = review.order, review.order.rows.rows
    recipe, chip = Recipe(order.typed, order.rows.columns), review.sample.chip_name
    fits = tr("{count}, and each fits the chip", count=len(rows))
    facts = [
        (tr("Chip"), chip),
        (tr("Rows"), tr("One for each barcode") if order.takes_scans else fits),
        *(
            (tr("Row {n}", n=n + 1), _short(recipe.in_words(rows[n])))
            for n in sorted({0, len(rows) - 1})
        ),
        (
            tr("Protection"),
            " ".join(protection_lines(order.protection))
            if order.protection
            else tr("Not protected"),
        ),
        (
            tr("Tags that hold data"),
            tr("Are overwritten") if order.overwrite else tr("Are refused"),
        ),
    ]
    parts: list[QWidget] = [Facts(facts)]
    if notes := [*review.notes, *notes]:
        parts.append(label("\n".join(notes), dim=True, wrap=True))
    if review.risks:
        parts.append(warning_list([tr("For every tag of this batch:"), *warnings(review.risks)]))
    parts.append(label(tr("The tag on the reader is the first to be written."), wrap=True))
    risky = bool(review.risks) or order.overwrite or order.takes_scans  # a scanner presses Enter
    question = Question(parent, tr("Review the batch"), [tr("Start")], *parts, risky=risky)
    return await question.answer() == 0


async def goes_on_with(parent: QWidget, earlier: Batch, obstacle: str) -> bool | None:
    """Return whether to go on, or to start anew. None is neither."""
    text = tr("This list was begun before, with the same content.")
    text += f" {progress_in_words(earlier.ledger)} {obstacle}\n"
    text += tr("If you start anew, the rows that are done go onto a second tag each.")
    choices = [*([] if obstacle else [tr("Go on")]), tr("Start anew")]
    question = Question(parent, tr("Batch"), choices, warning(text), risky=bool(obstacle))
    choice = await question.answer()
    return None if choice is None else choice < len(choices) - 1


async def batch_password(parent: QWidget) -> bytes | None:
    line = SecretField(tr("New password"), tr("In hex"))
    text = tr(
        "This batch gives its tags a password, which Tagbench does not store. Enter it again."
    )
    question = Question(parent, tr("Batch"), [tr("Go on")], label(text, wrap=True), line)
    return line.value() if await question.answer() == 0 else None


async def gives_up_tag(parent: QWidget, row: int, uid: bytes, yes: str) -> bool:
    return await confirm(parent, tr("Batch"), given_up_in_words(row, uid), yes)


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST_CONTENT else text[:_LONGEST_CONTENT] + "…"
