"""Raw frames by supplement 2 of part 3: a session in which the host drives the tag."""

from typing import Annotated, ClassVar

from tagbench.commands.command import A, Effect, Spec
from tagbench.commands.common import PASSES_THROUGH, RawData
from tagbench.commands.fields import Code, Data, Number, Skip
from tagbench.commands.record import Done, Record
from tagbench.commands.status import AIR_ERROR, NO_TAG, look_up
from tagbench.families.pcsc.commands.base import (
    MISSHAPEN,
    UNKNOWN_COMMAND,
    Opened,
    PcscCommand,
    Selector,
    Way,
    length_of,
    objects,
    status_word,
)
from tagbench.families.pcsc.models import Feature
from tagbench.tags import secrets
from tagbench.text import noop

FIELD_OFF, FIELD_ON = 0x83, 0x84
_HAS = Feature.SUPPLEMENT_2
_RESULT, _SAK, _LAST_BITS, _RADIO_STATUS, _TAG_DATA = 0xC0, 0x8F, 0x92, 0x96, 0x97
_SUCCESS = 0x9000
_FAILURES = {0x6401: NO_TAG, 0x6A81: UNKNOWN_COMMAND}


class _InSession(PcscCommand[A]):
    answer_object: ClassVar[int | None] = None

    @classmethod
    def open_answer(cls, frame: bytes) -> Opened:
        """The result is an object among the data: even a failure ends with 90 00."""
        opened = status_word(frame, from_tag=cls.answer_object is not None)
        if opened.problem:
            return opened
        found = {each.tag: each for each in objects(frame, 0, opened.end) or ()}
        values = {tag: frame[each.start : each.end] for tag, each in found.items()}
        if len(values.get(_RESULT, b"")) != 3:
            return Opened(problem=MISSHAPEN)
        if (word := int.from_bytes(values[_RESULT][1:])) != _SUCCESS:
            return Opened(problem=look_up(_FAILURES, word))
        is_ack_or_nak = any(values.get(_LAST_BITS, b""))  # four bits, which have no CRC
        if any(values.get(_RADIO_STATUS, b"")) and not is_ack_or_nak:
            return Opened(problem=AIR_ERROR)
        data = found.get(cls.answer_object or 0)
        return Opened(data.start, data.end) if data else Opened()


class StartSession(_InSession[Done]):
    spec = Spec("FF C2 00 00 02 81 00", noop("Start a transparent session"), "–", Effect.SETS, _HAS,
                warning=noop("It may find no tags until it is plugged in again."))  # fmt: skip


class EndSession(_InSession[Done]):
    spec = Spec("FF C2 00 00 02 82 00", noop("End the transparent session"), "–", Effect.SETS, _HAS)
    way = Way.EITHER
    on_air = False


class SwitchSessionField(_InSession[Done]):
    spec = Spec("FF C2 00 00 02", noop("Switch the RF field"), "–", Effect.SETS, _HAS)
    state: Annotated[
        int, Selector(noop("RF field"), {FIELD_OFF: noop("off"), FIELD_ON: noop("on")})
    ] = FIELD_ON
    trailer = (Skip(8),)


class Activated(Record):
    sak: Annotated[int | None, Number("SAK", hex=True, optional=True)]


class ActivateTypeA(_InSession[Activated]):
    spec = Spec("FF C2 00 02 04 8F 02 00 03", noop("Find and select a type A card"), "–",
                Effect.SETS, _HAS)  # fmt: skip
    answer_object = _SAK


class ActivateIso15693(_InSession[Done]):
    spec = Spec("FF C2 00 02 04 8F 02 02 03", noop("Switch to ISO 15693"), "–", Effect.SETS,
                Feature.ACR1552)  # fmt: skip


_Frame = Data(noop("Frame"), range(1, 128), secrets=secrets.in_any_frame)


class Transceive(_InSession[RawData]):
    """The reader waits for 0.3 ms only, which is too short for a write and for ISO 15693."""

    spec = Spec("FF C2 00 01", noop("Send a raw frame"), "–", Effect.ONCE, _HAS,
                says=noop("Send the frame {frame}"), warning=PASSES_THROUGH)  # fmt: skip
    answer_object = _TAG_DATA
    frame: Annotated[bytes, length_of("frame", 2), Code(8, 0x95), length_of("frame"), _Frame]


class TimedTransceive(_InSession[RawData]):
    spec = Spec("FF C2 00 01", noop("Send a raw frame, and wait longer"), "–", Effect.ONCE, _HAS,
                says=noop("Send the frame {frame}"), warning=PASSES_THROUGH)  # fmt: skip
    answer_object = _TAG_DATA
    microseconds: Annotated[
        int,
        length_of("frame", 9),
        Code(24, 0x5F4604),
        Number(noop("Time limit, in µs"), 1, 1_000_000, bits=32, little=True),
    ] = 10_000
    frame: Annotated[bytes, Code(8, 0x95), length_of("frame"), _Frame]
