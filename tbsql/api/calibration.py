"""Bringing data and a system into line with external figures: uprating factors, take-up and weights."""

from __future__ import annotations

import math
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

import pyarrow as pa

from tbsql.api.options import (
    DataLike,
    FilePath,
    RunOptions,
    SystemLike,
    dataset_of,
    normalise,
    open_data,
    resolve_system,
)
from tbsql.api.outcome import Outcome, as_frame, begin, check_saving, conclude, log, save_data
from tbsql.errors import ModelError, Position, Problem

if TYPE_CHECKING:
    import pandas as pd


def factors(system: SystemLike, data: DataLike = None, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """The factor by which each money input of a data set is uprated, and the growth of each index."""
    table, problems = find_factors(system, data, **options)
    log(problems)
    frame: pd.DataFrame = table.to_pandas()
    return frame


def find_factors(system: SystemLike, data: DataLike, **options: Unpack[RunOptions]) -> tuple[pa.Table, list[Problem]]:
    from tbsql.analysis.calibration.factors import factors_table

    options = normalise(options)
    microdata = None if data is None else open_data(data, **options)
    options["dataset"] = options.get("dataset") or (microdata.name if microdata else None)
    loaded = resolve_system(system, **options)
    name = options["dataset"] or loaded.default_dataset or next(iter(loaded.datasets), "synthetic")
    dataset = dataset_of(loaded, name, options.get("income_year"))
    someone = open_data(pa.table({"idhh": [1], "idperson": [1]}))
    table, problems = factors_table(loaded, dataset, microdata.columns if microdata else None, someone)
    about = Problem("note", f"{loaded.name} uprates the data set {name} from {dataset.income_year} to {loaded.year}.")
    return table, [*loaded.warnings, *problems, about]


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
    from tbsql.analysis.calibration.takeup import calibrate
    from tbsql.language.reforms.shocks import Takeup

    if (rate is None) == (caseload is None):
        raise ModelError("Give either a rate or a caseload.")
    if not (0 <= (rate or 0) <= 1 and 0 <= (caseload or 0) < math.inf):
        raise ModelError("A rate is between 0 and 1, and a caseload is 0 or more.")
    job, options = begin(system, data, options, "_takeup")
    found = calibrate(job, Takeup(benefit, unit=unit, position=Position("--benefit")), rate, caseload)
    tables = {"takeup": found.summary, "takeup_units": found.units}
    return conclude(replace(job, system=found.system), tables, found.problems, options)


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
    from tbsql.analysis.calibration.raking import rake
    from tbsql.loader.reforms.targets import read_targets

    wanted = read_targets(Path(targets))
    job, options = begin(system, data, options, "_reweighted")
    check_saving(job.data, save)
    found = rake(job, wanted)
    tables = {"weights": found.weights, "margins": found.margins}
    outcome = conclude(replace(job, data=found.data), tables, found.problems, options)
    save_data(outcome, save)
    return outcome


takeup = as_frame(run_takeup, "takeup")
reweight = as_frame(run_reweight, "reweight")
