"""What pages and jobs may ask a reader for."""

from enum import Enum

from tagbench.text import noop


class Ability(Enum):
    INVENTORY = noop("List the tags in the field")
    MEMORY = noop("Read and write tag memory")
    APDU = noop("Talk to ISO 14443-4 cards")
    SETTINGS = noop("Show its settings")
    OUTPUTS = noop("Switch LEDs and other outputs")
    INPUTS = noop("Read inputs")
    ANTENNA = noop("Measure the antenna")
