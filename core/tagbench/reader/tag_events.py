"""The event of a reader that watches its field by itself. An inventory then tells the tag."""

from dataclasses import dataclass

from tagbench.reader.events import Event


@dataclass(frozen=True)
class TagArrived(Event):
    pass
