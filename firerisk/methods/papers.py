"""The documents that formulas cite. Each is described in a standards file with the same id."""

from functools import partial

from firerisk.calc.formula import Source

koval_hulida = partial(Source, "koval-hulida")
koval = partial(Source, "koval")
hulida_movchan = partial(Source, "hulida-movchan")
olkhovyi_dziuba = partial(Source, "olkhovyi-dziuba")
resolution_715 = partial(Source, "kmu-715")
BARRIER_METHOD = Source("mchs-382")
# Arithmetic of the program's own, such as a floor area, and its additions to the papers.
OWN = Source("firerisk")
