"""What real cards do, where the simulator once agreed with the driver and not with them."""

from dataclasses import replace

import pytest

from tagbench.chips.type4.messaging import BadMac, Ev1Messaging, LegacyMessaging
from tagbench.chips.type4.ndef_file import OpenNdefFile
from tagbench.crypto.ciphers import Cipher, KeyType
from tagbench.errors import AirError, TagRefused
from tagbench.sim.tags import desfire_cards as cards
from tagbench.sim.tags.catalog import make_tag
from tagbench.sim.tags.desfire_cards import DOOR_BADGE, DOOR_KEY
from tagbench.sim.tags.plus import PlusInLevel3
from tagbench.tags.credentials import ApplicationKey, TryFactoryKey
from tagbench.tags.file_tree import Communication, KeyOutcome
from tagbench.tags.file_tree_words import file_facts
from tagbench.tags.sdm import sdm_facts
from tests.chips.type4.test_driver import AID, READERS, UID, WRONG, data, findings, read
from tests.support.rig import H

NO_NDEF = {"00A4040007D276000085010100": "6A82", "00A4040007D276000085010000": "9000",
           "00A4000002E103": "6A82"}  # fmt: skip
"""A DESFire without NDEF, as in Proxmark3's hf_mfdes_sniff.trace."""


def scripted(answers):
    async def transmit(apdu):
        return H(answers[apdu.hex().upper()])

    return transmit


async def test_the_name_of_the_card_level_is_no_sign_of_ndef():
    assert await OpenNdefFile.select(scripted(NO_NDEF)) is None
    card = make_tag(DOOR_BADGE)
    card.activated = True
    assert {apdu: card.apdu(H(apdu)).hex().upper() for apdu in NO_NDEF} == NO_NDEF


async def test_an_ndef_application_without_its_container_is_still_a_finding():
    answers = {"00A4040007D276000085010100": "9000", "00A4000C02E103": "6A82"}
    with pytest.raises(TagRefused, match="6A82"):
        await OpenNdefFile.select(scripted(answers))


async def test_free_files_behind_a_hidden_list_need_no_key():
    card = make_tag(DOOR_BADGE)
    door = card.applications[AID]
    door.key_settings, door.files[2].rights, door.files[3].rights = 0x09, 0xEF20, 0xE2F0
    assert data(await read(card)) == [None, *(bytes(door.files[n].data) for n in (1, 2, 3))]
    assert card.attempts == []


@pytest.mark.parametrize("model", [None, *READERS, "ACR122U", "PCSC"])
@pytest.mark.parametrize(
    ("ats", "name"),
    [
        ("0C75778002 C1052F2F01BCD6", "MIFARE Plus X"),
        ("0C75778002 C105213000F6D1", "MIFARE Plus SE"),
        ("0C75778002 C105213010F6D1", "MIFARE Plus SE"),
        ("0C75778002 C10521300077C1", "MIFARE Plus SE"),
        ("0675778102 80", "probably MIFARE Plus"),
    ],
)
async def test_a_plus_in_level_3_refuses_with_one_byte(model, ats, name):
    card = PlusInLevel3("Plus", UID)
    card.ats = H(ats)
    tree = await read(card, model=model)
    assert tree.chip_name == ("probably MIFARE Plus" if model == "GIGA-TMS" else name)
    assert findings(tree).startswith("A MIFARE Plus in security level 3")


@pytest.mark.parametrize("takes_apdus", [False, True])
async def test_a_plus_ev1_is_asked_for_its_signature(takes_apdus):
    card = make_tag("plus-ev1")
    card.takes_apdus, card.commands.signature = takes_apdus, bytes(range(56))
    tree = await read(card)
    assert (tree.chip_name, tree.signature) == ("MIFARE Plus EV1", bytes(range(56)))
    assert tree.produced == (2019, 31)


