"""Random pairs of a door's settings and a badge, with what the simulated reader sends for each.

`python -m tests.support.door_trials [PAIRS]` runs the door test itself on so many of each family.
"""

import random
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from tagbench.chips.registry import recognise
from tagbench.files import backups
from tagbench.files.profile import schema_for
from tagbench.jobs.doors.badge import Badge
from tagbench.jobs.doors.door import Door
from tagbench.jobs.doors.try_badge import try_badge
from tagbench.link import port
from tagbench.settings.setting import Store
from tagbench.sim.models import make_reader
from tagbench.sim.tags.catalog import make_tag
from tagbench.sim.tags.classic import ClassicCard
from tagbench.sim.tags.type2 import Type2Card
from tagbench.sim.tags.vicinity import VicinityTag
from tagbench.tags import mad
from tagbench.tags.content import Content
from tagbench.tags.memory import Memory, blocks_of
from tagbench.tags.tag import SystemInfo, Tag
from tests.support.rig import ONE_OF_EACH, H, rig
from tests.support.virtual_time import VirtualTimeLoop, run

_KEYS = (b"\xff" * 6, H("A1B2C3D4E5F6"), H("0F1E2D3C4B5A"))
_ACCESS_BITS = ("FF0780", "FF0780", "787788", "0F00FF", "00F0FF", "7F0788")
"""As delivered; read with A or B; read with B only; never read; key B hidden."""
_CARDS = (
    *["classic-1k"] * 4, "classic-4k", "classic-mini", "ntag213", "ntag213", "ultralight",
    "icode-slix", "icode-slix", "icode-sli-l", "tag-it-plus", "desfire", "smartcard-b",
)  # fmt: skip
_FAMILIES = (0x00, 0x07, 0x10, 0x12, 0xC2)
_APPLICATIONS = (0x4801, 0x0148, 0x5102)
_schema_for = cache(schema_for)


@dataclass
class Pair:
    sim: object
    card: object
    key: bytes | None
    """The key that the reader will use, if it has one."""

    def output(self):
        """Return what the reader sends when the card arrives: bytes, or bits as text."""
        sim = self.sim
        sim.field.tags.clear()
        sim.field.lay_on(self.card)
        sent = sim.tick()
        return sent or (sim.clocked_out() if hasattr(sim, "ram") else b"")


def draw(model, seed):
    dice = random.Random(f"{model} {seed}")
    sim, card = make_reader(model), _card(dice)
    set_up = {"C": _set_up_feig, "T": _set_up_gis, "G": _set_up_gigatms}[model[0]]
    return Pair(sim, card, set_up(dice, sim))


def _card(dice):
    card = make_tag(dice.choice(_CARDS), dice.randrange(1 << 20))
    if isinstance(card, ClassicCard):
        _fill_classic(dice, card)
    elif isinstance(card, Type2Card):
        card.pages[4:16] = [dice.randbytes(4) for _ in range(12)]
        if (page := card.chip.configuration_page) and dice.random() < 0.4:
            card.pages[page] = bytes([4, 0, 0, dice.randrange(4, 12)])
            card.pages[page + 1] = bytes([dice.choice((0, 0x80)), 5, 0, 0])
    elif isinstance(card, VicinityTag):
        card.blocks = [dice.randbytes(card.block_size) for _ in card.blocks]
        card.registers["afi"] = dice.choice(_FAMILIES)
    elif card.uid[0] == 0x04 and dice.random() < 0.3:
        card.uid = b"\x08" + dice.randbytes(3)
    else:
        card.application_data = bytes([dice.choice(_FAMILIES), 0, 0, 0])
    return card


def _fill_classic(dice, card):
    for number in range(1, min(len(card.blocks), 32)):
        card.blocks[number] = dice.randbytes(16)
        if number % 4 == 3:
            key_a, key_b = dice.choices(_KEYS, (3, 1, 1), k=2)
            card.blocks[number] = key_a + H(dice.choice(_ACCESS_BITS)) + b"\x69" + key_b
    if dice.random() < 0.5:
        listed = (dice.choice((0, *_APPLICATIONS[:2])) if n < 4 else 0 for n in range(15))
        entries = b"\x01" + b"".join(each.to_bytes(2, "little") for each in listed)
        directory = bytes([mad.crc8(entries)]) + entries
        card.blocks[1:4] = directory[:16], directory[16:], mad.KEY + H("787788C1") + _KEYS[1]


def _set_up_feig(dice, sim):
    def put(block, place, *values):
        old = sim.ram[block]
        sim.ram[block] = old[:place] + bytes(values) + old[place + len(values) :]

    def often(chance):
        return dice.random() < chance

    clocked = often(0.5)
    put(1, 13, dice.choice((6, 6, 6, 0, 1, 2, 3, 4, 5)) << 2 | clocked << 1 | often(0.95))
    put(3, 1, often(0.9) << 3 | often(0.9) << 4 | often(0.9) << 5, 0, 0x0E | often(0.7))
    put(4, 4, 0x09 | often(0.3) << 5, dice.choice(_FAMILIES), 0, 0, dice.choice((0, 0, 0x10)))
    chosen = dice.choice((0, 1, 1, 1, 2, 2, 2, 2, 2, 3))
    put(6, 3, chosen | often(0.2) << 2 | often(0.2) << 5 | often(0.2) << 6 | often(0.5) << 7)
    key_b, slot = often(0.2), dice.choice((0, 0, 0, 1, 15))
    put(6, 8, *dice.choice(_APPLICATIONS).to_bytes(2), key_b << 7 | slot)
    block = dice.choice((0, 0, 0, 1, 1, 2, 4, 5, 6, 8, 9, 14, 30, 70))
    length = dice.choice((24, 24, 32, 35, 7, 64) if clocked else (1, 3, 4, 4, 8, 20))
    put(6, 11, block, length, dice.choice((0, 0, 1, 3, 12, 13)))
    marks = dice.choices((0, 1, 2, 4, 8, 16, 32, 64, 128), k=2)
    put(7, 0, dice.choice((0, 0, 2) if clocked else (0, 2, 2)), marks[0], 0x2F, marks[1], 0x23)
    sim.eeprom.update(sim.ram)
    if often(0.5):
        sim.keys[int(key_b), slot] = dice.choice(_KEYS)
    return sim.keys.get((int(key_b), slot), bytes(6))


