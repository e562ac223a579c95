"""The uprating factors that a system applies to a data set."""

from collections.abc import Sequence
from dataclasses import replace

import pyarrow as pa

from tbsql.analysis.probe import output_of, with_output
from tbsql.compiler.static_check import survey
from tbsql.engine.job import Job
from tbsql.engine.simulate import simulate
from tbsql.errors import Position, Problem, raise_errors
from tbsql.language import spine
from tbsql.language.microdata import Microdata
from tbsql.language.reforms import generated, uprating
from tbsql.language.system import Dataset, Function, Policy, System

_SCHEMA = pa.schema(
    {"variable": pa.string(), "factor": pa.float64(), "basis": pa.string(), "condition": pa.string()}
    | {"income_year": pa.int64(), "year": pa.int64(), "source": pa.string()}
)


def factors_table(
    system: System, dataset: Dataset, columns: Sequence[str] | None, someone: Microdata
) -> tuple[pa.Table, list[Problem]]:
    """A row for each factor of each money input, then one for each index. `someone` is any data of one person."""
    surveyed = survey(system, dataset, columns)
    raise_errors(surveyed.problems)
    found = _that_run(Job(system, someone, dataset), uprating.upraters(system, dataset))
    named = {row.name.lower() for function in found for row in spine.entries(function)}
    inputs = [name for name in sorted(surveyed.inputs) if name in named or system.is_monetary(name)]
    factors = [
        factor
        for name in inputs
        if columns is None or name in columns or name in named
        for factor in uprating.factors_of(system, dataset, found, name) or [uprating.Factor(name, "not uprated", 1.0)]
    ]
    ratios = {name: uprating.index_ratio(system, name, dataset.income_year, system.year) for name in system.indices}
    factors += [uprating.Factor(name, "index", ratio or 1.0) for name, ratio in ratios.items()]
    rows = [
        (f.variable, f.value, f.factor, f.condition, dataset.income_year, system.year, str(f.position)) for f in factors
    ]
    table = pa.Table.from_pylist([dict(zip(_SCHEMA.names, row, strict=True)) for row in rows], _SCHEMA)
    gaps = ", ".join(name for name, ratio in ratios.items() if not ratio and dataset.income_year != system.year)
    message = f"These indices lack {dataset.income_year} or {system.year}, so their factor is 1: {gaps}."
    return table, [Problem("warning", message)] if gaps else []


def _that_run(job: Job, found: list[Function]) -> list[Function]:
    """Let the engine itself decide each `run_cond`, in a system that holds nothing else but the constants."""
    asked = {f"tbsql_runs{n}": one for n, one in enumerate(found) if spine.values(one, "run_cond")}
    if not asked:
        return found
    at = Position("tbsql")
    steps = [function for _, function in spine.running(job.system, "defconst")]
    steps.append(generated.new_variables(dict.fromkeys(asked, False), at))
    for name, function in asked.items():
        rows = [row for row in function.parameters if row.name.lower().startswith(("#_", "run_cond"))]
        steps.append(generated.calculate(name, "1", at, *((row.name, row.value, row.group) for row in rows)))
    system = with_output(replace(job.system, policies=(Policy("conditions", tuple(steps)),)), list(asked))
    (answers,) = output_of(simulate(replace(job, system=system))).to_pylist()
    return [function for n, function in enumerate(found) if answers.get(f"tbsql_runs{n}", 1)]
