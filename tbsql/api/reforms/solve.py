"""`solve`, `sweep` and `decompose`: many variants of a reform, each scored against one baseline."""

import re
from collections.abc import Mapping, Sequence
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Unpack

import pyarrow as pa

from tbsql.analysis.behaviour.responder import Responder, as_table
from tbsql.analysis.calibration.weighting import CANNOT_BE_COSTED
from tbsql.analysis.costing.decompose import shapley
from tbsql.analysis.costing.grid import Values, as_column, grid, likely_slips
from tbsql.analysis.costing.scoring import Scorer, responds
from tbsql.analysis.costing.solve import Range, readable, solve_for
from tbsql.analysis.costing.window import Package, lasting_problems, not_alone
from tbsql.api.options import (
    DataLike,
    FilePath,
    Files,
    ModelOptions,
    Options,
    Responses,
    RunOptions,
    SystemLike,
    YearsLike,
    listed,
    parse,
    watched,
    window,
)
from tbsql.api.reforms.scorecard import read_package
from tbsql.api.reforms.years import read_ahead, yearly_baselines
from tbsql.api.results import Outcome, as_frame, short_form
from tbsql.api.scenarios import Scenario, analysing, check_destination, conclude, in_folders, load_baseline, reform_in
from tbsql.compiler.static_check import survey
from tbsql.engine.job import Job
from tbsql.engine.simulation import Simulation
from tbsql.errors import ModelError, Problem, errors_in
from tbsql.language.amounts import parse_amount
from tbsql.language.reforms.idle import is_same_law
from tbsql.language.system import System
from tbsql.language.years import describe_years
from tbsql.loader.reforms.files import write_reform
from tbsql.loader.reforms.responses import read_responses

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
    years: YearsLike | None = None,
    base: Files = None,
    responses: Responses = None,
    output: FilePath | None = None,
    **options: Unpack[RunOptions],
) -> Outcome:
    """The value of the constant `vary` at which the run with `constants` and `reforms` costs the same as without.

    `target` asks for another result, as in `{"gini": 0.28}`. Reforms in `base` go into both runs.
    With `years`, such as "2026:2030", the net costs of all of them add up to the target, and the last is stored.
    `responses` are as in `compare`. `output` is a reform file to write, of the whole reform with the value found.
    The other options are `run`'s.
    """
    span, (indicator, wanted) = Range.parse(between), _target(target or {"net_cost": 0})
    parsed, assumed = parse(options), read_responses(listed(responses))
    _check_output(output, [system, *listed(base), *parsed.model.reforms, *listed(responses)])
    if years is None:
        pairs = [_baseline_and_reform(system, data, parsed, base)]
    elif responds(indicator):
        pairs, vary = _over_the_years(system, data, parsed, base, years, vary)
    else:
        raise ModelError(f"{indicator} does not add up over years. With --years, aim at a total, such as net_cost.")
    scorers = [Scorer(one.job, [indicator], Responder(one.job, assumed) if assumed else None) for one, _ in pairs]
    with analysing():
        found = solve_for(
            [(scorer, own.job.system) for scorer, (_, own) in zip(scorers, pairs, strict=True)], vary, span, wanted
        )
    (baseline, reform), responder = pairs[-1], scorers[-1].responder
    text = span.text(found.value)
    answer = {"parameter": vary, "value": found.value, "set": f"{vary}={text}", "indicator": indicator}
    tables = {
        "solve": pa.Table.from_pylist([answer | {"target": wanted, "achieved": found.achieved}]),
        "solve_trials": pa.Table.from_pylist([{"value": value, indicator: result} for value, result in found.trials]),
    }
    solved = ModelOptions(constants={vary: text})
    scenario = reform.vary(solved)
    said = [*reform.problems, *(one for scorer in scorers for one in scorer.problems), *found.problems]
    if responder:
        effect = responder.effect(scenario.job)
        tables, said = tables | effect.tables, [*said, *effect.problems, *_static_only([indicator])]
    outcome = conclude(scenario, tables, said)
    if output:
        over = f" over {describe_years(window(years, parsed.model))}" if years else f" in {baseline.job.system.year}"
        whole, goal = reform_in(parsed).plus(solved), f"{indicator} to {readable(wanted)}{over}"
        how = [f"{vary} is set to bring {goal}, in {baseline.job.system.name} on the data {baseline.job.dataset.name}."]
        how += [f"The baseline has {', '.join(map(str, listed(base)))}."] if base else []
        how += map(str, responder.assumptions) if responder else []
        is_neutral = indicator == "net_cost" and not wanted
        aim = f"neither costs nor raises money{over}" if is_neutral else f"brings {goal.replace('_', ' ')}"
        about = f"The last measure is set so that the package as a whole {aim}"
        about += ", once people respond." if responder else "."
        about += "".join(f" {problem.message}" for problem in dict.fromkeys(outcome.problems) if problem.caveat)
        write_reform(Path(output), about, whole.reforms, whole.constants, how)
    return outcome


