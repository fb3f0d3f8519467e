"""`write CONTENT` and `protect`."""

import pytest

from tests.cli.test_commands import call

PORT = ("--port", "sim")


def test_a_message_of_several_records_and_erasing(plug_in):
    tag = plug_in("CPR.02", "ntag213")
    done = call("write", *PORT, "--url", "example.com", "--text", "Tür", "--url", "tel:110")
    assert (done["uid"], done["verified"]) == (tag.uid.hex().upper(), True)
    assert done["written"]
    assert all(tag.pages[each["block"]].hex().upper() == each["data"] for each in done["written"])
    records = call("read", *PORT)["ndef"]
    said = [record.get("uri") or record["text"] for record in records]
    assert said == ["https://example.com", "tel:110", "Tür"]
    call("write", *PORT, "--erase")
    assert call("read", *PORT)["ndef"] == []


def test_an_item_and_a_dump_of_it(plug_in, tmp_path):
    plug_in("CPR.M02", "icode-slix")
    item = ("--item-id", "007", "--owner", "DE-705", "--part", "2/3", "--library-model", "28560-2")
    call("write", *PORT, *item)
    wanted = {"model": "ISO 28560-2", "item_id": "007", "owner": "DE-705", "part": 2, "parts": 3}
    assert call("read", *PORT, "--out", tmp_path / "a.json")["library"].items() >= wanted.items()
    plug_in("CPR.M02", "icode-slix2")
    call("write", *PORT, "--dump", tmp_path / "a.json")
    assert call("read", *PORT)["library"].items() >= wanted.items()


def test_protect_tells_the_protection_afterwards(plug_in):
    tag = plug_in("CPR.02", "ntag213")

    def state(*options):
        told = call("protect", *PORT, *options)
        return told["password"], told["reads"], told["read_only"], told["verified"]

    assert state("--new-password", "11223344", "--reads") == (True, True, False, True)
    assert state("--password", "11223344", "--remove") == (False, False, False, True)
    call("protect", *PORT, "--read-only", status=1)
    assert tag.writable(4)
    assert state("--read-only", "--irreversible") == (False, False, True, True)
    assert not tag.writable(4)


@pytest.mark.parametrize(
    "words",
    [
        "write",
        "write --block 4",
        "write 00112233",
        "write --block 4 00112233 --erase",
        "write --url a.b --erase",
        "write --owner DE-705",
        "write --item-id 1 --part 3",
        "write --item-id 1 --library-model 4",
        "protect",
        "protect --reads --remove",
        "protect --remove --read-only",
        "protect --new-password xyz",
    ],
)
def test_a_wrong_call_is_refused_before_the_port_is_opened(words):
    call(*words.split(), "--port", "no-such-port", status=2)
