"""The assumptions about behaviour, as formulas that a system can work out, and in words."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from tbsql.analysis.behaviour.figures import Assumption
from tbsql.analysis.probe import HERE, Asked
from tbsql.errors import Problem
from tbsql.language import spine
from tbsql.language.responses import ELASTICITIES, Formula, Responses
from tbsql.language.system import Policy, System

_HOUSEHOLD = "tbsql_household"
_CHILDREN = {"children": ("901", "17"), "young_children": ("902", "5")}  # each one's footnote, and its highest age
_TAX_BASES = ("ils_base_tin", "ils_origy")
_LARGEST_PLAUSIBLE = 3


def with_household(system: System) -> System:
    """Define the unit in which `children` are counted. It costs nothing unless a formula uses it."""
    unit = spine.make("DefTu", HERE, [("name", _HOUSEHOLD), ("type", "HH"), ("headdefinc", "ils_dispy")])
    return spine.splice_policies(system, 0, 0, [Policy(_HOUSEHOLD, (unit,))])


def formulas(responses: Responses, system: System, earnings: str) -> dict[str, Asked]:
    """Every elasticity, which is 0 if it is not given, and the tax base."""
    given = {name: responses.elasticities.get(name, Formula("0")) for name in ELASTICITIES}
    asked = {f"e_{name}": _asked(formula, earnings) for name, formula in given.items()}
    return asked | {"tax_base": replace(_asked(tax_base(responses, system), earnings), is_money=True)}


def _asked(formula: Formula, earnings: str) -> Asked:
    names = {name: f"nPersInUnit#{note}" for name, (note, _) in _CHILDREN.items()} | {"earnings": f"({earnings})"}
    notes = [
        row for note, age in _CHILDREN.values() for row in (("#_level", _HOUSEHOLD, note), ("#_agemax", age, note))
    ]
    text = spine.renamed(formula.text, names)
    return Asked(text, formula.position, False, tuple(row for row in notes if f"#{row[2]}" in text))


def tax_base(responses: Responses, system: System) -> Formula:
    lists = spine.definitions(system, "defil") if "taxable_income" in responses.elasticities else {}
    return responses.tax_base or Formula(next((name for name in _TAX_BASES if name in lists), "earnings"), HERE)


def doubts(responses: Responses, ranges: Mapping[str, float]) -> Iterator[Problem]:
    """`ranges` is a row of `behaviour.ranges`."""
    for name, formula in responses.elasticities.items():
        low, high = ranges[f"lowest_{name}"], ranges[f"highest_{name}"]
        odd = high if name == "income" and high > 0 else low if name != "income" and low < 0 else None
        if odd is not None:
            effect = "work more when they are richer" if name == "income" else "work more when they keep less"
            message = f"The elasticity {name} is {odd:g}, so people {effect}."
            hint = f"It is usually {'negative' if name == 'income' else 'positive'}."
            yield Problem("warning", message, formula.position, hint=hint, caveat=True)
        if (largest := max(low, high, key=abs)) and abs(largest) > _LARGEST_PLAUSIBLE:
            message = f"The elasticity {name} is {largest:g}, far beyond the usual estimates."
            yield Problem("warning", message, formula.position, hint=f"Is it {largest / 100:g}?", caveat=True)
    if ranges["twice"]:
        message = "Some earners have both substitution and taxable_income, which counts their change in work twice."
        yield Problem("warning", message, hint="Give each person one of the two.", caveat=True)


def in_words(responses: Responses, system: System, earnings: str) -> list[Assumption]:
    """What must be said beside any figure that rests on the responses."""
    given = responses.elasticities
    rows = [(name, formula.text, ELASTICITIES[name]) for name, formula in given.items()]
    if "taxable_income" in given:
        name, whose = ("joint_tax_base", "household") if responses.is_joint else ("tax_base", "earner")
        rows.append((name, tax_base(responses, system).text, f"Taxable income, of the {whose}"))
    rows.append(("earnings", earnings, "The income that responds"))
    if given.keys() - {"income", "participation"}:
        rows.append(("step", f"{100 * responses.step:g}%", "The rise in earnings on which marginal rates are measured"))
    if given.keys() - {"income"}:
        rows.append(("cap", f"{100 * responses.cap:g}%", "Tax rates are capped at"))
    if "participation" in given:
        rows.append(("entrants", "people like those now in work, at the same earnings", "Who enters work"))
        changes = "; ".join(f"{name} = {text}" for name, text in responses.out_of_work.items())
        rows.append(("out_of_work", changes or "nothing", "Inputs that change out of work, besides earnings"))
    if responses.source:
        rows.append(("source", responses.source, "Source of the elasticities"))
    return [Assumption(*row) for row in rows]
