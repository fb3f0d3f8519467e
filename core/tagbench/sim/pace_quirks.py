"""Readers that are deaf after an answer, slow to give one, or patient with a request."""

from tagbench.sim.quirks import Quirk
from tagbench.text import noop

DEAF_SECONDS = {
    Quirk("deaf-2ms", noop("The reader receives nothing for 2 ms after it answers.")): 0.002,
    Quirk("deaf", noop("The reader receives nothing for 10 ms after it answers.")): 0.010,
}
DELAY_SECONDS = {
    Quirk("slow-100ms", noop("The reader answers after 100 ms.")): 0.1,
    Quirk("slow", noop("The reader answers after 250 ms.")): 0.25,
    Quirk("slow-500ms", noop("The reader answers after 500 ms.")): 0.5,
}
NO_FRAME_TIMEOUT = Quirk("no-frame-timeout", noop("Waits without limit for the rest of a frame."))
