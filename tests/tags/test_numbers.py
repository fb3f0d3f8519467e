import random

import pytest

from tagbench.errors import BadInput
from tagbench.tags.numbers import find_conversions, typed_tag
from tagbench.tags.wiegand import bit_string, wiegand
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


def test_wiegand_26():
    bits = bit_string(find_conversions([(CARD, "145,15450")]).sure[0].bits(CARD))
    assert "".join(part for _, part in wiegand(bits)) == "11001000100111100010110101"


@pytest.mark.parametrize("typed", ["5a:3c:91:e7", "5A 3C 91 E7", "0x5A3C91E7", " 5a-3c-91-e7\n"])
def test_a_uid_as_people_type_it(typed):
    assert typed_tag(typed).uid == CARD


def test_a_short_number_needs_a_second_card():
    alone = find_conversions([(CARD, "15450")])
    assert (alone.sure, alone.by_chance) == ((), 2)
    assert find_conversions([(CARD, "15450")] * 2).sure == ()
    (both,) = find_conversions([(CARD, "15450"), (H("11223344"), "8721")]).sure
    assert both.words(4) == "first 2 bytes reversed, as decimal"


def test_a_second_card_narrows_an_ambiguous_result():
    symmetric = (H("5A3C3C5A"), "1513897050")
    assert len(find_conversions([symmetric]).sure) > 1
    assert len(find_conversions([symmetric, (CARD, "3885055066")]).sure) == 1


def test_unrelated_numbers_find_nothing():
    chance = random.Random(1)
    pairs = (
        (chance.randbytes(7), str(chance.randrange(10 ** chance.randint(1, 6)))) for _ in range(300)
    )
    assert not any(find_conversions([pair]).sure for pair in pairs)


@pytest.mark.parametrize("typed", ["", "twelve", "9" * 41])
def test_what_is_no_number_is_refused(typed):
    with pytest.raises(BadInput):
        find_conversions([(CARD, typed)])
