"""The order of bytes on the wire, where a manual leaves it open and the reader must show it."""

from dataclasses import dataclass

from tagbench.reader.learned import Answer, Learned, OpenQuestion
from tagbench.text import noop

STRAIGHT, REVERSED = "straight", "reversed"
_WORDING: dict[Answer, str] = {
    STRAIGHT: noop("as on the tag"),
    REVERSED: noop("reversed; Tagbench corrects it"),
}


def order_question(key: str, label: str, settled_by: str) -> OpenQuestion:
    return OpenQuestion(key, label, _WORDING, settled_by)


KEY_ORDER = order_question(
    "key-order",
    noop("Byte order of MIFARE keys"),
    noop("Read a MIFARE Classic with a key of its own, not FFFFFFFFFFFF."),
)


@dataclass(frozen=True)
class WireOrder:
    """The order of one kind of data. Until it is known, bytes pass unchanged."""

    learned: Learned
    question: OpenQuestion

    @property
    def known(self) -> bool:
        return self.learned.get(self.question) in (STRAIGHT, REVERSED)

    @property
    def reversed(self) -> bool:
        return self.learned.get(self.question) == REVERSED

    def convert(self, data: bytes) -> bytes:
        """Turn the tag's order into the wire's, or the wire's into the tag's."""
        return data[::-1] if self.reversed else data

    def settle(self, *, was_wrong: bool) -> None:
        """Keep the order that `convert` has used so far or, if that was wrong, take the other."""
        self.learned.note(self.question, REVERSED if self.reversed != was_wrong else STRAIGHT)
