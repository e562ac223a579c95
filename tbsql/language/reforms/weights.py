"""Weights that differ by year. They become a first policy, which sets `dwt`."""

from dataclasses import replace

from tbsql.language import spine
from tbsql.language.history import history_of
from tbsql.language.reforms import generated
from tbsql.language.spine import Place
from tbsql.language.system import History, Parameter, Policy, System, Variable
from tbsql.language.variables import STANDARD
from tbsql.language.years import years_of

YEAR = "<year>"


def with_weights(system: System, formula: Parameter, dataset: str = "") -> System:
    """Weigh one data set, or any, by a formula of its columns, in which `<year>` stands for the year."""
    at, history = formula.position, history_of(formula)
    if YEAR in formula.value and not formula.history:
        (stated,) = history.values
        filled = (replace(stated, year=y, value=stated.value.replace(YEAR, str(y))) for y in years_of(system))
        history = History(tuple(filled))
    only_there = [("run_cond", "IsUsedDatabase#1"), ("#_databasename", dataset, "1")] if dataset else []
    function = generated.calculate("dwt", "", at, *only_there, note="The weights of the year")
    function = replace(
        function, parameters=(Parameter("formula", "dwt", "", at, history=history), *function.parameters[1:])
    )
    columns = {name for stated in history.values for name in spine.names_in(stated.value)} - set(STANDARD)
    declared = {name: Variable(name, False, "A weight") for name in sorted(columns) if name[0] != "$"}
    system = replace(system, variables={**declared, **system.variables})
    for p, policy in enumerate(system.policies):
        if policy.name == generated.WEIGHTS:
            return spine.insert_after(system, Place(p, len(policy.functions) - 1), [function])
    return spine.splice_policies(
        system, 0, 0, [Policy(generated.WEIGHTS, (*generated.person_unit(system, at), function), at)]
    )
