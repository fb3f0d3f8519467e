"""Dumps that are easily taken for something else, and conversions that lose something."""

import json

import pytest

from tagbench.errors import BadInput, FileError
from tagbench.files.dumps.formats import FORMATS, parse_dump
from tagbench.files.dumps.opening import NotADump
from tagbench.jobs.documents import Keys, open_document
from tagbench.tags.draft import MemoryDraft
from tagbench.tags.interpret import interpret
from tests.support.rig import FROZEN, H

FACTORY = "FFFFFFFFFFFF FF078069 FFFFFFFFFFFF"
FLIPPER = "Filetype: Flipper NFC device\nVersion: 4\nDevice type: {}\nUID: {}\n"
SLIX = FLIPPER.format("SLIX", "E0 04 01 FF 00 00 00 01") + "Block Size: 04\nData Content: {}\n"


def card(first="5A3C91E7 10 08 0400 6263646566676869", trailer=FACTORY, sectors=16):
    return H(first) + bytes(32) + H(trailer) + (bytes(48) + H(FACTORY)) * (sectors - 1)


def opened(content, **options):
    return parse_dump(content.encode() if isinstance(content, str) else content, "x", **options)


def as_mct(data):
    lines = (data[n : n + 16].hex() for n in range(0, len(data), 16))
    return "".join(f"+Sector: {n // 4}\n" * (n % 4 == 0) + f"{x}\n" for n, x in enumerate(lines))


@pytest.mark.parametrize(
    "trailer", ["FFFFFFFFFFFF 78778800 FFFFFFFFFFFF", "A0A1A2A3A4A5 7F078800 000000000000"]
)
def test_a_trailer_is_not_taken_for_the_start_of_an_ntag(trailer):
    memory = opened(card(trailer=trailer))
    assert (memory.chip.key, memory.tag.uid) == ("classic-1k", H("5A3C91E7"))


def test_seven_uid_bytes_whose_fifth_happens_to_be_a_check_byte():
    assert opened(card("04B7C25E2F6F80 08 4400 120111002716")).tag.uid == H("04B7C25E2F6F80")


@pytest.mark.parametrize(("sak", "sectors", "chip"), [("08", 5, "1k"), ("18", 16, "4k")])
def test_an_mct_dump_without_its_last_sectors_keeps_its_chip(sak, sectors, chip):
    data = card(f"5A3C91E7 10 {sak} 0400 6263646566676869", sectors=sectors)
    assert opened(as_mct(data)).chip.key == f"classic-{chip}"


def test_a_proxmark_ntag_with_a_wrong_check_byte_opens_with_a_finding():
    header = H("0004040201000F03 000000 2C").ljust(56, b"\0")
    memory = opened(header + H("041056FF 01744803 3E480000").ljust(180, b"\0"))
    assert memory.chip.key == "ntag213"
    assert any("BCC" in finding.label for finding in interpret(memory).findings)


@pytest.mark.parametrize(
    ("content", "chip"),
    [
        (FLIPPER.format("FeliCa", "01 2E 4C D8 A1 B2 C3 D4"), "other"),
        (
            FLIPPER.format("NTAG/Ultralight", "04 10 56 01 74 48 03")
            + "Mifare version: 00 04 04 06 00 00 13 03\nPage 0: 04 10 56 CA\n",
            "type2",
        ),
    ],
)
def test_a_chip_that_is_not_known_is_not_called_another(content, chip):
    assert opened(content).chip.key == chip


@pytest.mark.parametrize("damaged", ["A", "ZZ", "0AB"])
def test_a_damaged_byte_does_not_shift_those_behind_it(damaged):
    memory = opened(SLIX.format(f"01 {damaged} 03 04 05 06 07 08"))
    assert memory.blocks == ((1, None, 3, 4), (5, 6, 7, 8))
    assert memory.findings == ("Block 0 is damaged in the file.",)


