"""What a log may hold that is neither a reader's frame nor a card's command or answer."""

from collections.abc import Callable

from tagbench.commands.card.table import filled_in
from tagbench.commands.explain import Explanation
from tagbench.commands.inverted import inversion_in
from tagbench.commands.record import Span
from tagbench.settings.kinds import spell
from tagbench.tags.atr import parse_atr
from tagbench.text import tr

ATR, ENCRYPTED, INVERTED = "atr", "crypto1", "inverted-line"


def _atr(data: bytes) -> Explanation:
    if not (atr := parse_atr(data)):
        return Explanation(tr("Not a whole frame"), filled_in(data, (), ()), failed=True)
    spans = tuple(Span(tr(label), text, 0, len(data)) for label, text in atr.facts())
    title = tr("PC/SC ATR") if atr.contactless else "ATR"
    told = f"{atr.chip_hint} ({spans[0].text})" if atr.chip_hint else spans[0].text
    return Explanation(f"{title}: {told}", spans, failed=not atr.intact)


def _encrypted(data: bytes) -> Explanation:
    """All of it is secret: a MIFARE Classic's key can be worked out from one authentication."""
    spans = filled_in(data, (), range(len(data)))
    return Explanation(tr("Encrypted by a MIFARE Classic, or its authentication"), spans)


def _inverted(data: bytes) -> Explanation:
    if summary := inversion_in([data]):
        return Explanation(summary, filled_in(data, (), ()), failed=True)
    return Explanation(tr("Bytes without a frame: {text}", text=spell(data[:80])))


EXPLAINERS: dict[str, Callable[[bytes], Explanation]] = {
    ATR: _atr,
    ENCRYPTED: _encrypted,
    INVERTED: _inverted,
}
"""By the key that captures store in the place of a reader family."""
