"""Conversations with a card, times in logs, and bytes that came with inverted levels."""

import random
from contextlib import suppress

import pytest

from tagbench.commands.inverted import sent_texts
from tagbench.errors import FileError
from tagbench.files.capture import capture_text, shown_hex
from tagbench.files.disk import Pasted
from tagbench.files.log_time import shown_time
from tagbench.jobs.documents import open_document
from tagbench.jobs.readers.decode import explained, parse_log, without_keys
from tagbench.link.crc import crc_a, crc_b
from tests.files.test_tables import mangled
from tests.support.rig import FROZEN, H
from tests.support.uart import received

DESFIRE = ("90 5A 00 00 03 30 12 F5 00", "91 00", "90 BD 00 00 07 01 000000 000000 00", "91 AE")
DESFIRE_WORDS = [
    "Select application F51230 – unknown system (access control)",
    "Select application F51230: 9100, success",
    "Read file 1",
    "Read file 1: 91AE, authentication is needed, or has failed",
]
ATR = "3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 00 02 00 00 00 00 69"


def log(*frames, labels=(">> ", "<< ")):
    return "\n".join(labels[n % 2] + frame for n, frame in enumerate(frames))


def words(text, show_keys=False):
    entries = open_document(Pasted("log", text.encode())).entries
    return [explained(entry, show_keys)[1].summary for entry in entries]


def trace(*frames, crc=crc_a):
    """Frames that end with + get their CRC. Long ones go on in a second row."""
    rows = ["      Start |        End | Src | Data (! denotes parity error) | CRC | Annotation"]
    for n, frame in enumerate(frames):
        source, _, digits = frame.rpartition("|")
        data = H(digits.strip("+"))
        data += crc(data) if frame.endswith("+") else b""
        start = f"{13560 * n:11} | {13560 * n + 992:10}"
        rows.append(f"{start} | {source or ('Rdr', 'Tag')[n % 2]} |{data[:16].hex(' ')} |  ok | X")
        rows += [f"            |            |     |{data[16:].hex(' ')} |     |"] * (len(data) > 16)
    return "\n".join(rows)


@pytest.mark.parametrize(
    "labels",
    [("-> ", "<- "), ("<< ", ">> "), ("TX: ", "RX: "), ("C-APDU: ", "R-APDU: "), ("", ""),
     ("00000031 APDU: ", "00004512 SW: "), ("[+] >>> ", "[+] <<< "), ("Command:\n", "Response:\n"),
     ("A>> T=1 (4+0003) ", "A<< (0000+2) (12ms) "), ("[nfc.tag.tt4] >> ", "[nfc.tag.tt4] << ")],
)  # fmt: skip
def test_apdus_behind_any_labels(labels):
    assert words(log(*DESFIRE, labels=labels)) == DESFIRE_WORDS


def test_a_well_known_application_is_named():
    assert "Seos" in words(log("00A404000A A0000004400001010001 00", "9000"))[0]


@pytest.mark.parametrize(
    ("request_", "answer", "said"),
    [
        ("00A4040007D276000085010100", "9000", "Select application D2760000850101"),
        ("00A4000C02E103", "6A82", "Select file E103: 6A82, no such file or application"),
        ("00B0000210", "01 02\n03 04\nSW: 90 00", "Read the file from byte 2: 9000, success"),
        ("906A000000", "3012F5 563412 9100", "List the applications: F51230, 123456"),
        ("5A3012F5", "A0", "Select application F51230: A0, no such application"),
        ("FFCA000000", "5A3C91E7 9000", "Get the UID: 5A3C91E7"),
        ("FFB0000410", "6300", "Read block 4: the tag refused, or its answer did not arrive"),
        ("3A0405", "0102030405060708", "Read pages 4 to 5: 01 02 03 04 05 06 07 08"),
        ("A20401020304", "00", "Write page 4: refused (NAK 0)"),
        ("300426EE", "0A", "Read page 4: done"),
        ("9320", "8804B7C2F9", "Anticollision: the UID goes on after 04B7C2"),
        ("022005", "0110", "Read block 5: refused, error code 10"),
        ("260100F60A", "000044332211500104E0" + crc_b(H("000044332211500104E0")).hex(),
         "Inventory: UID E004015011223344"),
    ],
)  # fmt: skip
def test_an_exchange_in_words(request_, answer, said):
    (_, summary) = words(log(request_, answer))
    assert summary.startswith(said)


