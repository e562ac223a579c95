"""`solve`, `sweep` and `decompose`: many variants of a reform, each scored against one baseline."""

import math
from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Unpack

import pyarrow as pa

from tbsql.analysis.behaviour.responder import Responder, as_table
from tbsql.analysis.costing.decompose import shapley
from tbsql.analysis.costing.grid import Values, as_column, grid
from tbsql.analysis.costing.scoring import Scorer, responds
from tbsql.analysis.costing.solve import Range, readable, solve_for
from tbsql.api.options import (
    DataLike,
    FilePath,
    Files,
    ModelOptions,
    Options,
    Responses,
    RunOptions,
    SystemLike,
    listed,
    parse,
    watched,
)
from tbsql.api.results import Outcome, as_frame
from tbsql.api.scenarios import Scenario, analysing, check_destination, conclude, in_folders, load_baseline, reform_in
from tbsql.compiler.static_check import survey
from tbsql.engine.job import Job
from tbsql.engine.simulation import Simulation
from tbsql.errors import ModelError, Problem
from tbsql.language.system import System
from tbsql.loader.reforms.files import Measure, apply_measures, measures_set, read_reform, write_reform
from tbsql.loader.reforms.responses import read_responses
from tbsql.store.names import distinct

DECOMPOSED = ("net_cost", "poverty_rate", "gini")
SWEPT = ("net_cost", "gini", "poverty_rate")
_RESPONSE_COLUMNS = ("earnings_change", "employment_change", "at_cap", "static", "behavioural")


@watched
def run_solve(
    system: SystemLike,
    data: DataLike = None,
    *,
    vary: str,
    between: Sequence[str | float],
    target: Mapping[str, float | str] | None = None,
    base: Files = None,
    responses: Responses = None,
    output: FilePath | None = None,
    **options: Unpack[RunOptions],
) -> Outcome:
    """The value of the constant `vary` at which the run with `constants` and `reforms` costs the same as without.

    `target` asks for another result, as in `{"gini": 0.28}`. Reforms in `base` go into both runs.
    `responses` are as in `compare`. `output` is a reform file to write, of the whole reform with the value found.
    The other options are `run`'s.
    """
    span, (indicator, wanted) = Range.parse(between), _target(target)
    parsed, assumed = parse(options), read_responses(listed(responses))
    _check_output(output, [system, *listed(base), *parsed.model.reforms, *listed(responses)])
    baseline, reform = _baseline_and_reform(system, data, parsed, base)
    responder = Responder(baseline.job, assumed) if assumed else None
    scorer = Scorer(baseline.job, [indicator], responder)
    with analysing():
        found = solve_for(scorer, reform.job.system, vary, span, wanted)
    text = span.text(found.value)
    answer = {"parameter": vary, "value": found.value, "set": f"{vary}={text}", "indicator": indicator}
    tables = {
        "solve": pa.Table.from_pylist([answer | {"target": wanted, "achieved": found.achieved}]),
        "solve_trials": pa.Table.from_pylist([{"value": value, indicator: result} for value, result in found.trials]),
    }
    solved = ModelOptions(constants={vary: text})
    scenario, said = reform.vary(solved), [*scorer.problems, *found.problems]
    if responder:
        effect = responder.effect(scenario.job)
        tables, said = tables | effect.tables, [*said, *effect.problems, *_static_only([indicator])]
    outcome = conclude(scenario, tables, said)
    if output:
        whole, goal = reform_in(parsed).plus(solved), f"{indicator} to {readable(wanted)}"
        about = f"{vary} is set to bring {goal}, in {baseline.job.system.name} on the data {baseline.job.dataset.name}."
        write_reform(Path(output), about, whole.reforms, whole.constants)
    return outcome


def _static_only(indicators: Sequence[str]) -> list[Problem]:
    static = ", ".join(name for name in indicators if not responds(name))
    return [Problem("note", f"These are static, and so before any response: {static}.")] if static else []


def _check_output(output: FilePath | None, inputs: Sequence[object]) -> None:
    if output and Path(output).suffix.lower() not in (".yaml", ".yml"):
        raise ModelError(f"A reform file ends in .yaml, and {output} does not.")
    if output and any(
        isinstance(one, str | PathLike) and Path(one).resolve() == Path(output).resolve() for one in inputs
    ):
        raise ModelError(f"{output} is one of the files that are read. Write the answer under another name.")


