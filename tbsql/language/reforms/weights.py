"""Weights that differ by year: from columns, through a first policy that sets `dwt`, or raked to totals."""

from dataclasses import replace

from tbsql.language import spine
from tbsql.language.formulas import CALLS
from tbsql.language.history import history_of
from tbsql.language.patterns import matches_dataset
from tbsql.language.reforms import generated
from tbsql.language.reforms.targets import Targets
from tbsql.language.spine import Place
from tbsql.language.system import Dataset, History, Parameter, Policy, System, Variable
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
    declared = {name: Variable(name, False, "A weight") for name in sorted(columns - set(CALLS)) if name[0] != "$"}
    system = replace(system, variables={**declared, **system.variables})
    for p, policy in enumerate(system.policies):
        if policy.name == generated.WEIGHTS:
            return spine.insert_after(system, Place(p, len(policy.functions) - 1), [function])
    return spine.splice_policies(
        system, 0, 0, [Policy(generated.WEIGHTS, (*generated.person_unit(system, at), function), at)]
    )


def with_targets(system: System, targets: Targets, dataset: str = "") -> System:
    """Have one data set, or any, raked to totals before it is run."""
    return replace(system, targets={**system.targets, dataset: targets})


def targets_of(system: System, dataset: Dataset) -> Targets | None:
    """The totals of the system's year. A reform's come before a data set's own."""
    found = system.targets.get("") or system.targets.get(dataset.name.lower().removesuffix(".txt"))
    return own if found and (own := found.of_year(system.year)).margins else None


def with_weights_as_given(system: System) -> System:
    """For data whose `dwt` has been raked, so that nothing sets it again."""
    for place, function in spine.running(system, "arithop"):
        if system.policies[place.policy].name == generated.WEIGHTS:
            system = spine.with_function(system, place, replace(function, switch="off"))
    return replace(system, targets={})


def weight_formulas(system: System, dataset: Dataset) -> list[Parameter]:
    """The formulas that set `dwt` on a data set."""
    functions = [
        one
        for place, one in spine.running(system, "arithop")
        if system.policies[place.policy].name == generated.WEIGHTS
    ]
    return [
        one.parameters[0]
        for one in functions
        if all(matches_dataset(name, dataset.name) for name in spine.values(one, "#_databasename"))
    ]
