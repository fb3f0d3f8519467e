"""The readers that can be simulated, by name."""

from collections.abc import Callable

from tagbench.errors import BadInput
from tagbench.sim.feig.reader import FeigSim
from tagbench.sim.feig.variants import VARIANTS
from tagbench.sim.gigatms import GigaTmsSim
from tagbench.sim.gis.reader import DEVICE_NUMBERS, GisSim
from tagbench.sim.names import find_name
from tagbench.sim.reader import SimReader
from tagbench.text import tr

MODELS: dict[str, Callable[[str, int], SimReader]] = {
    **dict.fromkeys(VARIANTS, FeigSim),
    **dict.fromkeys(DEVICE_NUMBERS, GisSim),
    "GIGA-TMS": GigaTmsSim,
}


def make_reader(name: str, serial: int = 1) -> SimReader:
    model = find_name(name, MODELS)
    if model is None:
        raise BadInput(
            tr("There is no simulated reader “{name}”.", name=name),
            tr("Choose one of: {names}.", names=", ".join(MODELS)),
        )
    return MODELS[model](model, serial)
