"""`lists`, `variables`, `parameters` and `uses`: a system's names, as the compiler finds them."""

from __future__ import annotations

from typing import TYPE_CHECKING, Unpack

from tbsql.analysis.names import USE_COLUMNS, VARIABLE_COLUMNS, matching, use_rows, variable_rows
from tbsql.api.options import (
    MODEL,
    RunOptions,
    SystemLike,
    parse,
)
from tbsql.api.resolve import dataset_of, resolve_system
from tbsql.api.systems.browse import frame
from tbsql.compiler.static_check import Survey, survey
from tbsql.errors import raise_errors
from tbsql.language.system import System
from tbsql.loader.systems.browsing.parameters import ValueRow, value_rows

if TYPE_CHECKING:
    import pandas as pd


def lists(system: SystemLike, *names: str, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """Each variable's net factor in each income list, with nested lists flattened. `names` may be patterns."""
    _, found = _surveyed(system, options, "lists")
    chosen = {name: found.lists[name] for name in matching(names, found.lists, "income list")}
    members = dict.fromkeys(variable for factors in chosen.values() for variable in factors)
    rows = ((member, *(factors.get(member, 0.0) for factors in chosen.values())) for member in members)
    return frame(rows, ["variable", *chosen]).set_index("variable").astype(float)


def variables(system: SystemLike, *names: str, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """The variables and constants in use: each one's label, the policies that write and read it, and its lists."""
    return frame(variable_rows(*_surveyed(system, options, "variables"), names), VARIABLE_COLUMNS)


def parameters(system: SystemLike, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """The constants, and the amounts written in the rules: each one's name for `set`, its value, unit and source."""
    resolved, found = _surveyed(system, options, "parameters")
    readers = {name: [(place.policy, place.function) for place in places] for name, places in found.reads.items()}
    return frame(value_rows(resolved, readers), ValueRow._fields)


def uses(system: SystemLike, *names: str, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """A row for each function that writes or reads one of these variables, with its file and line."""
    return frame(use_rows(_surveyed(system, options, "uses")[1], names), USE_COLUMNS)


def _surveyed(system: SystemLike, options: RunOptions, caller: str) -> tuple[System, Survey]:
    """A system with errors is refused, since whatever they hide would be missing from the answer."""
    model = parse(options, caller, MODEL).model
    resolved = resolve_system(system, model)
    found = survey(resolved, dataset_of(resolved, model.dataset, model.income_year))
    raise_errors(found.problems)
    return resolved, found
