"""Analyses of a package of measures: balancing it, and sharing out its effects."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Unpack

import pyarrow as pa

from tbsql.analysis.costing.decompose import shapley
from tbsql.analysis.costing.scoring import Scorer
from tbsql.analysis.costing.solve import Range, solve_for
from tbsql.api.options import DataLike, RunOptions, SystemLike, normalise, resolve_system
from tbsql.api.outcome import Files, Outcome, as_frame, begin_reform, conclude, listed
from tbsql.compiler.static_check import survey
from tbsql.engine.job import Job
from tbsql.errors import ModelError, Problem
from tbsql.language.system import System
from tbsql.loader.reforms.files import Measure, apply_measures, measures_set, read_reform
from tbsql.store.names import distinct

INDICATORS = ("net_cost", "poverty_rate", "gini")


def run_solve(
    system: SystemLike,
    data: DataLike = None,
    *,
    vary: str,
    between: Sequence[str | float],
    target: Mapping[str, float | str] | None = None,
    base: Files = None,
    **options: Unpack[RunOptions],
) -> Outcome:
    """The value of the constant `vary` at which the run with `constants` and `reforms` costs the same as without.

    `target` asks for another result, as in `{"gini": 0.28}`. Reforms in `base` go into both runs.
    The other options are `run`'s.
    """
    span, (indicator, wanted) = Range.parse(between), _target(target)
    baseline, job, options = begin_reform(system, data, base, options)
    found = solve_for(Scorer(baseline, [indicator]), job.system, vary, span, wanted)
    text = span.text(found.value)
    options["constants"] = {**(options.get("constants") or {}), vary: text}
    answer = {"parameter": vary, "value": found.value, "set": f"{vary}={text}", "indicator": indicator}
    tables = {
        "solve": pa.Table.from_pylist([answer | {"target": wanted, "achieved": found.achieved}]),
        "solve_trials": pa.Table.from_pylist([{"value": value, indicator: result} for value, result in found.trials]),
    }
    solved = resolve_system(job.system, constants={vary: text})
    return conclude(replace(job, system=solved), tables, found.problems, options)


def _target(target: Mapping[str, float | str] | None) -> tuple[str, float]:
    try:
        ((name, value),) = (target or {"net_cost": 0}).items()
        wanted = float(str(value).removesuffix("%")) / (100 if str(value).endswith("%") else 1)
    except (ValueError, AttributeError):
        wanted = math.nan
    if not math.isfinite(wanted):
        raise ModelError(f"The target is one indicator and a number, such as gini=0.28, not {target}.")
    return name.strip().lower(), wanted


def run_decompose(
    system: SystemLike,
    data: DataLike = None,
    *,
    indicators: str | Sequence[str] = INDICATORS,
    base: Files = None,
    **options: Unpack[RunOptions],
) -> Outcome:
    """Each measure's Shapley share of a package's effect on each indicator.

    A measure is a file in `reforms`, one of a file's `measures`, or one of the `constants`. Reforms in `base` are
    part of the baseline. The other options are `run`'s.
    """
    options = normalise(options)
    parts = [measure for path in options.get("reforms") or () for measure in read_reform(path).measures]
    parts += measures_set(options.get("constants") or {})
    measures = [part for part in parts if not part.is_groundwork]
    if not measures:
        raise ModelError("There is nothing to decompose. Give reform files, or --set.")
    baseline, job, options = begin_reform(system, data, base, options)

    def build(chosen: list[int]) -> System:
        return _combination(baseline, parts, [measures[n] for n in chosen])

    names = list(dict.fromkeys(str(name).strip().lower() for name in listed(indicators) or INDICATORS))
    shares, scores = shapley(Scorer(baseline, names), distinct(measure.name for measure in measures), build)
    alone = Problem("warning", "The package has only one measure.", hint="Name its parts under `measures`.")
    return conclude(job, {"decomposition": shares, "combinations": scores}, [alone] * (len(measures) == 1), options)


def _combination(baseline: Job, parts: Sequence[Measure], chosen: Sequence[Measure]) -> System:
    """Measures keep their order. One that cannot do without another has no effect of its own to speak of."""
    try:
        system = apply_measures(baseline.system, [part for part in parts if part.is_groundwork or part in chosen])
        if len(chosen) == 1 or len(chosen) == sum(not part.is_groundwork for part in parts):
            problems = survey(system, baseline.dataset, baseline.data.columns).problems
            if errors := [problem for problem in problems if problem.severity == "error"]:
                raise ModelError(errors)
    except ModelError as error:
        message = f"{' with '.join(measure.name for measure in chosen)} cannot run by itself."
        hint = "Put measures that need each other together, and shared constants under `define` at the top of the file."
        raise ModelError([*error.problems, Problem("error", message, hint=hint)]) from None
    return system


solve = as_frame(run_solve, "solve")
decompose = as_frame(run_decompose, "decompose")
