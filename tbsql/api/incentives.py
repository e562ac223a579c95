"""`metr` and `gross`: work incentives, and the gross incomes that give net ones."""

from collections.abc import Mapping, Sequence
from typing import Unpack

from tbsql.analysis.incentives.earners import Trial
from tbsql.analysis.incentives.gross import Component, gross_up
from tbsql.analysis.incentives.metr import work_incentives
from tbsql.analysis.saved_data import check_saving, save_data
from tbsql.api.options import DataLike, FilePath, Files, RunOptions, SystemLike, listed, log, parse, watched
from tbsql.api.results import Outcome, as_frame, short_form
from tbsql.api.scenarios import analysing, begin, conclude, load_baseline
from tbsql.errors import ModelError

Words = str | Sequence[str]


@watched
def run_metr(
    system: SystemLike,
    data: DataLike = None,
    *,
    step: float = 0.03,
    earnings: Words = (),
    participation: bool = False,
    out_of_work: Mapping[str, str | float] | None = None,
    base: Files = None,
    **options: Unpack[RunOptions],
) -> Outcome:
    """Each earner's marginal effective tax rate, for a rise of `step` in their `earnings`, and its parts.

    With `participation`, also the participation tax rate and the net replacement rate. `out_of_work` gives formulas
    for other variables of someone who stops work, as in `{"bun": "0.6 * yem"}`. With `reforms` or `constants`, the
    rates are compared with those without them. Reforms in `base` go into both. The other options are `run`'s.
    """
    parsed = parse(options)
    scenario = begin(system, data, parsed.with_model(reforms=[*listed(base), *parsed.model.reforms]))
    changes = {name: str(value) for name, value in (out_of_work or {}).items()}
    trial = Trial(float(step), _words(earnings), participation, changes)
    baseline = None
    if parsed.model.reforms or parsed.model.constants:
        scenario = scenario.read_once()
        same_data = parsed.with_model(dataset=scenario.job.dataset.name, income_year=scenario.job.dataset.income_year)
        baseline = load_baseline(system, scenario.job.data, same_data, base).job
    with analysing():
        found = work_incentives(scenario.job, trial, baseline)
    return conclude(scenario, found.tables, found.problems)


@watched
def run_gross(
    system: SystemLike,
    data: DataLike = None,
    *,
    solve: Words,
    net: Words,
    observed: Words,
    losses: Words = (),
    scan: int = 0,
    save: FilePath | None = None,
    **options: Unpack[RunOptions],
) -> Outcome:
    """The input `solve` at which each person's formula `net` equals the column `observed`, and a status.

    Give lists of one length for several incomes at once. Those named in `losses` may be negative. `scan` tries that
    many more amounts for each person, and `save` writes the gross data to a file. The other options are `run`'s.
    """
    variables, columns, free = ([word.lower() for word in _words(words)] for words in (solve, observed, losses))
    if not len(variables) == len(_words(net)) == len(columns):
        raise ModelError("Give one net formula and one observed column for each variable to solve for.")
    for name in set(free) - set(variables):
        raise ModelError(f"{name} may have losses, but is not solved for.")
    if not 0 <= scan <= 1000:
        raise ModelError(f"scan must be from 0 to 1000, not {scan}.")
    scenario = begin(system, data, parse(options))
    check_saving(scenario.job.data, save)
    parts = zip(variables, _words(net), columns, strict=True)
    with analysing():
        found = gross_up(scenario.job, [Component(*part, may_be_negative=part[0] in free) for part in parts], int(scan))
    outcome = conclude(scenario.changed(data=found.data), {"gross": found.persons}, found.problems)
    log(save_data(found.data, save, found.problems))
    return outcome


def _words(words: Words) -> list[str]:
    return [str(word).strip() for word in listed(words)]


metr = short_form(run_metr, as_frame)
gross = short_form(run_gross, as_frame)