def _target(target: Mapping[str, float | str] | None) -> tuple[str, float]:
    try:
        ((name, value),) = (target or {"net_cost": 0}).items()
        wanted = float(str(value).removesuffix("%")) / (100 if str(value).endswith("%") else 1)
    except (ValueError, AttributeError):
        wanted = math.nan
    if not math.isfinite(wanted):
        raise ModelError(f"The target is one indicator and a number, such as gini=0.28, not {target}.")
    return name.strip().lower(), wanted


@watched
def run_sweep(
    system: SystemLike,
    vary: Mapping[str, Values],
    data: DataLike = None,
    *,
    indicators: str | Sequence[str] = SWEPT,
    keep: bool = False,
    base: Files = None,
    responses: Responses = None,
    **options: Unpack[RunOptions],
) -> Outcome:
    """A row of indicators for each combination of the values in `vary`, such as `{"$rate": "0.2:0.3:0.01"}`.

    Each is set against the system without `constants` and `reforms`, but with the reforms in `base`.
    With `keep`, each variant is also stored as a run. `responses` are as in `compare`.
    The other options are `run`'s.
    """
    points, assumed = grid(vary), read_responses(listed(responses))
    baseline, reform = _baseline_and_reform(system, data, parse(options), base, "_sweep")
    variants = [
        reform.vary(ModelOptions(constants=point)).named(f"{reform.name}_{number}")
        for number, point in enumerate(points, 1)
    ]
    if keep:
        check_destination(variants)
    systems, wanted = [variant.job.system for variant in variants], _names(indicators, SWEPT)
    kept: list[Simulation] = []
    scorer = Scorer(baseline.job, wanted, Responder(baseline.job, assumed) if assumed else None)
    with analysing():
        scores = scorer.score(systems, kept if keep else None)
    columns: dict[str, Sequence[object]] = {key: as_column([point[key] for point in points]) for key in vary}
    columns |= {
        indicator: [score[indicator] for score in scores]
        for indicator in [*(_RESPONSE_COLUMNS if assumed else ()), *wanted]
    }
    if keep:
        columns["run"] = [variant.name for variant in variants]
    in_all = [warning for warning in systems[0].warnings if all(warning in other.warnings for other in systems)]
    said = [*scorer.problems, *in_all]
    tables = {"sweep": pa.table(columns)}
    if scorer.responder:
        tables["assumptions"] = as_table(scorer.responder.assumptions)
        said += [*scorer.response_problems, *_static_only(wanted)]
    return conclude(reform, tables, said, in_folders(variants) if keep else (), kept)


@watched
def run_decompose(
    system: SystemLike,
    data: DataLike = None,
    *,
    indicators: str | Sequence[str] = DECOMPOSED,
    base: Files = None,
    **options: Unpack[RunOptions],
) -> Outcome:
    """Each measure's Shapley share of a package's effect on each indicator.

    A measure is a file in `reforms`, one of a file's `measures`, or one of the `constants`. Reforms in `base` are
    part of the baseline. The other options are `run`'s.
    """
    parsed = parse(options)
    parts = [measure for path in parsed.model.reforms for measure in read_reform(path).measures]
    parts += measures_set(parsed.model.constants)
    measures = [part for part in parts if not part.is_groundwork]
    if not measures:
        raise ModelError("There is nothing to decompose. Give reform files, or --set.")
    baseline, reform = _baseline_and_reform(system, data, parsed, base)

    def build(chosen: list[int]) -> System:
        return _combination(baseline.job, parts, [measures[n] for n in chosen])

    scorer = Scorer(baseline.job, _names(indicators, DECOMPOSED))
    with analysing():
        shares, scores = shapley(scorer, distinct(measure.name for measure in measures), build)
    alone = Problem("warning", "The package has only one measure.", hint="Name its parts under `measures`.")
    said = scorer.problems if measures[1:] else [*scorer.problems, alone]
    return conclude(reform, {"decomposition": shares, "combinations": scores}, said)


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


def _baseline_and_reform(
    system: SystemLike, data: DataLike, options: Options, base: Files, suffix: str = ""
) -> tuple[Scenario, Scenario]:
    """The reform is the run that will be stored, so it is refused now if it could not be."""
    baseline = load_baseline(system, data, options, base).read_once()
    reform = baseline.vary(reform_in(options))
    if suffix:
        reform = reform.named(options.destination.name or reform.default_name + suffix)
    check_destination([reform])
    return baseline, reform


def _names(indicators: str | Sequence[str], default: Sequence[str]) -> list[str]:
    return list(dict.fromkeys(str(name).strip().lower() for name in listed(indicators) or default))


solve = as_frame(run_solve, "solve")
sweep = as_frame(run_sweep, "sweep")
decompose = as_frame(run_decompose, "decompose")
