import json

import pytest
from click.testing import CliRunner

from tagbench.cli.main import main
from tests.support.rig import FROZEN
from tests.support.serial_ports import needs_serial_port, patient_search
from tests.support.served import served, served_on_serial_port

UID = "E0040110B7C25F2B"


def call(*words, status=0):
    result = CliRunner().invoke(main, [*map(str, words), "--json"], catch_exceptions=False)
    assert result.exit_code == status, result.output
    return json.loads(result.stdout) if result.stdout else result.stderr


@needs_serial_port
@pytest.mark.parametrize(
    ("model", "expected"),
    [
        ("CPR.02", ["feig", "CPR.02", "2.5.0", 38400, "E", 0]),
        ("ts-hrw38", ["gis", "TS-HRW38", "9", 19200, "N", 1]),
        ("gigatms", ["gigatms", "Multi-Protocol", "V1.00", 115200, "N", None]),
    ],
)
def test_find_read_and_write_on_a_serial_port(model, expected, tmp_path):
    keys = ("port", "family", "model", "firmware", "baud", "parity", "address")
    with served_on_serial_port(model, "icode-slix") as port:
        with patient_search():
            (found,) = call("discover", port, tmp_path / "nothing")
            assert [found[key] for key in keys] == [port, *expected]
            assert call("info", "--port", port).items() >= found.items()
        assert call("inventory", "--port", port) == [{"uid": UID, "chip": "ICODE SLIX"}]
        written = call("write", "--port", port, "--block", 9, "de:ad:be:ef")
        assert (written["written"], written["verified"]) == (
            [{"block": 9, "data": "DEADBEEF"}],
            True,
        )
        tag = call("read", "--port", port, "--out", tmp_path / "tag.json")
    assert (tag["uid"], tag["block_size"], tag["blocks"][9], tag["ndef"]) == (
        UID,
        4,
        "DEADBEEF",
        None,
    )
    assert call("inspect", tmp_path / "tag.json") == tag


def test_nothing_found_is_an_empty_list_and_status_1(tmp_path):
    assert call("discover", tmp_path / "nothing", status=1) == []
    assert call("number", "5A3C91E7", "--want", "42", status=1) == []


@pytest.mark.parametrize(
    ("words", "status", "said"),
    [
        (["read"], 1, "Several tags"),
        (["read", "--uid", "E0FF"], 1, "not on the reader"),
        (["read", "--uid", "xyz"], 2, "not hexadecimal"),
        (["read", "--key", "FF"], 2, "6 bytes"),
        (
            ["write", "--uid", "5A3C91E7", "--block", 7, "00" * 16, "--irreversible"],
            1,
            "would be lost",
        ),
        (
            ["write", "--uid", "5A3C91E7", "--block", 7, "00" * 6 + "FF078069" + "00" * 6],
            1,
            "--irreversible",
        ),
        (["info", "--family", "gigatms", "--address", 3], 2, "bus address"),
        (["config", "set", "adress=1"], 2, "Choose from: address"),
        (["config", "set", "cfg0=" + "00" * 14], 2, "cannot be changed"),
        (["config", "set", "baud=9600"], 1, "would be unreachable"),
        (["config", "apply", FROZEN / "dump-1.json"], 1, "not a profile"),
    ],
)
def test_a_failure_has_its_status_and_names_its_cause(door, words, status, said):
    assert said in call(*words, *door, status=status)


def test_settings_are_set_saved_compared_and_applied(door, tmp_path):
    profile = tmp_path / "door.toml"
    assert call("config", "save", profile, *door)["tag-beep"] is False
    assert call("config", "diff", profile, *door) == []
    (change,) = call("config", "set", "tag-beep=on", "--ram", *door)
    assert change == {"name": "tag-beep", "store": "active", "old": False, "new": True}
    assert call("config", "show", *door)["tag-beep"] is False
    call("config", "set", "tag-beep=on", "address=4", *door)
    assert call("config", "diff", profile, *door, status=1) == [
        {"name": "tag-beep", "reader": True, "file": False}
    ]
    call("config", "apply", profile, *door)
    shown = call("config", "show", *door)
    assert (shown["tag-beep"], shown["address"]) == (False, 4)


def test_a_reader_does_not_differ_from_its_own_xml_file(door, tmp_path):
    call("config", "save", tmp_path / "door.xml", *door)
    assert call("config", "diff", tmp_path / "door.xml", *door) == []


def test_no_empty_file_is_saved(tmp_path):
    with served("GIGA-TMS", "--tcp", "0", "--tag", "desfire") as port:
        said = call("config", "save", tmp_path / "a.toml", "--port", port, status=1)
        assert "cannot report its settings" in said
        assert "no blocks" in call("read", "--out", tmp_path / "a.bin", "--port", port, status=1)
    assert list(tmp_path.glob("a.*")) == []


def test_number():
    best = call("number", "5A", "3C", "91", "E7", "--want", "145,15450")[0]
    assert (best["number"], best["wiegand"]) == ("145,15450", "11001000100111100010110101")


def test_decode_frames_and_files():
    frames = ("--request", "07 FF B0 01 00 1C 56", "--response", "06 00 B0 01 5C 63")
    assert call("decode", "--family", "feig", *frames)[1]["meaning"] == "Inventory: no tag answered"
    assert len(call("decode", FROZEN / "capture-1.jsonl")) == 26
    assert "Give a FILE" in call("decode", *frames, status=2)


def test_text_from_a_tag_cannot_steer_the_terminal(tmp_path):
    (tmp_path / "tag.bin").write_bytes(
        bytes.fromhex("E1400400 030B D1010754 02656E") + b"\x1b[2J\xfe" + bytes(18)
    )
    printed = CliRunner().invoke(main, ["inspect", str(tmp_path / "tag.bin")], color=True).stdout
    assert "Text: .[2J" in printed
