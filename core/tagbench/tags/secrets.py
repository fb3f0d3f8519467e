"""Finds the keys and passwords in bytes that are sent to a tag, so that logs can mask them.

A log does not say which chip was meant, so bytes count as secret if they are on any chip. Command
codes, key numbers and page numbers are never secret: masked bytes are still recognised.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from tagbench.tags.isodep import part_in_block, prologue_size
from tagbench.tags.mifare import BLOCK_SIZE, is_trailer

PAGE_SIZE = 4
KEY_PAGES = frozenset(
    {
        *(0x12, 0x13),  # password and PACK of NTAG210 and the small Ultralight EV1
        *(0x27, 0x28),  # NTAG212 and the large Ultralight EV1
        *(0x2B, 0x2C),  # NTAG213
        *range(0x2C, 0x30),  # the key of Ultralight C
        *(0x2F, 0x30),  # the kill password of ST25TN, and where it is presented
        *range(0x30, 0x38),  # the keys of Ultralight AES and NTAG 223
        *range(0x40, 0x48),  # the keys of NTAG 224
        *(0x85, 0x86),  # NTAG215
        *(0xE5, 0xE6),  # NTAG216 and NTAG I2C plus
    }
)
PASSWORD_BLOCKS = {b"\xe0\x16": 0, b"\xe0\x07\xc4": 11, b"\xe0\x07\xc5": 11}
"""By how an ISO 15693 UID begins: the password block of EM's chips and of the Tag-it Pro."""
TRAILER_KEYS = (*range(6), *range(10, 16))
"""A trailer has a key at each end, so these offsets hold in either byte order."""

_AUTHENTICATE = {0x0A, 0x1A, 0xAA, 0x70, 0x71, 0x76, 0x77}  # DESFire and MIFARE Plus
_NEXT_FRAME = {0xAF, 0x72}
_SET_KEY = {0xC4: 1, 0xC6: 2, 0x5C: 1, 0xA8: 2, 0xCE: 5}
"""By code, the bytes before the key: ChangeKey, ChangeKeyEV2, SetConfiguration, WritePerso and
CreateTransactionMACFile."""
_PLUS_WRITES, _PLUS_KEY_BLOCKS = range(0xA0, 0xA4), {0x40, 0x90, 0xA0, 0xB0, 0xC0}
_ISO_PRESENT = {0x20, 0x21, 0x24, 0x25, 0x26, 0x28, 0x2C, 0xD8}
"""VERIFY, CHANGE REFERENCE DATA, EN- and DISABLE VERIFICATION, RESET RETRY COUNTER, PUT KEY."""
_ISO_STORE = {0xDA, 0xDB, 0xE2}
"""PUT DATA and STORE DATA, with which many cards take their keys."""
_ISO_AUTHENTICATE = {0x50, 0x82, 0x84, 0x86, 0x87, 0x88}
_WRAPPED = 0x90
_NXP, _ST, _TI, _EM = 0x04, 0x02, 0x07, 0x16
_VICINITY_PASSWORDS = {
    (_NXP, 0xB3): ("NXP Set Password", 1),
    (_NXP, 0xB4): ("NXP Write Password", 1),
    (_NXP, 0xB9): ("NXP Destroy", 0),
    (_NXP, 0xBA): ("NXP Enable Privacy", 0),
    (_NXP, 0xC1): ("NXP Write Config", 1),
    (_ST, 0xB1): ("ST Write Password", 1),
    (_ST, 0xB3): ("ST Present Password", 1),
    (_ST, 0xA6): ("ST Kill", 1),
    (_ST, 0xBA): ("ST Enable Untraceable Mode", 1),
    (_TI, 0xA4): ("TI Kill", 0),
    (_TI, 0xA5): ("TI Write Single Block Password", 0),
    (_EM, 0xB4): ("EM Write Password", 0),
    (_EM, 0xB9): ("EM Destroy", 0),
    (_EM, 0xBA): ("EM Enable Privacy", 0),
    (_EM, 0xBB): ("EM Disable Privacy", 0),
    (_EM, 0xE1): ("EM Authentication", 0),
    (_EM, 0xE4): ("EM Login", 0),
}
"""By maker and code: the command's name, and how many bytes come between UID and password."""
_VICINITY_RANDOM = {(_NXP, 0xB2), (_ST, 0xB4), (_EM, 0xE0)}
"""They fetch a random number, with which the password or key is then sent."""
_VICINITY_CRYPTO = {0x35, 0x36, 0x39, 0x3A}
"""Authenticate, KeyUpdate, Challenge and ReadBuffer of ISO 15693-3."""
_VICINITY_WRITES = {0x21: (1, 1), 0x24: (1, 2), 0x31: (2, 2), 0x34: (2, 4)}
"""By code: the size of the first block's number, and the bytes between UID and data."""


