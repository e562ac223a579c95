"""What generated functions share: units and variables of their own, and the places where they belong."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tbsql.errors import Position
from tbsql.language import spine
from tbsql.language.spine import Place
from tbsql.language.system import Function, Policy, System

PERSON = "tbsql_person"
SHOCK = "shock_"  # how the name of a policy that changes the data starts
WEIGHTS = "weights_by_year"  # the policy that sets dwt

_NO_STEP = ("defil", "deftu", "loop", "unitloop", "changeparam", "changeswitch")


def person_unit(system: System, position: Position) -> list[Function]:
    """The definition of the unit PERSON, unless the system has it already."""
    if any(PERSON in spine.written(function) for _, function in spine.running(system, "deftu")):
        return []
    return [spine.make("DefTu", position, [("name", PERSON), ("type", "IND")])]


def new_variables(monetary: Mapping[str, bool], position: Position) -> Function:
    rows = []
    for group, (name, is_money) in enumerate(monetary.items(), 1):
        rows += [(name, "0", str(group)), ("var_monetary", "yes" if is_money else "no", str(group))]
    return spine.make("DefVar", position, rows)


def calculate(
    target: str, formula: str, position: Position, *more: Sequence[str], unit: str = PERSON, note: str = ""
) -> Function:
    return spine.make(
        "ArithOp", position, [("formula", formula), ("output_var", target), ("tax_unit", unit), *more], note
    )


def test(target: str, condition: str, position: Position, *more: Sequence[str]) -> Function:
    return spine.make("Elig", position, [("elig_cond", condition), ("output_var", target), ("tax_unit", PERSON), *more])


def data_are_ready(system: System) -> Place | None:
    """The last function that prepares the data: defaults, uprating, shocks and the plain constants next to them.

    After it, incomes are at the policy year's prices and in the parameters' currency, and no rule has read them.
    """
    steps = [(place, function) for place, function in spine.running(system) if function.kind.lower() not in _NO_STEP]
    last = max((n for n, (_, function) in enumerate(steps) if function.kind.lower() == "uprate"), default=-1)
    while last + 1 < len(steps) and _prepares(system, *steps[last + 1]):
        last += 1
    return steps[last][0] if last >= 0 else None


def _prepares(system: System, place: Place, function: Function) -> bool:
    kind = function.kind.lower()
    if kind == "defconst":
        is_global = all(name[0] == "$" for row in spine.entries(function) for name in spine.names_in(row.value))
        return is_global and not spine.values(function, "condition")
    is_shock = system.policies[place.policy].name.startswith(SHOCK) or function.description.startswith(SHOCK)
    return kind == "setdefault" or is_shock or system.policies[place.policy].name == WEIGHTS


def change_data(system: System, name: str, new: Sequence[Function], position: Position, note: str = "") -> System:
    """Put functions where the data are ready, as a policy of their own if the spine allows."""
    policy = Policy(spine.unused_name(system, SHOCK + name), tuple(new), position, description=note)
    place = data_are_ready(system)
    if place is None:
        return spine.splice_policies(system, 0, 0, [policy])
    home = system.policies[place.policy]
    rest = [function for function in home.functions[place.function + 1 :] if function.kind.lower() not in _NO_STEP]
    loops = [function for _, function in spine.running(system, "loop", "unitloop")]
    if rest or any(home.name.lower() in spine.values(loop, "start_after_pol") for loop in loops):
        return spine.insert_after(system, place, [replace(function, description=policy.name) for function in new])
    return spine.splice_policies(system, place.policy + 1, place.policy + 1, [policy])
