"""Card numbers: the ways in which door systems and card printers turn a UID into one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import product

from tagbench.errors import BadInput
from tagbench.hexbytes import parse_hex
from tagbench.tags.tag import Standard, Tag
from tagbench.text import noop, tr

ENOUGH_BITS = 17
"""A match on fewer bits, summed over all cards, may be chance: hundreds of ways are tried."""
_CARD_BITS = 16


class Form(Enum):
    """Simplest first."""

    DECIMAL = noop("as decimal")
    HEX = noop("as hexadecimal")
    FACILITY = noop("as facility and card")
    JOINED = noop("as facility and five digits of card, in one number")
    BCD = noop("as decimal digits in BCD, read as one binary number")


@dataclass(frozen=True)
class Conversion:
    start: int
    length: int
    reverse: bool
    mirror: bool
    """The bits of each byte run the other way."""
    form: Form

    def cut(self, uid: bytes) -> bytes:
        part = uid[self.start : self.start + self.length]
        part = part[::-1] if self.reverse else part
        return mirrored(part) if self.mirror else part

    def bits(self, uid: bytes) -> bytes:
        """What a Wiegand reader must send for it."""
        part = self.cut(uid)
        return bytes.fromhex(f"{int.from_bytes(part):010}") if self.form is Form.BCD else part

    def number(self, uid: bytes) -> str:
        value = int.from_bytes(self.cut(uid))
        facility, card = divmod(value, 1 << _CARD_BITS)
        return {
            Form.DECIMAL: str(value),
            Form.HEX: f"{value:0{2 * self.length}X}",
            Form.FACILITY: f"{facility},{card}",
            Form.JOINED: f"{facility}{card:05}",
            Form.BCD: str(int(str(value), 16)),
        }[self.form]

    def words(self, uid_length: int) -> str:
        if self.length == uid_length:
            part = tr("all {count} bytes", count=self.length)
        elif self.start == 0:
            part = tr("first {count} bytes", count=self.length)
        elif self.start + self.length == uid_length:
            part = tr("last {count} bytes", count=self.length)
        else:
            part = tr("bytes {a} to {b}", a=self.start + 1, b=self.start + self.length)
        part = (
            tr("{part} reversed", part=part) if self.reverse else tr("{part} in order", part=part)
        )
        return ", ".join([part, *([tr("bits mirrored")] * self.mirror), tr(self.form.value)])

    def warning(self, uid_length: int) -> str:
        if self.length == uid_length:
            return ""
        return tr("The UID is cut, so two cards can give the same number.")


@dataclass(frozen=True)
class Finding:
    sure: tuple[Conversion, ...]
    """Simplest first."""
    by_chance: int
    """How many more fit, but on too few digits to count."""

    def advice(self) -> str:
        if len(self.sure) > 1:
            return tr("Several ways give this number. A second card tells them apart.")
        if self.sure:
            return ""
        if self.by_chance:
            return tr("The number is so short that a match may be chance. Add a second card.")
        return tr(
            "No usual conversion of the UID gives this number. It may be stored in the card's "
            "memory, or be printed on it only."
        )


def mirrored(data: bytes) -> bytes:
    return bytes(int(f"{byte:08b}"[::-1], 2) for byte in data)


def typed_tag(text: str) -> Tag:
    """The tag that a typed UID stands for; its length tells the standard."""
    uid = parse_hex(text)
    if len(uid) not in (4, 7, 8, 10):
        raise BadInput(
            tr("A UID of {count} bytes does not exist.", count=len(uid)),
            tr("It has 4, 7, 8 or 10 bytes, such as 5A3C91E7."),
        )
    return Tag(Standard.ISO15693 if len(uid) == 8 else Standard.ISO14443A, uid)


def find_conversions(cards: Sequence[tuple[bytes, str]]) -> Finding:
    """`cards` are UIDs, each with the number that is wanted for it."""
    wanted = [(uid, _readings(number)) for uid, number in cards]
    if len({len(uid) for uid, _ in wanted}) != 1:
        raise BadInput(tr("The cards' UIDs differ in length."), tr("Use cards of one kind."))
    size = len(wanted[0][0])
    fitting = [
        conversion
        for conversion in _conversions(size)
        if all(
            (conversion.form, _plain(conversion.number(uid))) in readings
            for uid, readings in wanted
        )
    ]
    sure = [each for each in fitting if _evidence(each, [uid for uid, _ in wanted]) >= ENOUGH_BITS]
    return Finding(tuple(sure), len(fitting) - len(sure))


def _evidence(conversion: Conversion, uids: list[bytes]) -> int:
    """Leading zeros and repeated cards prove nothing."""
    return sum(int.from_bytes(part).bit_length() for part in set(map(conversion.cut, uids)))


def _conversions(size: int) -> Iterator[Conversion]:
    parts = [(start, n) for n in range(size, 1, -1) for start in range(size - n + 1)]
    parts.sort(key=lambda part: 0 < part[0] < size - part[1])  # the middle of a UID last
    for mirror, form, (start, length), reverse in product(
        (False, True), Form, parts, (False, True)
    ):
        if form in (Form.DECIMAL, Form.HEX) or length in (3, 4):
            yield Conversion(start, length, reverse, mirror, form)


def _plain(number: str) -> str:
    return ",".join(part.lstrip("0") or "0" for part in number.upper().split(","))


def _readings(typed: str) -> set[tuple[Form, str]]:
    """What a typed number may mean. Two groups of digits may be facility and card."""
    text = typed.strip().upper()
    groups = [group for group in re.split(r"[\s,:;./'\-]+", text.removeprefix("0X")) if group]
    digits = "".join(groups)
    if not re.fullmatch(r"[0-9A-F]{1,40}", digits):
        raise BadInput(
            tr("“{text}” is not a card number.", text=typed[:40]),
            tr("Type it in decimal or hex, or as facility and card: 145,15450."),
        )
    readings = {(Form.HEX, _plain(digits))}
    if digits.isdecimal() and not text.startswith("0X"):
        if len(groups) == 2:
            return readings | {
                (Form.FACILITY, _plain(",".join(groups))),
                (Form.DECIMAL, _plain(digits)),
            }
        readings |= {(form, _plain(digits)) for form in (Form.DECIMAL, Form.JOINED, Form.BCD)}
    return readings
