import ast
import json
import re
import runpy

import click
import pytest
from click.testing import CliRunner

from tagbench.cli.main import main
from tagbench.families import FAMILIES
from tagbench.files import batch_record, capture, change_notes, journal, learned, profile, timeline
from tagbench.files.dumps import own
from tagbench_gui.app import preferences
from tagbench_gui.dialogs.manual import anchor_of
from tests.support.rig import FROZEN, ROOT

MANUAL = sorted((ROOT / "docs").glob("*.md"))
PAGES = [ROOT / "README.md", *MANUAL, *sorted((ROOT / "docs" / "development").glob("*.md"))]
# Pages that name no button or menu of the window.
NO_LABELS = ("chips.md", "commands.md", "installing.md", "python.md", "settings.md")
# Each chapter of a manual that describes commands, and the number of its last section.
CHAPTERS = {
    "feig": {"5": 5, "6": 10, "7.1": 4, "7.2": 9, "7.3": 1, "7.4": 6, "8": 3},
    "gis": {"5": 11, "6": 13, "7": 23, "8": 13, "9": 5, "10": 4},
    "gigatms": {"2.1": 3, "3.1": 9, "4.1": 8, "5.1": 3},
}


async def test_the_references_are_those_of_the_code():
    made = await runpy.run_path(str(ROOT / "packaging" / "references.py"))["pages"]()
    kept = {name: (ROOT / "docs" / name).read_text(encoding="utf-8") for name in made}
    assert kept == made, "Run packaging/references.py."


@pytest.mark.parametrize("family", CHAPTERS)
def test_each_section_of_the_manual_has_a_command(family):
    sections = {f"{part}.{n + 1}" for part, last in CHAPTERS[family].items() for n in range(last)}
    assert sections - {kind.spec.section for kind in FAMILIES[family].dialect.commands} == set()


def text_of(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {anchor_of(heading) for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", page.read_text("utf-8")):
        target = page.parent / name if name else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_manual_links_to_no_page_that_does_not_ship():
    assert [page.name for page in MANUAL if "](development/" in page.read_text("utf-8")] == []


def test_every_picture_is_shown():
    shown = set(re.findall(r"images/(.*?)\)", "".join(page.read_text("utf-8") for page in PAGES)))
    assert shown == {path.name for path in (ROOT / "docs" / "images").iterdir()}


@pytest.mark.parametrize(
    ("index", "pages"),
    [(ROOT / "README.md", PAGES), (ROOT / "docs" / "README.md", MANUAL)],
    ids=["project", "manual"],
)
def test_the_index_lists_every_page(index, pages):
    text = index.read_text(encoding="utf-8")
    links = [p.relative_to(index.parent).as_posix() for p in pages if p.name != "README.md"]
    assert [link for link in links if f"({link})" not in text] == []


def commands(group=main, prefix=""):
    for name, command in group.commands.items():
        if isinstance(command, click.Group):
            yield from commands(command, f"{name} ")
        else:
            yield prefix + name, command


def test_the_command_line_page_has_every_command_and_flag_and_no_other_flag():
    page = text_of("command-line.md").partition("## The window")[0]
    assert [name for name, _ in commands() if not re.search(f"`{name}[ `]", page)] == []
    options = [option for _, command in commands() for option in command.params]
    names = [name for option in options for name in (*option.opts, *option.secondary_opts)]
    flags = {name for name in names if name.startswith("--")}
    assert set(re.findall(r"--[a-z][a-z-]+", page)) == flags | {"--help", "--version"}


def json_keys(value):
    if isinstance(value, dict):
        yield from value
        value = [each for key, each in value.items() if key not in ("facts", "counters")]
    for each in value if isinstance(value, list) else ():
        yield from json_keys(each)


@pytest.mark.parametrize(
    "call",
    [
        ["inspect", str(FROZEN / "dump-2-desfire.json")],
        ["inspect", str(FROZEN / "dump-2-ntag213.json")],
        ["number", "5A3C91E7", "--want", "145,15450", "--model", "CPR.02"],
        ["decode", str(FROZEN / "capture-1.jsonl")],
    ],
    ids=["files", "blocks", "number", "decode"],
)
def test_the_command_line_page_has_the_json_keys(call):
    printed = json.loads(CliRunner().invoke(main, [*call, "--json"]).stdout)
    code = " ".join(re.findall(r"`[^`]+`", text_of("command-line.md").rpartition("```")[2]))
    assert printed
    assert set(json_keys(printed)) - set(re.findall(r"\w+", code)) == set()


def test_the_files_page_has_each_format_with_its_version():
    rows = re.findall(r"\| `(tagbench-[a-z-]+)` \| (\d+) \|", text_of("files.md"))
    modules = (profile, own, capture, journal, preferences, learned, change_notes, timeline)
    modules += (batch_record,)
    assert dict(rows) == {module.FORMAT: str(module.VERSION) for module in modules}


@pytest.fixture(scope="module")
def window_texts():
    """The texts in the window's code, without menu accelerators or a bracket at the end."""
    paths = [*(ROOT / "gui").rglob("*.py"), ROOT / "core" / "tagbench" / "tags" / "summary.py"]
    sources = (path.read_text("utf-8") for path in paths)
    nodes = (node for source in sources for node in ast.walk(ast.parse(source)))
    texts = (node.value for node in nodes if isinstance(node, ast.Constant))
    return {re.sub(r"&| \([^()]+\)$", "", text) for text in texts if isinstance(text, str)}


@pytest.mark.parametrize("name", [page.name for page in MANUAL if page.name not in NO_LABELS])
def test_what_is_bold_is_a_text_of_the_window(name, window_texts):
    prose = re.sub(r"`.*?`", "", " ".join(text_of(name).split()))
    paths = re.findall(r"\*\*(.+?)\*\*", prose)
    labels = {part for path in paths for part in path.split(" \u203a ")}
    assert labels
    assert labels - window_texts == set()


def test_the_files_that_the_architecture_names_exist():
    roots = (ROOT, ROOT / "core" / "tagbench", ROOT / "gui" / "tagbench_gui")
    paths = re.findall(r"`(\w+(?:/[\w.-]+)+)`", text_of("development/architecture.md"))
    assert len(paths) > 20
    assert [path for path in paths if not any((root / path).exists() for root in roots)] == []