@dataclass(frozen=True)
class Secrets:
    places: Sequence[int] = ()
    """The offsets of the secret bytes in the request."""
    answer: slice | None = None
    """The secret part of the tag's answer, if it has one."""


NONE = Secrets()


def in_apdu(apdu: bytes) -> Secrets:
    """Find the secrets in an ISO 7816 APDU, or in a DESFire command, native or wrapped."""
    if len(apdu) >= 4 and apdu[0] == _WRAPPED:
        end = min(len(apdu), 5 + apdu[4]) if len(apdu) > 4 else 4
        found = _in_native(apdu, apdu[1], range(5, end), slice(0, -2))
    else:
        found = _in_native(apdu, apdu[0], range(1, len(apdu)), slice(1, None)) if apdu else NONE
    if found is not NONE or len(apdu) < 5:
        return found
    data = range(5, len(apdu))
    if apdu[0] == 0xFF:  # PC/SC: load key, and update binary
        if apdu[1] == 0xD6:
            return Secrets([5 + n for n in _in_written(apdu[3], apdu[5:])])
        return Secrets(data) if apdu[1] == 0x82 else NONE
    if apdu[1] in _ISO_AUTHENTICATE:
        return Secrets(data, slice(0, -2))
    stores = apdu[1] in _ISO_STORE and apdu[0] != _WRAPPED  # a DESFire deletes with DA
    return Secrets(data) if stores or apdu[1] in _ISO_PRESENT else NONE


def in_block(block: bytes) -> Secrets:
    """Find the secrets in an ISO 14443-4 block, which begins with its PCB."""
    if not (part := part_in_block(block)):
        return NONE
    start, found = prologue_size(block), in_apdu(part.data)
    answer = found.answer and slice(start + found.answer.start, found.answer.stop)
    return Secrets([start + n for n in found.places], answer)


def in_iso14443_frame(frame: bytes) -> Secrets:
    """Find the secrets in a raw frame, with or without its CRC."""
    size = len(frame)
    if size < 2:
        return NONE
    if frame[0] in (0x1B, 0xB1, 0xB2) and size in (5, 7):  # PWD_AUTH; my-d move's password
        return Secrets(range(1, size), slice(0, None))
    if frame[0] == 0x1A and size in (2, 4):  # Ultralight C and AES authentication
        return Secrets((), slice(1, None))
    if frame[0] == 0xAF:
        return Secrets(range(1, size), slice(1, None))
    if frame[0] in (0xA2, 0xA0) and frame[1] in KEY_PAGES:
        return Secrets(range(2, size))
    if size in (16, 18) and not any(frame[4:16]):  # the second frame of a compatibility write
        return Secrets([*range(4), *range(16, size)])
    if size in (16, 18) and (keys := in_likely_trailers(frame[:BLOCK_SIZE])):  # to a magic card
        return Secrets([*keys, *range(16, size)])
    return in_block(frame)


