"""Memory as text: tables of any decoration, bare hex and bare NDEF messages."""

import json
import random
from contextlib import suppress
from itertools import permutations

import pytest

from tagbench.errors import FileError
from tagbench.files.dumps.formats import FORMATS, parse_dump
from tagbench.files.dumps.opening import NotADump, dump_in
from tagbench.hexbytes import chunks
from tagbench.tags.interpret import interpret
from tagbench.text import printable
from tests.files.test_text_dumps import CLASSIC, NTAG, NTAG203, TRAILER, opened
from tests.support.rig import FROZEN, H

MESSAGE = H("D1010C55 04") + b"example.org"
LABEL = (H("E1400E00 0310") + MESSAGE + b"\xfe").ljust(32, b"\0")
FORMS = [
    "{p}",
    "{h}",
    "0x{c},",
    "Got block #{n}: {h}  {t}",
    "Block{n}: {p}",
    "[{n:02X}] x  {k} |{t}|",
    "[=] {n:3}/0x{n:02X} | {h} | 0 | {t}",
    "{n} | 0 | {h}",
    "{n:02X} {h}",
    "{n:03X}: {h} |{t}|",
    "{n};{p};{t}",
    "| {n} | {h} |",
    "[ {k} ] Addr. {n:02X} : DATA",
    "01-05 12:00:01.250  1234  1234 D Nfc: Block {n}: {h}",
    "{offset:04X}h: {d}",
]


def table(form, data, width):
    return "\n".join(
        form.format(
            n=n, offset=n * width, sector=n // 4, within=n % 4, t=printable(row), p=row.hex(),
            h=row.hex(" "), k=row.hex(":"), d=row.hex("-"), c=row.hex(",").replace(",", ", 0x"),
        )
        for n, row in enumerate(chunks(data, width))
    )  # fmt: skip


def uris(content):
    return [record["uri"] for record in interpret(content).ndef]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("data", "width", "chip"),
    [(CLASSIC, 16, "classic-1k"), (NTAG, 4, "ntag213"), (LABEL, 4, "iso15693")],
    ids=["classic", "ntag", "label"],
)
def test_any_decoration(form, data, width, chip):
    memory = opened("Sector 5 of my card, 2024:\n" + table(form, data, width) + "\nThanks")
    assert (bytes(memory.flat), memory.chip.key) == (data, chip)


@pytest.mark.parametrize(
    "form",
    ["Sector {sector} Block {within}: {h}", "{sector} {n} {h} [ 0 0 0 ]", "{sector}|{n}|{h}"],
)
def test_a_sector_before_the_block(form):
    assert bytes(opened(table(form, CLASSIC, 16)).flat) == CLASSIC


def test_a_row_of_four_pages():
    text = "\n".join(f"Page {4 * n}: {row.hex(' ')}" for n, row in enumerate(chunks(NTAG, 16)))
    assert bytes(opened(text).flat) == NTAG


@pytest.mark.parametrize(
    ("row", "finding"),
    [
        ("", "Block 5 is not in the file."),
        ("Page 5: [removed]", "Block 5 is not in the file."),
        ("Page 95: 11 22 33 44", "Block 5 is not in the file."),
        ("Page 5: 11 22 33", "Block 5 is damaged in the file."),
        *((f"Page 5: {f'{blank} ' * 4}", None) for blank in ("XX", "??", "--", "**", "..")),
    ],
)
def test_a_row_that_is_missing_or_blanked_out_is_unknown(row, finding):
    lines = table("Page {n}: {h}", NTAG, 4).split("\n")
    memory = opened("\n".join([*lines[:5], row, *lines[6:]]))
    assert memory.flat == (*NTAG[:20], *[None] * 4, *NTAG[24:])
    assert memory.findings == ((finding,) if finding else ())


@pytest.mark.parametrize("form", ["{h}", "[{n:02X}] {h}"])
def test_a_uid_that_is_blanked_out_of_the_rows_is_unknown(form):
    memory = opened(table(form, NTAG, 4).replace("a1 b2 9f", "XX XX XX"))
    assert (memory.chip.key, memory.tag.uid, memory.flat[1]) == ("ntag213", b"", None)


@pytest.mark.parametrize("blank", ["XX XX XX XX XX XX XX XX", "E0 04 01 ** ** ** ** **", "[gone]"])
def test_a_uid_that_is_blanked_out_of_a_file_is_unknown(blank):
    flipper = f"Filetype: Flipper NFC device\nVersion: 4\nDevice type: SLIX\nUID: {blank}\n"
    proxmark = {"FileType": "15693 v4", "Card": {"uid": blank}, "raw": LABEL.hex()}
    for text in (f"{flipper}Block Size: 04\nData Content: {LABEL.hex(' ')}", json.dumps(proxmark)):
        memory = opened(text)
        assert (memory.tag.uid, bytes(memory.flat)) == (b"", LABEL)


