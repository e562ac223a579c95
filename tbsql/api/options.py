"""The options of a run, and the job that they describe.

The command line imports this module before it knows what it will do, so the loaders are imported where they are used.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, Unpack, cast

from tbsql.errors import ModelError, did_you_mean
from tbsql.loader.microdata.options import ReadOptions

if TYPE_CHECKING:
    from tbsql.engine.job import Job, Settings
    from tbsql.language.microdata import Microdata
    from tbsql.language.system import Dataset, System

DEFAULT_DB = "tbsql.duckdb"
SYNTHETIC_HOUSEHOLDS = 5000

FilePath: TypeAlias = str | os.PathLike[str]
SystemLike: TypeAlias = "FilePath | System"
DataLike: TypeAlias = Any  # a path, a pandas, Arrow or Spark table, or Microdata


class RunOptions(ReadOptions, total=False):
    """`tbsql run`'s options, as keywords. An option that is None is not given."""

    dataset: str | None
    income_year: int | None
    constants: Mapping[str, str | float] | None
    reforms: Sequence[FilePath] | None
    switches: Mapping[str, str | bool] | None
    addons: Sequence[str] | None
    project: FilePath | None
    tables: Mapping[str, FilePath] | None
    draws: Literal["euromod", "keyed"] | None

    households: int | None
    seed: int | None

    db: FilePath | None
    name: str | None
    out: FilePath | None
    out_format: Literal["euromod", "csv", "parquet", "stata"] | None

    steps: bool
    threads: int | None
    memory_limit: str | int | None
    chunk_persons: int | None
    engine: Literal["duckdb", "spark"] | None
    master: str | None
    spark: Any
    parts: FilePath | None
    profile: bool
    progress: Callable[[float], None] | None


_AS_FLAGS = {"set": "constants", "reform": "reforms", "switch": "switches", "addon": "addons", "table": "tables"}
_CHOICES = {
    "draws": ("euromod", "keyed"),
    "engine": ("duckdb", "spark"),
    "out_format": ("euromod", "csv", "parquet", "stata"),
}
_COUNTS = ("threads", "chunk_persons", "households", "income_year")
_UNITS = {"": 1, "k": 10**3, "m": 10**6, "g": 10**9, "t": 10**12, "ki": 2**10, "mi": 2**20, "gi": 2**30, "ti": 2**40}


def normalise(options: Mapping[str, Any]) -> RunOptions:
    """Check the options, and give each one spelling: `reform="a.yaml"` is `reforms=["a.yaml"]`."""
    found: dict[str, Any] = {}
    for word, value in options.items():
        name = _AS_FLAGS.get(word, word)
        if name not in RunOptions.__annotations__ or name in found:
            hint = did_you_mean(word, RunOptions.__annotations__)
            raise TypeError(f"{name} is given twice." if name in found else f"There is no option {word}. {hint}")
        if value is not None:
            found[name] = _checked(name, value)
    return cast(RunOptions, found)


def _checked(name: str, value: Any) -> Any:
    if name in _CHOICES and value not in _CHOICES[name]:
        raise ModelError(f"{name} must be {' or '.join(_CHOICES[name])}, not {value!r}.")
    if name in _COUNTS and not (hasattr(value, "__index__") and value > 0):
        raise ModelError(f"{name} must be a whole number above 0, not {value!r}.")
    if name in ("constants", "switches", "tables") and not isinstance(value, Mapping):
        raise ModelError(f"{name} must be a dict of names and values, not {value!r}.")
    if name in ("reforms", "addons"):
        return list(value) if isinstance(value, list | tuple) else [value]
    return value


