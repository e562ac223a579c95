"""`compare` with `years`: a scorecard, with each measure's cost in each year."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple, TypedDict

import pyarrow as pa

from tbsql.analysis.calibration.weighting import CANNOT_BE_COSTED
from tbsql.analysis.costing.scorecard import TOTAL, Method, Scorecard
from tbsql.analysis.costing.window import Package, ScoredYear, over_the_years, score_year
from tbsql.analysis.statistics.choices import Choices, choose
from tbsql.analysis.statistics.sources import options_in_words
from tbsql.api.options import DataLike, FilePath, Files, ModelOptions, Options, SystemLike, YearsLike, window
from tbsql.api.reforms.years import read_ahead, yearly_baselines
from tbsql.api.results import Run
from tbsql.api.scenarios import Scenario, analysing, check_destination, keep, reform_in, run_all
from tbsql.engine.simulation import Rows, Simulation
from tbsql.errors import ModelError, Position, Problem
from tbsql.language.reforms.drag import fully_indexed
from tbsql.language.reforms.indexing import index_named
from tbsql.language.reforms.uprating import growth
from tbsql.language.reforms.weights import targets_of
from tbsql.language.responses import Responses
from tbsql.language.years import describe_years
from tbsql.loader.reforms.files import Measure, measures_set, read_reform
from tbsql.names import distinct
from tbsql.progress import in_steps

DRAG = "fiscal drag"


_LAYOUT = ("title", "flag_under", "hide_under", "seed", "template")


class ScorecardOptions(TypedDict, total=False):
    years: YearsLike | None
    method: Method | None
    real: bool | str  # in the first year's prices; a name says by which series
    keep: bool  # also store each year's persons


@dataclass(frozen=True)
class Costing:
    years: YearsLike = ()  # a brief may have none
    method: Method = "shapley"
    real: bool | str = False
    keep: bool = False
    index: str | None = None
    responses: Responses | None = None


class Costed(NamedTuple):
    card: Scorecard
    runs: list[Run]  # that were stored. The last has the scorecard's tables, and no persons.
    baselines: list[Scenario]  # of each year
    packages: list[Package]


def costing_in(keywords: dict[str, Any], index: str | float | None) -> Costing | None:
    """Take a scorecard's options out of a call's. Only a brief has one without `years`."""
    given = {name: keywords.pop(name, None) for name in ScorecardOptions.__annotations__}
    given = {name: value for name, value in given.items() if value not in (None, False)}
    if given.get("method", "shapley") not in ("shapley", "stacked"):
        raise ModelError(f"method must be shapley or stacked, not {given['method']!r}.")
    if keywords.get("template") == "brief" and set(given) <= {"method"} and index is None:
        return Costing(**given)
    if given and "years" not in given:
        flag = next(iter(given)).replace("method", "stacked")
        raise ModelError(f"--{flag} is for a scorecard. Add --years FIRST:LAST.")
    return Costing(**given, index=None if index is None else str(index)) if given else None


def layout_choices(options: Mapping[str, Any]) -> Choices:
    """A scorecard's statistics follow the default definitions, so an option that would change them is refused."""
    for name in (name for name, value in options.items() if name not in _LAYOUT and value not in (None, False)):
        hint = "Store each year's persons with --keep, and give it to `tbsql report` on the runs of one year."
        raise ModelError(f"A scorecard does not take --{name.replace('_', '-')}.", hint=hint)
    return choose(**options)


def run_scorecard(
    system: SystemLike,
    reforms: Sequence[FilePath],
    data: DataLike,
    base: Files,
    options: Options,
    costing: Costing,
    choices: Choices | None = None,
) -> Costed:
    if options.destination.out and not costing.keep:
        raise ModelError("--out writes each year's persons, so it needs --keep. For the scorecard, give --output FILE.")
    years, change = window(costing.years, options.model), reform_in(options, *reforms)
    baselines = yearly_baselines(system, data, options, base, years)
    packages, said = packages_of(baselines, change, costing.index)
    deflator = _deflator(baselines[-1], costing.real)
    prices = [growth(baselines[-1].job.system, deflator or "1", years[0], year, Position("--real")) for year in years]
    summary = replace(baselines[0], options=replace(options, model=baselines[0].options.model.plus(change)))
    summary = summary.named(
        options.destination.name
        or summary.name_from(summary.job.system.name) + ("_drag" if costing.index else "_scorecard")
    )
    check_destination([summary])
    runs: list[Run] = []

    def score(n: int) -> ScoredYear:
        baseline, package = baselines[n].changed(system=packages[n].baseline), packages[n]
        if costing.keep:
            runs.extend(run_all(_to_keep(baseline, package, summary), choices))
        return score_year(baseline.job, package, costing.method, costing.responses).deflated(prices[n])

    with analysing():
        card = over_the_years(packages, in_steps(score, range(len(years))), said)
    card = replace(card, method=costing.method, about=_about(baselines, summary), synthetic=summary.job.data.synthetic)
    if deflator:
        card = replace(card, prices=f"{years[0]} prices, by {deflator}")
        card = replace(card, problems=[*card.problems, Problem("note", f"Amounts are in {card.prices}.", caveat=True)])
    nobody = Simulation((), Rows(pa.schema([("idhh", pa.int64())]), []), {}, (), tuple(card.problems))
    summary = summary.sent_to(replace(summary.options.destination, out=None, out_format=None))
    return Costed(card, [*runs, *keep([summary.adding(card.tables())], [nobody], choices)], baselines, packages)


