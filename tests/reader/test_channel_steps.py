"""Which requests a channel sends, in order: when it repeats a command, and when it syncs."""

from contextlib import suppress
from dataclasses import replace

import pytest

from tagbench.commands.dialect import Route
from tagbench.errors import (
    Garbled,
    NoAnswer,
    NoTag,
    PortError,
    PortLost,
    RequestDamaged,
    TagbenchError,
    TagError,
    Unsupported,
)
from tagbench.families import FAMILIES
from tagbench.families.feig.commands import control, host, iso14443
from tagbench.families.gigatms.commands import ReadVicinity
from tagbench.families.gis.commands import iso15693
from tagbench.link.exchange import Exchange
from tagbench.link.line import Line
from tagbench.link.lock import polling
from tagbench.link.port import now
from tagbench.link.traffic import Kind, Traffic
from tagbench.reader.sync import sync_exchange
from tagbench.reader.unexpected_frames import true_answer
from tests.support.refusals import refused
from tests.support.rig import H, feig, giga, gis, scripted

VERSION, FIRMWARE = feig("00 65 00 0205 00 C0 50 0138"), giga("00 01 01 41")
ANTENNA, APDU = feig("00 75 00 0123"), feig("00 B2 00 02 0001 9000")
TCL = iso14443.Tcl(apdu=H("00A40400"))
FEIG = FAMILIES["feig"].dialect


def block(number):
    return giga(f"03 01 01 {number:02X}0000AA")


async def channel_with(family, *replies):
    """A channel whose reader answers each sync, and other requests in turn.

    Also return a function that spells the requests so far: S for a sync, c for any other.
    """
    queue = list(replies)
    place, code, answer = (2, 0x65, VERSION) if family == "feig" else (3, 0, FIRMWARE)
    channel = await scripted(family, lambda sent: answer if sent[place] == code else queue.pop(0))
    requests = channel.link.port.requests
    return channel, lambda: "".join("S" if sent[place] == code else "c" for sent in requests)


async def exchanges_of(channel, body, command):
    started, start = [], channel.link.start
    channel.link.start = lambda exchange: started.append(exchange) or start(exchange)
    with suppress(NoAnswer):
        await channel.send(body, command)
    return started


@pytest.mark.parametrize(
    ("command", "known", "expected"),
    [
        (control.GetVersion(), True, (0.6, False, True)),
        (control.GetVersion(), False, (0.6, True, False)),
        (control.SwitchField(antenna=0), True, (0.6, False, False)),
        (host.ReadBlocks(addressing=0), True, (1.0, False, False)),
        (iso14443.ChangeValue(amount=1), True, (1.0, True, False)),
    ],
)
async def test_the_exchange_follows_from_the_command(command, known, expected):
    channel, _ = await channel_with("feig", b"")
    (sent,) = await exchanges_of(channel, command.body(), command if known else None)
    timeout = sent.timeout - command.extra_seconds()
    assert (pytest.approx(timeout), sent.must_be_heard, sent.measures_delay) == expected
    assert (sent.family, sent.gap) == ("feig", 0.005)


async def test_a_commands_own_time_and_the_readers_request_for_more_add_to_the_limit(monkeypatch):
    channel, _ = await channel_with("feig")
    monkeypatch.setattr(control.GetVersion, "extra_seconds", lambda self: 2.0)
    command = control.GetVersion()
    (sent,) = await exchanges_of(channel, command.body(), command)
    assert (sent.timeout, sent.measures_delay) == (2.6, False)
    monkeypatch.setattr(type(FEIG), "more", lambda _, c, frames: 3.0 if c is command else None)
    assert sent.more([VERSION]) == 3.6


def test_the_sync_command_takes_only_its_own_answer_or_a_refusal_that_names_it():
    sync = sync_exchange(FEIG, Route(), 0.3)
    assert (sync.family, sync.timeout, sync.gap, sync.most_bytes) == ("feig", 0.3, 0.005, 32)
    assert sync.must_be_heard
    assert sync.measures_delay
    frames = (VERSION, VERSION[:4], feig("00 65 80"), ANTENNA, feig("00 65 00 02"))
    assert [sync.answers(frame) for frame in frames] == [True, True, True, False, False]


