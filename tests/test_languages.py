import errno
import json
import os
import subprocess
import sys

import pytest

from tagbench import languages
from tagbench.languages import system_languages, use_language
from tagbench.text import system_reason, tr, translate_with

VARIABLES = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
FRENCH = """<TS><context><name/>
<message><source>Reader</source><translation>Lecteur</translation></message>
<message><source>Tag</source><translation type="unfinished">Badge</translation></message>
<message><source>Block {n}</source><translation>Bloc {numéro}</translation></message>
</context></TS>"""


@pytest.fixture(autouse=True)
def english_afterwards(monkeypatch):
    for variable in VARIABLES:
        monkeypatch.delenv(variable, raising=False)
    yield
    translate_with({})


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(languages, "_folder", lambda: tmp_path)
    return tmp_path


def python(language, *words):
    environment = os.environ | {"LANGUAGE": language, "PYTHONUTF8": "1"}
    command = [sys.executable, *words]
    return subprocess.run(
        command, env=environment, capture_output=True, encoding="utf-8", check=False
    )


@pytest.mark.parametrize(
    ("variables", "expected"),
    [
        ({"LANG": "de_AT.UTF-8"}, "de"),
        ({"LANG": "de_DE@euro", "LANGUAGE": ""}, "de"),
        ({"LANG": "de_DE.UTF-8", "LC_MESSAGES": "en_GB.UTF-8"}, "en"),
        ({"LANG": "en_US.UTF-8", "LANGUAGE": "tlh:de-CH:en"}, "de"),
        ({"LANGUAGE": "en_GB:de"}, "en"),
        ({"LANGUAGE": "de", "LC_ALL": "C"}, "en"),
        ({"LANG": "C.UTF-8"}, "en"),
        ({"LANGUAGE": "../de"}, "en"),
    ],
)
def test_the_system_chooses(variables, expected, monkeypatch):
    for variable, value in variables.items():
        monkeypatch.setenv(variable, value)
    assert use_language(system_languages()) == expected
    assert tr("Reader") == {"de": "Leser", "en": "Reader"}[expected]


def test_a_language_is_one_file_and_what_it_lacks_is_english(folder):
    (folder / "tagbench_fr.ts").write_text(FRENCH, "utf-8")
    (folder / "tagbench_fr_CA.ts").write_text("<TS/>")
    assert languages.languages() == ["en", "fr", "fr_CA"]
    assert use_language(["fr-CA"]) == "fr_CA"
    assert use_language(["fr_BE"]) == "fr"
    shown = [tr("Reader"), tr("Tag"), tr("Key"), tr("Block {n}", n=4)]
    assert shown == ["Lecteur", "Tag", "Key", "Block 4"]


def test_a_damaged_file_leaves_english(folder, caplog):
    (folder / "tagbench_fr.ts").write_text(FRENCH[:-9], "utf-8")
    assert (use_language(["fr"]), tr("Reader")) == ("en", "Reader")
    assert "tagbench_fr.ts" in caplog.text


def test_only_fractions_take_the_decimal_comma():
    use_language(["de"])
    assert tr("for {s:g} s", s=2.5) == "für 2,5 s"
    assert tr("Backup: {file}", file="1.5.toml") == "Sicherung: 1.5.toml"


def test_the_systems_usual_reasons_are_translated():
    use_language(["de"])
    assert system_reason(OSError(errno.EACCES, "Permission denied")) == "Keine Berechtigung"
    assert system_reason(OSError(errno.EMLINK, "Too many links")) == "Too many links"
    assert system_reason(OSError("timed out")) == "timed out"


def test_the_command_line_speaks_german_but_its_json_is_english():
    call = ("-m", "tagbench", "number", "5A3C91E7", "--want", "145,15450")
    assert "rückwärts" in python("de", *call).stdout
    german, english = (json.loads(python(code, *call, "--json").stdout) for code in ("de", "en"))
    assert german == english


def test_help_and_wrong_calls_are_german():
    shown = python("de", "-m", "tagbench", "config", "set", "--help").stdout
    assert all(text in shown for text in ("Optionen", "Einstellungen ändern", "Busadresse"))
    wrong = python("de", "-m", "tagbench", "info")
    assert wrong.returncode == 2
    assert "Fehler: Es fehlt die Option '--port'" in wrong.stderr


def test_english_reads_no_file(monkeypatch):
    monkeypatch.setattr(languages, "_folder", pytest.fail)
    assert use_language(["en_US.UTF-8", "de"]) == use_language([]) == "en"


def test_an_option_takes_a_decimal_comma():
    refusal = python("en", "-m", "tagbench", "simulate", "CPR.02", "--faults", "1,5").stderr
    assert "1.5 is not in the range" in refusal
