"""Writes the reference pages of docs/ from the declarations of commands, settings and chips."""

import asyncio
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from tagbench.chips.iso15693.chip import Addressing, Iso15693Chip
from tagbench.chips.registry import CHIPS
from tagbench.commands.command import Effect
from tagbench.families import FAMILIES
from tagbench.jobs.readers.links import Links
from tagbench.jobs.readers.simulate import connect_to
from tagbench.reader.reader import Reader
from tagbench.settings.setting import Setting
from tagbench.sim.models import ALL_MODELS, make_reader
from tagbench.tags.chip import Chip

DOCS = Path(__file__).parents[1] / "docs"
MADE = "`python packaging/references.py` writes this page from the declarations in the code."
KINDS = {Effect.READS: "reads", Effect.SETS: "sets", Effect.ONCE: "once"}
Readers = dict[str, dict[str, Reader]]
"""By family and model."""


async def pages() -> dict[str, str]:
    readers: Readers = {key: {} for key in FAMILIES}
    for model in ALL_MODELS:
        reader = await connect_to(Links(), make_reader(model), model)
        await reader.channel.link.close()
        readers[reader.channel.dialect.key][model] = reader
    parts = {"commands": commands(readers), "settings": settings(readers), "chips": chips(readers)}
    return {f"{name}.md": "\n\n".join([*part, MADE]) + "\n" for name, part in parts.items()}


def commands(readers: Readers) -> Iterator[str]:
    yield "# Commands"
    yield (
        "Each section of the makers' protocol manuals that describes a command, with its name in "
        "the console and its class in the family's `commands`. A command that *reads* or *sets* is "
        "repeated after a fault; one marked *once* never is. A reader's own answers decide what "
        "it is offered, so older firmware may have less than the models here."
    )
    for key, models in readers.items():
        rows = [
            (
                *(
                    kind.spec.section,
                    f"`{kind.spec.code or '–'}`",
                    kind.spec.title,
                    f"`{kind.__name__}`",
                ),
                KINDS[kind.spec.effect],
                among([name for name, each in models.items() if each.channel.has(kind)], models),
            )
            for kind in FAMILIES[key].dialect.commands
        ]
        # Commands that are not in the manual have a dash for their section, and go last.
        rows.sort(key=lambda row: [int(n) if n.isdigit() else 99 for n in row[0].split(".")])
        yield f"## {FAMILIES[key].name}"
        yield f"Models: {', '.join(models)}."
        if key == "pcsc":
            yield "PCSC stands for any other reader. Sections are those of the ACR122U's manual."
        yield table(("Section", "Code", "Command", "Class", "Kind", "Models"), rows)


def settings(readers: Readers) -> Iterator[str]:
    yield "# Settings"
    yield (
        "The names and values for profiles and `tagbench config set`. The window shows help beside "
        "each, and each model's default. Where models differ in the values they take, a setting "
        "has several rows."
    )
    for key, models in readers.items():
        found: dict[tuple[str, str], tuple[Setting, list[str]]] = {}
        for name, reader in models.items():
            for setting in reader.settings_access.schema.settings if reader.settings_access else ():
                if not setting.key.startswith("cfg") or setting.key == "cfg0":
                    found.setdefault((setting.key, takes(setting)), (setting, []))[1].append(name)
        order = list(dict.fromkeys(name for name, _ in found))
        rows = [
            (f"`{name}`", s.label, s.manual_name or s.block, values, among(names, models))
            for (name, values), (s, names) in found.items()
            if not name.endswith(("-2", "-3", "-4")) or name[:-2] not in order
        ]
        rows.sort(key=lambda row: order.index(row[0].strip("`")))
        yield f"## {FAMILIES[key].name}"
        yield table(("Name", "Setting", "In the manual", "Values", "Models"), rows)
    yield (
        "A FEIG reader whose layout is not known has only raw blocks: `cfg0`, `cfg1` and so on. On "
        "a GiS reader with several tag types, the names for the second to fourth end in `-2` to "
        "`-4`."
    )


def takes(setting: Setting) -> str:
    return "read-only" if setting.read_only else setting.kind.hint()


def chips(readers: Readers) -> Iterator[str]:
    yield "# Chips"
    yield (
        "The chips that Tagbench recognises, and the families that reach their memory, given a "
        "model that speaks the chip's standard. Any other ISO 15693 or Type 2 chip is sized by "
        "reading. Readers number blocks with one byte, so blocks past 255 are out of "
        "reach."
    )
    rows = [
        (
            chip.name,
            f"{chip.block_count or '?'} × {chip.block_size}" if chip.block_size else "",
            ", ".join(FAMILIES[key].name for key in readers if reaches(readers[key], chip))
            or "UID only",
            "; ".join(chip.quirks()),
            chip.source,
        )
        for chip in CHIPS
    ]
    yield table(("Chip", "Blocks × bytes", "Families", "Quirks", "Source"), rows)


def reaches(models: dict[str, Reader], chip: Chip) -> bool:
    every = [each.tag_access for each in models.values()]
    access = next((each for each in every if each.speaks(chip.protocol)), every[0])
    if isinstance(chip, Iso15693Chip) and access.iso15693:
        if chip.addressing is Addressing.PROTOCOL_EXTENSION:
            return any(chip.standard in each.tag_access.raw for each in models.values())
        size = chip.block_size or 4
        return any(each.iso15693 and size in each.iso15693.block_sizes for each in every)
    return access.speaks(chip.protocol)


def among(names: list[str], models: dict[str, Reader]) -> str:
    others = [name for name in models if name not in names]
    if len(others) < len(names):
        return f"all but {', '.join(others)}" if others else "all"
    return ", ".join(names)


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(cells: Sequence[str]) -> str:
        return "| " + " | ".join(c.replace("|", r"\|").replace("<", r"\<") for c in cells) + " |"

    return "\n".join([line(head), "|" + "---|" * len(head), *map(line, rows)])


if __name__ == "__main__":
    for file, text in asyncio.run(pages()).items():
        (DOCS / file).write_text(text, encoding="utf-8", newline="\n")
