"""A window of years, and a baseline in each of them."""

from collections.abc import Sequence
from typing import TypeAlias

from tbsql.analysis.read_once import ReadOnce
from tbsql.api.options import DataLike, Files, ModelOptions, Options, SystemLike
from tbsql.api.scenarios import Scenario, load_baseline
from tbsql.errors import ModelError, Position
from tbsql.language import spine
from tbsql.language.system import System
from tbsql.language.years import parse_years

YearsLike: TypeAlias = str | Sequence[int]  # "2026:2030", (2026, 2030) or range(2026, 2031)


def window(years: YearsLike, model: ModelOptions) -> range:
    """The years from the first to the last, both included."""
    if model.year:
        raise ModelError("--year and --years cannot go together. Give one of them.")
    given = [str(one) for one in ([years] if isinstance(years, str | int) else years)]
    if len(given) > 2 and given == list(map(str, parse_years(f"{given[0]}:{given[-1]}", Position("--years")))):
        given = [given[0], given[-1]]
    return parse_years(":".join(given), Position("--years"))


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
