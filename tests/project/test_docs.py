import re
import runpy

import pytest

from tagbench.families import FAMILIES
from tests.support.rig import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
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


@pytest.mark.parametrize("family", FAMILIES)
def test_each_section_of_the_manual_has_a_command(family):
    sections = {f"{part}.{n + 1}" for part, last in CHAPTERS[family].items() for n in range(last)}
    assert sections - {kind.spec.section for kind in FAMILIES[family].dialect.commands} == set()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_index_lists_every_page():
    index = (ROOT / "docs" / "README.md").read_text(encoding="utf-8")
    assert [p.name for p in PAGES if p.name != "README.md" and f"({p.name})" not in index] == []
