"""Which reader of logs a text goes to, and which bytes of each kind of entry are masked."""

import asyncio
import re
from dataclasses import replace

import pytest

from tagbench.commands.inverted import ADVICE
from tagbench.errors import FileError, NoAnswer
from tagbench.files import capture, hex_log
from tagbench.files.capture import capture_text, shown_hex
from tagbench.jobs.readers.decode import (
    explain,
    explained,
    open_log,
    open_traffic,
    parse_log,
    stream_log,
    without_keys,
)
from tagbench.link.crc import crc_a
from tagbench.link.traffic import Kind, Traffic
from tests.support.refusals import refused
from tests.support.rig import H, feig, scripted
from tests.support.uart import received

VERSION, LOGIN = feig("00 65"), feig("00 A0 12345678")
READ_DATA, READ_TRAILER = feig("00 B0 23 00 04 01"), feig("00 B0 23 00 07 01")
TRAILER = feig("00 B0 00 01 10 00 A0A1A2A3A4A5 FF078069 B0B1B2B3B4B5")
KEY_CHANGE, LATER_PART = feig("00 B2BE C1 90C40000 04 0011"), feig("00 B2BE 01 2233")
AUTHENTICATE = feig("00 B2BE 81 900A0000 01 00 00")
SERIAL, APDUS = "05 00 65 25 34", "> 00 A4 04 00 02 11 22\n< 90 00"
CAPTURE = capture_text([Traffic(Kind.REQUEST, VERSION, "feig")])
FEIG_LOG, CARD_LOG = "a log of a FEIG OBID reader", "a conversation with a card (APDUs)"


def entry(kind, data, request=b"", family="feig", **more):
    return Traffic(kind, data, family, request=request, **more)


def later(kind, data, request=b"", family="feig"):
    return entry(kind, data, request, family, continues_secret=True)


def damaged(frame):
    return frame[:-1] + b"?"


@pytest.mark.parametrize(
    ("text", "family", "kind", "notes"),
    [
        (CAPTURE, "gis", "a Tagbench capture", []),
        (SERIAL, None, FEIG_LOG, []),
        (SERIAL, "pcsc", FEIG_LOG, []),
        (SERIAL, "gis", "a log of a GiS TS-HRW reader", ["Bytes that belong to no frame"]),
        (APDUS, None, CARD_LOG, []),
        (APDUS, "pcsc", CARD_LOG, []),
        (APDUS, "feig", FEIG_LOG, ["Bytes that belong to no frame"]),
        (f"> {SERIAL}\n" * 4 + "3B 81 80 01 80 80", None, FEIG_LOG, ["Bytes that belong"]),
        (received(b"04B7C25E1A6F80\r\n", inverted=True).hex(" "), None,
         "bytes from a serial line with inverted levels", ["The line's levels", ADVICE]),
    ],
    ids=range(9),
)  # fmt: skip
def test_a_log_is_read_as_the_same_kind_whole_and_streamed(tmp_path, text, family, kind, notes):
    path, streamed_notes = tmp_path / "log.txt", ["Earlier."]
    path.write_text(text)
    log = open_log(path, family)
    assert (log.kind, bool(log.entries)) == (kind, True)
    assert all(note.startswith(start) for note, start in zip(log.notes, notes, strict=True))
    assert list(stream_log(path, family, streamed_notes)) == log.entries
    assert streamed_notes == ["Earlier.", f"Read as {kind}.", *log.notes]
    assert family or open_traffic(path) == log.entries


@pytest.mark.parametrize("text", [CAPTURE + "\n" * 2048, SERIAL, APDUS], ids=range(3))
def test_reading_any_log_reports_its_progress(tmp_path, text):
    path, steps = tmp_path / "log.txt", set()
    path.write_text(text)
    open_log(path, progress=lambda done, total, words: steps.add(words))
    assert steps == {"Reading the log"}
    assert list(stream_log(path, None, []))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Hello", "log.txt has no frames."),
        (CAPTURE + "{", "Line 3 of log.txt is damaged."),
        (" Start | End | Src | Data (! denotes parity error) | CRC | Annotation\n"
         " 0 | 992 | Rdr |0c 05 de 64 | ok |", "log.txt is a Proxmark3 trace, but"),
    ],
    ids=range(3),
)  # fmt: skip
def test_a_log_that_cannot_be_read_is_named(tmp_path, text, words):
    path = tmp_path / "log.txt"
    path.write_text(text)
    with refused(FileError, words):
        open_log(path)
    with refused(FileError, words):
        list(stream_log(path, None, []))