async def test_a_command_that_the_model_lacks_is_not_sent():
    channel, sent = await channel_with("feig")
    channel.features = type(channel)(channel.link, FEIG, Route()).features
    with refused(Unsupported, TCL.spec.title):
        await channel.call(TCL)
    assert (sent(), channel.has(control.GetVersion)) == ("", True)


async def test_listeners_hear_until_they_are_detached():
    channel, _ = await channel_with("feig", ANTENNA, ANTENNA)
    heard, done = [], []
    channel.listen(heard.append)
    channel.on_done.append(done.append)
    await channel.call(control.AdjustAntenna())
    channel.detach()
    await channel.call(control.AdjustAntenna())
    assert (len(heard), done) == (2, [control.AdjustAntenna()] * 2)


async def test_a_refusal_can_be_taken_for_a_missing_command_but_a_damaged_request_cannot():
    channel, sent = await channel_with("feig", ANTENNA, feig("00 75 80"))
    assert (await channel.if_it_can(control.AdjustAntenna())).value == 0x123
    assert await channel.if_it_can(control.AdjustAntenna()) is None
    assert sent() == "cc"
    channel, sent = await channel_with("feig", *[ANTENNA] * 3)

    def damaged(command, frames):
        raise RequestDamaged("bad checksum")

    channel.dialect = type("Damaged", (type(FEIG),), {"answer": staticmethod(damaged)})()
    with refused(RequestDamaged):
        await channel.if_it_can(control.AdjustAntenna())
    assert sent() == "cScSc"


@pytest.mark.parametrize(("numbers", "read"), [("11", 1), ("1232", 2), ("1234", None)])
async def test_with_a_weak_checksum_two_of_four_reads_must_agree(numbers, read, monkeypatch):
    channel, sent = await channel_with("gigatms", *(block(int(n)) for n in numbers))
    monkeypatch.setattr("tagbench.reader.serial_channel.ATTEMPTS", 1)
    if read:
        assert (await channel.call(ReadVicinity(block=1))).data[0] == read
    else:
        with refused(Garbled, "too noisy"):
            await channel.call(ReadVicinity(block=1))
    assert sent() == "c" * len(numbers)


async def test_the_second_read_has_the_commands_own_time_too(monkeypatch):
    channel, sent = await channel_with("gigatms", *[[(2, block(1))]] * 2)
    monkeypatch.setattr(ReadVicinity, "extra_seconds", lambda self: 2.0)
    await channel.call(ReadVicinity(block=1))
    assert sent() == "cc"


async def test_a_late_sync_answer_is_not_taken_for_a_commands():
    version, other = gis("02 01 00 04 31363539"), gis("02 01 00 01 07")
    channel = await scripted("gis", lambda sent: version + (b"" if sent[2] == 0xF0 else other))
    await channel.probe()
    assert await channel.send(H("20 00"), None) == [other]
    assert await channel.send(channel.dialect.sync_command.body(), channel.dialect.sync_command)


@pytest.mark.parametrize("in_bulk", [True, False])
async def test_data_are_not_trusted_if_the_sync_after_them_gets_no_answer(in_bulk):
    channel = await scripted("gigatms", lambda sent: block(1) if sent[3] else b"")

    async def reading():
        return [await channel.send(c.body(), c) for c in (ReadVicinity(block=n) for n in (1, 2))]

    with refused(NoAnswer):
        await (channel.in_bulk(reading) if in_bulk else reading())


async def test_a_route_without_line_settings_leaves_the_port_as_it_is():
    channel, _ = await channel_with("feig")
    channel.link.port.line = Line(9600)
    await channel.probe()
    assert channel.link.port.line == Line(9600)


