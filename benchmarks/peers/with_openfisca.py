"""California's rule as an OpenFisca model. Usage: CASES.npz ANSWERS.npz, or nothing for one case.

It is given its inputs already in its own types, and computes only the lines that lead to the new rate.
Cases with no claim counts are life coverage by life years, for which it looks up one column of the table.
"""

import sys

import numpy as np
from market import COVERAGES, table_4
from openfisca_core.entities import build_entity
from openfisca_core.indexed_enums import Enum, EnumArray
from openfisca_core.parameters import ParameterNode
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

YEAR = "2025"
Case = build_entity(key="case", plural="cases", label="An experience group", is_person=True)


class Coverage(Enum):
    life = "life"
    disability_14_day = "14-day disability"
    disability_30_day = "30-day disability"


class Measure(Enum):
    life_years = "life years"
    claim_count = "claim count"


def variable(name, value_type=float, **attributes):
    attributes |= {"value_type": value_type, "entity": Case, "definition_period": DateUnit.YEAR}
    return type(name, (Variable,), attributes)


def loss_ratio(case, period):
    return case("incurred_claims", period) / case("earned_premium", period)


def by_claims(case, period, parameters):
    elected = case("measure", period) == Measure.claim_count
    return elected * (case("loss_ratio", period) >= parameters(period).life_years_required_below)


def credibility(case, period, parameters):
    table = parameters(period).table_4
    coverage, life_years = case("coverage", period), case("life_years", period)
    return np.select(
        [case("by_claims", period), coverage == Coverage.life, coverage == Coverage.disability_14_day],
        [
            table.claim_count.calc(case("claim_count", period)),
            table.life.calc(life_years),
            table.disability_14_day.calc(life_years),
        ],
        table.disability_30_day.calc(life_years),
    )


def life_credibility(case, period, parameters):
    return parameters(period).table_4.life.calc(case("life_years", period))


def adjusted_loss_ratio(case, period):
    weight = case("credibility", period)
    return weight * case("loss_ratio", period) + (1 - weight) * case("presumptive_loss_ratio", period)


def downward(case, period, parameters):
    threshold = case("presumptive_loss_ratio", period) - parameters(period).corridor
    return case("adjusted_loss_ratio", period) <= threshold


def upward(case, period, parameters):
    threshold = case("presumptive_loss_ratio", period) + parameters(period).corridor
    return case("adjusted_loss_ratio", period) >= threshold


def new_rate(case, period, parameters):
    gap = case("adjusted_loss_ratio", period) - case("presumptive_loss_ratio", period)
    share = case("downward", period) + case("upward", period) * parameters(period).upward_multiplier
    return case("prima_facie_rate", period) * (1 + share * gap)


def dated(value):
    return {"2000-01-01": {"value": float(value)}}


def california(life_only=False):
    system, table = TaxBenefitSystem([Case]), table_4()
    scales = {
        name: {
            "metadata": {"type": "single_amount"},
            "brackets": [
                {"threshold": dated(edge), "amount": dated(factor)}
                for edge, factor in zip(table[name], table["credibility"], strict=True)
            ],
        }
        for name in [*COVERAGES, "claim_count"]
    }
    values = {"corridor": 0.05, "upward_multiplier": 1.2, "life_years_required_below": 0.45}
    parameters = {name: {"values": dated(value)} for name, value in values.items()}
    system.parameters = ParameterNode("", data=parameters | {"table_4": scales})
    system.add_variables(
        variable("coverage", Enum, possible_values=Coverage, default_value=Coverage.life),
        variable("measure", Enum, possible_values=Measure, default_value=Measure.life_years),
        variable("claim_count", int),
        *map(variable, ["earned_premium", "incurred_claims", "life_years"]),
        *map(variable, ["presumptive_loss_ratio", "prima_facie_rate"]),
        *(variable(f.__name__, formula=f) for f in (loss_ratio, adjusted_loss_ratio, new_rate)),
        variable("credibility", formula=life_credibility if life_only else credibility),
        *(variable(f.__name__, bool, formula=f) for f in (by_claims, downward, upward)),
    )
    return system


def simulate(system, cases):
    simulation = SimulationBuilder().build_default_simulation(system, len(cases["coverage"]))
    for name, values in cases.items():
        simulation.set_input(name, YEAR, values)
    return [simulation.calculate(name, YEAR) for name in ("new_rate", "downward", "upward")]


def in_own_types(system, cases):
    typed = {name: np.asarray(cells, system.variables[name].dtype) for name, cells in cases.items()}
    return typed | {
        name: EnumArray(typed[name], kind) for name, kind in [("coverage", Coverage), ("measure", Measure)]
    }


if __name__ == "__main__":
    if len(sys.argv) == 1:
        system = california()
        figures = {"earned_premium": 500_000, "incurred_claims": 190_000, "life_years": 12_000}
        figures |= {"coverage": 0, "measure": 0, "presumptive_loss_ratio": 0.5447, "prima_facie_rate": 0.61}
        print(simulate(system, in_own_types(system, {name: [value] for name, value in figures.items()})))
    else:
        from timing import best_of

        given = np.load(sys.argv[1])
        system = california(life_only="claim_count" not in given)
        cases = in_own_types(system, given)
        seconds, (rates, down, up) = best_of(5, lambda: simulate(system, cases))
        np.savez(sys.argv[2], deviation=2 - 2 * down - up, new_rate=rates)
        print(seconds)
