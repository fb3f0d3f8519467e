"""Driver, decoder and simulator are each held against real logs and the ACR122U's manual."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tagbench.commands.explain import explain_answer, explain_request
from tagbench.errors import AirError, KeyRejected, NoTag, TagbenchError, Unsupported
from tagbench.families import FAMILIES
from tagbench.families.pcsc.commands import acr122, acs, omnikey, part3, supplement2
from tagbench.sim.models import make_reader
from tagbench.sim.tags.catalog import make_tag
from tagbench.tags.atr import parse_atr
from tests.support.rig import H, needs_samples, sample_json

DIALECT = FAMILIES["pcsc"].dialect
REAL = (sample_json("pcsc-exchanges.json") or {"exchanges": []})["exchanges"]
KEY = b"\xff" * 6
OPEN = "FF 82 00 00 06 FFFFFFFFFFFF", "FF 86 00 00 05 01 00 04 60 00"
STORE = "FF D7 00 05 05 00 00 00 00 01"
SESSION = "FF C2 00 00 02 81 00", "FF C2 00 02 04 8F 02 00 03"
VICINITY = "FF C2 00 02 04 8F 02 02 03"
DONE = "C0 03 00 90 00"
CLASSIC, NTAG = ("ACR122U", "classic-1k:82ACB95D"), ("ACR122U", "ntag216:04F1D32A943380")
HID = ("OMNIKEY-5022", "")

# The command, its bytes, the answer, what that means, and a scene: model, tag, earlier requests.
# fmt: off
VECTORS = [
    (part3.GetUid(), "FF CA 00 00 00", "82 AC B9 5D 90 00", {"uid": H("82ACB95D")}, CLASSIC),
    (part3.GetAts(), "FF CA 01 00 00", "06 75 77 81 02 80 90 00", {"data": H("067577810280")},
     ("ACR122U", "desfire")),
    (part3.LoadKey(key=KEY), OPEN[0], "90 00", {}, CLASSIC),
    (part3.Authenticate(block=4), OPEN[1], "90 00", {}, (*CLASSIC, OPEN[0])),
    (part3.Authenticate(block=18), "FF 86 00 00 05 01 00 12 60 00", "63 00", KeyRejected, CLASSIC),
    (part3.ReadBinary(block=4), "FF B0 00 04 10", "00" * 16 + "90 00", {"data": bytes(16)},
     (*CLASSIC, *OPEN)),
    (part3.ReadBinary(block=4, size=4), "FF B0 00 04 04", "63 00", AirError, CLASSIC),
    (part3.UpdateBinary(block=4, data=bytes(range(16))),
     "FF D6 00 04 10 000102030405060708090A0B0C0D0E0F", "90 00", {}, (*CLASSIC, *OPEN)),
    (part3.UpdateBinary(block=4, data=bytes(range(4))), "FF D6 00 04 04 00 01 02 03", "90 00", {},
     NTAG),
    (part3.GetResponse(size=14), "FF C0 00 00 0E", "D5 4B 01 01 00 02 18 04 F6 8E 2A 99 90 00",
     {"data": H("D54B010100021804F68E2A99")}, None),
    (part3.CardApdu(apdu=H("00A4040006D27600012401")), "00 A4 04 00 06 D2 76 00 01 24 01", "6A 82",
     {"data": H("6A82")}, ("PCSC", "smartcard-a")),
    (part3.CardApdu(apdu=b"\x60"), "60", "AF 04 01 01 00 02 18 05",
     {"data": H("AF04010100021805")}, None),
    (acr122.GetFirmware(), "FF 00 48 00 00", "41 43 52 31 32 32 55 32 31 35",
     {"text": b"ACR122U215"}, NTAG),
    (acr122.Signal(set_green=True, set_red=True, green=True), "FF 00 40 0E 04 00 00 00 00",
     "90 02", {"green": True, "red": False}, NTAG),
    (acr122.Signal(blink_red=True, red_first=True, first=20, repeats=1, sound_first=True),
     "FF 00 40 50 04 14 00 01 01", "90 00", {"green": False}, NTAG),
    (acr122.GetParameter(), "FF 00 50 00 00", "90 FF", {"value": 0xFF}, NTAG),
    (acr122.GetParameter(), "FF 00 50 00 00", "90", {"value": 0x90}, None),
    (acr122.SetParameter(value=0x7F), "FF 00 51 7F 00", "7F", {"value": 0x7F},
     ("ACR122U bare-answers", "")),
    (acr122.SetParameter(value=0), "FF 00 51 00 00", "90 00", {"value": 0}, NTAG),
    (acr122.SetParameter(value=0), "FF 00 51 00 00", "", TagbenchError, None),
    (acr122.SetBeep(beep=0), "FF 00 52 00 00", "90 00", {}, NTAG),
    (acr122.SetChipTimeout(), "FF 00 41 FF 00", "90 00", {}, NTAG),
    (acr122.ChangeValue(block=5, operation=0, amount=1), STORE, "90 00", {}, (*CLASSIC, *OPEN)),
    (acr122.ChangeValue(block=5, operation=0, amount=-4), "FF D7 00 05 05 00 FF FF FF FC", "90 00",
     {}, (*CLASSIC, *OPEN)),
    (acr122.CopyValue(block=5, target=6), "FF D7 00 05 02 03 06", "90 00", {},
     (*CLASSIC, *OPEN, STORE)),
    (acr122.ReadValue(block=5), "FF B1 00 05 04", "00 00 00 01 90 00", {"value": 1},
     (*CLASSIC, *OPEN, STORE)),
    (acr122.GetChipVersion(), "FF 00 00 00 02 D4 02", "D5 03 32 01 06 07 90 00",
     {"chip": 0x32, "revision": 6}, NTAG),
    (acr122.GetChipStatus(), "FF 00 00 00 02 D4 04", "D5 05 00 00 00 80 90 00",
     {"data": H("00000080")}, ("ACR122U", "")),
    (acr122.SwitchField(on=False), "FF 00 00 00 04 D4 32 01 00", "D5 33 90 00", {}, NTAG),
    (acr122.SetRetries(), "FF 00 00 00 06 D4 32 05 00 01 02", "D5 33 90 00", {}, NTAG),
    (acr122.SelectTypeA(), "FF 00 00 00 04 D4 4A 01 00", "D5 4B 00 90 00", {"count": 0},
     ("ACR122U", "")),
    (acr122.SelectTypeA(), "FF 00 00 00 04 D4 4A 01 00",
     "D5 4B 01 01 04 00 08 04 82 AC B9 5D 90 00", {"sak": 8, "uid": H("82ACB95D")},
     ("ACR122U swapped-atqa", CLASSIC[1])),
    (acr122.SelectTypeA(), "FF 00 00 00 04 D4 4A 01 00",
     "D5 4B 01 01 00 44 00 07 04 F1 D3 2A 94 33 80 90 00", {"uid": H("04F1D32A943380")}, NTAG),
    (acr122.Deselect(), "FF 00 00 00 03 D4 44 00", "D5 45 00 90 00", {}, NTAG),
    (acr122.DataExchange(sent=H("A204030BD101")), "FF 00 00 00 09 D4 40 01 A2 04 03 0B D1 01",
     "D5 41 00 90 00", {"data": b""}, NTAG),
    (acr122.RawFrame(frame=b"\x60"), "FF 00 00 00 03 D4 42 60",
     "D5 43 00 00 04 04 02 01 00 13 03 90 00", {"data": H("0004040201001303")}, NTAG),
    (acr122.RawFrame(frame=b"\x60"), "FF 00 00 00 03 D4 42 60", "D5 43 01 90 00", NoTag,
     ("ACR122U", "ultralight")),
    (acr122.WriteRegisters(values=H("630280630380630544")),
     "FF 00 00 00 0B D4 08 63 02 80 63 03 80 63 05 44", "D5 09 90 00", {}, NTAG),
    (supplement2.StartSession(), SESSION[0], DONE + "90 00", {}, ("ACR1552U", "ntag216")),
    (supplement2.ActivateTypeA(), SESSION[1], DONE + "8F 01 00 90 00", {"sak": 0},
     ("ACR1552U", "ntag216", SESSION[0])),
    (supplement2.Transceive(frame=b"\x60"), "FF C2 00 01 03 95 01 60",
     DONE + "92 01 00 96 02 00 00 97 08 00 04 04 02 01 00 13 03 90 00",
     {"data": H("0004040201001303")}, ("ACR1552U", "ntag216", *SESSION)),
    (supplement2.Transceive(frame=b"\x30"), "FF C2 00 01 03 95 01 30", "C0 03 01 64 01 90 00",
     NoTag, ("ACR1552U", "ntag216", *SESSION)),
    (supplement2.SwitchSessionField(state=0x83), "FF C2 00 00 02 83 00", DONE + "90 00", {},
     ("ACR1552U", "ntag216", SESSION[0])),
    (supplement2.ActivateIso15693(), VICINITY, DONE + "90 00", {},
     ("ACR1552U", "icode-slix", SESSION[0])),
    (supplement2.ActivateIso15693(), VICINITY, "C0 03 01 6A 81 90 00", Unsupported,
     ("ACR1252U", "", SESSION[0])),
    (supplement2.TimedTransceive(microseconds=200_000, frame=H("022000")),
     "FF C2 00 01 0C 5F 46 04 40 0D 03 00 95 03 02 20 00",
     DONE + "92 01 00 96 02 00 00 97 05 00 54 61 67 62 90 00", {"data": b"\0Tagb"},
     ("ACR1552U", "icode-slix", SESSION[0], VICINITY)),
    (supplement2.Transceive(frame=H("022000")), "FF C2 00 01 05 95 03 02 20 00",
     "C0 03 01 64 01 90 00", NoTag, ("ACR1552U", "icode-slix", SESSION[0], VICINITY)),
    (supplement2.EndSession(), "FF C2 00 00 02 82 00", DONE + "90 00", {}, ("ACR1552U", "ntag216")),
    (acs.SetSetting1552(setting=acs.POLLING, value=b"\0"), "E0 00 00 23 01 00",
     "E1 00 00 00 01 00", {"data": b"\0"}, ("ACR1552U", "")),
    (acs.GetSetting1252(setting=acs.INDICATORS), "E0 00 00 21 00", "E1 00 00 00 01 7F",
     {"data": b"\x7f"}, ("ACR1252U", "")),
    (acs.SetLeds(lit=2), "E0 00 00 29 01 02", "E1 00 00 00 01 02", {"lit": 2}, ("ACR1252U", "")),
    (omnikey.GetFact(), "FF 70 07 6B 08 A2 06 A0 04 A0 02 82 00 00",
     "BD 0F 82 0D 4F 4D 4E 49 4B 45 59 20 35 30 32 32 00 90 00", {"data": b"OMNIKEY 5022\0"}, HID),
    (omnikey.GetSetting(item=0x81), "FF 70 07 6B 0A A2 08 A0 06 A4 04 A2 02 81 00 00",
     "BD 03 81 01 33 90 00", {"data": b"\x33"}, HID),
    (omnikey.GetSetting(), "FF 70 07 6B 0A A2 08 A0 06 A4 04 A2 02 80 00 00", "9E 02 02 04 90 00",
     Unsupported, None),
    (omnikey.SetSetting(section=0xA2, item=0x80, value=b"\0"),
     "FF 70 07 6B 0B A2 09 A1 07 A4 05 A2 03 80 01 00 00", "BD 00 90 00", {}, HID),
    (omnikey.ReadEeprom(address=0x100, size=128),
     "FF 70 07 6B 0D A2 0B A0 09 A7 07 81 02 01 00 82 01 80 00",
     "9D 82 00 80" + "FF" * 128 + "90 00", {"data": b"\xff" * 128}, HID),
]
# fmt: on
every_vector = pytest.mark.parametrize(
    ("command", "sent", "answer", "meaning", "scene"), VECTORS, ids=[row[1] for row in VECTORS]
)


def played(scene, request):
    (model, *quirks), (chip, _, uid) = scene[0].split(), scene[1].partition(":")
    sim = make_reader(model, quirks=quirks)
    if chip:
        tag = make_tag(chip)
        tag.uid = H(uid) or tag.uid
        sim.field.lay_on(tag)
        sim.activate()
    for each in map(H, (*scene[2:], request)):
        answer = sim.escape(each) if each[0] == 0xE0 else sim.apdu(each)
    return answer


@every_vector
def test_driver_decoder_and_simulator_each_agree(command, sent, answer, meaning, scene):
    assert command.body() == H(sent)
    fails = not isinstance(meaning, dict)
    if fails:
        with pytest.raises(meaning):
            DIALECT.answer(command, [H(answer)])
    else:
        found = DIALECT.answer(command, [H(answer)])
        assert {name: getattr(found, name) for name in meaning} == meaning
    assert command in [reading.command for reading in DIALECT.readings(H(sent))]
    assert not explain_request(DIALECT, H(sent)).failed
    assert explain_answer(DIALECT, H(answer), H(sent)).failed == fails
    if scene:
        assert played(scene, sent).hex(" ") == H(answer).hex(" ")


NOT_FOR_THESE_MODELS = (
    "FF 00 00 00 16 D4 42 1A 00",  # its Lc is wrong, which the decoder does not mind
    "FF 00 00 00 10 10 06",  # FeliCa, through an ACR1252U
    "FF 70 07 6B 0A A2 08 A0 06 A3",  # a contact slot's setting
)
FAILURES = ("63 00", "D5 43 01", "C0 03 01", "9E 02", "61 0E")


@needs_samples
def test_every_real_exchange_is_understood():
    assert len(REAL) > 70
    for real in REAL:
        if real["atr"]:
            assert parse_atr(H(real["atr"])).intact
        if not real["command"] or real["command"].startswith(NOT_FOR_THESE_MODELS):
            continue
        request, answer = H(real["command"]), H(real["answer"])
        assert not explain_request(DIALECT, request).failed, real
        fails = not answer or real["answer"].startswith(FAILURES)
        assert explain_answer(DIALECT, answer, request).failed == fails, real


@needs_samples
def test_the_simulated_omnikey_gives_the_real_ones_answers():
    own = [r for r in REAL if "5022" in r["reader"] or (r["answer"] and r["answer"][:2] == "9D")]
    assert len(own) == 22
    for real in own:
        assert played(HID, real["command"]) == H(real["answer"]), real


@pytest.mark.parametrize(
    ("sent", "answer"),
    [
        ("FF 82 00 00 06 5E5E5E5E5E5E", "90 00"),
        ("FF 82 20 00 06 5E5E5E5E5E5E", "90 00"),
        ("FF 82 00 00 10" + "5E" * 16, "90 00"),
        ("FF D6 00 07 10 5E5E5E5E5E5E FF078069 5E5E5E5E5E5E", "90 00"),
        ("FF D6 00 04 40" + "00" * 48 + "5E5E5E5E5E5E FF078069 5E5E5E5E5E5E", "90 00"),
        ("FF B0 00 07 10", "000000000000 FF078069 5E5E5E5E5E5E 90 00"),
        ("FF D6 00 2B 04 5E5E5E5E", "90 00"),
        ("FF 00 00 00 07 D4 42 1B 5E5E5E5E", "D5 43 00 5E5E 90 00"),
        ("FF 00 00 00 08 D4 40 01 1B 5E5E5E5E", "D5 41 00 5E5E 90 00"),
        ("FF 00 00 00 0F D4 40 01 60 04 5E5E5E5E5E5E 01020304", "D5 41 00 90 00"),
        ("FF 00 00 00 05 D4 40 01 30 07", "D5 41 00" + "5E" * 16 + "90 00"),
        ("FF 00 00 00 06 5E5E5E5E5E5E", "90 00"),
        ("FF C2 00 01 07 95 05 1B 5E5E5E5E", DONE + "92 01 00 96 02 00 00 97 02 5E5E 90 00"),
        ("FF C2 00 01 08 95 06 A2 2B 5E5E5E5E", DONE + "90 00"),
        ("FF C2 00 01 19 5F46 04 70940000 95 10 22 B3 04 01020304050104E0 01 5E5E5E5E", DONE),
        ("FF C2 00 01 14 5F46 04 28230000 95 0B 22 B2 04 01020304050104E0",
         DONE + "97 03 00 5E5E 90 00"),
        ("90 AF 00 00 04 5E5E5E5E 00", "5E5E5E5E 91 00"),
    ],
)  # fmt: skip
def test_keys_and_passwords_are_masked(sent, answer):
    for data, told in (
        (H(sent), explain_request(DIALECT, H(sent))),
        (H(answer), explain_answer(DIALECT, H(answer), H(sent))),
    ):
        places = told.secret_places()
        assert {n for n, byte in enumerate(data) if byte == 0x5E} <= set(places)
        shown = told.hiding(data, places)
        assert "5E" not in shown.summary + "".join(span.text for span in shown.spans)


@given(st.sampled_from(VECTORS), st.data(), st.binary(max_size=8))
def test_the_decoder_takes_any_bytes(vector, data, noise):
    request, answer = (
        whole[: data.draw(st.integers(0, len(whole)))] + noise for whole in map(H, vector[1:3])
    )
    for asked in (request, H(vector[1]), b""):
        assert explain_request(DIALECT, asked).summary
        told = explain_answer(DIALECT, answer, asked)
        assert told.summary
        assert all(0 <= span.start < span.end <= len(answer) for span in told.spans)
