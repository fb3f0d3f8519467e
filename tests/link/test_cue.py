from tagbench.link.cue import Cue


def test_it_is_given_all_since_the_last_request_and_fires_once():
    cue = Cue()
    cue.hear(b"old")
    cue.start_over()
    assert cue.hear(b"an") == b""  # before the cue is set
    cue.set(b"answer".__eq__, b"next")
    assert [cue.hear(part) for part in (b"sw", b"er", b"answer")] == [b"", b"next", b""]
    assert not cue.withdraw()


def test_the_tail_of_an_answer_is_not_taken_for_an_answer():
    cue = Cue()
    cue.hear(b"head ")
    cue.set(b"answer".__eq__, b"next")
    assert cue.hear(b"answer") == b""
    assert cue.withdraw()


def test_a_request_that_is_withdrawn_while_the_answer_is_checked_is_not_sent():
    cue = Cue()
    cue.set(lambda data: cue.withdraw(), b"next")
    assert cue.hear(b"answer") == b""
