"""What is never sent, what is put back, and what the quirks of real units must not change."""

import asyncio
from contextlib import suppress
from functools import partial

import pytest

from tagbench.errors import (
    BadInput,
    Forbidden,
    NeedsConfirmation,
    NoTag,
    PortLost,
    TagbenchError,
    WriteUnknown,
)
from tagbench.families.pcsc.commands import part3
from tagbench.families.pcsc.commands.acr122 import RawFrame
from tagbench.families.pcsc.commands.supplement2 import TimedTransceive, Transceive
from tagbench.families.pcsc.questions import BLOCK_NUMBER
from tagbench.families.pcsc.vicinity import block_number_place
from tagbench.files.capture import capture_text, shown_hex
from tagbench.jobs.readers.antenna import Run
from tagbench.jobs.readers.check import check_reader
from tagbench.jobs.readers.console import caution_for, run_command, run_raw, send_apdu
from tagbench.jobs.readers.decode import without_keys
from tagbench.jobs.readers.discover import connected
from tagbench.jobs.readers.simulate import simulated_reader
from tagbench.jobs.settings.job import change_settings
from tagbench.jobs.tags.inventory import inventory
from tagbench.jobs.tags.read import TagRead, read_tag
from tagbench.jobs.tags.write import WriteJob, write_tag
from tagbench.link.pcsc.link import KEEP_SECONDS
from tagbench.link.pcsc.service import Code, Presence, ServiceError, control_code
from tagbench.link.traffic import Kind
from tagbench.reader.tag_events import TagArrived
from tagbench.sim.models import PCSC_MODELS, make_reader
from tagbench.sim.tags.catalog import make_tag
from tagbench.tags.credentials import ClassicKey, Password
from tagbench.tags.tag import Standard
from tests.jobs.tags.test_read import true_blocks
from tests.support.rig import H, open_link, rig

SITE_KEY, PASSWORD = H("1A2B3C4D5E6F"), H("11223344")


def requests(bench):
    return [entry.data for entry in bench.traffic if entry.kind is Kind.REQUEST]


def with_site_key(tag):
    for trailer in range(3, len(tag.blocks), 4):
        tag.blocks[trailer] = SITE_KEY + H("78778869") + SITE_KEY[::-1]
    return tag


def with_password(tag):
    tag.pages[41:45] = H("04000008"), H("80000000"), PASSWORD, H("ABCD0000")
    return tag


@pytest.mark.parametrize(
    ("model", "body"),
    [
        ("PCSC", "FF 00 00 00 02 D4 02"),
        ("PCSC", "FF 00 00 00 03 01 02 03"),
        ("PCSC", "E0 00 00 18 00"),
        ("ACR1252U", "FF 00 48 00 00"),
        ("ACR1252U", "E0 00 00 93 01 02"),
        ("ACR122U", "FF 70 07 6B 08 A2 06 A0 04 A0 02 82 00 00"),
        ("OMNIKEY-5022", "FF 82 20 00 06 FF FF FF FF FF FF"),
        ("OMNIKEY-5022", "FF 82 20 00 10" + " FF" * 16),
        ("ACR1552U", "E0 00 00 93 01 00"),
        ("ACR1552U", "E0 00 00 93 01 00 00"),
        ("PCSC", "E0 00 00 93 01 00 00"),
    ],
)
async def test_foreign_commands_stored_keys_and_keyboard_only_are_never_sent(model, body):
    bench = await rig(model, "classic-1k")
    with pytest.raises(Forbidden):
        await run_raw(bench.reader, H(body), confirmed=True)
    assert requests(bench) == []


async def test_a_profile_cannot_cut_pcsc_off_either():
    bench = await rig("ACR1552U")
    with pytest.raises(Forbidden, match="keyboard alone"):
        await change_settings(bench.reader, {"usb-mode": 0})
    assert bench.sim.values[0x93] == b"\x01"


