"""Simulated doors, and badges for them."""

from tagbench.sim.models import make_reader
from tagbench.sim.tags.catalog import make_tag
from tagbench.tags.numbers import uid_readings
from tests.support.rig import H
from tests.support.scenes import set_byte

SITE_KEY = H("A1B2C3D4E5F6")
NUMBER = "145,15450"
"""What `wiegand_door` sends for the card 5A3C91E7."""


def wiegand_door(*badges):
    """A CPR.02 that sends the first three bytes of block 0, last byte first, as Wiegand 26."""
    sim = make_reader("CPR.02")
    for place in ((1, 13, 0x1B), (6, 3, 0x02), (6, 11, 0), (6, 12, 24), (6, 13, 13), (7, 0, 0)):
        set_byte(sim, *place)
    return _with(sim, badges)


def serial_door(*badges):
    """A CPR.02 that sends each UID in hex."""
    sim = make_reader("CPR.02")
    set_byte(sim, 1, 13, 0x01)
    return _with(sim, badges)


def locked_badge():
    """The card 5A3C91E7, with the site's key on sector 0."""
    card = make_tag("classic-1k")
    card.blocks[3] = SITE_KEY + card.blocks[3][6:]
    return card


def typed_tag(text):
    return uid_readings(text)[0].tag


def _with(sim, badges):
    for badge in badges:
        sim.field.lay_on(make_tag(badge) if isinstance(badge, str) else badge)
    return sim