async def test_a_desfire_whose_answer_is_cut_to_one_byte_is_no_plus():
    card = make_tag(DOOR_BADGE)
    honest = card.apdu
    card.apdu = lambda apdu: b"\x04" if apdu[:2] == H("9060") else honest(apdu)
    with pytest.raises(AirError, match="wrong length"):
        await read(card)


@pytest.mark.parametrize("frame", [0xAA, 0xAF], ids=["to the request", "to the proof"])
async def test_no_key_is_tried_after_an_authentication_delay(frame):
    card, after_delay = make_tag(DOOR_BADGE), []
    honest = card.apdu

    def delaying(apdu):
        if after_delay:
            after_delay.append(apdu[1])
        elif apdu[1] == frame and len(apdu) > 5 and card._aid == AID:
            after_delay.append(None)
            card._handshake = None
            return H("91AD")
        return honest(apdu)

    card.apdu = delaying
    tree = await read(card, WRONG, DOOR_KEY, replace(WRONG, number=2), TryFactoryKey())
    assert after_delay
    assert not {0x0A, 0x1A, 0xAA, 0x71} & set(after_delay)
    outcomes = {each.number: each.outcome for each in tree.key_results if each.aid == AID}
    assert outcomes == {1: KeyOutcome.DELAYED, 2: KeyOutcome.DELAYED}
    assert "after too many wrong keys" in findings(tree)


@pytest.mark.parametrize("size", [2, None])
@pytest.mark.parametrize(
    ("kind", "with_crc"), [(LegacyMessaging, "1234 26CF"), (Ev1Messaging, "1234 04A236A4")]
)
def test_only_padding_may_follow_the_crc(kind, with_crc, size):
    cipher = Cipher(KeyType.DES, bytes(range(8)))

    def opened(padding):
        sent = cipher.encrypt(H(with_crc) + H(padding).ljust(8 - len(H(with_crc)), b"\0"))
        return kind(cipher).answer(sent, Communication.ENCIPHERED, size)

    with pytest.raises(BadMac, match=r"wrong MAC or checksum.*Hold the card still"):
        kind(cipher).answer(
            cipher.encrypt(H(with_crc).ljust(8, b"\0")), Communication.ENCIPHERED, 1
        )
    assert opened("00") == opened("80") == H("1234")
    for padding in ("01", "0001", "8080"):
        with pytest.raises(BadMac):
            opened(padding)


async def test_the_sdm_settings_of_an_ntag_424_are_put_in_words():
    card = cards.ntag424(UID, b"")
    card.applications[1].files[2].sdm = H("C1 F121 200000 430000 430000")
    for credentials in ((), (ApplicationKey(1, 2, bytes(16)),)):
        first, second, _ = (await read(card, *credentials)).applications[0].files
        assert "SDM" not in file_facts(first)
        assert file_facts(second).items() >= {
            "Mirrored UID": "encrypted with key 2, at byte 32",
            "Mirrored read counter": "encrypted with key 2, at byte 32",
            "Mirrored MAC": "with key 1, at byte 67; its input begins at byte 67",
            "May ask for the read counter": "key 1",
        }.items()  # fmt: skip


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ("C1 FEEF 200000 310000", ["plain, at byte 32", "plain, at byte 49", "none, so", "anyone"]),
        ("C1 FFEF 200000 FFFFFF", ["plain, at byte 32", "none", "none, so", "no one"]),
        ("71 F0F3 100000 180000 200000 400000 E80300",
         ["none", "none", "with key 3, at byte 64; its input begins at byte 16",
          "bytes 24 to 55, with key 3", "1000", "key 0"]),
    ],
)  # fmt: skip
def test_which_sdm_numbers_there_are_depends_on_the_options(settings, words):
    _, *facts = sdm_facts(H(settings)).values()
    assert [fact[: len(start)] for fact, start in zip(facts, words, strict=True)] == words
    assert sdm_facts(H(settings)[:-1]) == {"SDM": "on, but its settings are cut off"}
