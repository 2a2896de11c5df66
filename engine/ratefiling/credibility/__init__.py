"""Credibility methods, each a function that takes numbers or a DataFrame and returns a `Study`.

`METHODS` has each method's declaration, by the name that `ratefiling study` knows it by.
"""

from collections.abc import Mapping
from importlib import import_module
from pkgutil import iter_modules
from types import MappingProxyType

from ratefiling.credibility import methods
from ratefiling.credibility.declaration import Method as Method
from ratefiling.credibility.methods.amount_weighted import amount_weighted as amount_weighted
from ratefiling.credibility.methods.beta_binomial import beta_binomial as beta_binomial
from ratefiling.credibility.methods.buhlmann_straub import buhlmann_straub as buhlmann_straub
from ratefiling.credibility.methods.compare import compare as compare
from ratefiling.credibility.methods.empirical import empirical as empirical
from ratefiling.credibility.methods.full_standard import full_standard as full_standard
from ratefiling.credibility.methods.hierarchical import hierarchical as hierarchical
from ratefiling.credibility.methods.hypothesis_test import hypothesis_test as hypothesis_test
from ratefiling.credibility.methods.least_squares import least_squares as least_squares
from ratefiling.credibility.methods.limited_fluctuation import limited_fluctuation as limited_fluctuation
from ratefiling.credibility.methods.mortality_ratio import mortality_ratio as mortality_ratio
from ratefiling.credibility.methods.normalized import normalized as normalized
from ratefiling.credibility.methods.regression import regression as regression
from ratefiling.credibility.study import Study as Study

_DECLARED = [
    import_module(f"{methods.__name__}.{file.name}").METHOD for file in iter_modules(methods.__path__)
]
METHODS: Mapping[str, Method] = MappingProxyType({method.name: method for method in _DECLARED})
