"""A baseline in each year of a window."""

from collections.abc import Sequence

from tbsql.analysis.read_once import ReadOnce
from tbsql.api.options import DataLike, Files, ModelOptions, Options, SystemLike
from tbsql.api.scenarios import Scenario, load_baseline
from tbsql.errors import ModelError
from tbsql.language import spine
from tbsql.language.system import System


def yearly_baselines(system: SystemLike, data: DataLike, options: Options, base: Files, years: range) -> list[Scenario]:
    """All run on the same data, which are read once. Without data, a project's systems each run on their own."""
    if options.model.project and data is None:
        found = [load_baseline(system, None, options.with_model(year=year), base) for year in years]
    else:
        first = load_baseline(system, data, options.with_model(year=years[0]), base).read_once()
        found = [first, *(first.vary(ModelOptions(year=year)) for year in years[1:])]
    if [scenario.job.system.year for scenario in found] != list(years):
        raise ModelError(f"{system} names one year, so it cannot go with --years.")
    return found


def read_ahead(first: Scenario, systems: Sequence[System]) -> None:
    """Have the first pass also keep the columns that only later ones name, such as each year's weights."""

    def named(system: System) -> set[str]:
        return {name for _, function in spine.running(system) for name in spine.mentioned(function)}

    if isinstance(data := first.people, ReadOnce):
        data.expect(set().union(*map(named, systems)) - named(first.job.system))