async def test_the_console_guards_writes_however_they_are_typed():
    bench = await rig("PCSC", "smartcard-a")
    with pytest.raises(Forbidden, match="class FF"):
        await send_apdu(bench.reader, H("FF D6 00 03 04 FF FF FF FF"), confirmed=True)
    for address in ("00 03", "03 00"):
        with pytest.raises(NeedsConfirmation):
            await run_raw(bench.reader, H(f"FF D6 {address} 04 FF FF FF FF"))
    with pytest.raises(BadInput):
        await run_raw(bench.reader, H("FF D6 00 07 10") + bytes(16), confirmed=True)
    assert not any(request[1] == 0xD6 for request in requests(bench))


def test_the_console_names_the_risk_of_an_apdu_inside_a_raw_frame():
    frame = H("02 90 FC 00 00 00")  # formats a DESFire
    cautions = {caution_for(kind(frame=frame)) for kind in (RawFrame, Transceive, TimedTransceive)}
    assert len(cautions) == 1
    assert caution_for(RawFrame(frame=b"\x60")) not in cautions


async def test_a_contact_card_is_named_and_sent_nothing():
    bench = await rig("PCSC", "smartcard-a")
    bench.wire.presence = Presence(H("3B BE 95 00 00 41 03 00 00 00 00 00 00 00 00 00 02 90 00"), 9)
    bench.link.changed(bench.wire.presence)
    assert await inventory(bench.reader) == []
    assert "no contactless tag" in str(bench.reader.tags().failed_searches[Standard.OTHER])
    assert requests(bench) == []


async def test_events_tell_each_coming_and_going_and_polls_send_nothing():
    bench, heard = await rig("PCSC"), []
    bench.reader.events.listeners.append(lambda event: heard.append(type(event)))
    waiting = asyncio.create_task(bench.reader.tags().wait_for_change(3600))
    await asyncio.sleep(1)
    bench.sim.field.lay_on(tag := make_tag("ntag213"))
    await asyncio.wait_for(waiting, 0.001)
    for _ in range(5):
        (found,) = await inventory(bench.reader)
    assert found.atr.hex(" ").upper().endswith("03 06 03 00 03 00 00 00 00 68")
    bench.sim.field.take_off(tag)
    assert await inventory(bench.reader) == []
    assert (heard, requests(bench)) == ([TagArrived], [H("FF CA 00 00 00")])


@pytest.mark.parametrize("quirks", [(), ("late-events",)])
@pytest.mark.parametrize("model", ["PCSC", "ACR122U", "ACR1552U"])
@pytest.mark.parametrize(("chip", "size"), [("classic-1k", 16), ("ntag213", 4), ("icode-slix", 4)])
async def test_a_tag_that_takes_anothers_place_is_not_written(model, quirks, chip, size):
    model = "OMNIKEY-5022" if (model, chip) == ("ACR122U", "icode-slix") else model
    for step in range(1, 60):
        bench, other = await rig(model, chip, quirks=quirks), make_tag(chip, 7)
        first, before = bench.tag, list(true_blocks(other))

        def swap(field=bench.sim.field, first=first, other=other):
            field.take_off(first)
            field.lay_on(other)

        bench.at_request(step, swap)
        try:
            await write_tag(bench.reader, WriteJob({5: b"\x5a" * size}, first.uid))
        except TagbenchError:
            assert true_blocks(other) == before, step
        else:
            break
    assert true_blocks(first)[5] == b"\x5a" * size


async def test_a_card_is_left_closed_and_free_but_the_console_keeps_it_for_a_while():
    bench = await rig("ACR122U", "classic-1k")
    await read_tag(bench.reader)
    assert bench.wire.holder is None
    assert (await run_command(bench.reader, part3.ReadBinary(block=62))).error
    await read_tag(bench.reader)
    await run_command(bench.reader, part3.Authenticate(block=4))
    await asyncio.sleep(30)
    await inventory(bench.reader)
    assert not (await run_command(bench.reader, part3.ReadBinary(block=4))).error
    await asyncio.sleep(KEEP_SECONDS + 1)
    assert bench.wire.holder is None


