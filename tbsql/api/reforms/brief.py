"""`compare` with the template `brief`: a scorecard, one year's comparison and its work incentives, put in words."""

import os
import shlex
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, cast

from tbsql.analysis.brief.evidence import Evidence, measures_of, work_under, year_to_show
from tbsql.analysis.brief.result import BriefReport
from tbsql.analysis.costing.window import over_the_years, score_year
from tbsql.analysis.groupings import MAPPED
from tbsql.analysis.report.result import Report
from tbsql.analysis.statistics.choices import choose
from tbsql.api.options import DataLike, FilePath, Files, Options, ReportOptions, SystemLike, listed
from tbsql.api.reforms.scorecard import Costed, Costing, packages_of, run_scorecard
from tbsql.api.report import tabulate
from tbsql.api.results import Run
from tbsql.api.scenarios import check_destination, in_folders, keep, load_baseline, reform_in, simulate_all
from tbsql.errors import ModelError
from tbsql.loader.reforms.files import read_reform
from tbsql.names import distinct
from tbsql.progress import part

_FIXED = ("convention", "income", "scale", "among", "variables", "describe", "aversions", "labels")
_REGION = "drgn1"
_LONGEST_TITLE = 60
_REPLICATED_HOUSEHOLDS = 500_000  # by default, in all replicates together
_FLAGS = {"constants": "set", "reforms": "reform", "switches": "switch", "addons": "addon", "tables": "table"}
_FLAGS |= {"responses": "response"}
_NOT_REPEATED = {"db", "name", "out", "out_format", "threads", "memory_limit", "keep", "progress", "cancel", "spark"}


def run_brief(
    system: SystemLike,
    reforms: Sequence[FilePath],
    data: DataLike,
    base: Files,
    options: Options,
    costing: Costing,
    choices: ReportOptions,
    command: str,
) -> tuple[tuple[Run, ...], Report]:
    """The reforms are the measures of one package. Its runs are those of the year that the brief shows."""
    for name in (name for name in _FIXED if choices.get(name)):
        hint = "Its measures' gains are by the default definitions. `tbsql report` takes it, on the runs."
        raise ModelError(f"A brief does not take --{name.removesuffix('s')}.", hint=hint)
    with part(0, 0.5):
        if costing.years:
            costed = run_scorecard(system, reforms, data, base, options, costing, choose(**choices))
        else:
            costed = _one_year(system, reforms, data, base, options, costing)
    at = costed.card.years.index(year_to_show(costed.card))
    package, change = costed.packages[at], reform_in(options, *reforms)
    baseline = costed.baselines[at].changed(system=package.baseline)
    reform = replace(baseline, options=replace(baseline.options, model=baseline.options.model.plus(change)))
    reform = reform.changed(system=package.system(package.everything))
    prefix = options.destination.name
    names = [f"{prefix}_baseline", f"{prefix}_reform"] if prefix else [baseline.default_name, reform.default_name]
    scenarios = [one.named(name) for one, name in zip((baseline, reform), distinct(names), strict=True)]
    check_destination(scenarios)
    with part(0.5, 0.6):
        by = choices.get("by") or baseline.job.system.report.by or _REGION  # so that the runs keep these columns
        runs = keep(in_folders(scenarios), simulate_all(scenarios), choose(**(choices | {"by": by})))
    with part(0.6, 0.85):
        settings = options.settings
        study = tabulate(runs, choose(**_with_defaults(choices, runs[0])), settings.threads, settings.memory_limit)
    with part(0.85, 1):
        work = work_under(baseline.job, reform.job)
    measures = list(measures_of(costed.packages))
    title, description = _heading(change.reforms, [measure.label for measure in measures], choices.get("title"))
    card = replace(costed.card, currency=study.baseline.source.currency)  # a project's is only what the user says
    evidence = Evidence(reform.job.system, title, description, measures, card, study, work, command)
    return (*costed.runs, *runs), BriefReport(evidence)


def _one_year(
    system: SystemLike, reforms: Sequence[FilePath], data: DataLike, base: Files, options: Options, costing: Costing
) -> Costed:
    baseline = load_baseline(system, data, options, base).read_once()
    check_destination([baseline])
    packages, said = packages_of([baseline], reform_in(options, *reforms))
    scored = score_year(baseline.job, packages[0], costing.method, costing.responses)
    card = replace(over_the_years(packages, [scored], said), method=costing.method)
    return Costed(replace(card, synthetic=baseline.job.data.synthetic), [], [baseline], packages)


def _with_defaults(choices: ReportOptions, run: Run) -> ReportOptions:
    """A brief has intervals, from fewer replicates the larger the sample, and goes by region if the data have one."""
    (households,) = run.sql("SELECT count(DISTINCT idhh) FROM inputs").iloc[0]
    usual: ReportOptions = {"replicates": max(20, min(200, _REPLICATED_HOUSEHOLDS // int(households)))}
    usual["labels"] = ["The baseline", "The reform"]  # as caveats name them
    kept = (table.schema.names for table in (run.simulation.inputs, run.record.added.get(MAPPED)) if table is not None)
    if not run.job.system.report.by and any(_REGION in names for names in kept):
        usual["by"] = _REGION
    return usual | cast(ReportOptions, {name: value for name, value in choices.items() if value not in (None, [])})


def _heading(files: Sequence[FilePath], measures: Sequence[str], title: str | None) -> tuple[str, str]:
    """The title, and what stands under it. Where a reform has no name, a short description serves as the title."""
    read = [read_reform(path) for path in files]
    description = " ".join(dict.fromkeys(reform.description for reform in read if reform.description))
    is_named = len(read) == 1 and read[0].name != Path(files[0]).stem
    if not (title or is_named) and description and len(description) <= _LONGEST_TITLE:
        return description.removesuffix("."), ""
    name = read[0].name.replace("_", " ") if len(read) == 1 else measures[0] if len(measures) == 1 else ""
    return title or name[:1].upper() + name[1:] or f"A package of {len(measures)} measures", description


def command_for(system: SystemLike, reforms: Sequence[FilePath], keywords: Mapping[str, Any]) -> str:
    """The command that does what this call of `compare` does. What is in memory is named by its kind."""
    words = ["tbsql", "compare", *map(_word, (system, *reforms))]
    for name, value in keywords.items():
        if value is not None and value is not False and name not in _NOT_REPEATED:
            words += _flags(name, value)
    return shlex.join(words)


def _flags(name: str, value: Any) -> Iterator[str]:
    flag = f"--{_FLAGS.get(name, name).replace('_', '-')}"
    if name == "method":
        yield from ["--stacked"] if value == "stacked" else []
    elif value is True:
        yield flag
    elif name == "years" and not isinstance(value, str | int):
        yield from (flag, f"{value[0]}:{value[-1]}")
    else:
        for item in listed(value):
            pairs = [f"{key}={one}" for key, one in item.items()] if isinstance(item, Mapping) else [_word(item)]
            yield from (word for pair in pairs for word in ("--deflator" if name == "real" else flag, pair))


def _word(item: object) -> str:
    return str(item) if isinstance(item, str | int | float | os.PathLike) else type(item).__name__.upper()