def test_a_proxmark_trace_keeps_its_times():
    text = trace("52", "4403", "9370 8804B7C2F9+", "24+", "E080+", "067577810280+",
                 "0A00 905A0000033012F500+", "0A00 9100+", "0B00 906F000000 0000")  # fmt: skip
    assert words(text.replace("|52", "|52(7)").replace("b7", "b7!")) == [
        "Wake-up (WUPA)",
        "Wake-up (WUPA): ATQA 0344",
        "Select 8804B7C2",
        "Select 8804B7C2: SAK 24, the UID goes on",
        "Start ISO 14443-4 (RATS)",
        "Start ISO 14443-4 (RATS): ATS 067577810280, frames of up to 64 bytes",
        *DESFIRE_WORDS[:2],
        "List the files (bad CRC)",
    ]
    answer = parse_log(text, "log").entries[3]
    assert (shown_time(answer.time), answer.round_trip) == ("0.003000", pytest.approx(0.001))


def test_a_row_of_a_trace_that_cannot_be_read_is_named():
    (note,) = parse_log(trace("52", "0400", "9320").replace("04 00", "XX XX"), "log").notes
    assert note.endswith("1 (line 3).")


def with_columns(text, order):
    rows = (row.split("|") for row in text.split("\n"))
    return "\n".join("|".join(row[place] for place in order) for row in rows)


def test_a_trace_is_read_whole_or_refused_whatever_the_order_of_its_columns():
    text = trace("52", "0400", "9320", "5A3C91E710", "5000+")
    assert words(with_columns(text, (0, 4, 2, 3, 1, 5))) == words(text)
    with pytest.raises(FileError, match="Start, End, Src and Data"):
        words(with_columns(text, (0, 5, 2, 1, 3, 4)))


def test_a_trace_of_another_protocol_is_named():
    with pytest.raises(FileError, match="is a Proxmark3 trace, but"):
        words(trace("0A", "0F", "0C"))


CLASSIC_TRACE = trace(
    "6004+", "C1C2C3C4", "C1C2C3C4C5C6C7C8", "C1C2C3C4", "C1C2C3C4", " * |3007+",
    "Tag|" + "11" * 18, " * |C1C2C3C4C5C6 FF078069 C1C2C3C4C5C6+", "Rdr|52", "0400",
)  # fmt: skip


def test_a_classic_is_encrypted_until_it_is_woken_again():
    encrypted = ["Encrypted by a MIFARE Classic, or its authentication"] * 3
    assert words(CLASSIC_TRACE) == [
        "Authenticate block 4 with key A",
        *encrypted,
        "Read block 7",
        "Read block 7: ** ** ** ** ** ** FF 07 80 69 ** ** ** ** ** **",
        "Wake-up (WUPA)",
        "Wake-up (WUPA): ATQA 0004",
    ]


KEY = "C1C2C3C4"
SECRETS = [
    CLASSIC_TRACE,
    log("1B" + KEY, "C1C2"),
    log("3004", "00" * 16, "3004", "00" * 16, "1B" + KEY[:6]),
    log("A22B" + KEY, "0A"),
    log("6004" + KEY + "C5C6 5A3C91E7", "0A", f"A007 {KEY}C5C6 FF078069 {KEY}C5C6"),
    log("FF82000006" + KEY + "C5C6", "9000"),
    log("FFB0000710", f"{KEY}C5C6 FF078069 {KEY}C5C6 9000"),
    log("90AA0000010000", KEY * 4 + "91AF", "90AF000020" + KEY * 8 + "00", KEY * 4 + "9100"),
    log("0020000104" + KEY, "63C2"),
    log("C400" + KEY * 6, "00"),
    log(*DESFIRE, "1B" + KEY, "C1C2"),
    log("26", "4403", "E080", "0578", "0020000104" + KEY, "9000"),
    log("02B30404" + KEY, "00"),
    trace("3004+", "00" * 16 + "+", "1B" + KEY + "0000"),
    trace("E080+", "0578+", "12 90C4000021 00" + KEY * 4 + "+", "A2+", "03" + KEY * 4 + "00+"),
]


