import pytest

from tagbench.errors import FileError
from tagbench.files.row_list import RowList
from tagbench.jobs.tags.stack import StackCheck
from tagbench.tags.tag import Standard, Tag
from tests.support.rig import H

BADGE, OTHER, STRANGER = (
    Tag(Standard.ISO14443A, H(n)) for n in ("5A913C5A", "0A0B0C0D", "11223344")
)


def stack(*rows, columns=("name", "card", "site")):
    return StackCheck(RowList("staff.csv", columns[: len(rows[0])], rows))


@pytest.mark.parametrize(
    ("cell", "form"),
    [
        ("5a:91:3c:5a", "Hex."),
        ("0x5A3C915A", "Hex reversed"),
        ("001519467610", "Decimal."),
        ("1519467610.0", "Decimal."),
        ("\uff11519467610", "Decimal."),
        ("1.513.918.810", "Decimal reversed"),
        ("19467610", "Last 8 digits"),
        ("145-15450", "Wiegand 26."),
        ("145,015450", "Wiegand 26."),
        ("14515450", "last 3 bytes in order, as facility and five digits"),
    ],
)
def test_the_column_and_the_form_are_found_and_named(cell, form):
    check = stack(["Ben", "12345678"], ["Anna", cell])
    check.add(STRANGER)
    assert "No tag has matched yet" in check.source_in_words()
    check.add(BADGE)
    assert (check.row_of(BADGE), check.row_of(STRANGER), check.missing()) == (1, None, [0])
    assert f"“card”: {form}" in check.source_in_words()
    assert check.summary() == "staff.csv: 1 found, 1 missing. Unknown tags: 1."


def test_facility_and_card_may_have_a_column_each():
    check = stack(["Ben", "15450", "146"], ["Anna", "15450", "145"])
    check.add(BADGE)
    assert check.row_of(BADGE) == 1
    assert "“site” and “card”: Wiegand 26" in check.source_in_words()


def test_a_card_number_without_its_facility_is_found():
    check = stack(["Ben", "12345"], ["Anna", "15450"])
    check.add(STRANGER)
    check.add(BADGE)
    assert (check.row_of(BADGE), check.row_of(STRANGER)) == (1, None)
    assert "“card”: Wiegand 26, without the facility" in check.source_in_words()


def test_a_card_number_alone_is_not_taken_while_chance_could_explain_it():
    check = stack(*(["", str(n)] for n in (*range(13000, 16000), 3085)))
    for tag in (BADGE, OTHER):
        check.add(tag)
        assert check.source is None
    check.add(STRANGER)
    assert (check.row_of(BADGE), check.unknown_count) == (2450, 0)


def test_a_card_of_another_facility_is_unknown_where_the_list_has_the_facility():
    check = stack(["Anna", "15450", "145"], ["Ben", "3085", "145"])
    check.add(BADGE)
    check.add(OTHER)
    assert (check.row_of(BADGE), check.row_of(OTHER)) == (0, None)


def test_a_chance_match_in_another_column_is_outvoted():
    check = stack(["Anna", "5A913C5A", ""], ["Ben", "0A0B0C0D", "287454020"])
    for tag in (STRANGER, BADGE, OTHER):
        check.add(tag)
    assert [check.row_of(tag) for tag in (STRANGER, BADGE, OTHER)] == [None, 0, 1]
    check.remove(OTHER)
    check.remove(BADGE)
    assert (check.row_of(STRANGER), check.missing(), check.unknown_count) == (1, [0], 0)


def test_a_library_item_is_found_once_it_is_read():
    check = stack(["Emma", "00b-17"], ["Kim", "B1-7"])
    check.add(BADGE)
    assert check.needs_item
    check.add(BADGE, item="00B-17")
    assert (check.missing(), check.unknown_count) == ([1], 0)
    assert check.missing_table() == [["Row", "name", "card"], [2, "Kim", "B1-7"]]


def test_a_random_uid_is_never_known():
    check = stack(["Anna", "08913C5A"])
    check.add(tag := Tag(Standard.ISO14443A, H("08913C5A")))
    assert check.row_of(tag) is None


def test_a_list_that_excel_has_spoilt_is_refused():
    with pytest.raises(FileError, match=r"Excel has turned a long number into 1\.19E\+15"):
        stack(["Anna", "1.19E+15"])