def packages_of(
    baselines: Sequence[Scenario], change: ModelOptions, index: str | None = None
) -> tuple[list[Package], list[Problem]]:
    """The measures in each baseline's year, and the warnings of their files."""
    parts, said = read_package(change.reforms, change.constants)
    packages = [_package(baseline, parts, index, baselines[0].job.system.year) for baseline in baselines]
    if not packages[0].measures:
        raise ModelError("There is nothing to cost. Give a reform file, --set, or --index for fiscal drag.")
    if any(targets_of(one.system(one.everything), baselines[0].job.dataset) for one in packages):
        raise ModelError(CANNOT_BE_COSTED)
    read_ahead(baselines[0], [package.system(package.everything) for package in packages])
    if base := [Path(file).name for file in baselines[0].options.model.reforms]:
        message = f"The baseline is not {baselines[0].job.system.name} as it stands: it has {', '.join(base)}."
        said.append(Problem("note", message, caveat=True))
    return packages, said


def read_package(
    reforms: Sequence[FilePath], constants: Mapping[str, str | float]
) -> tuple[list[Measure], list[Problem]]:
    """Each file, each of a file's `measures` and each constant is a measure. Return them with the files' warnings."""
    read = [read_reform(path) for path in reforms]
    parts = [*(measure for reform in read for measure in reform.measures), *measures_set(constants)]
    names = iter(distinct((part.name for part in parts if not part.is_groundwork), taken=[TOTAL, DRAG]))
    parts = [part if part.is_groundwork else replace(part, name=next(names)) for part in parts]
    return parts, [warning for reform in read for warning in reform.warnings]


def _package(baseline: Scenario, parts: Sequence[Measure], index: str | None, first: int) -> Package:
    """With an index, the baseline is the law fully indexed, and the first measure goes back to the law as it stands."""
    law = baseline.job.system
    if index is None:
        return Package(law, parts)
    if not law.years:
        hint = "For a project, give --index with two of its systems, and no --years."
        raise ModelError(f"{law.name} has no dated law to index.", hint=hint)
    series = index_named(law, index)
    indexed = fully_indexed(law, series, first)
    about = f"The law as it stands, against the same law with every amount following {series} after {first}"
    drag = Measure(DRAG, (lambda system: replace(law, warnings=system.warnings),), description=about)
    return Package(indexed, [drag, *parts])


def _deflator(last: Scenario, real: bool | str) -> str:
    return index_named(last.job.system, "prices" if real is True else real, "--deflator") if real else ""


def _to_keep(baseline: Scenario, package: Package, summary: Scenario) -> list[Scenario]:
    stem = f"{summary.name}_{baseline.job.system.year}"
    reformed = replace(baseline, options=summary.options.with_model(year=baseline.job.system.year))
    return [baseline.named(f"{stem}_baseline"), reformed.changed(system=package.system(package.everything)).named(stem)]


def _about(baselines: Sequence[Scenario], summary: Scenario) -> dict[str, str]:
    jobs = [baseline.job for baseline in baselines]
    years = describe_years(range(jobs[0].system.year, jobs[-1].system.year + 1))
    names = ", ".join(dict.fromkeys(job.system.name for job in jobs))
    sources = (f"{job.data.source}, incomes of {job.dataset.income_year}" for job in jobs)
    return {
        "System": f"{names} ({years})",
        "Data": "; ".join(dict.fromkeys(sources)),
        "Options": options_in_words(replace(summary.options.model, year=None).given()),
    }
