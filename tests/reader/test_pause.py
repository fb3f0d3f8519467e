"""The consent and the notes around a pause, on a made-up reader."""

from contextlib import nullcontext, suppress
from types import SimpleNamespace

import pytest

from tagbench.errors import FileError, NoAnswer, PauseNeeded, SeveralReaders
from tagbench.reader.pause import SendingPause, SendingUnknown, may_pause
from tagbench.reader.temporary import Note
from tests.support.refusals import refused


class Toy(SendingPause, Note):
    """It is the pause and its note at once, and logs what happens to either."""

    def __init__(self):
        super().__init__(SimpleNamespace(link=SimpleNamespace(turn=nullcontext, failure=None)))
        self.log = []
        self.changes.store = lambda kind, undo: self.log.append((kind.value, undo)) or self

    def update(self, undo):
        self.log.append(("update", undo))

    def remove(self):
        self.log.append("remove")

    def abandon(self):
        self.log.append("abandon")

    async def _stop_sending(self):
        self.log.append("stop")

    async def _start_sending(self, state):
        self.log.append(("start", state))


async def test_the_note_follows_the_state_and_the_last_state_is_put_back():
    toy = Toy()
    async with toy.held():
        for protocol in (1, 1, 2):
            await toy.pause(protocol=protocol)
    assert toy.log == [
        ("pause", {"protocol": 1}), "stop", "stop", ("update", {"protocol": 2}), "stop",
        ("start", {"protocol": 2}), "remove",
    ]  # fmt: skip


async def test_a_pause_waits_for_consent_and_then_lasts_until_that_is_withdrawn():
    toy = Toy()
    toy.ask_first = True
    with refused(PauseNeeded, "on its own. Pause it") as caught:
        await toy.pause()
    assert toy.log == []
    caught.value.allow()
    async with toy.held():
        await toy.pause()
    assert toy.active
    await toy.withdraw()
    assert not toy.active
    with refused(PauseNeeded):
        await toy.pause()


async def test_a_task_that_may_pause_needs_no_consent_unless_pausing_is_forbidden():
    toy = Toy()
    toy.ask_first = True
    may_pause.set(True)
    async with toy.forbidden():
        with refused(PauseNeeded):
            await toy.pause()
    await toy.pause()
    assert toy.active


@pytest.mark.parametrize("lost", [False, True])
async def test_one_note_covers_the_field_resets_of_a_job_and_stays_if_the_reader_fell_silent(lost):
    toy = Toy()
    with suppress(NoAnswer):
        async with toy.held():
            toy.note_field_resets()
            toy.note_field_resets()
            if lost:
                raise NoAnswer("silence")
    async with toy.held():
        toy.note_field_resets()
    field = ("field", {"on": True})
    assert toy.log == [field, "abandon" if lost else "remove", field, "remove"]


def test_a_search_goes_ahead_on_a_full_disk():
    def full(kind, undo):
        toy.log.append("tried")
        raise FileError("full")

    toy = Toy()
    toy.changes.store = full
    toy.note_field_resets()
    assert toy.log == ["tried"]


def test_a_question_is_a_pause_that_plain_consent_does_not_settle():
    answers = {"No": pytest.fail}
    question = SendingUnknown("Does it send?", "Say so.", answers)
    assert (str(question), question.answers, question.allow()) == (
        "Does it send? Say so.",
        answers,
        None,
    )


def test_messages_are_passed_on_before_a_job_and_after_its_failure():
    changes, told = Toy().changes, []
    changes.tell("before")
    with suppress(NoAnswer), changes.told_to(told.append):
        assert told == ["before"]
        changes.tell("during")
        raise NoAnswer("silence")
    assert told == ["before", "during"]


def test_a_message_that_is_taken_back_hides_no_later_one():
    changes, told = Toy().changes, []
    changes.tell("before")
    with changes.told_to(told.append):
        changes.take_back("before")
        changes.tell("during")
    assert told == ["before", "during"]


def test_a_message_is_told_once():
    changes = Toy().changes
    for text in "aba":
        changes.tell(text)
    assert changes.messages == ["a", "b"]


async def test_the_warning_of_a_failed_resume_is_taken_back_when_the_pause_ends():
    toy = Toy()
    await toy.pause()

    async def silent(state):
        del toy._start_sending
        raise NoAnswer("silent")

    toy._start_sending = silent
    with refused(NoAnswer):
        await toy.resume()
    (warning,) = toy.changes.messages
    assert "may still be paused" in warning
    await toy.resume()
    assert toy.changes.messages == []


@pytest.mark.parametrize(
    ("simulated", "told"), [(False, ["Changed. Set it under Configuration."]), (True, [])]
)
def test_the_window_is_told_where_to_set_what_may_have_changed(simulated, told):
    toy = Toy()
    toy.ask_first, toy.channel.link.name, toy.channel.link.simulated = True, "COM1", simulated
    toy.warn_of_change("Changed.", "auto-polling=on")
    assert toy.changes.messages == told


async def test_nothing_is_noted_or_sent_while_a_second_reader_answers():
    async def several():
        raise SeveralReaders("two")

    toy = Toy()
    toy.check_alone = several
    with refused(SeveralReaders):
        await toy.pause()
    assert (toy.log, toy.active) == ([], False)
