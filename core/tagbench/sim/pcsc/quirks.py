"""Ways in which PC/SC readers, their drivers and the service differ."""

from tagbench.sim.quirks import Quirk
from tagbench.text import noop

# fmt: off
NO_ESCAPES = Quirk("no-escapes", noop("The driver forbids escapes, as it does by default."))
LATE_EVENTS = Quirk("late-events", noop("The service notices a tag's coming or going after 0.4 s."))
PROBED = Quirk("probed", noop("Another program holds each new card for a moment, as Windows does."))
RESELECTS = Quirk("reselects", noop("Selects the tag again by itself after a refusal."))
WRONG_NAME = Quirk("wrong-name", noop("The ATR calls a MIFARE Classic 4K a 1K."))
NO_NAME = Quirk("no-name", noop("The ATR does not name the chip."))
BLOCK_IN_P1 = Quirk("block-in-p1", noop("Takes an ISO 15693 block's number in P1."))
NO_HIGH_BYTE = Quirk("no-high-byte", noop("Ignores the high byte of an ISO 15693 block's number."))
UID_E0_FIRST = Quirk("uid-e0-first", noop("Gives an ISO 15693 UID with E0 first."))
BARE_ANSWERS = Quirk("bare-answers", noop("Gives its operating parameter without a status word."))
SWAPPED_ATQA = Quirk("swapped-atqa", noop("Swaps the bytes of the ATQA."))
FETCH_ANSWERS = Quirk("fetch-answers", noop("Answers 61 n, and the chip's answer must be fetched."))
WHOLE_ATS = Quirk("whole-ats", noop("Puts the whole ATS into the ATR."))
STAND_IN_ATR = Quirk("stand-in-atr", noop("Shows the ATR 3B 00 while there is no card."))
EMPTY_SEARCH = Quirk("empty-search", noop("Gives an empty answer to the chip's search for a card."))
SESSION_FIELD_OFF = Quirk("session-field-off", noop("Starts a session with the RF field off."))
# fmt: on

OF_ALL = (LATE_EVENTS, PROBED, RESELECTS, WRONG_NAME, NO_NAME)
OF_VICINITY = (BLOCK_IN_P1, NO_HIGH_BYTE, UID_E0_FIRST)
OF_ACR122 = (BARE_ANSWERS, SWAPPED_ATQA, FETCH_ANSWERS, WHOLE_ATS, STAND_IN_ATR, EMPTY_SEARCH)