@pytest.mark.parametrize(("text", "reader"), [(CAPTURE, capture), (SERIAL, hex_log)], ids=range(2))
def test_each_kind_of_log_has_its_own_size_limit(tmp_path, monkeypatch, text, reader):
    path = tmp_path / "log.txt"
    path.write_text(text + " ")
    monkeypatch.setattr(reader, "SIZE_LIMIT", len(text))
    assert parse_log(text, "log.txt").entries
    with refused(FileError, "log.txt is larger than the limit"):
        parse_log(text + " ", "log.txt")
    with refused(FileError, "log.txt is larger than the limit"):
        list(stream_log(path, None, []))


def test_the_later_part_of_a_secret_apdu_is_marked_with_its_answer_on_its_own_port():
    rows = [
        (Kind.REQUEST, KEY_CHANGE, "feig", "COM1", False),
        (Kind.REQUEST, H("12 90C40000 04 0011"), "iso14443a-without-crc", "card", False),
        (Kind.REQUEST, feig("00 B2BE C1 00A40400"), "feig", "COM2", False),
        (Kind.REQUEST, LATER_PART, "feig", "COM1", True),
        (Kind.REQUEST, LATER_PART, "feig", "COM2", False),
        (Kind.ANSWER, feig("00 B2 00"), "feig", "COM1", True),
        (Kind.REQUEST, H("03 2233"), "iso14443a-without-crc", "card", True),
        (Kind.REQUEST, VERSION, "feig", "COM1", False),
        (Kind.REQUEST, b"", "feig", "COM1", False),
        (Kind.REQUEST, H("1122"), "crypto1", "COM1", False),
    ]
    log = parse_log(capture_text(Traffic(*row[:4]) for row in rows), "log.txt")
    assert [each.continues_secret for each in log.entries] == [row[4] for row in rows]


@pytest.mark.parametrize(
    ("traffic", "shown", "summary"),
    [
        (entry(Kind.REQUEST, LOGIN), "0900A0************", "Log in to the reader"),
        (entry(Kind.ECHO, LOGIN), "0900A0************", "Echo of the request"),
        (later(Kind.REQUEST, LATER_PART), "0900B2BE01********", "APDU ** **"),
        (later(Kind.ECHO, LATER_PART), "0900B2BE01********", "Echo of the request"),
        (later(Kind.SILENCE, b"", LATER_PART), "", "APDU ** **: no answer"),
        (later(Kind.ANSWER, feig("00 B2 00 02 0001 4455 9100"), LATER_PART),
         "0D00B200020001****9100****", "APDU ** **: 9100, success"),
        (entry(Kind.UNASKED, TRAILER, READ_DATA), f"1900B000011000{'**' * 6}FF078069{'**' * 8}",
         "Unsolicited. Answer to B0: 01 10 00 ** ** ** ** ** ** FF 07 80 69 ** ** ** ** ** **"),
        (entry(Kind.ANSWER, TRAILER), f"1900B000011000{'**' * 6}FF078069{'**' * 8}",
         "Answer to B0: 01 10 00 ** ** ** ** ** ** FF 07 80 69 ** ** ** ** ** **"),
        (entry(Kind.REQUEST, H("FF82000006 A0A1A2A3A4A5"), family="pcsc"),
         "FF82000006************", "Load a key into slot 0"),
        (later(Kind.REQUEST, H("03 2233"), family="iso14443a-without-crc"),
         "03****", "A later part of an APDU"),
        (later(Kind.ANSWER, H("03 4455 9100"), H("03 2233"), "iso14443a-without-crc"),
         "03****9100", "Answer: 9100, success"),
        (entry(Kind.ANSWER, H("5566"), H("1B11223344"), "iso14443a-without-crc"),
         "****", "Password authentication: ** **"),
        (entry(Kind.UNASKED, H("1122"), family="crypto1"),
         "****", "Encrypted by a MIFARE Classic, or its authentication"),
    ],
)  # fmt: skip
def test_secrets_are_taken_out_of_the_bytes_and_the_words(traffic, shown, summary):
    masked, explanation = explained(traffic, show_keys=False)
    assert (shown_hex(masked, ""), explanation.summary) == (shown, summary)
    assert masked == without_keys(traffic) == without_keys(masked)
    assert explained(traffic, show_keys=True) == (traffic, explain(traffic))