def test_keys_of_zeros_are_not_taken_over_and_are_warned_of():
    dump = opened(card(trailer="000000000000 7F078840 B0B1B2B3B4B5"))
    draft = MemoryDraft(opened(card()))
    draft.take_over(dump)
    assert draft.memory.block(3) == H("FFFFFFFFFFFF 7F078840 B0B1B2B3B4B5")
    assert "all zeros" in FORMATS["mct"].losses(dump)[0]
    assert "all zeros" in opened(FORMATS["proxmark"].content(dump)).findings[0]


@pytest.mark.parametrize("kind", ["flipper", "proxmark"])
def test_an_unknown_lock_status_stays_unknown_or_is_warned_of(kind):
    memory = opened(SLIX.format("01 02 03 04"))
    assert json.loads(FORMATS["tagbench"].content(memory))["locked"] is None
    status, outside = FORMATS[kind].losses(memory)
    assert "lock status is not known" in status
    assert "Passwords" in outside


@pytest.mark.parametrize(("system", "locked"), [("FFFFFF00", {*range(7, 16)}), ("FFFFFF", None)])
def test_an_sri_system_block_gives_the_locks_and_can_be_exported(system, locked):
    blocks = {**dict.fromkeys(map(str, range(128)), "00000000"), "128": system}
    memory = opened(json.dumps({"FileType": "14b v2", "blocks": blocks}))
    assert memory.locked == locked
    assert json.loads(FORMATS["proxmark"].content(memory))["blocks"]["128"].startswith(system)


def test_an_export_has_all_that_the_other_program_needs_or_is_refused():
    assert FORMATS["flipper"].content(opened(card(sectors=3))).count("\nBlock ") == 64
    with pytest.raises(BadInput, match="cannot hold"):
        FORMATS["flipper"].content(opened(card(sectors=32)))
    with pytest.raises(BadInput, match="needs the tag's UID"):
        FORMATS["proxmark"].content(opened(bytes(16), block_size=4))


def test_more_blocks_than_a_dump_keeps_are_refused():
    assert len(opened(bytes(4096), block_size=2).blocks) == 2048
    with pytest.raises(FileError, match="limit of 2048"):
        opened(bytes(4098), block_size=2)


@pytest.mark.parametrize("comment", ["site A >> door 1", "Ключи от главного входа и склада..."])
def test_any_comment_leaves_a_key_list_a_key_list(tmp_path, comment):
    (tmp_path / "list").write_text(f"# {comment}\nA0A1A2A3A4A5\n", encoding="utf-8")
    assert open_document(tmp_path / "list") == Keys([H("A0A1A2A3A4A5")])


@pytest.mark.parametrize("data", [b"Room 12".ljust(112, b"\0"), bytes(range(2, 50))])
def test_bare_memory_is_offered_as_such(tmp_path, data):
    (tmp_path / "tag.bin").write_bytes(data)
    with pytest.raises(NotADump) as refusal:
        open_document(tmp_path / "tag.bin")
    assert refusal.value.needs_block_size


def test_a_commissioning_run_is_named_as_one():
    with pytest.raises(FileError, match="is a commissioning run"):
        open_document(FROZEN / "commissioning-1.json")


@pytest.mark.parametrize(
    ("message", "contents", "damaged"),
    [
        ("D1010754 82656E 00480069", ["Hi"], False),
        ("D1010954 82656E FFFE48006900", ["Hi"], False),
        ("B1010455 04612E62 560002 2F63", ["https://a.b/c"], False),
        ("91010454 026465FC 51010455 04612E62", [None, "https://a.b"], True),
    ],
)
def test_unusual_ndef_records(message, contents, damaged):
    tlv = bytes([3, len(H(message))]) + H(message) + b"\xfe"
    meaning = interpret(opened((H("041056CA 01744803 3E480000 E1100600") + tlv).ljust(64, b"\0")))
    assert [record.get("uri", record.get("text")) for record in meaning.ndef] == contents
    assert any("damaged" in finding.label for finding in meaning.findings) == damaged