def _over_the_years(
    system: SystemLike, data: DataLike, options: Options, base: Files, years: YearsLike, vary: str
) -> tuple[list[tuple[Scenario, Scenario]], str]:
    """Each year's baseline and reform. Unless it has one, `vary` gets the first year in which those two differ."""
    baselines = yearly_baselines(system, data, options, base, window(years, options.model))
    parts, said = read_package(options.model.reforms, options.model.constants)
    packages = [Package(baseline.job.system, parts) for baseline in baselines]
    said += lasting_problems(packages)
    pairs = [
        (baseline, _reform_of(baseline, options).changed(package.system(package.everything)).adding({}, said))
        for baseline, package in zip(baselines, packages, strict=True)
    ]
    read_ahead(baselines[0], [reform.job.system for _, reform in pairs])
    check_destination([pairs[-1][1]])
    changed = (one.job.system.year for one, reform in pairs if not is_same_law(one.job.system, reform.job.system))
    is_dated = re.search(r"\[\s*[0-9]{4}\s*\]\s*$", vary)
    return pairs, vary if is_dated else f"{vary}[{next(changed, baselines[0].job.system.year)}]"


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


def _target(target: Mapping[str, float | str]) -> tuple[str, float]:
    pairs = list(target.items()) if isinstance(target, Mapping) else []
    if len(pairs) != 1 or not (wanted := parse_amount(str(pairs[0][1]))) or wanted.period:
        raise ModelError(f"The target is one indicator and a number, such as gini=0.28, not {target}.")
    return pairs[0][0].strip().lower(), wanted.value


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
    shared = {problem.message for problem in in_all}
    slips = [problem for problem in likely_slips(reform.job.system, points) if problem.message not in shared]
    said = [*scorer.problems, *in_all, *slips]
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
    parts, _ = read_package(parsed.model.reforms, parsed.model.constants)
    measures = [part for part in parts if not part.is_groundwork]
    if not measures:
        raise ModelError("There is nothing to decompose. Give reform files, or --set.")
    baseline, reform = _baseline_and_reform(system, data, parsed, base)
    build = partial(_combination, baseline.job, Package(baseline.job.system, parts))
    scorer = Scorer(baseline.job, _names(indicators, DECOMPOSED))
    with analysing():
        shares, scores = shapley(scorer, [measure.name for measure in measures], build)
    alone = Problem("warning", "The package has only one measure.", hint="Name its parts under `measures`.")
    said = scorer.problems if measures[1:] else [*scorer.problems, alone]
    return conclude(reform, {"decomposition": shares, "combinations": scores}, said)


def _combination(baseline: Job, package: Package, chosen: Sequence[int]) -> System:
    """A measure that cannot do without another has no effect of its own to speak of."""
    system = package.system(tuple(chosen))
    problems = survey(system, baseline.dataset, baseline.data.columns).problems if len(chosen) == 1 else ()
    if errors := errors_in(problems):
        raise ModelError([*errors, not_alone([package.measures[n] for n in chosen])])
    return system


def _baseline_and_reform(
    system: SystemLike, data: DataLike, options: Options, base: Files, suffix: str = ""
) -> tuple[Scenario, Scenario]:
    """The reform is the run that will be stored, so it is refused now if it could not be."""
    baseline = load_baseline(system, data, options, base).read_once()
    reform = _reform_of(baseline, options)
    if suffix:
        reform = reform.named(options.destination.name or reform.default_name + suffix)
    check_destination([reform])
    return baseline, reform


def _reform_of(baseline: Scenario, options: Options) -> Scenario:
    reform = baseline.vary(reform_in(options))
    if reform.job.data is not baseline.job.data:
        raise ModelError(CANNOT_BE_COSTED)
    return reform


def _names(indicators: str | Sequence[str], default: Sequence[str]) -> list[str]:
    return list(dict.fromkeys(str(name).strip().lower() for name in listed(indicators) or default))


solve = short_form(run_solve, as_frame)
sweep = short_form(run_sweep, as_frame)
decompose = short_form(run_decompose, as_frame)