async def test_a_key_is_loaded_anew_for_each_job_since_other_programs_use_the_slots():
    bench = await rig("ACR122U", "classic-1k")
    await read_tag(bench.reader)
    bench.sim.keys[0] = bytes(6)
    assert not (await read_tag(bench.reader)).gaps


async def test_polling_that_a_stopped_service_left_off_is_switched_on_again(service):
    socket = service.plug_in(sim := simulated_reader("ACR1552U", ["ntag213"]))
    socket.before_request = lambda request: request == H("E0 00 00 23 01 8B") and service.stop()
    async with connected("pcsc:") as reader:
        await read_tag(reader)
        with pytest.raises(PortLost):
            await inventory(reader)
    assert sim.values[0x23] == b"\x8a"
    socket.before_request = len
    service.start()
    async with connected("pcsc:") as reader:
        assert "Now restored: Polling" in reader.changes.messages[0]
        assert await inventory(reader)


async def test_an_acr1552u_without_escapes_opens_no_session_that_it_could_not_recover_from():
    bench = await rig("ACR1552U", "ntag213", quirks=["no-escapes"])
    assert (await read_tag(bench.reader)).chip.name == "NTAG213"
    assert not any(request.startswith(b"\xff\xc2") for request in requests(bench))


@pytest.mark.parametrize("blank", [False, True])
@pytest.mark.parametrize("ignores", [(), ("no-high-byte",)])
@pytest.mark.parametrize(("quirks", "place"), [((), "p2"), (("block-in-p1",), "p1")])
async def test_the_block_numbers_place_is_settled_before_a_write(quirks, place, ignores, blank):
    bench = await rig("PCSC", "icode-slix", quirks=[*quirks, *ignores])
    if blank:
        bench.tag.blocks[:] = [bytes(4)] * len(bench.tag.blocks)
    before = list(bench.tag.blocks)
    await write_tag(bench.reader, WriteJob({5: b"Door"}))
    assert bench.reader.learned.get(BLOCK_NUMBER) == place
    assert bench.tag.blocks == [*before[:5], b"Door", *before[6:]]


async def test_a_tag_that_does_not_settle_the_place_is_not_written():
    bench = await rig("PCSC", "icode-sli-l", quirks=["block-in-p1", "no-high-byte"])
    bench.tag.blocks[:] = blank = [bytes(4)] * 8
    with pytest.raises(Forbidden, match="block's number"):
        await write_tag(bench.reader, WriteJob({5: b"Door"}))
    assert bench.tag.blocks == blank


@pytest.mark.parametrize(
    ("p1", "p2", "place"),
    [
        ((b"0", None, None), (b"0", b"0", b"0"), None),  # large and blank, or small and P1
        ((b"x", None, None), (b"1", b"8", b"9"), "p2"),  # large
        ((b"0", b"0", b"0"), (None, None, None), None),  # radio errors, or protected blocks
        ((b"0", b"0", b"0"), (None, b"8", None), "p2"),  # block 1 is protected
        ((b"1", b"8", None), (b"1", b"8", None), None),
    ],
)
def test_only_clear_evidence_settles_the_place(p1, p2, place):
    trials = {"p1": p1, "p2": p2}
    trials = {name: dict(zip((1, 8, 255), each, strict=True)) for name, each in trials.items()}
    assert block_number_place(b"0", trials) == place


async def test_a_tag_lifted_during_the_trial_settles_nothing():
    for step in range(2, 12):
        bench = await rig(
            "PCSC", "icode-slix", quirks=["block-in-p1", "no-high-byte", "late-events"]
        )
        bench.at_request(step, lambda bench=bench: bench.sim.field.take_off(bench.tag))
        with pytest.raises(NoTag):
            await read_tag(bench.reader)
        assert bench.reader.learned.get(BLOCK_NUMBER) in (None, "p1")


QUIRKS = [
    (model, quirk.name)
    for model in ("ACR122U", "ACR1552U", "PCSC")
    for quirk in make_reader(model).known_quirks
    if quirk.name not in ("radio-errors", "bad-block")
]


