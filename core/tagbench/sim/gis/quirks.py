"""How a GiS reader may differ from the usual simulated one, within its manual."""

from tagbench.sim.pace_quirks import NO_FRAME_TIMEOUT
from tagbench.sim.quirks import Quirk
from tagbench.text import noop

# fmt: off
LONG_VERSION = Quirk("long-version", noop("Gives a longer version answer."))
NO_OPTIONAL_COMMANDS = Quirk("no-optional-commands", noop(
    "Lacks the commands for serial number, configuration, power-up mode and RF parameters."))
SHORT_ANSWERS = Quirk("short-answers", noop("Answers optional commands with too few bytes."))
NAK_REFUSAL = Quirk("nak-refusal", noop("Refuses commands with the code for “no tag”."))
UNLISTED_STATUS = Quirk("unlisted-status", noop(
    "Answers every read of a tag's memory with a status that the manual does not list."))
END_MARK_NOT_SUMMED = Quirk("end-mark-not-summed", noop(
    "Leaves the end mark of a variable frame out of its checksum."))

NO_TERMIX = Quirk("no-termix", noop("Lacks the reader-mode commands for the text between blocks."))
SHORT_PARAMETERS = Quirk("short-parameters", noop("Has only the first 12 reader-mode parameters."))
PARAMETERS_IN_READER_MODE = Quirk("parameters-in-reader-mode", noop(
    "Takes parameter commands in reader mode."))
COMMANDS_IN_READER_MODE = Quirk("commands-in-reader-mode", noop(
    "Takes all commands in reader mode."))
TURNS_BEFORE_CUTTING = Quirk("turns-before-cutting", noop(
    "In reader mode, reverses the bytes before it cuts them to length."))

REVERSED_KEYS = Quirk("reversed-keys", noop("Takes the bytes of a MIFARE key in reverse order."))
ONE_SUBCARRIER = Quirk("one-subcarrier", noop("Receives ISO 15693 tags on one subcarrier only."))
TWO_SUBCARRIERS = Quirk("two-subcarriers", noop("Receives ISO 15693 tags on two subcarriers only."))
HALTED_CARDS = Quirk("halted-cards", noop("Cannot switch its field, so halted cards stay halted."))
SELECT_NEEDS_REQUEST = Quirk("select-needs-request", noop(
    "Selects a card by its UID only after a request."))
NAK_WHEN_SILENT = Quirk("nak-when-silent", noop(
    "Answers with an error code whenever no tag answers, even to a halt."))
UNANSWERED_WRITES = Quirk("unanswered-writes", noop(
    "Reports “no tag” for an ISO 15693 write that worked."))

QUIRKS = (
    LONG_VERSION, NO_OPTIONAL_COMMANDS, SHORT_ANSWERS, NAK_REFUSAL, UNLISTED_STATUS,
    END_MARK_NOT_SUMMED, NO_FRAME_TIMEOUT, NO_TERMIX, SHORT_PARAMETERS, PARAMETERS_IN_READER_MODE,
    COMMANDS_IN_READER_MODE, TURNS_BEFORE_CUTTING, REVERSED_KEYS, ONE_SUBCARRIER, TWO_SUBCARRIERS,
    HALTED_CARDS, SELECT_NEEDS_REQUEST, NAK_WHEN_SILENT, UNANSWERED_WRITES,
)
# fmt: on
EXCLUSIVE = ({ONE_SUBCARRIER, TWO_SUBCARRIERS},)