def _set_up_gis(dice, sim):
    def structure():
        kind = dice.choice((0, 1, 2, 2, 3, 3, 3, 6))
        blocks = dice.choices((0, 1, 2, 4, 5, 6, 9, 30, 70), k=dice.choice((0, 1, 1, 1, 2, 4)))
        form, width = dice.choice((0, 0, 1, 1, 2, 3, 4, 5)), dice.choice((4, 8, 10, 16, 20))
        cut = dice.choice((2, 3, 4, 5, 8, 16)), dice.choice((1, 1, 1, 2, 4, 6))
        head = [10, kind | dice.choice((0, 0, 0x40, 0x80, 0xC0)), *bytes(blocks).ljust(5, b"\xff")]
        return bytes([*head, form, width, 5, 5, *cut, *dice.choices(b"\0\0\0M", k=2), *bytes(5)])

    sim.stored["parameters"] = b"".join(structure() for _ in range(dice.choice((1, 2, 3))))
    texts = {"prefix": (b"", b"", b"\x02", b"ID"), "suffix": (b"\r", b"\r\n", b"")}
    for name, choices in (*texts.items(), ("termix", (b"", b";"))):
        sim.stored[name] = dice.choice(choices) + b"\xff"
    sim.stored["timing"] = bytes([dice.choice((0, 3)), 10, 0x3F, 20])
    sim.stored["power-up"] = b"\x81" if dice.random() < 0.9 else b"\x80"
    sim.stored["key"] = b"\0" + dice.choices(_KEYS, (3, 1, 1))[0]
    sim.power_cycle()
    return sim.stored["key"][1:]


def _set_up_gigatms(dice, sim):
    sim.protocol, sim.auto_polling = dice.choice((0, 0, 1, 2)), dice.random() < 0.85


def door_of(sim):
    """Return the door as its settings would be read."""
    if hasattr(sim, "ram"):
        family, image = "feig", {f"CFG{number}": block for number, block in sim.ram.items()}
    elif hasattr(sim, "stored"):
        family, image = "gis", {**sim.stored, "mode": bytes([sim.reader_mode])}
    else:
        family = "gigatms"
        image = {"protocol": bytes([sim.protocol]), "polling": bytes([not sim.auto_polling])}
    return Door.of(_schema_for(family, sim.model), {Store.SAVED: image})


def dump_of(card):
    """Return all that the card holds, as a whole dump would."""
    sak = getattr(card, "sak", None)
    tag = Tag(card.standard, card.uid, sak, None if sak is None else bool(sak & 0x20))
    chip = getattr(card, "chip", None) or recognise(tag)
    blocks = getattr(card, "blocks", None) or getattr(card, "pages", None)
    if not blocks:
        return Content(tag, chip)
    info = SystemInfo(afi=card.registers["afi"]) if isinstance(card, VicinityTag) else None
    return Memory(tag, chip, len(blocks[0]), blocks_of(blocks, len(blocks[0])), info=info)


def check(verdict, door, output):
    """Raise if the verdict differs from the output. Return its kind, to be counted."""
    if verdict.sends is None:
        return "not known"
    assert verdict.sends == bool(output), (verdict.words(), output)
    if not verdict.sends:
        return verdict.reasons[0].cause.value
    preview = verdict.preview
    if preview is None:
        assert verdict.observed
    elif isinstance(output, str):
        assert preview.text() == output
        if len(output) == 26 and door.settings["data-clock-format"] == "wiegand":
            assert verdict.number == f"{int(output[1:9], 2)},{int(output[9:25], 2)}"
    elif door.schema.family == "gigatms":
        assert H(verdict.number) in output or H(verdict.number)[::-1] in output
    else:
        assert preview.data == output, verdict.words()
    return "sends"


def from_files(model, seed):
    pair = draw(model, seed)
    door = door_of(pair.sim)
    verdict = door.judge(Badge.of_dump(dump_of(pair.card), pair.key))
    return check(verdict, door, pair.output())


async def at_the_reader(model, seed):
    """The door test gets no key from the user, and must leave the reader as it was."""
    pair, twin = draw(model, seed), draw(model, seed)
    bench = await rig(pair.sim)
    pair.sim.field.lay_on(pair.card)
    try:
        door, verdict = await try_badge(bench.reader)
        assert door_of(pair.sim).settings == door_of(twin.sim).settings
        return check(verdict, door, twin.output())
    finally:
        await bench.link.close()


def main(pairs):
    port.clock = VirtualTimeLoop.running_clock
    with tempfile.TemporaryDirectory() as folder, backups.kept_in(Path(folder)):
        for model in ONE_OF_EACH:
            kinds = Counter()
            for seed in range(pairs):
                try:
                    kinds[run(at_the_reader(model, seed))] += 1
                except Exception as error:
                    kinds["WRONG"] += 1
                    print(model, seed, repr(error)[:300])
            print(model, dict(kinds.most_common()))


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 2000)
