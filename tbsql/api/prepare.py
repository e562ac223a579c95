"""From a system's name, data and options to a job: all that a run needs, loaded, with nothing computed."""

import os
import re
from dataclasses import replace
from pathlib import Path
from typing import cast

from tbsql.api.options import SYNTHETIC, DataLike, DataOptions, Options, SystemLike
from tbsql.api.resolve import dataset_of, resolve_system, with_some_dataset
from tbsql.compiler.static_check import survey
from tbsql.engine.job import Job, Settings
from tbsql.errors import ModelError, Problem
from tbsql.language.microdata import Microdata
from tbsql.language.system import Dataset, System
from tbsql.loader.companions import companion
from tbsql.loader.microdata.packaged import file_in_package
from tbsql.synthetic import population
from tbsql.synthetic.from_inputs import recipe_from_inputs
from tbsql.synthetic.generator import Population
from tbsql.synthetic.recipe import Recipe, read_recipe

SYNTHETIC_HOUSEHOLDS = 5000


def prepare(system: SystemLike, data: DataLike, options: Options) -> Job:
    settings = _with_engine(data, options)
    opened = None if data is None else open_data(data, options.data, settings)
    name = options.model.dataset or (opened.name if opened else None)
    resolved = resolve_system(system, replace(options.model, dataset=name))
    if opened is None and _lacks_its_data(resolved, options):
        resolved = with_some_dataset(system, options.model, resolved)
        resolved = replace(resolved, warnings=(*resolved.warnings, _stands_in(resolved)))
        opened, name = synthetic(resolved, options.data), resolved.default_dataset
    elif opened is None:
        is_made_up = options.data.households and not name and "synthetic" in resolved.datasets
        own = _own_data(resolved, name := "synthetic" if is_made_up else name)
        if own and own.file:
            opened, name = _open_own(resolved, own, options.data, settings), own.name
        else:
            opened = synthetic(resolved, options.data)
    if not opened.synthetic and (made_up := sorted(SYNTHETIC.intersection(options.given))):
        other = f"the data set {name}" if data is None else "--data"
        raise ModelError(f"--{made_up[0]} is for a synthetic population, so it cannot go with {other}.")
    return Job(resolved, opened, dataset_of(resolved, name or opened.name, options.model.income_year), settings)


def open_data(data: DataLike, how: DataOptions, settings: Settings) -> Microdata:
    if hasattr(type(data), "batches"):
        return cast(Microdata, data)
    if settings.engine != "spark":
        from tbsql.loader.microdata.opening import open_persons  # it loads Arrow

        return open_persons(data, how.reading)
    from tbsql.engine.spark.input import SparkFrame, open_for_spark

    return (SparkFrame if _spark_session(data) else open_for_spark)(data, how.reading)


def synthetic(system: System, how: DataOptions) -> Microdata:
    if reading := list(how.reading):
        raise ModelError(f"--{reading[0].replace('_', '-')} says how to read data, but there is no --data.")
    households, seed = how.households or SYNTHETIC_HOUSEHOLDS, 1 if how.seed is None else how.seed
    if system.declares_all and (recipe := recipe_of(system)):
        return Population(recipe, households, seed)
    return population(system, households, seed)


def recipe_of(system: System) -> Recipe | None:
    """The system's own. A EUROMOD model with none gets one made for it, since its inputs have standard names."""
    if path := companion(system, "synthetic.yaml"):
        return read_recipe(path)
    return recipe_from_inputs(system, survey(system, dataset_of(system, None)).inputs) if system.declares_all else None


def has_people(system: System) -> bool:
    """Whether it can run with no data given."""
    has_file = any(one.file for one in system.datasets.values())
    return has_file or system.declares_all or companion(system, "synthetic.yaml") is not None


