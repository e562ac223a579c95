"""`compare`: a baseline with its reforms, or several systems, in one report."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Unpack, cast

from tbsql.analysis.behaviour.responder import Responder
from tbsql.analysis.costing.unaffected import unaffected
from tbsql.analysis.report.result import Report
from tbsql.analysis.report.scorecard import ScorecardReport
from tbsql.analysis.statistics.choices import choose
from tbsql.api.options import (
    DataLike,
    FilePath,
    Files,
    Options,
    ReportOptions,
    Responses,
    RunOptions,
    SystemLike,
    listed,
    parse,
    watched,
)
from tbsql.api.reforms.scorecard import ScorecardOptions, costing_in, layout_choices, run_scorecard
from tbsql.api.report import report
from tbsql.api.results import Run, short_form
from tbsql.api.scenarios import Scenario, check_destination, in_folders, keep, load_baseline, reform_in, simulate_all
from tbsql.errors import ModelError, Problem, ranked
from tbsql.language.reforms.indexing import indexed
from tbsql.language.system import System
from tbsql.language.years import split_year
from tbsql.loader.decoding import read_text
from tbsql.loader.reforms.responses import read_responses
from tbsql.names import distinct
from tbsql.progress import in_steps, part


class CompareOptions(RunOptions, ReportOptions, ScorecardOptions, total=False):
    """Those of `run`, `report` and a scorecard. `seed` serves a synthetic population and the replicates alike."""


@dataclass(frozen=True)
class Comparison:
    """The runs that `compare` made, the first of which is the baseline, and the report on them."""

    runs: tuple[Run, ...]
    report: Report

    @property
    def problems(self) -> list[Problem]:
        return ranked([*(problem for run in self.runs for problem in run.problems), *self.report.problems])


@watched
def run_compare(
    system: SystemLike,
    *others: SystemLike,
    data: DataLike = None,
    base: Files = None,
    index: str | float | None = None,
    responses: Responses = None,
    reforms_alone: bool = True,
    **options: Unpack[CompareOptions],
) -> Comparison:
    """Run a system and each of `others`, which are reform files or systems, and return the report on them.

    `data` may be a list, with an item for each system. Reforms in `base` go into every run; `reforms` and `constants`
    into every run but the first. `index` indexes the first of two years' systems. `responses` are elasticities, as in
    `{"substitution": 0.2}`, or a file of them. The other options are those of `run` and `report`.

    With `years`, such as "2026:2030", the report is a scorecard, whose figures are in its `scorecard`. The reforms are
    then the measures of one package, and `index` gives fiscal drag. See docs/years.md.
    With `template="brief"`, it is a few pages on that package for a reader who is no analyst. See docs/brief.md.
    """
    keywords: dict[str, Any] = dict(options)
    costing = costing_in(keywords, index)
    parsed, choices = _split(keywords, data)
    assumed = read_responses(listed(responses))
    if costing or choices.get("template") == "brief":
        if not costing or any(map(_is_system, others)) or len(listed(data)) > 1:
            hint = (
                "To cost a second system, put what differs in a reform file. Two systems, or two years of one, as in "
                "teach@2026 teach@2028, can be compared in a plain report, without --years."
            )
            message = "A scorecard or a brief takes one system, one data set and reform files."
            raise ModelError(message, hint=hint)
        reforms, source = cast(Sequence[FilePath], others), next(iter(listed(data)), None)
        package = system, reforms, source, base, parsed, replace(costing, responses=assumed)
        if choices.get("template") == "brief":
            from tbsql.api.reforms.brief import command_for, run_brief

            given = {"data": source, "base": base, "index": index, "responses": responses, **options}
            return Comparison(*run_brief(*package, choices, command_for(system, reforms, given)))
        layout = layout_choices(choices)
        costed = run_scorecard(*package, layout)
        return Comparison(tuple(costed.runs), ScorecardReport(costed.card, layout))
    scenarios = _named(_scenarios(system, others, listed(data) or [None], base, index, parsed))
    check_destination(scenarios)
    if assumed:
        with part(0, 0.3):
            scenarios = _with_responses(scenarios, Responder(scenarios[0].job, assumed))
    with part(0.3 if assumed else 0, 0.4):
        simulations = simulate_all(scenarios)
    if is_paired := all(scenario.people is scenarios[0].people for scenario in scenarios):
        before = (scenarios[0].job, simulations[0])
        scenarios[1:] = [
            scenario.adding({}, unaffected(scenario.name, before, (scenario.job, simulation)))
            for scenario, simulation in zip(scenarios[1:], simulations[1:], strict=True)
        ]
    if not is_paired:  # runs on different people can only stand side by side
        choices["template"] = choices.get("template") or "multisystem"
    with part(0.4, 0.6):
        runs = keep(in_folders(scenarios), simulations, choose(**choices))
    with part(0.6, 1):
        threads, memory = parsed.settings.threads, parsed.settings.memory_limit
        found = report(*runs, threads=threads, memory_limit=memory, reforms_alone=reforms_alone, **choices)
    return Comparison(tuple(runs), found)


def _with_responses(scenarios: Sequence[Scenario], responder: Responder) -> list[Scenario]:
    baseline, *reforms = scenarios
    if any(reform.job.data is not baseline.job.data for reform in reforms):
        raise ModelError("People respond to a change in their own taxes, so --response needs all runs on one data set.")
    effects = in_steps(lambda reform: responder.effect(reform.job), reforms)
    return [
        baseline,
        *(one.adding(effect.tables, effect.problems) for one, effect in zip(reforms, effects, strict=True)),
    ]


def _split(keywords: dict[str, Any], data: DataLike) -> tuple[Options, ReportOptions]:
    """The runs' options, and the report's. A mistake in either is refused before any work."""
    choices = {name: keywords.pop(name) for name in ReportOptions.__annotations__ if name in keywords}
    if data is None or not choices.get("replicates"):
        keywords["seed"] = choices.get("seed") if choices.get("replicates") else choices.pop("seed", None)
    choose(**choices)
    return parse(keywords), cast(ReportOptions, choices)


def _scenarios(
    system: SystemLike,
    others: Sequence[SystemLike],
    sources: list[DataLike],
    base: Files,
    index: str | float | None,
    options: Options,
) -> list[Scenario]:
    if not (others or options.model.reforms or options.model.constants):
        raise ModelError("There is nothing to compare with. Give a reform file, another system, or --set.")
    systems = sum(map(_is_system, others))
    if len(sources) not in (1, 1 + systems):
        raise ModelError(f"There are {1 + systems} systems and {len(sources)} data sets. Give one, or one each.")
    baseline, own_data = load_baseline(system, sources[0], options, base), iter(sources[1:])
    reformed = replace(options, model=baseline.options.model.plus(reform_in(options)))
    variants = [
        _other_system(baseline, other, next(own_data, None), sources[0] is None, reformed)
        if _is_system(other)
        else baseline.vary(reform_in(options, cast(FilePath, other)))
        for other in others
    ] or [baseline.vary(reform_in(options))]
    if index is None:
        return [baseline, *variants]
    if (len(variants), systems) != (1, 1) or baseline.job.data is not variants[0].job.data:
        raise ModelError("--index needs two systems, of two years, on the same data.")
    return [_indexed(baseline, variants[0], str(index)), *variants]


def _is_system(other: SystemLike) -> bool:
    """A reform has no spine and extends nothing. Anything that is no file name is left to the loader of systems."""
    if isinstance(other, System):
        return True
    path = Path(split_year(str(other))[0])
    if not path.is_file():
        return path.is_dir() or not path.suffix
    return bool(re.search(r'(?im)^"?(spine|extends)"?\s*:|\A\{"tbsql_snapshot"', read_text(path)))


def _other_system(
    first: Scenario, system: SystemLike, data: DataLike, is_synthetic: bool, options: Options
) -> Scenario:
    """Without data of its own a system gets the first one's, unless those were made up for another country."""
    baseline = first.job
    if data is not None and not (isinstance(data, str | os.PathLike) and os.fspath(data) == baseline.data.source):
        return Scenario.load(system, data, options)
    other = Scenario.load(system, baseline.data, options)
    job = other.job
    if is_synthetic and job.system.country.lower() != baseline.system.country.lower():
        return Scenario.load(system, None, options)
    # The same data have one income year, even if only the first system knows it.
    known = job.system.datasets.get(job.dataset.name.lower())
    year = job.dataset.income_year if known and known.income_year else baseline.dataset.income_year
    return replace(other, job=replace(job, dataset=replace(job.dataset, income_year=year)))


def _indexed(first: Scenario, second: Scenario, index: str) -> Scenario:
    earlier, later = first.job, second.job
    system, factor = indexed(earlier.system, later.system, later.dataset, index)
    message = f"The amounts of {earlier.system.name} are raised by a factor of {factor:.6g}, to {later.system.year}."
    system = replace(system, warnings=(*system.warnings, Problem("note", message)))
    return replace(first, job=replace(earlier, system=system, dataset=later.dataset))


def _named(scenarios: Sequence[Scenario]) -> list[Scenario]:
    """`name` is the baseline's name, and starts the others'."""
    names = [scenario.default_name for scenario in scenarios]
    if prefix := scenarios[0].options.destination.name:
        names = [prefix, *(f"{prefix}_{name.removeprefix(names[0] + '_')}" for name in names[1:])]
    return [scenario.named(name) for scenario, name in zip(scenarios, distinct(names), strict=True)]


def _report(comparison: Comparison) -> Report:
    return comparison.report


compare = short_form(run_compare, _report)