def in_iso15693_frame(frame: bytes) -> Secrets:
    """Find the secrets in a raw request, which begins with its flags."""
    if len(frame) < 3:
        return NONE
    code, command = frame[1], (frame[2], frame[1])
    uid_size = 8 if frame[0] & 0x24 == 0x20 else 0
    if code in _VICINITY_CRYPTO:
        return Secrets(range(2 + uid_size, len(frame)), slice(1, None))
    if code in _VICINITY_WRITES:
        number_size, before = _VICINITY_WRITES[code]
        uid, rest = frame[2 : 2 + uid_size][::-1], frame[2 + uid_size :]
        first = int.from_bytes(rest[:number_size], "little")
        places = in_password_blocks(uid, first, len(rest) - before)
        return Secrets([2 + uid_size + before + n for n in places])
    if command in _VICINITY_RANDOM:
        return Secrets((), slice(1, None))
    if command not in _VICINITY_PASSWORDS:
        return NONE
    return Secrets(range(3 + uid_size + _VICINITY_PASSWORDS[command][1], len(frame)))


def in_any_frame(frame: bytes) -> Secrets:
    """Find the secrets in a raw frame that may be of either standard."""
    proximity, vicinity = in_iso14443_frame(frame), in_iso15693_frame(frame)
    places = sorted({*proximity.places, *vicinity.places})
    return Secrets(places, vicinity.answer or proximity.answer)


def password_command(maker: int, code: int) -> tuple[str, int] | None:
    """Look up an ISO 15693 custom command: its name, and the bytes between UID and password."""
    return _VICINITY_PASSWORDS.get((maker, code))


def in_pages(first: int, size: int) -> list[int]:
    """Return the offsets of key and password pages in `size` bytes written from page `first`."""
    return [n for n in range(size) if first + n // PAGE_SIZE in KEY_PAGES]


def in_password_blocks(uid: bytes, first: int, size: int) -> list[int]:
    """Like `in_pages`, for an ISO 15693 tag. Without a `uid` it may be any chip."""
    blocks = {block for start, block in PASSWORD_BLOCKS.items() if not uid or uid.startswith(start)}
    return [n for n in range(size) if first + n // PAGE_SIZE in blocks]


def writes_plus_key(code: int, data: bytes) -> bool:
    """Whether a native command writes a key or configuration block of a MIFARE Plus."""
    return code in _PLUS_WRITES and len(data) > 16 and data[1] in _PLUS_KEY_BLOCKS


def in_likely_trailers(data: bytes) -> list[int]:
    """Return the offsets of keys in whatever has the access bits of a Classic sector trailer.

    This is for answers whose request, and so whose block number, is not known.
    """
    return [
        start + n
        for start in range(len(data) - BLOCK_SIZE + 1)
        if _are_access_bits(*data[start + 6 : start + 9])
        or _are_access_bits(*data[start + 9 : start + 6 : -1])
        for n in TRAILER_KEYS
    ]


def _are_access_bits(first: int, second: int, third: int) -> bool:
    """Each of the twelve bits is stored twice, once inverted."""
    return (second & 15) << 8 | first == (third << 4 | second >> 4) ^ 0xFFF


def _in_native(apdu: bytes, code: int, data: range, answer: slice) -> Secrets:
    """Judge a DESFire or MIFARE Plus command, whose data lie at these offsets of `apdu`."""
    if writes_plus_key(code, apdu[data.start : data.stop]):
        return Secrets(data[2:])
    if code in _AUTHENTICATE:
        return Secrets((), answer)
    if code in _NEXT_FRAME and data:  # without data, it only fetches more of a long answer
        return Secrets(data, answer)
    return Secrets(data[_SET_KEY[code] :]) if code in _SET_KEY else NONE


def _in_written(block: int, data: bytes) -> Sequence[int]:
    if len(data) == BLOCK_SIZE and is_trailer(block) and any(data[PAGE_SIZE:]):
        return TRAILER_KEYS
    return in_pages(block, min(len(data), PAGE_SIZE))