@pytest.mark.parametrize("text", SECRETS, ids=range(len(SECRETS)))
def test_secrets_are_masked_on_screen_and_in_a_saved_capture(text):
    entries = parse_log(text, "log").entries
    assert KEY[:6] in "".join(shown_hex(explained(each, True)[0], "") for each in entries)
    rows = [explained(each, False) for each in entries]
    saved = capture_text(map(without_keys, entries))
    shown = " ".join(f"{shown_hex(entry)} {explanation}" for entry, explanation in rows)
    assert "C1C2" not in shown.replace(" ", "") + saved
    assert words(saved) == [each.summary.removesuffix(" (bad CRC)") for _, each in rows]


@pytest.mark.parametrize("text", [ATR, f"ATR: {ATR}\n+ TS = 3B --> Direct Convention"])
def test_an_atr(text):
    assert words(text) == ["PC/SC ATR: MIFARE Classic 4K (memory tag, ISO 14443 A)"]


def test_the_frozen_capture_of_version_3_opens_whole():
    text = (FROZEN / "capture-3.jsonl").read_text()
    assert capture_text(parse_log(text, "capture").entries) == text
    said = words(text)
    assert said[1:5] == DESFIRE_WORDS
    assert said[5:10] == [
        "Load a key into slot 0",
        "Load a key into slot 0: done",
        "Password authentication",
        "Password authentication: ** **",
        "Authenticate block 4 with key A",
    ]


def test_an_atr_before_a_conversation():
    assert words(f"Card ATR: {ATR}\n" + log(*DESFIRE))[1:] == DESFIRE_WORDS


@pytest.mark.parametrize("frames", [DESFIRE[:2], ("07FFB001001C56", "0600B0015C63")])
@pytest.mark.parametrize(
    ("labels", "shown"),
    [
        (("10:15:02.113 >> ", "10:15:02.138 << "), "10:15:02.138"),
        (("2024-01-05T10:15:02,113 TX ", "2024-01-05T10:15:02,138 RX "), "10:15:02.138"),
        (("> 2024/01/05 10:15:02.113\n", "< 2024/01/05 10:15:02.138\n"), "10:15:02.138"),
        (("[  0.000] TX ", "[  0.025] RX "), "0.025000"),
    ],
)
def test_a_logs_times_are_kept(frames, labels, shown):
    entries = parse_log(log(*frames, labels=labels), "log").entries
    for answer in (entries[1], parse_log(capture_text(entries), "saved").entries[1]):
        assert shown_time(answer.time) == shown
        assert answer.round_trip == pytest.approx(0.025, abs=1e-5)


def test_random_lines_are_no_conversation():
    chance = random.Random(1)
    for _ in range(150):
        frames = [chance.randbytes(chance.randint(2, 12)).hex(" ") for _ in range(8)]
        with suppress(FileError):
            assert "reader" in parse_log(log(*frames), "log").kind  # one checksum in 256 is right


@pytest.mark.parametrize("seed", range(4))
def test_a_mangled_conversation_opens_or_is_refused(seed):
    chance = random.Random(seed)
    for _ in range(80):
        text = mangled(chance, chance.choice([*SECRETS, ATR, log(*DESFIRE)]))
        with suppress(FileError):
            entries = parse_log(text, "log").entries
            for entry in parse_log(capture_text(map(without_keys, entries)), "saved").entries:
                shown, explanation = explained(entry, show_keys=False)
                assert all(span.end <= len(shown.data) for span in explanation.spans)


def test_the_bytes_of_an_inverted_line():
    (said,) = words("BF 59 65 79 8D 9D 75 91 E5 EB F9 00")
    assert "levels are inverted" in said
    assert "<STX>5A3C91E7<CR><LF><ETX>" in said


@pytest.mark.parametrize("stop_bits", [1, 2, 30])
@pytest.mark.parametrize("text", [b"0012345678\r", b"04B7C25E1A6F80\r\n", b"\x02145,15450\r\x03"])
def test_inverted_levels_are_told_from_a_wrong_baud_rate(text, stop_bits):
    found = sent_texts(received(text, inverted=True, stop_bits=stop_bits))
    assert text in found or (found and stop_bits == 2)  # too many bits are lost then
    for ratio in (1, 1 / 4, 1 / 2, 2, 3):
        assert not sent_texts(received(text, ratio, stop_bits=stop_bits))


def test_inverted_answers_in_a_readers_log_are_named():
    garbled = received(b"04B7C25E1A6F80\r\n", inverted=True).hex(" ")
    notes = parse_log(log("07 FF B0 01 00 1C 56", garbled), "log").notes
    assert any("levels are inverted" in note for note in notes)
