import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tagbench.errors import BadInput, FileError
from tagbench.files import row_list
from tagbench.files.row_list import open_list
from tagbench.files.spreadsheet import Number, csv_bytes

COLUMNS = ("id", "name", "card")
ROWS = [["0012", "Müller, Jörg", "145,15450"], ["0013", 'Ann "A" Lee', "7,1"], ["0014", "", "9,22"]]


def saved(separator=",", ending="\r\n", above="", between=""):
    out = io.StringIO()
    csv.writer(out, delimiter=separator, lineterminator="\0").writerows([COLUMNS, *ROWS])
    return (above + out.getvalue().replace("\0", "\n" + between)).replace("\n", ending)


@pytest.fixture
def opened(tmp_path):
    def open_text(text, encoding="utf-8", wanted=()):
        (path := tmp_path / "list.csv").write_bytes(text.encode(encoding))
        return open_list(path, wanted)

    return open_text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t|")
def test_encoding_separator_title_and_empty_rows_change_nothing(opened, encoding, separator):
    titles = ("", "Staff badges, as of March 2024\n\n", f"Badges{2 * separator}\n")
    for above in (*titles, f"sep={separator}\n", f"Exported{separator}2024-03-01\nBy: admin\n"):
        for ending, between in (("\n", ""), ("\r", "\n"), ("\r\n", f"{2 * separator}\n")):
            found = opened(saved(separator, ending, above, between), encoding)
            assert (found.columns, found.rows) == (COLUMNS, ROWS)


@pytest.mark.parametrize(
    ("text", "columns", "first"),
    [
        ("04A1B2C3\n04A1B2C4\n", ("1",), ["04A1B2C3"]),
        ("1001;Anna\n1002;Ben\n", ("1", "2"), ["1001", "Anna"]),
        ("Card\n145,15450\n7,1\n", ("Card",), ["145,15450"]),
        ("# Exported: 2024-05-26\n# By: admin\nid\n0012\n", ("id",), ["0012"]),
        ("name\nAnna Berg\nBen\n", ("name",), ["Anna Berg"]),
        ("All badges of the site\nuid\n04A1B2C3\n", ("uid",), ["04A1B2C3"]),
        ("url\nhttps://a.org/1,2\nhttps://a.org/2\n", ("url",), ["https://a.org/1,2"]),
        ("id,title\nABC,Emma\nB1234,Kim\nB1235,Ivanhoe\n", ("id", "title"), ["ABC", "Emma"]),
        ("Card No,Full name\n\n001,Ann\n", ("Card No", "Full name"), ["001", "Ann"]),
        (",id,ID\n0,17,18\n", ("1", "id", "ID 3"), ["0", "17", "18"]),
        ('id , name\n 7 , "Lee, Ann" \n', ("id", "name"), ["7", "Lee, Ann"]),
        ("имя;номер\nАнна;0012\n", ("имя", "номер"), ["Анна", "0012"]),  # noqa: RUF001
    ],
)
def test_the_column_names_are_told_from_the_rows(opened, text, columns, first):
    found = opened(text)
    assert (found.columns, found.rows[0]) == (columns, first)


def test_expected_names_settle_which_line_has_them(opened):
    assert opened("Guests\nName\nAnna\n", wanted=["NAME "]).rows == [["Anna"]]
    assert opened("1\n2\n3\n", wanted=["1"]).rows == [["1"], ["2"], ["3"]]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Søren", "windows-1252"),
        ("Dvořák", "windows-1250"),
        ("Анна", "windows-1251"),
        ("Ελένη", "windows-1253"),
        ("Şahin", "windows-1254"),
        ("山田太郎", "cp932"),
        ("王小明", "gb18030"),
        ("陳大文", "cp950"),
        ("김민수", "cp949"),
        ("Müller", "cp850"),
        ("Müller", "mac-roman"),
    ],
)
def test_a_code_page_that_the_bytes_do_not_settle_is_asked_for(opened, tmp_path, name, encoding):
    guessed = opened(f"id;name\n1;Ann\n2;{name}\n", encoding)
    assert guessed.readings[encoding] == name
    guessed.refuse_guessed([0])
    with pytest.raises(FileError, match=f"--encoding {encoding} +{name}"):
        guessed.refuse_guessed([1])
    told = open_list(tmp_path / "list.csv", encoding=encoding)
    assert (told.rows[1], told.readings, told.notes) == (["2", name], {}, ())


def test_the_words_that_are_shown_tell_the_code_pages_apart(opened):
    found = opened("name\nMüller\nJörg\nJosé\nKöln\nDvořák\n", "cp1250")
    assert len(set(found.readings.values())) == len(found.readings)
    assert not opened("name\nMüller\nGröße\nJosé\n", "cp1252").readings


def test_unicode_overrules_the_encoding_that_is_named(opened, tmp_path):
    opened("name\nSøren\n")
    path = tmp_path / "list.csv"
    assert open_list(path, encoding="cp1251").rows == [["Søren"]]
    opened("name\nSøren\n", "cp1252")
    with pytest.raises(BadInput, match="no encoding “hex”"):
        open_list(path, encoding="hex")


def test_what_was_assumed_is_said(opened):
    assert opened(saved()).notes == opened(saved(), "utf-16").notes == ()
    code_page, title = opened(saved(above="Badges\n"), "cp1252").notes
    assert "“Müller”" in code_page
    assert title == "1 line above the column names was left out."


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,name\n1,Lee, Ann\n2,Kim\n", "line 2: It has more cells"),
        ('id,name\n1,Ann\n2,"Kim\n3,Ben\n', "line 3: A quotation mark is not closed"),
        ("id,name\n\n", "no rows"),
        (" \n\n", "is empty"),
        ("PK\x03\x04 a workbook", "save it as “CSV UTF-8”"),
    ],
)
def test_a_list_that_cannot_be_trusted_is_refused_with_the_cause(opened, text, cause):
    with pytest.raises(FileError, match=cause):
        opened(text)


@pytest.mark.parametrize("value", ["1.19E+15", "1,19E+15", "5e+07"])
def test_a_number_that_excel_has_cut_is_refused_where_it_is_used(opened, value):
    found = opened(f"id;card\n1;12E45678\n2;{value}\n")
    found.refuse_rounded([0])
    with pytest.raises(FileError, match="row 2, column “card”: Excel"):
        found.refuse_rounded([1])


def test_the_limits(opened, monkeypatch):
    monkeypatch.setattr(row_list, "MOST_ROWS", 50)
    monkeypatch.setattr(row_list, "MOST_CELLS", 500)
    assert len(opened("id\n" + "1\n" * 50).rows) == 50
    with pytest.raises(FileError, match="more rows than the limit of 50"):
        opened("id\n" + "1\n" * 51)
    with pytest.raises(FileError, match="more cells"):
        opened("a," * 501)


def test_our_own_export_reads_back_with_its_zeros(opened):
    data = csv_bytes([["uid", "id", "note"], [Number("0412345678"), "007", "=1+1"]])
    assert opened(data.decode()).rows == [["0412345678", "007", "=1+1"]]


@given(st.text(',;\t"\n\r 1aE+=', max_size=60))
def test_any_text_gives_even_rows_or_a_clear_error(tmp_path, text):
    (path := tmp_path / "list.csv").write_bytes(text.encode())
    try:
        found = open_list(path)
    except FileError as error:
        assert "list.csv" in error.what  # noqa: PT017
    else:
        assert {len(row) for row in found.rows} == {len(set(found.columns))}