def _lacks_its_data(system: System, options: Options) -> bool:
    """A EUROMOD model seldom comes with its data, which are confidential. One that the user names must be there."""
    own = system.datasets.get(system.default_dataset)
    is_missing = not (own and own.file and Path(own.file).exists()) and not options.model.dataset
    return system.declares_all and (is_missing or bool(SYNTHETIC.intersection(options.given)))


def _stands_in(system: System) -> Problem:
    present = [one.name for one in system.datasets.values() if one.file and Path(one.file).exists()]
    name = dataset_of(system, None).name or "its data"
    hint = "For real results, give --data FILE" + (f", or --dataset {' or '.join(present)}." if present else ".")
    return Problem("warning", f"Made-up people stand in for {name}.", hint=hint, caveat=True)


def _own_data(system: System, name: str | None) -> Dataset | None:
    """A project names its data files, but seldom comes with them: they are confidential."""
    own = system.datasets.get((name or system.default_dataset).lower().removesuffix(".txt"))
    files = {one.name: Path(one.file) for one in system.datasets.values() if one.file}
    if not files or (own and (own.package or own.name == "synthetic" or (own.file and files[own.name].exists()))):
        return own
    present = [name for name, file in files.items() if file.exists()]
    hint = "Give --data FILE" + (f", or --dataset {' or '.join(present)}." if present else ".")
    or_made_up = " With --households N, made-up people stand in." if system.declares_all else ""
    if own and own.file:
        raise ModelError(f"{system.name} runs on {own.name}, but there is no file {own.file}. {hint}{or_made_up}")
    cause = f"has no data set {name}" if name else "marks no data set as its best match"
    raise ModelError(f"{system.name} {cause}. {hint}")


def _open_own(system: System, own: Dataset, how: DataOptions, settings: Settings) -> Microdata:
    file = file_in_package(own.package, own.file, system.name) if own.package else own.file
    return open_data(file, replace(how, reading={"map": own.map, **how.reading}) if own.map else how, settings)


def _spark_session(data: DataLike) -> object:
    """The session of a Spark DataFrame, and None for any other data."""
    return getattr(data, "sparkSession", None) if type(data).__module__.startswith("pyspark.sql.") else None


def _with_engine(data: DataLike, options: Options) -> Settings:
    """A session or a DataFrame of Spark's chooses that engine. An option that the engine cannot honour is refused."""
    settings, given, db = options.settings, options.given, options.destination.db
    session = settings.spark or _spark_session(data)
    if given.get("engine", "duckdb" if session is None else "spark") == "duckdb":
        if session is not None:
            raise ModelError("A SparkSession or a Spark DataFrame needs engine='spark', not 'duckdb'.")
        if unused := [name for name in ("master", "parts") if name in given]:
            raise ModelError(f"--{unused[0]} is for Spark. Add --engine spark, or leave it out.")
        return settings
    from tbsql.engine.parts import default_root
    from tbsql.engine.spark.session import require_spark

    require_spark()
    if session is not None and (fixed := [name for name in ("master", "threads") if name in given]):
        raise ModelError(f"{fixed[0]} cannot change a SparkSession that exists. Leave it out.")
    if settings.master and settings.threads:
        raise ModelError("--threads cannot go with --master: the cluster sets the cores, as with spark.cores.max.")
    _refuse_address("data", data, " In Python, the data may also be spark.read.parquet(address).")
    _refuse_address("parts", given.get("parts"))
    parts = settings.parts or (default_root(Path(db)) if db else None)
    if parts and isinstance(data, str | os.PathLike) and parts.is_relative_to(Path(data).expanduser().resolve()):
        raise ModelError(
            f"The results would go to {parts}, and be read as data next time. Give --parts another folder."
        )
    return replace(settings, engine="spark", spark=session, parts=parts)


def _refuse_address(option: str, place: object, hint: str = "") -> None:
    if isinstance(place, str | os.PathLike) and re.match(r"[\w+]{2,}:/", os.fspath(place)):
        raise ModelError(f"--{option} takes a path, and {place} is an address. Mount it on every machine.{hint}")
