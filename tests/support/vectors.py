from typing import NamedTuple


class Vector(NamedTuple):
    command: object
    request: str
    answer: str
    meaning: object
    """Attributes of the decoded answer; `...` for none; or words of the error."""
    scene: tuple = ()
    """A simulated model, its tag, and the requests that come first."""
    exact: bool = True
    """False where the simulator's figures are made up, so only length and status must agree."""
