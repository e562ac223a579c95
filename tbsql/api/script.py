"""`script`: a system as SQL that needs no tbsql."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, Unpack

from tbsql.api.options import (
    MODEL,
    READING,
    SYNTHETIC,
    DataLike,
    Options,
    RunOptions,
    SystemLike,
    parse,
)
from tbsql.api.prepare import has_people, prepare
from tbsql.api.resolve import dataset_of, resolve_system
from tbsql.api.results import short_form
from tbsql.compiler import script as compiler
from tbsql.compiler.lowering import SystemOnData
from tbsql.compiler.script import Shape
from tbsql.compiler.static_check import survey
from tbsql.engine import plain_reading
from tbsql.engine.households import require_idhh
from tbsql.engine.simulate import missing_inputs, source_of
from tbsql.errors import ModelError, Problem, did_you_mean
from tbsql.language.reforms.weights import targets_of
from tbsql.language.system import Dataset, System
from tbsql.language.variables import LINKS
from tbsql.store.names import as_typed


class Script(NamedTuple):
    text: str
    problems: Sequence[Problem]


def run_script(
    system: SystemLike,
    data: DataLike = None,
    macro: bool = False,
    *,
    select: bool = False,
    policy: str | None = None,
    variable: str | None = None,
    **options: Unpack[RunOptions],
) -> Script:
    """SQL for plain DuckDB that leaves the output tables under their own names.

    With `macro`, it defines one table macro instead, whose arguments are the system's constants; with `select`, it is
    one query. `policy` gives that policy's tables alone, and `variable` only what that variable needs. With
    `data_table`, the SQL reads the table or view of that name wherever it is run.
    """
    if sum(map(bool, (macro, select, policy))) > 1:
        raise ModelError("Give only one of --macro, --select and --policy.")
    parsed = parse(options, "script", {*MODEL, *READING, *SYNTHETIC, *([] if macro or select else ["steps"])})
    table = parsed.data.reading.get("data_table")
    shape = Shape(
        form="macro" if macro else "select" if select else "script",
        by_step=parsed.settings.steps and not (macro or select),
        policy=policy,
        variable=variable and variable.lower(),
        table=table,
        keywords=plain_reading.keywords(),
    )
    if data is None and table:
        return _on_any_table(system, parsed, shape, table)
    if data is None and policy and not has_people(resolve_system(system, parsed.model)):
        return _on_any_table(system, parsed, shape, "")  # a policy is only for reading
    job = prepare(system, data, parsed)
    require_idhh(job.data)
    described = job.data.source
    if data is None and job.dataset.map:  # its mapping is tbsql's work, so the script starts from a stored run's inputs
        name, year = job.system.name, job.system.year  # each year has its own weights among its inputs
        run, command = (name, name) if year == job.system.usual_year else (f"{name}_{year}", f"{name} --year {year}")
        shape = replace(shape, table=f"{as_typed(run)}.inputs")
        described = f"{described}, as `tbsql run {command}` stores them in the table {shape.table}"
    compiled = compiler.script(source_of(job), shape)
    if policy:
        return _excerpt(compiled, policy)
    _refuse_raking(job.system, job.dataset)
    if shape.table:
        query = plain_reading.table_query(shape.table, compiled.plan.inputs)
    else:
        file = data if isinstance(data, str | os.PathLike) else job.dataset.file
        query = plain_reading.data_query(job.data, Path(file) if file else None, compiled.plan.inputs)
    problems = [*job.data.warnings, *missing_inputs(job, compiled.plan.outcomes[0]), *compiled.problems]
    return Script(compiled.text(query, f"the table {table}" if table else described), problems)


def _on_any_table(system: SystemLike, options: Options, shape: Shape, table: str) -> Script:
    """With no data to look at, the table is taken to have every column that the system reads."""
    name = options.model.dataset or table.rpartition(".")[2] or None
    resolved = resolve_system(system, replace(options.model, dataset=name))
    dataset = dataset_of(resolved, name, options.model.income_year)
    columns = tuple(dict.fromkeys(("idhh", "idperson", *LINKS, "dwt", *survey(resolved, dataset).inputs)))
    compiled = compiler.script(SystemOnData(resolved, dataset, columns), shape)
    if shape.policy:
        return _excerpt(compiled, shape.policy)
    _refuse_raking(resolved, dataset)
    query = plain_reading.table_query(table, compiled.plan.inputs)
    is_named = options.model.dataset or options.model.income_year
    doubts = [] if is_named else _unknown_dataset(resolved, dataset, table)
    return Script(compiled.text(query, f"the table {table}"), [*doubts, *compiled.problems])


def _refuse_raking(system: System, dataset: Dataset) -> None:
    if targets_of(system, dataset):
        hint = "Save them with `tbsql reweight --save`, and leave out `reweight`."
        raise ModelError("A script does not rake weights.", hint=hint)


def _unknown_dataset(system: System, dataset: Dataset, table: str) -> list[Problem]:
    """A table is seldom named as its data set is, and uprating, defaults and weights go by that name."""
    known = [one.name for key, one in system.datasets.items() if key != "synthetic"]
    if not known or dataset.name.lower() in system.datasets:
        return []
    message = f"{system.name} has no data set {dataset.name}, so {table} counts as incomes of {dataset.income_year}."
    hint = did_you_mean(dataset.name, known) or f"Its data sets include {', '.join(known[:5])}."
    return [Problem("warning", message, hint=f"{hint} Give --dataset or --income-year.")]


def _excerpt(compiled: compiler.Script, name: str) -> Script:
    return Script(compiled.excerpt(_policy_or_unit(compiled.source.system, name)), ())


def _policy_or_unit(system: System, name: str) -> str:
    definitions = (one for policy in system.policies for one in policy.functions if one.kind.lower() == "deftu")
    units = [row.value for one in definitions for row in one.parameters if row.name.lower() == "name"]
    known = [*(policy.name for policy in system.policies), *units]
    if name.lower() not in map(str.lower, known):
        hint = did_you_mean(name, known) or f"`tbsql show {system.name}` lists them."
        raise ModelError(f"{system.name} has no policy {name}.", hint=hint)
    return name.lower()


def _text(found: Script) -> str:
    return found.text


script = short_form(run_script, _text)
