import random
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tagbench.errors import BadInput
from tagbench.tags.numbers import (
    find_conversions,
    find_for_typed,
    uid_readings,
    usual_numbers,
)
from tagbench.tags.wiegand import bit_string, wiegand
from tests.support.doors import typed_tag
from tests.support.rig import H

CARD = H("5A3C91E7")


@pytest.mark.parametrize(
    ("uid", "wanted", "words", "cut"),
    [
        ("5A3C91E7", "3885055066", "all 4 bytes reversed, as decimal", False),
        ("5A3C91E7", "1513918951", "all 4 bytes in order, as decimal", False),
        ("5A3C91E7", "0001513918951", "all 4 bytes in order, as decimal", False),
        ("5A3C91E7", "1,513,918,951", "all 4 bytes in order, as decimal", False),
        *(
            ("5A3C91E7", number, "first 3 bytes reversed, as facility and card", True)
            for number in ("145,15450", "145:15450", "145 15450", "0145, 015450")
        ),
        ("5A3C91E7", "0xe7913c5a", "all 4 bytes reversed, as hexadecimal", False),
        ("5A3C91E7", "5A3C89E7", "all 4 bytes in order, bits mirrored, as hexadecimal", False),
        ("04B7C25E1A6F80", "1589819140", "first 4 bytes reversed, as decimal", True),
    ],
)
def test_the_cases_from_the_field(uid, wanted, words, cut):
    best = find_conversions([(H(uid), wanted)]).sure[0]
    assert best.words(len(uid) // 2) == words
    assert bool(best.warning(len(uid) // 2)) == cut


@pytest.mark.parametrize(
    ("uid", "wanted", "words"),
    [
        ("5A3C91E7", "16550038", "first 3 bytes in order, bits mirrored, every bit inverted, "
         "as facility and five digits of card, in one number"),
        ("04B7C25E1A6F80", "11994248",
         "first 2 bytes reversed, with the cascade tag 88, as decimal"),
        ("5A3C91E7", "A5C3987E",
         "all 4 bytes in order, the bits of each hex digit mirrored, as hexadecimal"),
        ("5A3C91E7", "A5C3197E",
         "all 4 bytes in order, the two hex digits of each byte swapped, as hexadecimal"),
        ("04B7C25E1A6F80", "3D48FB77", "first 3 bytes reversed, with the cascade tag 88, "
         "every bit inverted, as hexadecimal"),
    ],
)  # fmt: skip
def test_steps_combine(uid, wanted, words):
    assert find_conversions([(H(uid), wanted)]).sure[0].words(len(uid) // 2) == words


@pytest.mark.parametrize(
    "typed", ["00005A3C91E7", "00 00 00 5A 3C 91 E7", "0x0005A3C91E7", "5A3C91E70000"]
)
def test_a_uid_that_is_padded_with_zeros(typed):
    ((reading, finding),) = find_for_typed([(uid_readings(typed), "3885055066")])
    assert (reading.uid, finding.sure[0].words(4)) == (CARD, "all 4 bytes reversed, as decimal")
    assert "padded with zeros: 5A3C91E7" in finding.advice()


@pytest.mark.parametrize("uid", ["005A3C91", "04B7C25E000000", "04B7C25E1A6F00"])
def test_zeros_that_may_belong_to_the_uid_stay(uid):
    assert typed_tag(uid).uid == H(uid)


@pytest.mark.parametrize(
    ("short", "long", "words"),
    [
        ("913C5A", "C2B704", "first 3 bytes reversed, as hexadecimal"),
        ("5A3C91E7", "5E1A6F80", "last 4 bytes in order, as hexadecimal"),
        ("E7913C5A", "806F1A5EC2B704", "all 7 bytes reversed, as hexadecimal"),
        ("5A3C91E7", "8804B7C2", "first 3 bytes in order, with the cascade tag 88, as hexadecimal"),
        ("3C91E7", "04B7C2", None),
    ],
)
def test_cards_of_two_lengths_together(short, long, words):
    cards = [(uid_readings("5A3C91E7"), short), (uid_readings("04B7C25E1A6F80"), long)]
    ((reading, finding),) = find_for_typed(cards)
    assert [each.words(len(reading.uid)) for each in finding.sure] == ([words] if words else [])


def test_wiegand_26():
    bits = bit_string(find_conversions([(CARD, "145,15450")]).sure[0].bits(CARD))
    assert "".join(part for _, part in wiegand(bits)) == "11001000100111100010110101"


@pytest.mark.parametrize("typed", ["5a:3c:91:e7", "5A 3C 91 E7", "0x5A3C91E7", " 5a-3c-91-e7\n"])
def test_a_uid_as_people_type_it(typed):
    assert typed_tag(typed).uid == CARD


def test_a_short_number_needs_a_second_card():
    alone = find_conversions([(CARD, "15450")])
    assert (alone.sure, alone.by_chance) == ((), 4)
    assert find_conversions([(CARD, "15450")] * 2).sure == ()
    (both,) = find_conversions([(CARD, "15450"), (H("11223344"), "8721")]).sure
    assert both.words(4) == "first 2 bytes reversed, as decimal"


def test_a_second_card_narrows_an_ambiguous_result():
    symmetric = (H("5A3C3C5A"), "1513897050")
    assert len(find_conversions([symmetric]).sure) > 1
    assert len(find_conversions([symmetric, (CARD, "3885055066")]).sure) == 1


def unrelated_pairs(count):
    """Random UIDs of 4, 7 and 8 bytes, with random numbers in the shapes that people bring."""
    chance = random.Random(1)
    for _ in range(count):
        uid = chance.choice([chance.randbytes(4), b"\4" + chance.randbytes(6),
                             b"\xe0\4" + chance.randbytes(6)])  # fmt: skip
        digits = chance.randint(3, 10)
        decimal = str(chance.randrange(10 ** (digits - 1), 10**digits))
        split = f"{chance.randrange(256)},{chance.randrange(65536)}"
        yield (
            uid,
            chance.choice([decimal] * 4 + [split, chance.randbytes(chance.randint(2, 4)).hex()]),
        )


def test_under_one_in_a_hundred_unrelated_numbers_is_matched():
    findings = [find_conversions([pair]) for pair in unrelated_pairs(600)]
    assert sum(bool(finding.sure) for finding in findings) < 6


def test_one_card_is_never_the_last_word():
    assert "second card" in find_conversions([(CARD, "1513918951")]).advice()
    assert not find_conversions([(CARD, "1513918951"), (H("11223344"), "287454020")]).advice()


def test_a_step_that_changes_nothing_is_not_listed():
    for wanted in ("1513918951", "5A3C91E7"):
        assert len(find_conversions([(CARD, wanted)]).sure) == 1


def test_the_last_digits_may_have_lost_a_leading_zero():
    cards = [((1503918951).to_bytes(4), "3918951"), ((1200054321).to_bytes(4), "54321")]
    assert 8 in [each.last_digits for each in find_conversions(cards).sure]


def test_the_usual_numbers():
    numbers = {each.key: each.number for each in usual_numbers(CARD)}
    wanted = {"hex-reversed": "E7913C5A", "decimal": "1513918951", "last-8-digits": "13918951",
              "wiegand-26": "60,37351", "wiegand-26-reversed": "145,15450",
              "wiegand-34": "23100,37351"}  # fmt: skip
    assert numbers.items() >= wanted.items()
    long = {each.key: each.number for each in usual_numbers(H("E0040150") + CARD)}
    assert (list(long), long["decimal-32"]) == (list(numbers), "1513918951")


@given(st.text('0159aFx ,:-&é"(çěÖß²٣', max_size=30), st.text("0159aFx ,-&é(ěÖ²٣", max_size=30))
def test_any_text_is_searched_or_refused(card, wanted):
    with suppress(BadInput):
        assert all(found.advice() for _, found in find_for_typed([(uid_readings(card), wanted)]))


@pytest.mark.parametrize("typed", ["", "twelve", "9" * 41])
def test_what_is_no_number_is_refused(typed):
    with pytest.raises(BadInput):
        find_conversions([(CARD, typed)])