def test_a_damaged_row_without_an_index_shifts_nothing():
    memory = opened(table("{p}", NTAG, 4).replace("0300fe00", "03O0fe00"))
    assert memory.flat == (*NTAG[:16], *[None] * 4, *NTAG[20:])
    with pytest.raises(FileError):
        opened("E1 40 0E 00 03 10\nD1 01 0C 5O 04\n65 78 61")


def test_the_uid_of_another_card_in_a_note_is_not_taken():
    assert opened("UID: 11 22 33 44\n" + table("{h}", CLASSIC, 16)).tag.uid == CLASSIC[:4]


def taginfo(name, uid, memory):
    message = table("[{offset:02X}] {h} |{t}|", MESSAGE, 8)
    return (
        f"-- INFO ----\n\n# IC type:\n{name}\n\n# NDEF message:\n{message}\n\n"
        f"# Detailed protocol information:\nID: {uid}\n\n# Memory content:\n{memory}\n\n"
        "  *:locked & blocked, x:locked,\n"
    )


def test_the_text_export_of_taginfo():
    pages = table("[{n:02X}] .  {h} |{t}|", NTAG[:172], 4) + "\n[2B] +P XX XX XX XX (PWD0-PWD3)"
    dump = dump_in(taginfo("NTAG213", "04:A1:B2:C3:D4:E5:80", pages).encode(), "scan")
    assert (dump.kind, dump.content.chip_name) == ("a text export of NXP TagInfo", "NTAG213")
    assert dump.content.flat == (*NTAG[:172], *[None] * 4)
    blocks = table("[{n:02X}] .  {h} |{t}|", LABEL, 4)
    label = opened(taginfo("ICODE SLIX-L", "E0:04:03:50:11:22:33:44", blocks))
    assert (label.chip.key, label.tag.uid.hex()) == ("icode-slix-l", "e004035011223344")


def test_a_taginfo_export_without_blocks_gives_the_chip_and_its_message():
    text = taginfo("MIFARE DESFire EV1 (MF3ICD81)", "04:A1:B2:C3:D4:E5:80\nSAK: 0x20", "PICC")
    card = opened(text)
    assert (card.chip_name, card.tag.uid.hex()) == (
        "MIFARE DESFire EV1 (MF3ICD81)",
        "04a1b2c3d4e580",
    )
    assert uris(card) == ["https://example.org"]
    assert "Only the chip and its UID" in opened(text.replace("d1 01", "00 00")).findings[0]


@pytest.mark.parametrize(
    "data", [MESSAGE, MESSAGE + b"\xfe\0\0", b"\3\x10" + MESSAGE + b"\xfe", b"\0\x10" + MESSAGE]
)
def test_a_bare_ndef_message(data):
    for content in (opened(data.hex(" ")), opened("NDEF: " + data.hex()), parse_dump(data, "x")):
        assert (uris(content), interpret(content).findings) == (["https://example.org"], [])
        assert uris(opened(FORMATS["tagbench"].content(content))) == ["https://example.org"]


def test_a_bare_message_that_is_cut_off_is_called_damaged():
    assert "damaged" in interpret(opened(MESSAGE[:-2].hex(" "))).findings[0].label


@pytest.mark.parametrize(
    "data",
    [b"Dear reader,\nthis is a letter.\n", "Привет, это письмо.\n".encode(),
     "Tür 4\n".encode("utf-16"), "正門のカード表\n".encode("utf-16"),
     b'{"door": 4}', b"[a]\nb = 1"],
)  # fmt: skip
def test_the_letters_of_a_text_are_never_memory(data):
    with pytest.raises(FileError, match="is text, and has no rows of hex"):
        parse_dump(data, "x", 4)


def test_a_block_size_is_for_what_does_not_tell_its_chip():
    assert opened(NTAG203, 8) == opened(NTAG203)
    assert bytes(opened(table("{p}", LABEL, 4), 8).blocks[0]) == LABEL[:8]
    assert parse_dump(b"Room 12\0", "x", 4).blocks == (tuple(b"Room"), tuple(b" 12\0"))


def test_twenty_keys_are_no_topaz():
    with pytest.raises(FileError):
        opened("FFFFFFFFFFFF\n" * 20)


def saved(kind):
    content = FORMATS[kind].content(parse_dump(CLASSIC, "x"))
    return content.encode() if isinstance(content, str) else content


XML = "<scan><uid>04:A1:B2:C3:D4:E5:80</uid><section>{}</section></scan>\n".format(
    table("<block><address>{n}</address><data>{h}</data></block>", NTAG, 4)
)
TEXTS = [XML, table("{p}", CLASSIC, 16), table("{p}", NTAG, 4), table("Page {n}: {h}", NTAG, 4)]


@pytest.mark.parametrize("one", [*FORMATS, *range(len(TEXTS))])
def test_a_second_tag_in_a_file_is_named(one):
    data = saved(one) if one in FORMATS else TEXTS[one].encode() + b"\n"
    alone, first = parse_dump(data, "x"), parse_dump(data * 2, "x")
    assert (first.chip, first.blocks, alone.findings) == (alone.chip, alone.blocks, ())
    assert first.findings == ("The file holds 2 tags, or readings of one. This is the first.",)


