"""A recipe for a EUROMOD model that has none, from the standard names of the variables that it reads."""

from collections.abc import Iterable

from tbsql.language.system import System
from tbsql.language.variables import FIXED, STANDARD
from tbsql.synthetic.recipe import ALWAYS_KEPT, SETTINGS, Column, Recipe

_PERSONS = 1_000_000
_WAGE_IN_EURO = 2_500

# The generator's own columns that have a name of EUROMOD's.
_MADE = (
    "dgn dms ddi dec deh dhr les lhw lcs loc lindi yem yse yempv yiy ypr ypp ypt yot poa psu pdi bun bhl bed"
    " xhcrt xhcmomi xhcmomc xmp"
)
_WITH_MONTHS = "yem yse poa psu pdi bun bhl"
_DERIVED = {
    "idorighh": "idhh",
    "idorigperson": "idperson",
    "dct": "1",
    "dcz": "1",
    **{f"{name}my": f"if({name} <> 0, 12, 0)" for name in _WITH_MONTHS.split()},  # months of receipt in the year
    "liwmy": "if(lhw > 0, 12, 0)",  # months in work
    "liwwh": "if(les IN (0, 6), 0, 12 * greatest(least(dag, 65) - 20, 0))",  # months of work in a lifetime
    "lunmy": "if(les = 5, 12, 0)",  # months unemployed
    "yivwg": "pay / (40 * 52 / 12)",  # the hourly wage that the person could earn
    "xhc": "xhcrt + xhcmomi",
}


def recipe_from_inputs(system: System, inputs: Iterable[str]) -> Recipe:
    """Inputs that it cannot make are left out, so the system's own defaults apply, or a run warns that they are 0."""
    wanted, here = {*FIXED, *inputs} - set(ALWAYS_KEPT), system.position
    dataset = system.datasets.get(system.default_dataset)
    in_euro = ((dataset and dataset.currency) or system.currency) == "euro"
    # Only data declare a column of spending, such as x01111, so the system would be refused without it.
    spending = dict.fromkeys(sorted(wanted - system.variables.keys() - set(STANDARD)), "0")
    return Recipe(
        _PERSONS,
        _WAGE_IN_EURO * (1 if in_euro else system.exchange_rate or 1),
        {name: float(value) for name, value in SETTINGS.items()},
        tuple(Column(name, here) for name in _MADE.split() if name in wanted),
        tuple(Column(name, here, expression) for name, expression in (spending | _DERIVED).items() if name in wanted),
        here,
    )
