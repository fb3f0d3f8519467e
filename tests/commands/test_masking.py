"""Keys and passwords never reach the log or a capture. In the tables, secret bytes are in <>."""

import re

import pytest

from tagbench.chips.iso15693 import rows as iso15693
from tagbench.chips.type2 import rows as type2
from tagbench.files.capture import capture_entries, capture_text, shown_hex
from tagbench.jobs.readers.console import send_apdu
from tagbench.jobs.readers.decode import explain, parse_log, without_keys
from tagbench.link.traffic import Kind, Traffic
from tagbench.sim.tags.vicinity_tags import UID_STARTS
from tagbench.tags import secrets
from tests.support.rig import H, feig, giga, gis, rig

KEY = "C1C2C3C4C5C6C7C8"
UID, EM_UID = "44332211500104E0", "55443322111C16E0"
APDUS = [
    ("90 AA 0000 01 00 00", f"<{KEY}> 91AF"),
    (f"90 AF 0000 08 <{KEY}> 00", f"<{KEY}> 9100"),
    ("90 AF 0000 00", "04010101001805 91AF"),
    (f"90 C4 0000 09 01 <{KEY}> 00", "9100"),
    ("0A 00", f"AF <{KEY}>"),
    (f"AF <{KEY}>", f"00 <{KEY}>"),
    (f"C4 01 <{KEY}>", "00"),
    ("00 20 0001 04 <C1C2C3C4>", "63C2"),
    (f"00 24 0001 08 <{KEY}>", "9000"),
    (f"00 82 0000 08 <{KEY}>", "9000"),
    ("00 84 0000 08", f"<{KEY}> 9000"),
    ("FF 82 0000 06 <C1C2C3C4C5C6>", "9000"),
    ("FF D6 0007 10 <C1C2C3C4C5C6> FF078069 <C1C2C3C4C5C6>", "9000"),
    (f"90 CE 0000 0D 0F 03 F010 02 <{KEY}> 00", "9100"),
    (f"A1 0040 <{KEY}{KEY}>", "90"),
    (f"00 DB 3FFF 08 <{KEY}>", "9000"),
    (f"80 50 0000 08 <{KEY}>", f"<{KEY}> 9000"),
    ("90 DA 0000 03 563412 00", "9100"),
    ("00 A4 0400 07 D2760000850101", "9000"),
]
VICINITY = [
    ("02 B2 04", "00 <C1C2>"),
    (f"22 35 {UID} <{KEY}>", f"00 <{KEY}>"),
    (f"22 B3 04 {UID} 04 <C1C2C3C4>", "00"),
    (f"22 B4 04 {UID} 04 <C1C2C3C4>", "00"),
    (f"22 B9 04 {UID} <C1C2C3C4>", "00"),
    ("02 BA 04 <C1C2C3C4>", "00"),
    (f"02 B3 02 01 <{KEY}>", "00"),
    ("02 B1 02 01 <C1C2C3C4>", "00"),
    (f"22 C1 04 {UID} 20 <C1C2C3C4>", "00"),
    (f"22 E4 16 {EM_UID} <C1C2C3C4>", "00"),
    (f"22 B4 16 {EM_UID} <C1C2C3C4>", "00"),
    ("02 BB 16 <C1C2C3C4>", "00"),
    (f"22 21 {EM_UID} 00 <C1C2C3C4>", "00"),
    (f"22 21 {EM_UID} 03 11223344", "00"),
    (f"22 21 {UID} 00 11223344", "00"),
    ("02 21 00 <C1C2C3C4>", "00"),
    ("62 24 5544332211C407E0 0A 01 11223344 <C1C2C3C4>", "00"),
    ("02 31 0B00 <C1C2C3C4>", "00"),
    ("02 31 0B01 11223344", "00"),
]
TYPE_2 = [
    ("1B <C1C2C3C4>", "<C5C6>"),
    ("1A 00", f"AF <{KEY}>"),
    (f"AF <{KEY}{KEY}>", f"00 <{KEY}>"),
    ("A2 E5 <C1C2C3C4>", "0A"),
    ("A2 04 11223344", "0A"),
    ("<C1C2C3C4C5C6> FF078069 <C1C2C3C4C5C6>", "0A"),
]


def plain(text):
    return re.sub("[<> ]", "", text)


def sized(text):
    return f"{len(plain(text)) // 2:02X} {text}"


