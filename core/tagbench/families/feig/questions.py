"""What a FEIG reader can show about itself."""

from tagbench.reader import hints
from tagbench.reader.learned import YES_OR_NO, Answer, OpenQuestion
from tagbench.reader.wire_order import KEY_ORDER, order_question
from tagbench.text import noop

VERSION_COMMAND = OpenQuestion(
    "version-command", noop("Has the command Get Software Version"), YES_OR_NO
)
VERSION_EXTRA = OpenQuestion("version-extra", noop("Further bytes in the version answer"))
NEEDS_LOGIN = OpenQuestion("needs-login", noop("Asks for a login"), YES_OR_NO)
PRESENCE_CHECK = OpenQuestion(
    "presence-check", noop("Lists tags that stay in the field without a reset"), YES_OR_NO
)
INFO_IS_SAK = OpenQuestion(
    "info-is-sak", noop("Gives a card's SAK in the inventory"), YES_OR_NO, hints.CLASSIC_CARD
)
T_CL = OpenQuestion("t-cl", noop("Runs the ISO 14443-4 protocol itself"), YES_OR_NO)
PAGE_ORDER = order_question(
    "page-order", noop("Byte order of Ultralight and NTAG pages"), hints.TYPE2_TAG
)

AS_LISTED, UID_REVERSED, UID_ALONE = "as-listed", "reversed", "uid-alone"
_ADDRESSING: dict[Answer, str] = {
    AS_LISTED: noop("with the bytes of the inventory"),
    UID_REVERSED: noop("with the bytes of the inventory, reversed"),
    UID_ALONE: noop("with the UID alone"),
}
TYPE_B_ADDRESS = OpenQuestion(
    "type-b-address",
    noop("Addresses ISO 14443 B cards"),
    _ADDRESSING,
    noop("Check again with an ISO 14443 B card."),
)
JEWEL_ADDRESS = OpenQuestion(
    "jewel-address", noop("Addresses Jewel tags"), _ADDRESSING, hints.TOPAZ_TAG
)

NO_CRC, CRC_IN_ANSWERS, CRC_BOTH_WAYS = "none", "answers", "both"
CONTAINER_CRC = OpenQuestion(
    "container-crc",
    noop("ISO 14443-4 blocks carry their CRC"),
    {
        NO_CRC: noop("no"),
        CRC_IN_ANSWERS: noop("only those from the card"),
        CRC_BOTH_WAYS: noop("yes"),
    },
    noop("Check again with a DESFire or another ISO 14443-4 card."),
)

SCAN_BLOCKS_REVERSED = OpenQuestion(
    "scan-blocks-reversed",
    noop("Scan mode counts a block's bytes"),
    {True: noop("from its end"), False: noop("from its start")},
    hints.PROOF,
)
SCAN_TURNS_BLOCKS = OpenQuestion(
    "scan-turns-blocks",
    noop("In scan mode, “least significant first” reverses"),
    {True: noop("each block, before the bytes are chosen"), False: noop("the chosen bytes")},
    hints.PROOF,
)
SCAN_UID_REVERSED = OpenQuestion(
    "scan-uid-reversed",
    noop("Scan mode sends the UID"),
    {True: noop("in the reverse order of the inventory"), False: noop("as in the inventory")},
    hints.PROOF,
)

QUESTIONS = (
    *(VERSION_COMMAND, VERSION_EXTRA, NEEDS_LOGIN, PRESENCE_CHECK, INFO_IS_SAK, T_CL),
    *(PAGE_ORDER, KEY_ORDER, TYPE_B_ADDRESS, JEWEL_ADDRESS, CONTAINER_CRC),
    *(SCAN_BLOCKS_REVERSED, SCAN_TURNS_BLOCKS, SCAN_UID_REVERSED),
)
