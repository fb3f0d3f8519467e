"""How a FEIG reader may differ from the usual simulated one, within its manual and the errata."""

from tagbench.sim.quirks import Quirk
from tagbench.text import noop

PASSWORD = bytes.fromhex("12345678")
UNLISTED_CODE = 0x7B

# fmt: off
LONG_VERSION = Quirk("long-version", noop("Adds four bytes to its version answer."))
NO_VERSION = Quirk("no-version-command", noop("Lacks command 65, and has only 66 00 for that."))
SHORT_ANSWERS = Quirk("short-answers", noop("Answers optional queries with one byte."))
NO_OPTIONAL = Quirk("no-optional-commands", noop(
    "Refuses optional queries, the lock status and the presence check."))
SILENT_QUERIES = Quirk("silent-queries", noop("Does not answer optional queries at all."))
ANSWERS_AS_255 = Quirk("answers-as-255", noop("Answers from bus address 255."))
LOGIN = Quirk("login", noop("Opens its settings only after a login with the password 12345678."))
FIRMWARE_2_2 = Quirk("firmware-2-2", noop("A model of the manual has firmware 2.2."))
FIRMWARE_1 = Quirk("firmware-1", noop("A model of the manual has firmware 1.7."))
REUSED_TYPE = Quirk("reused-type-code", noop("A later model gives the type code of the CPR.04."))
CFG0_RESERVED = Quirk("cfg0-reserved", noop("Refuses to read the reserved block CFG0 from EEPROM."))
LATE_CFG1 = Quirk("cfg1-after-reset", noop("Address and scan mode change only at a reset."))
EAGER_CFG1 = Quirk("stored-address-at-once", noop("Takes a stored bus address at once."))
UNLISTED_STATUS = Quirk("unlisted-status", noop(
    "Answers every read of a tag's memory, and of CFG4, with a status that no manual lists."))
NO_CARD_WAIT = Quirk("no-card-wait", noop("Does not wait for cards to start after an RF reset."))
STRICT_MODULATION = Quirk("strict-modulation", noop(
    "At 100 % modulation, does not find the chips that need 10 %."))
LISTS_SRI = Quirk("lists-sri", noop("Lists ST SRI tags, before all others."))
UNKNOWN_TYPE = Quirk("unknown-tag-type", noop(
    "Lists ST SRI tags first, with a type code and a length that no manual has."))
PARTIAL_SAK = Quirk("partial-sak", noop("Gives only two bits of a card's SAK in an inventory."))
STRAIGHT_PAGES = Quirk("straight-pages", noop("Does not reverse Ultralight and NTAG pages."))
REVERSED_KEYS = Quirk("reversed-keys", noop("Takes the bytes of a MIFARE key in reverse order."))
OTHER_ADDRESSES = Quirk("other-addresses", noop(
    "Wants a type B card's ID reversed, and a Jewel's UID without its header."))
CONTAINER_CRC = Quirk("container-crc", noop("ISO 14443-4 blocks carry their CRC both ways."))
ANSWER_CRC = Quirk("container-answer-crc", noop("ISO 14443-4 blocks from the card keep their CRC."))
NO_T_CL = Quirk("no-t-cl", noop("A later model lacks the T=CL command."))
SCAN_STRAIGHT = Quirk("scan-straight-blocks", noop(
    "Scan mode counts a block's bytes from its start."))
SCAN_TURNS_BLOCKS = Quirk("scan-turns-blocks", noop(
    "In scan mode, “least significant first” reverses each block before the bytes are chosen."))
SCAN_UID_REVERSED = Quirk("scan-uid-reversed", noop(
    "Scan mode sends the UID in the reverse order of the inventory."))
TAB_IS_07 = Quirk("tab-is-07", noop("Scan mode sends 07 for a tab, as the manual prints it."))
# fmt: on

QUIRKS = tuple(value for value in list(globals().values()) if isinstance(value, Quirk))

FIRMWARE = {FIRMWARE_2_2: "02 02 00", FIRMWARE_1: "01 07 00"}
EXCLUSIVE = (
    set(FIRMWARE),
    {LATE_CFG1, EAGER_CFG1},
    {SHORT_ANSWERS, NO_OPTIONAL, SILENT_QUERIES},
    {LISTS_SRI, UNKNOWN_TYPE},
    {CONTAINER_CRC, ANSWER_CRC},
)