def exchanges():
    for asked, answer in APDUS:
        yield "feig", f"FF B2 BE 81 {asked}", f"00 B2 00 02 0001 {answer}"
        yield "feig", f"FF B2 BF 01 FF 0A 01 {asked}", f"00 B2 00 0A 01 {answer}"
        yield "gis", f"02 01 45 {sized(asked)}", f"02 01 00 {sized(answer)}"
        yield "gigatms", f"01 02 {asked}", f"01 02 01 {answer}"
    for asked, answer in VICINITY:
        yield "feig", f"FF BF 01 0038 021F {asked}", f"00 BF 00 {answer}"
    for asked, _ in VICINITY[2:]:
        yield "gis", f"02 01 20 {sized(asked)}", "02 01 00 02 00 00"
    for asked, answer in TYPE_2:
        yield "feig", f"FF BD 01 0010 0A 0F {asked}", f"00 BD 00 {answer}"
    yield "feig", "FF B0 24 02 2A 02 04 11223344 <C1C2C3C4>", "00 B0 00"
    yield "feig", "FF B0 24 01 E004015011223344 2B 01 04 11223344", "00 B0 00"
    yield "gis", "02 01 35 05 85 <C1C2C3C4>", "02 01 00 00"
    yield "gigatms", "01 07 2B <C1C2C3C4>", "01 07 01"
    yield "feig", "FF B0 24 01 E0161C1122334455 00 01 04 <C1C2C3C4>", "00 B0 00"
    yield "gigatms", "03 02 00 <C1C2C3C4>", "03 02 01"
    yield "gigatms", "03 02 01 11223344", "03 02 01"
    yield "feig", "FF 81 80 <C1C2C3C4> 11223344556677889900", "00 81 00"
    yield "feig", "FF 81 81 1122334455667788990011223344", "00 81 00"
    yield "feig", f"FF A3 <00000510{KEY}{KEY}>", "00 A3 00"  # of a later model
    yield "gigatms", "01 07 2B <C1C2C3>", "01 07 01"  # cut short
    yield "gigatms", "01 07 2B <C1C2C3C4C5>", "01 07 01"


@pytest.mark.parametrize(("family", "asked", "answer"), list(exchanges()))
def test_exactly_the_secret_bytes_are_masked(family, asked, answer):
    frame = {"feig": feig, "gis": gis, "gigatms": giga}[family]
    request = frame(plain(asked))
    entries = [
        without_keys(Traffic(Kind.REQUEST, request, family)),
        without_keys(Traffic(Kind.ANSWER, frame(plain(answer)), family, request=request)),
        without_keys(Traffic(Kind.SILENCE, b"", family, request=request)),
    ]
    for entry, text in zip(entries, (asked, answer), strict=False):
        starred = re.sub("<(.*?)>", lambda secret: "*" * len(secret[1]), text)
        assert plain(starred) in shown_hex(entry, "")
    words = [explain(entry) for entry in entries]
    assert not re.search("C1 ?C2|C4 ?C3|C5 ?C6", str(words))
    assert [explain(entry) for entry in capture_entries(capture_text(entries), "saved")] == words


def block(text):
    return f"FF B2 BF 01 FF {text}"


