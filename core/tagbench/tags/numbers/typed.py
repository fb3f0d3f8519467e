"""What a typed card or card number may mean."""

import re
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum

from tagbench.errors import BadInput
from tagbench.hexbytes import parse_hex, to_hex
from tagbench.tags.numbers.conversion import Form
from tagbench.tags.tag import Standard, Tag
from tagbench.tags.wiegand import split_frame
from tagbench.text import noop, plural, tr

_UID_SIZES = (4, 7, 8, 10)
_SEPARATORS = re.compile(r"[\s,:;./'\-]+")
_NUMBER = re.compile(r"[0-9A-F]{1,40}|[01]{1,82}")
_DECIMAL_FORMS = (
    *(Form.DECIMAL, Form.JOINED, Form.BCD, Form.CARD, Form.FRAME_DECIMAL),
    *(Form.DECIMAL_BYTES, Form.PADDED_DECIMAL_BYTES),
)
_US_KEYS = "1234567890a,:-"
_LAYOUTS = (
    (noop("French"), "&é\"'(-è_çàq;m)"),
    (noop("Belgian"), "&é\"'(§è!çàq;m)"),
    (noop("Czech"), '+ěščřžýáíéa,"='),
    (noop("German"), "1234567890a,öß"),
    (noop("German"), '!"§$%&/()=a;ö?'),  # with Shift or Caps Lock
)
"""What each layout makes of `_US_KEYS`, which a reader that acts as a keyboard presses."""


class Notation(Enum):
    HEX = noop("“{text}” was read as hexadecimal.")
    PADDED_HEX = noop("“{text}” was read as hexadecimal, padded with zeros: {uid}.")
    DECIMAL = noop("“{text}” was read as a decimal number: {uid}.")
    DECIMAL_BYTES = noop("“{text}” was read as bytes in decimal: {uid}.")
    FACILITY = noop("“{text}” was read as facility and card: {uid}.")
    FRAME = noop("“{text}” was read as a Wiegand frame: {uid}.")


@dataclass(frozen=True)
class UidReading:
    uid: bytes
    """From another system's number, it may be a part of the UID, or in another order."""
    notation: Notation = Notation.HEX
    note: str = ""
    """Says how the text was read, unless that is obvious."""

    @property
    def is_derived(self) -> bool:
        """Whether it comes from another system's number, whose byte order is not known."""
        return self.notation not in (Notation.HEX, Notation.PADDED_HEX, Notation.DECIMAL_BYTES)

    def why_no_settings(self) -> str:
        return tr(
            "Another system may have truncated or reversed the UID. To set a reader up, give "
            "the UID in hex, as Tagbench shows it."
        )

    @property
    def tag(self) -> Tag:
        return Tag(Standard.ISO15693 if len(self.uid) == 8 else Standard.ISO14443A, self.uid)


@dataclass(frozen=True)
class WantedNumber:
    readings: frozenset[tuple[Form, str]]
    """The forms that it may be in, each with its digits as `without_zeros` writes them."""
    digit_count: int
    note: str


def uid_readings(typed: str) -> list[UidReading]:
    """Return every way to read a typed card, the likeliest first. Raise BadInput if none."""
    text, layout_note = _undo_layout(typed.strip())
    found = _decimal_uids(text)
    if unpadded := _without_padding(text):
        found[Notation.PADDED_HEX] = unpadded
    try:
        uid = parse_hex(text)
        if len(uid) not in _UID_SIZES:
            raise BadInput(
                tr(
                    plural(
                        "A UID of {count} byte does not exist.",
                        "A UID of {count} bytes does not exist.",
                        by="count",
                    ),
                    count=len(uid),
                ),
                tr("It has 4, 7, 8 or 10 bytes, such as 5A3C91E7."),
            )
        is_padded = unpadded and not uid[0]  # a long UID begins with its maker, and none is 00
        found = ({Notation.PADDED_HEX: unpadded} if is_padded else {Notation.HEX: uid}) | found
    except BadInput:
        if not found:
            raise
    readings = []
    for notation, uid in found.items():
        obvious = list(found) == [Notation.HEX]
        how = "" if obvious else tr(notation.value, text=text, uid=to_hex(uid))
        readings.append(UidReading(uid, notation, f"{layout_note} {how}".strip()))
    return readings