@pytest.mark.parametrize(("model", "quirk"), [*QUIRKS, *((model, "") for model in PCSC_MODELS)])
async def test_under_each_quirk_each_kind_of_tag_reads_true_and_is_written(model, quirk):
    bench = await rig(model, quirks=filter(None, [quirk]))
    reader, field = bench.reader, bench.sim.field
    credentials = [ClassicKey(SITE_KEY), ClassicKey(SITE_KEY[::-1]), Password(PASSWORD)]
    tags = [with_site_key(make_tag("classic-mini")), make_tag("classic-4k"), make_tag("ntag213")]
    tags += [with_password(make_tag("ntag213", 1))] if reader.tags().raw else []
    tags += [make_tag("icode-slix")] if reader.tags().iso15693 else []
    for tag in (*tags, make_tag("desfire")):
        field.lay_on(tag)
        await asyncio.sleep(1 if quirk == "late-events" else 0)
        content = await read_tag(reader, None, credentials)
        assert content.tag.uid == tag.uid
        if tag in tags:
            blocks = true_blocks(tag)
            found = [content.block(n) for n in range(len(blocks))]
            assert {n for n, data in enumerate(blocks) if found[n] != data} <= {43, 44}
            data = b"\x5a" * content.block_size
            await write_tag(reader, WriteJob({9: data}), credentials)
            assert blocks[9] == data
        else:
            assert b"example.org" in content.ndef.message
        field.take_off(tag)
    assert bench.sim.stored_keys == {}


@pytest.mark.parametrize("model", PCSC_MODELS)
async def test_the_reader_check_passes_and_a_classic_1k_takes_at_most_95_apdus(model):
    bench = await rig(model, "classic-1k")
    await read_tag(bench.reader)
    assert bench.wire.requests <= 95
    assert [each for each in await check_reader(bench.reader) if each.passed is False] == []


@pytest.mark.parametrize("model", ["ACR122U", "PCSC"])
async def test_a_card_that_answers_with_one_byte_is_no_radio_error(model):
    assert (await read_tag((await rig(model, "plus-ev1")).reader)).chip_name == "MIFARE Plus EV1"


@pytest.mark.parametrize(
    ("model", "quirks"), [("ACR122U", []), ("ACR122U", ["fetch-answers"]), ("ACR1552U", [])]
)
async def test_no_key_or_password_of_a_job_is_left_in_its_capture(model, quirks):
    bench = await rig(model, quirks=quirks)
    credentials = [ClassicKey(SITE_KEY), ClassicKey(SITE_KEY[::-1]), Password(PASSWORD)]
    for tag in (with_site_key(make_tag("classic-mini")), with_password(make_tag("ntag213"))):
        bench.sim.field.lay_on(tag)
        await read_tag(bench.reader, None, credentials)
        block = {7: tag.blocks[7][:9] + b"\0" + SITE_KEY} if tag.sak else {43: PASSWORD[::-1]}
        await write_tag(bench.reader, WriteJob(block, irreversible=True), credentials)
        bench.sim.field.take_off(tag)
    plain = "".join(map(shown_hex, bench.traffic))
    masked = "".join(shown_hex(without_keys(entry)) for entry in bench.traffic)
    for secret in (SITE_KEY, SITE_KEY[::-1], PASSWORD, PASSWORD[::-1], H("ABCD")):
        assert secret.hex(" ").upper() in plain
        assert secret.hex(" ").upper() not in masked


async def test_each_try_of_the_range_test_talks_to_the_tag():
    bench, run = await rig("PCSC", "ntag213", quirks=["late-events"]), Run("desk")
    await run.measure(bench.reader)
    bench.sim.field.take_off(bench.tag)
    await run.measure(bench.reader)
    assert [sample.read for sample in run.samples] == [True, False]