async def test_a_failed_read_is_not_confirmed():
    channel, sent = await channel_with("gigatms", giga("03 01 00"))
    with pytest.raises(TagbenchError):
        await channel.call(ReadVicinity(block=1))
    assert sent() == "c"
    channel = await scripted("gis", lambda _: gis("02 01 00 03 00 01 10"))  # the tag's own error
    with pytest.raises(TagError):
        await channel.call(iso15693.GetSystemInformation(uid=bytes(8)))
    assert len(channel.link.port.requests) == 1


@pytest.mark.parametrize(
    ("numbers", "answers", "expected"),
    [("12", "12", "cc"), ("11", "11", "cc"), ("123", "111", "ccSc")],
)
async def test_the_same_answer_to_another_request_is_followed_by_a_sync(numbers, answers, expected):
    channel, sent = await channel_with("gigatms", *(block(int(n)) for n in answers))
    with polling():
        for number in numbers:
            await channel.call(ReadVicinity(block=int(number)))
    assert sent() == expected


async def test_data_that_cannot_be_asked_for_again_are_synced_only_when_in_doubt():
    done = feig("00 6A 00")
    channel, sent = await channel_with("feig", APDU, done, done, APDU)
    for command in (TCL, control.SwitchField(antenna=0), control.SwitchField(antenna=1), TCL):
        await channel.call(command)
    assert sent() == "ccccS"


@pytest.mark.parametrize(
    ("family", "replies", "expected"),
    [
        ("feig", [ANTENNA, ANTENNA], "cc|c"),
        ("gigatms", [block(1), block(2)], "ccS|cc"),
        ("gigatms", [block(1) + block(1), block(2), *[block(1)] * 2, *[block(2)] * 2],
         "ccScccc|cc"),
    ],
)  # fmt: skip
async def test_a_bulk_read_checks_once_and_runs_again_after_a_stray(family, replies, expected):
    channel, sent = await channel_with(family, *replies, *replies[:1] * 2)
    commands = [ReadVicinity(block=1), ReadVicinity(block=2)]
    if family == "feig":
        commands = [control.AdjustAntenna()] * 2

    async def reading():
        return [await channel.call(command) for command in commands]

    assert len(await channel.in_bulk(reading)) == 2
    assert sent() == expected.partition("|")[0]
    with suppress(Garbled):
        await channel.call(commands[0])
    assert sent() == expected.replace("|", "")


@pytest.mark.parametrize(
    ("stray", "expected"), [(b"", "ccccccS"), (block(0), "ccccccS" + "cccSccSc")]
)
async def test_what_a_write_relies_on_is_read_twice_and_checked_once(stray, expected):
    channel, sent = await channel_with("gigatms", block(0) + stray, *[block(0)] * 11)

    async def reading():
        return [await channel.call(ReadVicinity(block=n)) for n in range(3)]

    await channel.in_bulk(reading, for_write=True)
    assert sent() == expected


@pytest.mark.parametrize(
    ("second", "runs"), [(block(2), 1), (block(1), 2), (block(2) + block(2), 2)]
)
async def test_a_bulk_reads_error_counts_only_if_nothing_casts_doubt_on_it(second, runs):
    channel, _ = await channel_with("gigatms", block(1), second, *[block(1)] * 2, *[block(2)] * 2)
    ran = []

    async def reading():
        ran.append([await channel.call(ReadVicinity(block=n)) for n in (1, 2)])
        raise NoTag("gone")

    with refused(NoTag):
        await channel.in_bulk(reading)
    assert len(ran) == runs


async def test_a_reader_is_followed_to_the_first_route_that_answers():
    routes = [Route(Line(baud)) for baud in (300, 9600, 19200, 38400)]
    channel = await scripted("feig", lambda _: VERSION if port.line.baud > 9600 else b"")
    port, configure = channel.link.port, channel.link.port.configure
    port.line, errors = Line(9600), [PortLost("gone"), PortError("slow"), PortError("slow")]

    async def picky(line):
        if line.baud == 300:
            raise errors.pop()
        await configure(line)

    port.configure, began = picky, now()
    assert await channel.follow(routes[:2], 2) is False
    assert (channel.route, round(now() - began)) == (Route(), 2)
    assert await channel.follow(routes) is True
    with refused(PortLost):
        await channel.follow(routes)
    assert channel.route == routes[2]


