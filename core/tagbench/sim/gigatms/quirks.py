"""How a GIGA-TMS reader may differ from the usual simulated one, within its manual."""

from tagbench.sim.pace_quirks import NO_FRAME_TIMEOUT
from tagbench.sim.quirks import Quirk
from tagbench.text import noop

# fmt: off
NOT_8N1 = Quirk("not-8n1", noop("Talks at 19200 baud with even parity."))
LONG_VERSION = Quirk("long-version", noop("Gives a longer version answer."))
SHORT_ANSWERS = Quirk("short-answers", noop("Gives an empty firmware text."))
UNLISTED_STATUS = Quirk("unlisted-status", noop(
    "Answers every read of a tag's memory with a status that the manual does not list."))
OWN_WRITE_CODE = Quirk("own-write-code", noop(
    "Answers an ISO 15693 write with that command's own code."))

POLLS_IN_ASCII = Quirk("polls-in-ascii", noop("Auto polling sends the UID as a line of text."))
POLLS_BARE = Quirk("polls-bare", noop("Auto polling sends the UID's bytes without a frame."))
POLLS_IN_OWN_FRAME = Quirk("polls-in-own-frame", noop(
    "Auto polling sends frames that do not name the protocol."))
POLLS_ON_ARRIVAL = Quirk("polls-on-arrival", noop(
    "Auto polling reports a tag only when it arrives."))

REVERSED_BLOCKS = Quirk("reversed-blocks", noop("Reverses the bytes of every block."))
REVERSED_KEYS = Quirk("reversed-keys", noop("Takes the bytes of a MIFARE key in reverse order."))
UID_MSB_FIRST = Quirk("uid-msb-first", noop(
    "Sends ISO 15693 and SRI UIDs with the most significant byte first."))
TOPAZ_HEADER = Quirk("topaz-header", noop("Sends a Topaz UID with the two header bytes in front."))
NO_CARD_RESET = Quirk("no-card-reset", noop(
    "Select Protocol does not reset the card, so an active card ignores one Get UID."))
HALTED_CARDS = Quirk("halted-cards", noop(
    "A deselected card stays halted until the protocol changes."))
NO_OPTION_FLAG = Quirk("no-option-flag", noop(
    "Does not set the option flag that Tag-it chips need."))
SILENT_REFUSALS = Quirk("silent-refusals", noop("Reports a tag's refusal as “no card”."))

QUIRKS = (
    NOT_8N1, LONG_VERSION, SHORT_ANSWERS, UNLISTED_STATUS, OWN_WRITE_CODE, NO_FRAME_TIMEOUT,
    POLLS_IN_ASCII, POLLS_BARE, POLLS_IN_OWN_FRAME, REVERSED_BLOCKS, REVERSED_KEYS, UID_MSB_FIRST,
    TOPAZ_HEADER, NO_CARD_RESET, HALTED_CARDS, NO_OPTION_FLAG, SILENT_REFUSALS,
    POLLS_ON_ARRIVAL,
)
# fmt: on
EXCLUSIVE = (
    {LONG_VERSION, SHORT_ANSWERS},
    {POLLS_IN_ASCII, POLLS_BARE, POLLS_IN_OWN_FRAME},
)