@pytest.mark.parametrize(
    ("data", "family", "blank"),
    [
        (LOGIN, "feig", feig("00 A0 00000000")),
        (H("FF82000006 A0A1A2A3A4A5"), "pcsc", H("FF82000006") + bytes(6)),
        (H("1B11223344 8902"), "iso14443a", H("1B00000000") + crc_a(H("1B00000000"))),
        (H("1B11223344 8903"), "iso14443a", H("1B") + bytes(6)),
    ],
)
def test_no_checksum_hints_at_a_masked_key(data, family, blank):
    assert without_keys(entry(Kind.REQUEST, data, family=family)).data == blank


@pytest.mark.parametrize(
    "traffic",
    [
        entry(Kind.REQUEST, damaged(LOGIN)),
        entry(Kind.UNFRAMED, LOGIN[:4]),
        entry(Kind.UNFRAMED, LOGIN + b"?"),
        entry(Kind.UNFRAMED, TRAILER[2:]),
        entry(Kind.DAMAGED, b"??", LOGIN),
        entry(Kind.DAMAGED, b"??", READ_TRAILER),
        entry(Kind.DAMAGED, b"??", AUTHENTICATE),
        later(Kind.DAMAGED, b"??", LATER_PART),
    ],
)
def test_damaged_bytes_that_may_hold_a_key_are_hidden_whole(traffic):
    masked, explanation = explained(traffic, show_keys=False)
    size = len(traffic.data)
    assert masked == replace(traffic, data=bytes(size), masked=tuple(range(size)))
    assert explanation == ("Damaged bytes, hidden since they may hold a key", (), True)


@pytest.mark.parametrize(
    ("traffic", "summary", "failed"),
    [
        (entry(Kind.REQUEST, VERSION), "Get software version", False),
        (entry(Kind.ANSWER, TRAILER, READ_DATA), "Read block 4 of the tag: B5B4", False),
        (entry(Kind.ANSWER, feig("00 A0 14"), LOGIN), "Log in to the reader: ", True),
        (entry(Kind.ANSWER, H("6300"), H("FF82000006 A0A1A2A3A4A5"), "pcsc"), "Load a key", True),
        (entry(Kind.SILENCE, b"", VERSION), "Get software version: no answer", True),
        (entry(Kind.UNFRAMED, LOGIN[:3]), "Bytes without a frame: <TAB><NUL><0xA0>", False),
        (entry(Kind.DAMAGED, damaged(VERSION), READ_DATA), "", True),
        (entry(Kind.DAMAGED, b"??", LOGIN[:1]), "", True),
        (entry(Kind.ANSWER, feig("00 B0")), "", True),
        (entry(Kind.UNASKED, feig("00 A0 14")), "Unsolicited. Answer to A0", True),
        (entry(Kind.UNASKED, H("FF82000006 11223344 9000"), family="pcsc"), "Unsolicited.", False),
        (later(Kind.REQUEST, feig("00 80")), "Read configuration", True),
        (entry(Kind.REQUEST, feig("00 A0 00000000"), masked=(1, 3, 4, 5, 6)), "Log in", False),
        (entry(Kind.DAMAGED, b"??", feig("00 6E 01")), "", True),
        (entry(Kind.UNASKED, H("3B8180018080"), family="atr"), "PC/SC ATR: MIFARE DESFire", False),
    ],
)
def test_what_holds_no_key_or_is_masked_already_is_shown_as_it_is(traffic, summary, failed):
    shown, explanation = explained(traffic, show_keys=False)
    assert shown is traffic
    assert (explanation.summary[: len(summary)], explanation.failed) == (summary, failed)


async def test_an_echo_that_comes_after_the_time_limit_is_masked_too():
    channel, traffic = await scripted("feig", lambda request: [(0.8, request)]), []
    channel.link.on_traffic.append(traffic.append)
    with refused(NoAnswer):
        await channel.send(H("A0 12345678"), None)
    await asyncio.sleep(1)
    shown, explanation = explained(traffic[-1], show_keys=False)
    assert (shown.kind, shown_hex(shown, "")) == (Kind.UNASKED, "09FFA0************")
    assert not re.search("12|34|56|78", explanation.summary)


def test_only_the_start_of_a_long_text_is_spelled_out():
    assert explain(entry(Kind.UNFRAMED, b"x" * 81)).summary == "Bytes without a frame: " + "x" * 80