def _without_padding(text: str) -> bytes:
    """Return the UID that is left without the zeros before or behind it, if there are such."""
    digits = "".join(_groups(text)).replace("0X", "")
    if re.fullmatch(r"[0-9A-F]{9,40}", digits):
        for length in (2 * size for size in _UID_SIZES if 2 * size < len(digits)):
            if not digits[:-length].strip("0"):
                return bytes.fromhex(digits[-length:])
            if not (digits.isdecimal() or len(digits) % 2 or digits[length:].strip("0")):
                return bytes.fromhex(digits[:length])
    return b""


def _decimal_uids(text: str) -> dict[Notation, bytes]:
    groups = _groups(text)
    digits = "".join(groups)
    if not re.fullmatch(r"[0-9]{1,40}", digits):
        return {}
    if len(groups) == 1 and set(digits) <= {"0", "1"} and (splits := split_frame(digits)):
        data = "".join(field.bits for field in splits[0].fields[1:-1])
        return {Notation.FRAME: int(data, 2).to_bytes((len(data) + 7) // 8)}
    found, numbers = {}, [int(group) for group in groups]
    if len(groups) in _UID_SIZES and max(numbers) < 256:
        found[Notation.DECIMAL_BYTES] = bytes(numbers)
    if len(groups) == 2 and max(numbers) < 1 << 16:
        size = 3 if numbers[0] < 256 else 4
        found[Notation.FACILITY] = (numbers[0] << 16 | numbers[1]).to_bytes(size)
    in_thousands = len(groups) > 2 and all(len(group) == 3 for group in groups[1:])
    if len(digits) >= 5 and (len(groups) == 1 or (in_thousands and len(groups[0]) <= 3)):
        with suppress(StopIteration):
            size = next(size for size in _UID_SIZES if int(digits) < 1 << 8 * size)
            found[Notation.DECIMAL] = int(digits).to_bytes(size)
    return found


def wanted_number(typed: str) -> WantedNumber:
    """Raise BadInput if the text is no number in any notation or keyboard layout."""
    text, note = _undo_layout(typed.strip())
    groups = _groups(text)
    digits = "".join(groups).replace("0X", "")
    if not _NUMBER.fullmatch(digits):
        raise BadInput(
            tr("“{text}” is not a card number.", text=typed[:40]),
            tr("Type it in decimal or hex, or as facility and card: 145,15450."),
        )
    forms = [Form.HEX, Form.UNPADDED_HEX, Form.FRAME_HEX]
    readings = set()
    if digits.isdecimal() and "0X" not in text.upper():
        if len(groups) == 2:
            forms.append(Form.DECIMAL)
            readings.add((Form.FACILITY, without_zeros(",".join(groups))))
        else:
            forms += _DECIMAL_FORMS
        if set(digits) <= {"0", "1"}:
            forms += (Form.BINARY, Form.FRAME)
    readings |= {(form, without_zeros(digits)) for form in forms}
    return WantedNumber(frozenset(readings), len(digits), note)


def without_zeros(number: str) -> str:
    """Remove leading zeros, also after the comma between facility and card."""
    return ",".join([part.lstrip("0") or "0" for part in number.split(",")])


def _groups(text: str) -> list[str]:
    return [group for group in _SEPARATORS.split(text.upper()) if group]


def _undo_layout(text: str) -> tuple[str, str]:
    """Return what a keyboard reader meant to type, and a note if the layout garbled it."""
    if _NUMBER.fullmatch("".join(_groups(text)).replace("0X", "")):
        return text, ""
    for name, keys in _LAYOUTS:
        if set(text.lower()) <= set(keys + "bcdef "):
            meant = text.lower().translate(str.maketrans(keys, _US_KEYS)).upper()
            if meant != text.upper() and len(meant) >= 4:
                return meant, tr(
                    "“{text}” is {number}, garbled by the keyboard layout ({layout}). Set the "
                    "reader that types it and the computer to the same layout.",
                    text=text[:40], number=meant[:40], layout=tr(name),
                )  # fmt: skip
    return text, ""