CHAINS = {
    "in three blocks, with a wait": [
        (block("12 90AF000010 <C1C2C3C4>"), "00 B2 00 A2"),
        (block(f"13 <{KEY}>"), "00 B2 00 F2 01"),
        (block("F2 <01>"), "00 B2 00 A3"),
        (block("02 <C1C2C3C400>"), f"00 B2 00 02 <{KEY}> 9100"),
        (block("03 906A000000"), "00 B2 00 03 563412 9100"),
    ],
    "with a card ID": [
        (block("1A 01 00D80000 0C <C1C2C3C4>"), "00 B2 00 AA 01"),
        (block(f"0B 01 <{KEY}>"), "00 B2 00 0B 01 9000"),
    ],
    "whose answer comes late": [
        (block("02 90AA0000010000"), "00 B2 00 F2 01"),
        (block("F2 <01>"), f"00 B2 00 02 <{KEY}> 91AF"),
    ],
    "without a secret": [
        (block("12 00D6000008 1122"), "00 B2 00 A2"),
        (block("03 334455667788"), "00 B2 00 03 9000"),
    ],
    "after one that was broken off": [
        (block("12 00D6000008 1122"), "00 B2 01"),
        ("FF B0 25 01 0004010203040506", "00 B0 00"),
        (block("12 0020000108 <C1C2>"), "00 B2 00 A2"),
        (block("03 <C3C4C5C6C7C8>"), "00 B2 00 03 9000"),
    ],
    "after a Type 2 password": [
        ("FF BD 01 0010 0A 0F 1B <C1C2C3C4>", "00 BD 00 <C5C6>"),
        (block("12 0020000108 <C1C2>"), "00 B2 00 A2"),
        (block("03 <C3C4C5C6C7C8>"), "00 B2 00 03 9000"),
    ],
    "by the T=CL command": [
        ("FF B2 BE C1 80D8000110 <C1C2C3C4>", "00 B2 00"),
        (f"FF B2 BE 41 <{KEY}>", "00 B2 00"),
        ("FF B2 BE 01 <C1C2C3C4>", "00 B2 00 02 0001 9000"),
    ],
    "whose beginning is not in the log": [("FF B2 BE 01 <C1C2C3C4>", "00 B2 00 02 0001 9000")],
}


@pytest.mark.parametrize("name", CHAINS)
def test_a_chained_apdu_in_a_capture(name):
    texts = [text for pair in CHAINS[name] for text in pair]
    entries = [
        Traffic(Kind.ANSWER if place % 2 else Kind.REQUEST, feig(plain(text)), "feig")
        for place, text in enumerate(texts)
    ]
    shown = [without_keys(entry) for entry in parse_log(capture_text(entries), "open").entries]
    for entry, text in zip(shown, texts, strict=True):
        starred = re.sub("<(.*?)>", lambda secret: "*" * len(secret[1]), text)
        assert shown_hex(entry, "")[2:-4] == plain(starred)
    assert not re.search("C1 ?C2|C3 ?C4|C5 ?C6", str([explain(entry) for entry in shown]))


@pytest.mark.parametrize("quirks", [(), ("no-t-cl",), ("no-t-cl", "container-crc")])
async def test_a_long_key_is_masked_in_live_traffic(quirks):
    bench = await rig("CPR.04", "desfire", quirks=quirks)
    await send_apdu(bench.reader, H("80 D8 0001 C8") + b"\xc1\xc2" * 100, confirmed=True)
    assert sum(b"\xc1\xc2\xc1" in entry.data for entry in bench.traffic) > 1
    shown = [without_keys(entry) for entry in bench.traffic]
    assert not re.search("C1 ?C2 ?C1", capture_text(shown) + str([explain(e) for e in shown]))


def test_every_secret_page_and_password_block_of_the_chip_list_is_masked():
    assert {page for chip in type2.CHIPS for page in chip.secret_pages} <= secrets.KEY_PAGES
    for chip in iso15693.CHIPS:
        if chip.password_block is not None:
            uid = H(UID_STARTS.get(chip.key, chip.uid)).ljust(8, b"\0")
            assert secrets.in_password_blocks(uid, chip.password_block, 4) == [0, 1, 2, 3]


def test_a_masked_apdu_still_shows_its_command_and_status():
    request = giga("01 02 00 20 0001 02 C1C2")
    answer = Traffic(Kind.ANSWER, giga("01 02 01 63C2"), "gigatms", request=request)
    assert explain(answer).summary.startswith("APDU 00 20 00 01 02 ** **: 63C2, wrong PIN")


@pytest.mark.parametrize("order", [1, -1])
def test_a_trailer_is_masked_in_a_late_answer(order):
    block = H("C1C2C3C4C5C6 787788 69 D1D2D3D4D5D6")[::order]
    late = without_keys(Traffic(Kind.UNASKED, feig("00 B0 00 01 10 00" + block.hex()), "feig"))
    assert "*" * 12 + block[6:10].hex().upper() + "*" * 12 in shown_hex(late, "")


def test_a_custom_command_of_another_feig_reader_is_named_and_masked():
    frame = H("02 00 0F FF B1 02 B3 00 01 11 22 33 44 52 8F")
    entry = without_keys(Traffic(Kind.REQUEST, frame, "feig"))
    assert explain(entry).summary == "Custom command: ST Present Password"
    assert shown_hex(entry, "") == "02000FFFB102B30001" + "**" * 6
