"""`factors`, `takeup`, `reweight` and `validate`: a system and its data beside figures from elsewhere."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal, Unpack

import pyarrow as pa

from tbsql.analysis.calibration.factors import factors_table
from tbsql.analysis.calibration.raking import rake
from tbsql.analysis.calibration.takeup import calibrate
from tbsql.analysis.saved_data import check_saving, save_data
from tbsql.analysis.validation import validation_tables
from tbsql.api.options import MODEL, READING, DataLike, FilePath, RunOptions, SystemLike, log, parse, watched
from tbsql.api.prepare import open_data
from tbsql.api.resolve import dataset_of, resolve_system
from tbsql.api.results import Answer, Outcome, Run, as_frame, short_form
from tbsql.api.scenarios import analysing, begin, conclude, keep, simulate_all
from tbsql.engine.job import Job
from tbsql.errors import ModelError, Position, Problem
from tbsql.language.reforms.shocks import Takeup
from tbsql.language.reforms.weights import with_weights_as_given
from tbsql.loader.companions import companion
from tbsql.loader.microdata import open_microdata
from tbsql.loader.published import ExternalFigures, Pair, Selection, read_published
from tbsql.loader.reforms.targets import read_targets

if TYPE_CHECKING:
    import pandas as pd


def run_factors(system: SystemLike, data: DataLike = None, **options: Unpack[RunOptions]) -> Answer:
    """The factor by which each money input of a data set is uprated, and the growth of each index."""
    parsed = parse(options, "factors", MODEL if data is None else MODEL | READING)
    microdata = None if data is None else open_data(data, parsed.data, parsed.settings)
    model = replace(parsed.model, dataset=parsed.model.dataset or (microdata.name if microdata else None))
    loaded = resolve_system(system, model)
    name = model.dataset or loaded.default_dataset or next(iter(loaded.datasets), "synthetic")
    dataset = dataset_of(loaded, name, model.income_year)
    someone = open_microdata(pa.table({"idhh": [1], "idperson": [1]}))
    table, problems = factors_table(loaded, dataset, microdata.columns if microdata else None, someone)
    about = Problem("note", f"{loaded.name} uprates the data set {name} from {dataset.income_year} to {loaded.year}.")
    return Answer(table, [*loaded.warnings, *problems, about])


@watched
def run_takeup(
    system: SystemLike,
    data: DataLike = None,
    *,
    benefit: str,
    rate: float | None = None,
    caseload: float | None = None,
    unit: str = "",
    **options: Unpack[RunOptions],
) -> Outcome:
    """Run a system with a benefit claimed at `rate`, or at the rate that gives `caseload` weighted units.

    `unit` is the assessment unit that claims. The other options are `run`'s.
    """
    if (rate is None) == (caseload is None):
        raise ModelError("Give either a rate or a caseload.")
    if not (0 <= (rate or 0) <= 1 and 0 <= (caseload or 0) < math.inf):
        raise ModelError("A rate is between 0 and 1, and a caseload is 0 or more.")
    scenario = begin(system, data, parse(options), "_takeup")
    with analysing():
        found = calibrate(scenario.job, Takeup(benefit, unit=unit, position=Position("--benefit")), rate, caseload)
    tables = {"takeup": found.summary, "takeup_units": found.units}
    return conclude(scenario.changed(system=found.system), tables, found.problems)


@watched
def run_reweight(
    system: SystemLike,
    data: DataLike = None,
    *,
    targets: FilePath,
    save: FilePath | None = None,
    **options: Unpack[RunOptions],
) -> Outcome:
    """Each person's weight after raking to the totals in the file `targets`.

    The run has the new weights, and `save` writes the data with them. The other options are `run`'s.
    """
    wanted = read_targets(Path(targets))
    scenario = begin(system, data, parse(options), "_reweighted")
    check_saving(scenario.job.data, save)
    if not (wanted := wanted.of_year(scenario.job.system.year)).margins:
        raise ModelError(f"{targets} has no total for {scenario.job.system.year}. Choose another year with --year.")
    with analysing():
        found = rake(scenario.job, wanted)
    tables = {"weights": found.weights, "margins": found.margins}
    outcome = conclude(scenario.changed(with_weights_as_given(scenario.job.system), found.data), tables, found.problems)
    log(save_data(found.data, save, found.problems))
    return outcome


factors = short_form(run_factors, as_frame)
takeup = short_form(run_takeup, as_frame)
reweight = short_form(run_reweight, as_frame)


@dataclass(frozen=True)
class Validation:
    figures: pd.DataFrame  # simulated, external and their ratio, for each figure
    reported: pd.DataFrame  # for each comparison, a row for all and one for each decile; amounts are yearly
    problems: tuple[Problem, ...]
    run: Run


@watched
def validate(
    system: SystemLike,
    data: DataLike = None,
    *,
    against: FilePath | None = None,
    simulated: str | None = None,
    reported: str | None = None,
    per: Literal["person", "household"] | None = None,
    where: str | None = None,
    **options: Unpack[RunOptions],
) -> Validation:
    """Run a system and compare it with the figures in `against`, or its `simulated` amount with a `reported` one.

    With neither, the figures are those in `published.yaml`, beside the system's file.
    """
    scenario = begin(system, data, parse(options))
    published = _chosen(scenario.job, against, _own_pair(simulated, reported, per, where))
    with analysing():
        simulations = simulate_all([scenario])
    figures, compared, said = validation_tables(scenario.job, simulations[0], published)
    (run,) = keep([scenario.adding({"validation": figures, "validation_reported": compared}, said)], simulations)
    return Validation(figures, compared, run.problems, run)


def _own_pair(simulated: str | None, reported: str | None, per: str | None, where: str | None) -> list[Pair]:
    if per not in (None, "person", "household"):
        raise ModelError(f"per is person or household, not {per}.")
    if simulated and reported:
        return [Pair(f"{simulated} against {reported}", simulated, reported, Selection(per or "person", where or ""))]
    if simulated or reported or per or where:
        raise ModelError("--simulated and --reported go together, and --per and --where go with them.")
    return []


def _chosen(job: Job, against: FilePath | None, pairs: list[Pair]) -> ExternalFigures:
    path = Path(against) if against else None if pairs else companion(job.system, "published.yaml")
    if path is None and not pairs:
        hint = "Give a file with --against, or two columns with --simulated and --reported."
        raise ModelError(f"{job.system.name} comes with no published figures.", hint=hint)
    published = read_published(path, job.system.year) if path else ExternalFigures()
    return ExternalFigures(published.figures, published.pairs + pairs)
