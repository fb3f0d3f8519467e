"""Card numbers: the ways in which door systems and card printers turn a UID into one."""

from tagbench.tags.numbers.conversion import Added, Conversion, Form, mirrored
from tagbench.tags.numbers.search import Finding, find_conversions, find_for_typed
from tagbench.tags.numbers.typed import UidReading, uid_readings
from tagbench.tags.numbers.usual import usual_numbers

__all__ = [
    "Added",
    "Conversion",
    "Finding",
    "Form",
    "UidReading",
    "find_conversions",
    "find_for_typed",
    "mirrored",
    "uid_readings",
    "usual_numbers",
]
