"""From a system's name and the model's options to the system itself. It needs neither the compiler nor the engine."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from tbsql.api.options import ModelOptions, SystemLike, YearsLike, window
from tbsql.errors import ModelError
from tbsql.language.system import Dataset, System
from tbsql.language.years import in_year, split_year, years_of
from tbsql.loader.reforms.files import apply_reforms
from tbsql.loader.systems import load_system


def resolve_system(system: SystemLike, model: ModelOptions) -> System:
    """Load a system with its extensions, add-ons and tables, and apply reforms and constants to it."""
    system, own_year = split_year(system) if isinstance(system, str) else (system, None)
    year = own_year or (model.year and int(model.year))
    if not isinstance(system, System):
        system = load_system(
            system if isinstance(system, str) else Path(system),
            project=Path(model.project) if model.project else None,
            dataset=model.dataset,
            switches={name: _on_or_off(state) for name, state in model.switches.items()},
            addons=model.addons,
            tables={name: Path(file) for name, file in model.tables.items()},
            year=year,
            income_year=model.income_year,
        )
    elif late := [name for name in ("switches", "addons", "tables", "project") if getattr(model, name)]:
        raise ModelError(f"{late[0]} cannot be applied to a system that is already loaded. Give its name or file.")
    elif year:
        system = in_year(system, year)
    if model.reforms or model.constants:
        system = apply_reforms(system, model.reforms, model.constants)
    return replace(system, draws=model.draws) if model.draws else system


def _on_or_off(state: str | bool) -> str:
    return state if isinstance(state, str) else "on" if state else "off"


def dataset_of(system: System, name: str | None, income_year: int | None = None) -> Dataset:
    """What the system knows of a data set. Its income year is the option's, else the system's for it, else its own."""
    name = name or system.default_dataset
    dataset = system.datasets.get(name.lower().removesuffix(".txt"), Dataset(name))
    return replace(dataset, income_year=income_year or dataset.income_year or system.usual_year)


def with_some_dataset(system: SystemLike, model: ModelOptions, resolved: System) -> System:
    """A EUROMOD model needs the name of one of its data sets. Without a best match, take the nearest in year."""
    if resolved.default_dataset or not (resolved.declares_all and resolved.datasets):
        return resolved
    key = min(resolved.datasets, key=lambda key: abs((resolved.datasets[key].income_year or 0) - resolved.year))
    return replace(resolve_system(system, replace(model, dataset=key)), default_dataset=key)


def each_year(
    system: SystemLike, model: ModelOptions, resolved: System, years: YearsLike | None = None
) -> list[System]:
    """The system in each of `years`. By default these are all that it has, unless one was asked for."""
    is_one = model.year or resolved.year != resolved.usual_year or len(years_of(resolved)) == 1
    if not years and (is_one or (isinstance(system, System) and system.years and system.years.pinned)):
        return [resolved]
    return [
        resolve_system(system, replace(model, year=year))
        for year in (window(years, model) if years else years_of(resolved))
    ]


def with_lasting_warnings(years: Sequence[System]) -> System:
    """The last of them, without what is said of some years alone, such as that a reform is not yet in force."""
    return replace(
        years[-1], warnings=tuple(one for one in years[-1].warnings if all(one in year.warnings for year in years))
    )
