"""The registry. A further family is one folder and one line here."""

from tagbench.feig.family import FAMILY as FEIG
from tagbench.gigatms.family import FAMILY as GIGATMS
from tagbench.gis.family import FAMILY as GIS

FAMILIES = {family.key: family for family in (FEIG, GIS, GIGATMS)}
