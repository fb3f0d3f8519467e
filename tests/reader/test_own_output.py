"""Which event each piece of unasked traffic becomes, and when."""

import asyncio
import re

import pytest

from tagbench.families import FAMILIES
from tagbench.link.port import now
from tagbench.link.serial_link import SerialLink
from tagbench.link.traffic import Kind, Traffic, wall_time
from tagbench.reader.events import CardOnBus, CardSent, Events, InputsChanged, StrayText
from tagbench.reader.own_output import OutputForm, OwnOutput
from tests.support.rig import H, ScriptedPort, feig

BINARY = H("E7 91 00 F3")
GET_INPUT, INPUT, OTHER_REQUEST = feig("01 74"), feig("01 74 00 11"), feig("01 65")


class Form(OutputForm):
    def __init__(self, card=None, sends=None, sender=None):
        self.card, self.sends, self._sender = card and re.compile(card, re.DOTALL), sends, sender

    def event_in(self, frame, time):
        return InputsChanged(time, (True,))

    def sender_of(self, output):
        return self._sender


class Bus:
    """A link's listeners, fed by hand. `heard` has each reader's events."""

    def __init__(self, *forms, addresses=(1, 2)):
        self.link, self.heard = SerialLink(ScriptedPort({})), []
        for form, address in zip(forms or [Form()], addresses, strict=False):
            events = Events()
            output = OwnOutput(self.link, FAMILIES["feig"].dialect, events, lambda a=address: a)
            output.form = form
            self.link.on_traffic.append(output)
            self.heard.append([])
            events.listeners.append(self.heard[-1].append)

    def feed(self, data, kind=Kind.UNFRAMED, request=b"", ago=0.0):
        entry = Traffic(kind, data, "feig", time=wall_time(now()) - ago, request=request)
        for listener in self.link.on_traffic:
            listener(entry)
        return entry.time

    async def settled(self):
        await asyncio.sleep(1)
        return [(type(each), each.data) for each in self.heard[0]]


async def test_an_event_has_the_time_of_its_last_bytes():
    bus = Bus()
    bus.feed(b"0012", ago=0.05)
    card = bus.feed(b"3456\n", ago=0.02)
    text = bus.feed(b"Link is up\n", ago=0.01)
    frame = bus.feed(INPUT, Kind.UNASKED, ago=0.005)
    assert bus.heard[0] == [
        CardSent(card, b"00123456\n"),
        StrayText(text, b"Link is up\n"),
        InputsChanged(frame, (True,)),
    ]


@pytest.mark.parametrize(
    ("data", "ago", "at_once"),
    [
        (b"00123456", 0.08, False),
        (b"00123456", 0.095, True),
        (b"00123456\n", 0, True),
        (b"1" * 4096, 0, False),
        (b"1" * 4097, 0, True),
    ],
    ids=["cut short", "quiet line", "line end", "long", "too long"],
)
async def test_the_rest_is_waited_for_only_if_more_may_come(data, ago, at_once):
    bus = Bus()
    bus.feed(data, ago=ago)
    await asyncio.sleep(0.29)
    assert bool(bus.heard[0]) == at_once
    assert await bus.settled() == [(CardSent, data)]


@pytest.mark.parametrize(
    ("outcome", "ago", "data", "is_card"),
    [
        (Kind.SILENCE, 2.9, BINARY, False),
        (Kind.DAMAGED, 2.9, BINARY, False),
        (Kind.SILENCE, 3.1, BINARY, True),
        (Kind.SILENCE, 0, b"00123456", True),
        (Kind.ANSWER, 0, BINARY, True),
    ],
)
async def test_bytes_soon_after_a_failed_exchange_are_its_remains(outcome, ago, data, is_card):
    bus = Bus()
    bus.feed(b"", outcome, GET_INPUT, ago)
    bus.feed(data)
    assert await bus.settled() == [(CardSent, data)] * is_card


@pytest.mark.parametrize(
    ("data", "request_", "kind"),
    [
        (BINARY, b"", CardSent),
        (BINARY, GET_INPUT, None),
        (BINARY[:3], b"", None),
        (H("00 FF 00 00 FF"), b"", None),
        (b"x\n", b"", None),
        (b"ok\n", b"", StrayText),
        (H("FF FB 0A FF FB 03"), b"", StrayText),
        (b"\x1b[0mWelcome to port 1", b"", StrayText),
    ],
)
async def test_noise_is_no_event(data, request_, kind):
    bus = Bus()
    bus.feed(data, request=request_)
    assert await bus.settled() == ([(kind, data)] if kind else [])


@pytest.mark.parametrize(("count", "events"), [(1, 1), (3, 3), (4, 4), (5, 1)])
async def test_up_to_four_cards_in_one_burst_are_told_apart_by_the_settings(count, events):
    bus = Bus(Form(rb"\xe7..\xf3"))
    bus.feed(BINARY * count, request=b"" if count == 5 else GET_INPUT)
    assert await bus.settled() == [(CardSent, BINARY * (count // events))] * events


async def test_a_burst_is_cut_only_into_equal_parts():
    bus = Bus(Form(rb"\xe7.{0,3}"))
    bus.feed(BINARY * 2 + b"\xe7")
    assert await bus.settled() == [(CardSent, BINARY * 2 + b"\xe7")]


@pytest.mark.parametrize(("ago", "events"), [(0.49, 0), (0.51, 1)])
async def test_a_slow_line_may_bring_a_doubled_answer_later(ago, events):
    bus = Bus()
    bus.link.pace.delay = 0.2
    bus.feed(INPUT, Kind.ANSWER, GET_INPUT, ago)
    bus.feed(INPUT, Kind.UNASKED)
    assert len(bus.heard[0]) == events


@pytest.mark.parametrize(("later_requests", "events"), [(0, 0), (7, 0), (8, 1)])
async def test_a_frame_may_answer_any_of_the_last_eight_unanswered_requests(later_requests, events):
    bus = Bus()
    for request in (GET_INPUT, *[OTHER_REQUEST] * later_requests):
        bus.feed(b"", Kind.SILENCE, request)
    bus.feed(INPUT, Kind.UNASKED)
    assert len(bus.heard[0]) == events


async def test_a_card_that_either_reader_may_have_sent_reaches_both_as_such():
    bus = Bus(Form(), Form())
    time = bus.feed(b"00123456\n")
    assert bus.heard == [[CardOnBus(time, b"00123456\n")]] * 2


@pytest.mark.parametrize("other", [Form(sends=False), Form(rb"[A-F]+\n")])
async def test_a_reader_whose_settings_rule_it_out_is_not_the_sender(other):
    bus = Bus(Form(), other)
    time = bus.feed(b"00123456\n")
    assert bus.heard == [[CardSent(time, b"00123456\n")], []]


async def test_a_reader_that_is_reached_without_an_address_owns_whatever_comes():
    bus = Bus(Form(sender=7), addresses=[None])
    bus.feed(b"00123456\n")
    assert await bus.settled() == [(CardSent, b"00123456\n")]


async def test_an_input_message_without_an_address_is_nobodys_on_a_bus(monkeypatch):
    monkeypatch.setattr(type(FAMILIES["feig"].dialect), "address_in", lambda self, frame: None)
    bus = Bus(Form(), Form(sends=False))  # which says nothing about its inputs
    bus.feed(INPUT, Kind.UNASKED)
    assert bus.heard == [[], []]