def parse_size(size: str | int | None) -> int | None:
    """Read an amount of memory such as `2GB` or `512MiB`. A number from Python is in bytes."""
    if size is None or isinstance(size, int):
        return size
    found = re.fullmatch(r"\s*(\d{1,15}(?:\.\d+)?)\s*(?:([kmgt]i?)b?|b)\s*", str(size).lower())
    if not found or not float(found[1]):
        raise ModelError(f"{size!r} is not an amount of memory. Write it as 2GB or 500MB.")
    return int(float(found[1]) * _UNITS[found[2] or ""])


def prepare(system: SystemLike, data: DataLike = None, **options: Unpack[RunOptions]) -> Job:
    """Load all that a run needs, and compute nothing. Options that concern the result (`db`, `out`) are ignored."""
    from tbsql.engine.job import Job

    options = normalise(options)
    options |= _engine(data, options)
    microdata = None if data is None else open_data(data, **options)
    if microdata is not None:
        options["dataset"] = options.get("dataset") or microdata.name
    resolved = resolve_system(system, **options)
    name = options.get("dataset")
    if microdata is None:
        own = _own_data(resolved, name)
        microdata = open_data(own.file, **options) if own and own.file else _synthetic(resolved, options)
        name = own.name if own and own.file else name
    elif not microdata.synthetic and (made_up := [option for option in ("households", "seed") if option in options]):
        raise ModelError(f"--{made_up[0]} is for a synthetic population, so it cannot go with --data.")
    dataset = dataset_of(resolved, name or microdata.name, options.get("income_year"))
    return Job(resolved, microdata, dataset, _settings(options))


def resolve_system(system: SystemLike, **options: Unpack[RunOptions]) -> System:
    """Load a system with its extensions, add-ons and tables, and apply reforms and constants to it."""
    from tbsql.language.system import System

    options = normalise(options)
    if not isinstance(system, System):
        system = _load(system, options)
    elif late := [name for name in ("switches", "addons", "tables", "project") if options.get(name)]:
        raise ModelError(f"{late[0]} cannot be applied to a system that is already loaded. Give its name or file.")
    if options.get("reforms") or options.get("constants"):
        from tbsql.loader.reforms.files import apply_reforms

        constants = {name: str(value) for name, value in (options.get("constants") or {}).items()}
        system = apply_reforms(system, options.get("reforms") or [], constants)
    return replace(system, draws=draws) if (draws := options.get("draws")) else system


def _load(system: FilePath, options: RunOptions) -> System:
    from tbsql.loader.systems import load_system

    project = options.get("project")
    return load_system(
        system if isinstance(system, str) else Path(system),
        project=Path(project) if project else None,
        dataset=options.get("dataset"),
        switches={name: _on_or_off(state) for name, state in (options.get("switches") or {}).items()},
        addons=options.get("addons") or (),
        tables={name: Path(file) for name, file in (options.get("tables") or {}).items()},
    )


def _on_or_off(state: str | bool) -> str:
    return state if isinstance(state, str) else "on" if state else "off"


def open_data(data: DataLike, **options: Unpack[RunOptions]) -> Microdata:
    if hasattr(type(data), "batches"):
        return cast("Microdata", data)
    from tbsql.loader.microdata import open_microdata

    reading: dict[str, Any] = {name: value for name, value in options.items() if name in ReadOptions.__annotations__}
    if options.get("engine") != "spark":
        return open_microdata(data, **reading)
    from tbsql.engine.spark.input import SparkFrame, open_for_spark

    return (SparkFrame if _is_spark_frame(data) else open_for_spark)(data, cast(ReadOptions, reading))


def _is_spark_frame(data: DataLike) -> bool:
    return type(data).__module__.startswith("pyspark.sql.") and hasattr(type(data), "sparkSession")