@pytest.mark.parametrize("kind", ["raw", "eml", "proxmark"])
def test_a_classic_ev1_keeps_its_hidden_sectors(kind):
    data = CLASSIC + (b"A" * 48 + TRAILER) * 2
    blocks = {n: block.hex() for n, block in enumerate(chunks(data, 16))}
    document = {"FileType": "mfc v2", "Card": {"SAK": "08"}, "blocks": blocks}
    text = json.dumps(document) if kind == "proxmark" else "\n".join(blocks.values())
    memory = parse_dump(data if kind == "raw" else text.encode(), "x")
    assert (memory.chip_name, bytes(memory.flat)) == ("MIFARE Classic EV1 1K", data)
    assert memory.findings == ()


def test_a_plus_se_is_named_by_its_ats():
    head = "Filetype: Flipper NFC device\nVersion: 4\nDevice type: Mifare Plus\nUID: 01020304\n"
    assert opened(f"{head}SAK: 20\nT1...Tk: C1 05 21 30 00 77 C1").chip_name == "MIFARE Plus SE"
    document = json.loads(saved("proxmark"))
    document["Card"]["ATS"] = "0C75778002C105213010F6D1"
    assert opened(json.dumps(document)).chip_name == "MIFARE Plus SE (MIFARE Classic 1K)"


def test_blocks_past_the_end_of_the_chip_are_named():
    blocks = CLASSIC[:64] + (b"A" * 48 + TRAILER) * 64
    assert "Blocks 256–259 lie past the end" in opened(table("{p}", blocks, 16)).findings[0]
    assert opened(NTAG203 + "Page 42: 00 00 00 00\n").findings == (
        "Block 42 lies past the end of this chip.",
    )


@pytest.mark.parametrize("text", ["", "{h}", "{offset:06x}: {h}"])
def test_memory_past_the_limit_names_the_limit(text):
    for size in (8192, 8208):
        data = table(text, bytes(size), 16).encode() if text else bytes(size)
        if size == 8192:
            assert len(parse_dump(data, "x", 4).blocks) == 2048
        else:
            with pytest.raises(FileError, match="limit of 8 KB"):
                parse_dump(data, "x", 4)


@pytest.mark.parametrize("text", [XML, (FROZEN / "dump-2-ntag213.json").read_text()], ids=len)
def test_a_file_that_breaks_off_anywhere_gives_only_true_bytes(text):
    whole = opened(text)
    for end in range(len(text) * 3 // 4, len(text) - 3, 7):
        part = opened(text[:end])
        assert all(byte in (None, true) for byte, true in zip(part.flat, whole.flat, strict=False))
        assert "The file is truncated." in part.findings


@pytest.mark.parametrize("form", [form for form in FORMS if "{n" in form or "{offset" in form])
def test_rows_with_an_index_give_only_true_bytes_whatever_is_lost(form):
    chance = random.Random(form)
    for _ in range(12):
        lines = table(form, NTAG, 4).split("\n")
        for _ in range(chance.randint(1, 4)):
            n = chance.randrange(4, len(lines))
            lines[n : n + 1] = chance.choice([[], [lines[n]] * 2, ["Read error"], ["", lines[n]]])
        flat = opened("\n".join(lines)).flat
        assert all(byte in (None, true) for byte, true in zip(flat, NTAG, strict=False))
        assert sum(byte is not None for byte in flat) >= len(NTAG) - 16


def mangled(chance, text):
    for _ in range(chance.randint(1, 8)):
        at = chance.randrange(len(text) + 1)
        patch = chance.choice([*"019aFxX?-*:|[]#. \n`٣", "Sector 39\n", "\n*\n", "9" * 20, "0x"])
        text = text[:at] + patch + text[at + chance.choice([0, 1, 2, 30, 400]) :]
    return text


@pytest.mark.parametrize("seed", range(4))
def test_a_mangled_table_opens_or_is_no_dump(seed):
    chance = random.Random(seed)
    for _ in range(60):
        data, width = chance.choice(
            [(CLASSIC[:128], 16), (NTAG[:64], 4), (LABEL, 8), (MESSAGE, 16)]
        )
        text = mangled(chance, table(chance.choice(FORMS), data, width))
        with suppress(NotADump):  # any other error is a fault of the table reader
            assert interpret(opened(text, chance.choice([None, 4]))).notes


@pytest.mark.parametrize("order", list(permutations(range(4))))
def test_columns_in_any_order(order):
    rows = [
        (f"[=] {'' if n % 4 else n // 4:>3} ", f" {n:3} ", f" {row.hex(' ')} ", printable(row))
        for n, row in enumerate(chunks(CLASSIC, 16))
    ]
    text = "\n".join("|".join(row[place] for place in order) for row in rows)
    assert bytes(opened(text).flat) == CLASSIC