async def test_a_reader_that_may_be_deaf_has_its_pause_measured_after_the_next_sync():
    channel, sent = await channel_with("feig", b"", ANTENNA)
    channel.link.pace.maybe_deaf = True
    port, script = channel.link.port, channel.link.port.script
    port.script = lambda request: b"" if len(port.requests) == 3 else script(request)
    await channel.call(control.AdjustAntenna())
    assert sent() == "cS" + "SSSS" + "c"


def test_the_last_frame_that_fits_is_the_true_answer_unless_it_may_be_a_part():
    def choose(frames, *unexpected, kind=Kind.UNASKED, **changes):
        exchange = replace(Exchange("", b"", None, bytes.isdigit, 1), **changes)
        return true_answer(exchange, frames, [Traffic(kind, data, "") for data in unexpected])

    assert choose([b"1"], b"x") == choose([b"1"], b"2", b"3", b"1") == [b"1"]
    assert choose([b"1"], b"2", b"3", b"4", b"x", more=lambda f: f != [b"4"] or None) == [b"4"]
    assert choose([b"1", b"2", b"3"], b"3") == [b"1", b"2", b"3"]
    for frames, changes in (
        ([b"1", b"2"], {}),
        ([b"1"], {"more": lambda frames: 1.0}),
        ([b"3"], {"kind": Kind.DAMAGED}),
    ):
        with refused(Garbled, "too noisy"):
            choose(frames, b"3", **changes)


@pytest.mark.parametrize(("family", "expected"), [("feig", "S"), ("gigatms", "SS")])
async def test_the_probes_answer_counts_as_one_reading_of_the_version(family, expected):
    channel, sent = await channel_with(family)
    command = channel.dialect.sync_command
    await channel.probe()
    answer = await channel.call_after_probe(command)
    assert (sent(), answer) == (expected, await channel.call(command))
    channel, sent = await channel_with(family)
    assert (await channel.call_after_probe(command), sent()) == (answer, expected)


async def test_a_probes_answer_is_not_taken_for_that_of_another_command():
    channel, sent = await channel_with("feig", ANTENNA)
    await channel.probe()
    await channel.call_after_probe(control.AdjustAntenna())
    assert sent() == "Sc"


async def test_a_version_that_was_damaged_in_the_probe_is_outvoted():
    replies = [giga("00 01 01 42"), FIRMWARE, FIRMWARE]
    channel = await scripted("gigatms", lambda sent: replies.pop(0))
    await channel.probe()
    assert (await channel.call_after_probe(channel.dialect.sync_command)).text == b"A"


@pytest.mark.parametrize("spoiled", [b"", giga("00 01 10")])
async def test_the_version_is_asked_for_anew_if_its_second_reading_fails(spoiled):
    replies = [FIRMWARE, spoiled, spoiled]
    channel = await scripted("gigatms", lambda sent: replies.pop(0) if replies else FIRMWARE)
    await channel.probe()
    assert (await channel.call_after_probe(channel.dialect.sync_command)).text == b"A"


async def test_the_version_is_asked_for_anew_if_two_readings_agree_on_a_short_one():
    whole, short = H("02 01 00 04 31363539 0E"), H("02 01 00 02 3136 04")
    replies = [whole, short, short]
    channel = await scripted("gis", lambda sent: replies.pop(0) if replies else whole)
    await channel.probe()
    command = channel.dialect.sync_command
    assert (await channel.call_after_probe(command), replies) == (await channel.call(command), [])


async def test_the_later_part_of_a_chained_key_command_is_marked_for_the_log():
    channel, _ = await channel_with("feig", APDU, APDU, APDU)
    heard = []
    channel.listen(heard.append)
    for command in (
        iso14443.Tcl(more=True, apdu=H("90C4000019 00 1111")),
        iso14443.Tcl(opens=False, apdu=H("2222")),
        TCL,
    ):
        await channel.send(command.body(), command)
    marks = [each.continues_secret for each in heard if each.data[2] == 0xB2]
    assert marks == [False, False, True, True, False, False]