def _engine(data: DataLike, options: RunOptions) -> RunOptions:
    """A session or a DataFrame of Spark's chooses that engine. An option that the engine cannot honour is refused."""
    session = options.get("spark") or (data.sparkSession if _is_spark_frame(data) else None)
    if options.get("engine", "duckdb" if session is None else "spark") == "duckdb":
        if session is not None:
            raise ModelError("A SparkSession or a Spark DataFrame needs engine='spark', not 'duckdb'.")
        if unused := [name for name in ("master", "parts") if name in options]:
            raise ModelError(f"--{unused[0]} is for Spark. Add --engine spark, or leave it out.")
        return {}
    from tbsql.engine.spark.session import require_spark

    require_spark()
    if session is not None and (fixed := [name for name in ("master", "threads") if name in options]):
        raise ModelError(f"{fixed[0]} cannot change a SparkSession that exists. Leave it out.")
    if "master" in options and "threads" in options:
        raise ModelError("--threads cannot go with --master: the cluster sets the cores, as with spark.cores.max.")
    _check_places(data, options)
    return {"engine": "spark"} if session is None else {"engine": "spark", "spark": session}


def _check_places(data: DataLike, options: RunOptions) -> None:
    for name, place in (("data", data), ("parts", options.get("parts"))):
        if isinstance(place, str | os.PathLike) and re.match(r"[\w+]{2,}:/", os.fspath(place)):
            hint = " In Python, the data may also be spark.read.parquet(address)." * (name == "data")
            raise ModelError(f"--{name} takes a path, and {place} is an address. Mount it on every machine.{hint}")
    parts = _parts(options)
    if parts and isinstance(data, str | os.PathLike) and parts.is_relative_to(Path(data).expanduser().resolve()):
        raise ModelError(
            f"The results would go to {parts}, and be read as data next time. Give --parts another folder."
        )


def _own_data(system: System, name: str | None) -> Dataset | None:
    """A project names its data files, but seldom comes with them: they are confidential."""
    own = system.datasets.get((name or system.default_dataset).lower().removesuffix(".txt"))
    files = {one.name: Path(one.file) for one in system.datasets.values() if one.file}
    if not files or (own and own.file and files[own.name].exists()):
        return own
    present = [name for name, file in files.items() if file.exists()]
    hint = "Give --data FILE" + (f", or --dataset {' or '.join(present)}." if present else ".")
    if own and own.file:
        raise ModelError(f"{system.name} runs on {own.name}, but there is no file {own.file}. {hint}")
    cause = f"has no data set {name}" if name else "marks no data set as its best match"
    raise ModelError(f"{system.name} {cause}. {hint}")


def _synthetic(system: System, options: RunOptions) -> Microdata:
    from tbsql.synthetic import population

    if reading := [name for name in ReadOptions.__annotations__ if name in options]:
        raise ModelError(f"--{reading[0].replace('_', '-')} says how to read data, but there is no --data.")
    seed = options.get("seed")
    return population(system, options.get("households") or SYNTHETIC_HOUSEHOLDS, 1 if seed is None else seed)


def dataset_of(system: System, name: str, income_year: int | None = None) -> Dataset:
    """What the system knows of a data set. Its income year is the option's, else the system's for it, else its own."""
    from tbsql.language.system import Dataset

    dataset = system.datasets.get(name.lower().removesuffix(".txt"), Dataset(name))
    return replace(dataset, income_year=income_year or dataset.income_year or system.year)


def _settings(options: RunOptions) -> Settings:
    from tbsql.engine.job import Settings

    return Settings(
        steps=options.get("steps", False),
        threads=options.get("threads"),
        memory_limit=parse_size(options.get("memory_limit")),
        chunk_persons=options.get("chunk_persons"),
        profile=options.get("profile", False),
        engine=options.get("engine") or "duckdb",
        progress=options.get("progress"),
        master=options.get("master"),
        spark=options.get("spark"),
        parts=_parts(options) if options.get("engine") == "spark" else None,
    )


def _parts(options: RunOptions) -> Path | None:
    from tbsql.engine.parts import default_root

    if parts := options.get("parts"):
        return Path(parts).expanduser().resolve()
    return default_root(Path(db)) if (db := options.get("db")) else None
