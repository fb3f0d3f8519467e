"""`inspect`, `decode` and `number` on what people paste."""

import json

import pytest
from click.testing import CliRunner

from tagbench.cli.main import main
from tests.files.test_card_logs import DESFIRE, log
from tests.files.test_tables import LABEL, saved
from tests.support.rig import SAMPLES, needs_samples, sample_json

URL = '"uri": "https://example.org"'
NTAG = ['"uid": "04B7C25E1A6F80"', '"NTAG213"', URL, "Blocks 4\\u20137 are permanently locked", 45]
RIGHT = {
    "hex_rows.txt": [URL, 8],
    "library_3m.nfc": ['"uid": "E004015011223344"', '"item_id": "5550001234"', 28],
    "hex_one_line.txt": [URL, 8],
    "ndef_only.txt": [URL, "Read as an NDEF message", 0],
    "taginfo_ntag.txt": NTAG,
    "taginfo_classic.txt": [
        '"5A3C91E7"',
        "Classic 1K",
        "Sector 2 could not",
        "0\\u20131, 3\\u201315",
    ],
    "table_proxmark.txt": NTAG,
    "table_blocks.txt": [URL, 8],
    "apdu_desfire.txt": ["application F51230: 9100, success", "file 1: 91AE, authentication"],
    "apdu_pcsc.txt": ["Get the UID: 5A3C91E7", "Read block 4: the tag refused", "6300"],
    "tag_commands.txt": [">> Password authentication", "** ** ** **", ">> Read page 4"],
    "trace_proxmark.txt": ["Wake-up", "ATQA 0004", "UID 5A3C91E7", "Halt", "Proxmark3 trace"],
    "atr.txt": ["PC/SC ATR: MIFARE Classic 4K"],
    "inverted_line.txt": ["levels are inverted", "TTL", "<STX>5A3C91E7<CR><LF><ETX>"],
    "uid_removed.nfc": ['"uid": null', 28],
    "--want=16550038": ["first 3 bytes in order, bits mirrored, every bit inverted, as facility"],
    "--want=11994248": ["first 2 bytes reversed, with the cascade tag 88, as decimal", "truncated"],
    "--want=A5C3987E": ["all 4 bytes in order, the bits of each hex digit mirrored"],
    "--want=3885055066": ["all 4 bytes reversed", "padded with zeros"],
    "--want=913C5A": ["first 3 bytes reversed", "fit each card"],
    "two_dumps.nfc": ["holds 2 tags", "5550001234"],
    "too_long.eml": ["Blocks 256\\u2013259", "left out", 256],
    "raw_past_limit.bin": ["limit of 8 KB"],
    "capture_with_note.jsonl": [26],
}
"""By a case's file or number: what is said, and how many blocks or frames there are."""


def call(*arguments, given=None):
    return CliRunner().invoke(main, arguments, input=given, catch_exceptions=False)


@needs_samples
@pytest.mark.parametrize("case", sample_json("pasted/cases.json"), ids=lambda case: case["kind"])
def test_the_cases_from_the_field(case, monkeypatch):
    monkeypatch.chdir(SAMPLES / "pasted")
    result = call(*case["arguments"])
    assert result.exit_code == (case["kind"] == "limit-unnamed")
    for right in next(RIGHT[each] for each in case["arguments"] if each in RIGHT):
        if isinstance(right, int):
            value = json.loads(result.stdout)
            assert len(value["blocks"] if isinstance(value, dict) else value) == right
        else:
            assert right in result.stdout + result.stderr


@pytest.mark.parametrize("file", [(), ("-",)])
def test_standard_input(file):
    for given in (LABEL, LABEL.hex(" ").encode("utf-16")):
        result = call("inspect", *file, "--json", given=given)
        assert json.loads(result.stdout)["ndef"][0]["uri"] == "https://example.org"
    result = call("decode", *file, "--json", given=log(*DESFIRE, labels=("1.5 >> ", "1.75 << ")))
    assert [(row["time"], row["ok"]) for row in json.loads(result.stdout)][2:] == [
        ("1.500000", True),
        ("1.750000", False),
    ]
    assert result.stderr == "Read as a conversation with a card (APDUs).\n"


@pytest.mark.parametrize("command", ["inspect", "decode"])
def test_no_input(command):
    assert call(command).exit_code == 2
    assert "Standard input is empty" in call(command, "-").stderr


def test_each_command_explains_what_is_meant_for_the_other_but_keeps_its_json():
    assert "Select application F51230" in call("inspect", given=log(*DESFIRE)).stdout
    shown = call("decode", given=saved("mct")).stdout
    assert ("MIFARE Classic 1K" in shown, "FF FF FF FF FF FF" in shown) == (True, False)
    for command, given, other in (
        ("inspect", log(*DESFIRE), "decode"),
        ("decode", LABEL, "inspect"),
    ):
        result = call(command, "--json", given=given)
        assert (result.exit_code, result.stdout) == (1, "")
        assert f"tagbench {other}" in result.stderr


def test_a_uid_alone_gives_its_card_numbers():
    assert "3885055066" in call("inspect", given="UID: 5a:3c:91:e7\n").stdout


@pytest.mark.parametrize(
    ("text", "is_uid"),
    [("5A3C91E7", True), ("60 04 11 22", True), ("30 04 26 EE", False), ("00A4000C02E103", False)],
)
def test_a_uid_that_begins_like_a_command_is_still_a_uid(text, is_uid):
    assert ("a card's UID" in call("inspect", given=text).stderr) is is_uid
