"""What a read has to say about its own gaps and doubts."""

from tagbench.tags.memory import Gap, Memory, spans
from tagbench.text import plural, tr

_GAPS = {
    Gap.RADIO_ERROR: plural(
        "Block {n} could not be read: the tag's answer was damaged on the air.",
        "Blocks {n} could not be read: the tag's answers were damaged on the air.",
    ),
    Gap.REFUSED_OR_RADIO_ERROR: plural(
        "The tag refused block {n}, or its answer was damaged on the air: this "
        "reader reports both alike.",
        "The tag refused blocks {n}, or its answers were damaged on the air: this "
        "reader reports both alike.",
    ),
    Gap.LINE_ERROR: plural(
        "Block {n} could not be read: no usable answer came over the reader's cable.",
        "Blocks {n} could not be read: no usable answers came over the reader's cable.",
    ),
    Gap.REFUSED: plural(
        "The tag refused block {n}. It may need a password.",
        "The tag refused blocks {n}. It may need a password.",
    ),
    Gap.SILENCE: plural(
        "The tag did not answer when asked for block {n}. Some chips refuse a block that way.",
        "The tag did not answer when asked for blocks {n}. Some chips refuse a block that way.",
    ),
    Gap.NOT_READ: plural("Block {n} has not been read.", "Blocks {n} have not been read."),
}
"""A missing key or password is explained by the chip."""


def read_findings(memory: Memory) -> list[str]:
    findings = [
        tr(text, n=spans(blocks)) for gap, text in _GAPS.items() if (blocks := memory.missing(gap))
    ]
    if memory.stale:
        findings.append(
            tr(
                plural(
                    "Block {n} is from an earlier read, and may have changed.",
                    "Blocks {n} are from an earlier read, and may have changed.",
                ),
                n=spans(memory.stale),
            )
        )
    if not memory.order_confirmed:
        findings.append(
            tr("The byte order is unconfirmed: this reader may reverse the bytes of each block. "
               "Reading a tag that a phone has written settles it.")
        )  # fmt: skip
    return findings


def unanswered_query() -> str:
    return tr("Details such as the exact chip, its locks or its signature may be missing: the "
              "reader gave no usable answer when asked for them.")  # fmt: skip


def not_read_back() -> str:
    return tr("The tag has acknowledged the change, but not all of it can be read back.")


def unconfirmed_write() -> str:
    return tr("The byte order is unconfirmed: the tag may hold each block's bytes reversed.")