async def test_blocks_are_unknown_if_another_program_gets_the_card_before_their_read_back():
    bench, job = await rig("PCSC", "ntag213"), WriteJob({8: b"Door"})

    def lose_the_card(answer):
        if bench.tag.pages[8] == b"Door":
            bench.wire.probed_until = float("inf")
            raise ServiceError(Code.RESET_CARD)
        return answer

    bench.wire.damage = lose_the_card
    with pytest.raises(WriteUnknown, match="Another program holds the card"):
        await write_tag(bench.reader, job)
    assert job.unknown == {8}


async def test_a_read_that_loses_its_password_takes_no_rolled_over_pages_for_hidden_ones():
    for step in range(1, 6):
        bench = await rig("ACR122U")
        bench.sim.field.lay_on(tag := with_password(make_tag("ntag213")))
        tag.pages[41] = H("04000007")
        read = TagRead(bench.reader, None, [Password(PASSWORD)])
        await read.advance(seconds=0)
        bench.at_request(step, partial(bench.sim.field.take_off, tag))
        with suppress(TagbenchError):
            await read.advance()
        bench.sim.field.lay_on(tag)
        memory = await read.advance()
        assert memory.block(7) in (tag.pages[7], None), step


@pytest.mark.parametrize("model", ["ACR1252U", "ACR1552U"])
async def test_wherever_the_service_stops_the_next_connection_reads_the_tag(service, model):
    socket = service.plug_in(sim := simulated_reader(model, ["ultralight"]))
    for step in range(1, 40):
        async with connected("pcsc:") as reader:
            due = socket.requests + step
            socket.before_request = lambda _, due=due: socket.requests == due and service.stop()
            with suppress(PortLost):
                await read_tag(reader)
        socket.before_request = len
        service.start()
        async with connected("pcsc:") as reader:
            assert not sim.in_session, step
            assert not (await read_tag(reader)).gaps, step


async def test_a_run_of_reads_ends_at_its_first_failure_and_is_logged_one_by_one():
    bench = await rig("PCSC", "ntag213")
    reads = [H("FF B0 00 04 04"), H("FF B0 00 70 04"), H("FF B0 00 05 04")]
    assert await bench.link.transmit_run(reads) == [bench.tag.pages[4] + H("9000"), H("6300")]
    bench.sim.activate()
    bench.at_request(2, partial(bench.sim.field.take_off, bench.tag))
    with pytest.raises(NoTag):
        await bench.link.transmit_run(reads)
    assert requests(bench) == reads[:2] * 2
    assert [each.kind for each in bench.traffic if each.request] == [
        *[Kind.ANSWER] * 3,
        Kind.SILENCE,
    ]


async def test_a_driver_that_fails_at_the_feature_list_gets_the_usual_escape_code(monkeypatch):
    async def control(code, data, extra_seconds=0.0):
        if code != control_code(3500):
            raise ServiceError(0x57)  # Windows: invalid parameter
        return b"ACR122U215"

    bench = await open_link(make_reader("ACR122U"))
    monkeypatch.setattr(bench.link.slot, "control", control)
    assert await bench.link.escape(H("FF 00 48 00 00")) == b"ACR122U215"


@pytest.mark.parametrize(
    ("model", "chip", "quirks"),
    [
        ("ACR122U", "classic-1k", []),
        ("ACR1552U", "icode-slix2", []),
        ("ACR1552U", "ntag213", ["no-escapes"]),
        ("OMNIKEY-5022", "desfire", []),
    ],
)
async def test_a_capture_with_its_keys_masked_is_replayed(tmp_path, model, chip, quirks):
    bench = await rig(model, chip, quirks=quirks)
    await check_reader(reader := bench.reader)
    content = await read_tag(reader)
    (path := tmp_path / "capture.jsonl").write_text(capture_text(map(without_keys, bench.traffic)))
    again = await rig(simulated_reader(str(path), []))
    replayed = await read_tag(again.reader)
    assert (again.reader.identity.model, replayed.tag) == (reader.identity.model, content.tag)
    assert (replayed.chip, replayed.facts) == (content.chip, content.facts)
    assert chip == "desfire" or replayed.block(5) == content.block(5) is not None
