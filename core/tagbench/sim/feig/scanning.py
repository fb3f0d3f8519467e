"""Scan mode of a simulated FEIG reader, on its serial line (2.3)."""

from collections.abc import Mapping
from contextlib import suppress

from tagbench.feig.models import Model
from tagbench.feig.scan_output import serial_output
from tagbench.feig.settings import settings_of
from tagbench.settings.kinds import Value
from tagbench.settings.setting import values_of
from tagbench.sim.feig.air import Air, wire_uid
from tagbench.sim.feig.variants import Variant
from tagbench.sim.tags.classic import ClassicCard
from tagbench.sim.tags.tag import MemoryCard, Nak, SimTag
from tagbench.sim.tags.vicinity import VicinityTag
from tagbench.tags.classic import sector_blocks

_MAD_KEY = bytes.fromhex("A0A1A2A3A4A5")


class Scanning:
    def __init__(
        self, variant: Variant, air: Air, ram: dict[int, bytes], keys: dict[tuple[int, int], bytes]
    ) -> None:
        self._variant, self._air, self._ram, self._keys = variant, air, ram, keys
        self._declared = settings_of(Model(80, (2, 5, 0), variant.tr_type))
        self._sent_at: dict[bytes, float] = {}

    @property
    def active(self) -> bool:
        return bool(self._ram[1][13] & 1) and not self._variant.t_cl and not self._variant.later

    def tick(self, now: float) -> bytes:
        if not self.active or self._ram[1][13] & 2:  # data/clock goes out on other wires
            return b""
        image = {f"CFG{number}": block for number, block in self._ram.items()}
        settings, sent = values_of(self._declared, image), b""
        for tag in self._air.visible():
            if (
                now - self._sent_at.get(tag.uid, float("-inf"))
                < int(settings["repeat-lock"]) / 1000
            ):
                continue
            with suppress(Nak):  # what cannot be read whole is not sent
                memory = self._memory(tag, settings) if settings["send-data"] else b""
                sent += serial_output(settings, wire_uid(tag), memory)
                self._sent_at[tag.uid] = now
        return sent

    def _memory(self, tag: SimTag, settings: Mapping[str, Value]) -> bytes:
        block, memory = int(settings["data-block"]), b""
        if isinstance(tag, ClassicCard):
            block += self._sector_start(tag, settings) if settings["use-mad"] else 0
            key_b = settings["scan-key-type"] == "b"
            key = self._keys.get((key_b, int(settings["scan-key-slot"])), b"")
            tag.authenticate(block, key_b, key)
        while len(memory) < int(settings["data-start"]) + int(settings["data-length"]):
            if isinstance(tag, MemoryCard):
                memory += tag.read(block)[::-1]
            elif isinstance(tag, VicinityTag) and block < len(tag.blocks):
                memory += tag.blocks[block][::-1]
            else:
                raise Nak
            block += 1
        return memory

    def _sector_start(self, card: ClassicCard, settings: Mapping[str, Value]) -> int:
        card.authenticate(1, False, _MAD_KEY)
        directory = card.read(1) + card.read(2)
        wanted = int(settings["mad-application"]).to_bytes(2, "little")
        for sector in range(1, 16):
            if directory[2 * sector : 2 * sector + 2] == wanted:
                return sector_blocks(4 * sector).start
        raise Nak
