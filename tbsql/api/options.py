"""The keywords of the public functions, and the typed groups into which each call parses them once.

A new option is a key of `RunOptions` and a field of the same name in its group. An option of reading is only a key of
`ReadOptions`. Its flag is a line in `cli/options.py`.
"""

from __future__ import annotations

import math
import os
import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import wraps
from numbers import Real
from pathlib import Path
from threading import Event
from typing import Any, Literal, ParamSpec, TypeAlias, TypedDict, TypeVar, cast

from tbsql.engine.job import Settings
from tbsql.errors import ModelError, Position, Problem, did_you_mean, digest, log_problem
from tbsql.language.system import System
from tbsql.language.years import parse_years
from tbsql.loader.microdata.options import ReadOptions
from tbsql.progress import report, watching

DEFAULT_DB = "tbsql.duckdb"

P = ParamSpec("P")
Result = TypeVar("Result")

FilePath: TypeAlias = str | os.PathLike[str]
Files: TypeAlias = FilePath | Sequence[FilePath] | None
# A file, a word such as "income=-0.05", a dict, or a list of them. See docs/behaviour.md.
Responses: TypeAlias = FilePath | Mapping[str, object] | Sequence[FilePath | Mapping[str, object]] | None
SystemLike: TypeAlias = FilePath | System
DataLike: TypeAlias = object  # a path, a pandas, Arrow or Spark table, or Microdata
YearsLike: TypeAlias = str | Sequence[int]  # "2026:2030", (2026, 2030) or range(2026, 2031)
Draws: TypeAlias = Literal["euromod", "keyed"]
OutFormat: TypeAlias = Literal["euromod", "csv", "parquet", "stata"]


class WatchOptions(TypedDict, total=False):
    """For work that can take long."""

    progress: Callable[[float], None] | None  # is told the share of the work that is done
    cancel: Event | None  # set it, from any thread, to stop the work with `Cancelled`


class RunOptions(ReadOptions, WatchOptions, total=False):
    """`tbsql run`'s options, as keywords. An option that is None is not given."""

    year: int | None
    dataset: str | None
    income_year: int | None
    constants: Mapping[str, str | float] | None
    reforms: Sequence[FilePath] | None
    switches: Mapping[str, str | bool] | None
    addons: Sequence[str] | None
    project: FilePath | None
    tables: Mapping[str, FilePath] | None
    draws: Draws | None

    households: int | None
    seed: int | None

    db: FilePath | None
    name: str | None
    out: FilePath | None
    out_format: OutFormat | None
    publish: FilePath | None

    steps: bool
    threads: int | None
    memory_limit: str | int | None
    chunk_persons: int | None
    engine: Literal["duckdb", "spark"] | None
    master: str | None
    spark: object
    parts: FilePath | None
    profile: bool


class StatisticsOptions(WatchOptions, total=False):
    """What `report`, `compare` and `publish` let a user choose about the figures. See docs/reports.md."""

    convention: str | None
    income: str | None
    scale: str | None
    poverty_line: str | float | None
    floating: bool
    among: str | None
    by: str | Sequence[str] | None
    variables: str | Sequence[str] | None
    describe: str | Sequence[str] | None
    threshold: float | None
    aversions: float | Sequence[float] | None
    replicates: int | None
    seed: int | None
    strata: str | None
    cluster: str | None
    flag_under: int | None
    hide_under: int | None


class ReportOptions(StatisticsOptions, total=False):
    """Also how a report is laid out and labelled."""

    template: str | None
    period: str | None
    title: str | None
    labels: str | Sequence[str] | None
    currency: str | Sequence[str] | None


@dataclass(frozen=True)
class ModelOptions:
    """Which system to load, and what to change in it."""

    year: int | None = None
    dataset: str | None = None
    income_year: int | None = None
    constants: Mapping[str, str | float] = field(default_factory=dict)
    reforms: Sequence[FilePath] = ()
    switches: Mapping[str, str | bool] = field(default_factory=dict)
    addons: Sequence[str] = ()
    project: FilePath | None = None
    tables: Mapping[str, FilePath] = field(default_factory=dict)
    draws: Draws | None = None

    def given(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if value}

    def plus(self, change: ModelOptions) -> ModelOptions:
        """These options with another's on top: lists are joined, and of two values for one name the later wins."""
        own = change.given() | {"constants": _built_on(self.constants, change.constants)}
        return replace(self, **{name: _added_to(getattr(self, name), value) for name, value in own.items()})


@dataclass(frozen=True)
class DataOptions:
    """How to read the data, or without any, which synthetic population to draw."""

    reading: ReadOptions = field(default_factory=lambda: ReadOptions())
    households: int | None = None
    seed: int | None = None


@dataclass(frozen=True)
class Destination:
    """Where a run goes. With neither `db` nor `out`, it stays in memory."""

    db: FilePath | None = None
    name: str | None = None
    out: FilePath | None = None
    out_format: OutFormat | None = None
    publish: FilePath | None = field(default=None, repr=False)  # an address may hold a password


MODEL, DESTINATION, SETTINGS = (
    frozenset(one.name for one in fields(group)) for group in (ModelOptions, Destination, Settings)
)
READING = frozenset(ReadOptions.__annotations__)
SYNTHETIC = frozenset(one.name for one in fields(DataOptions)) - {"reading"}
ALL = frozenset(RunOptions.__annotations__)

_NOT_RECORDED = MODEL | {"db", "name", "publish", "profile", "spark"}


@dataclass(frozen=True)
class Options:
    model: ModelOptions
    data: DataOptions
    destination: Destination
    settings: Settings
    given: Mapping[str, Any]  # the keywords as the caller wrote them

    def with_model(self, **changes: Any) -> Options:
        return replace(self, model=replace(self.model, **changes))

    def recorded(self) -> dict[str, Any]:
        """What a stored run says of how it was made."""
        return self.model.given() | {name: value for name, value in self.given.items() if name not in _NOT_RECORDED}


def parse(keywords: Mapping[str, Any], caller: str = "", uses: Collection[str] = ALL) -> Options:
    """Check the keywords of one call, and sort them into groups. Any but those that it `uses` get a warning."""
    given = _spelt_once(keywords)
    for name in [name for name in given if name not in uses]:
        if given.pop(name) not in (False, [], {}):
            log([Problem("warning", f"The option {name} does nothing in this call of {caller}.")])

    def group(names: Collection[str]) -> dict[str, Any]:
        return {name: value for name, value in given.items() if name in names}

    parts = Path(given["parts"]).expanduser().resolve() if given.get("parts") else None
    return Options(
        ModelOptions(**group(MODEL)),
        DataOptions(cast(ReadOptions, group(READING)), **group(SYNTHETIC)),
        Destination(**group(DESTINATION)),
        replace(Settings(**group(SETTINGS)), memory_limit=parse_size(given.get("memory_limit")), parts=parts),
        given,
    )


def watched(work: Callable[P, Result]) -> Callable[P, Result]:
    """Take the keywords `progress` and `cancel`, which then hold for all that the function does."""

    @wraps(work)
    def call(*arguments: Any, **keywords: Any) -> Result:
        progress, cancel = keywords.pop("progress", None), keywords.pop("cancel", None)
        if not (progress is None or callable(progress)) or not (cancel is None or hasattr(cancel, "is_set")):
            raise ModelError("progress must be a function of one number, and cancel a threading.Event.")
        with watching(progress, cancel):
            report(0.0)
            result = work(*arguments, **keywords)
            with watching(cancel=Event()):  # what is done, and perhaps stored, is past cancelling
                report(1.0)
        return result

    return call


_AS_FLAGS = {"set": "constants", "reform": "reforms", "switch": "switches", "addon": "addons", "table": "tables"}
_CHOICES = {
    "draws": ("euromod", "keyed"),
    "engine": ("duckdb", "spark"),
    "out_format": ("euromod", "csv", "parquet", "stata"),
}
_COUNTS = ("threads", "chunk_persons", "households", "year", "income_year")
_UNITS = {"": 1, "k": 10**3, "m": 10**6, "g": 10**9, "t": 10**12, "ki": 2**10, "mi": 2**20, "gi": 2**30, "ti": 2**40}


def _spelt_once(keywords: Mapping[str, Any]) -> dict[str, Any]:
    """Give each option one spelling: `reform="a.yaml"` is `reforms=["a.yaml"]`."""
    found: dict[str, Any] = {}
    for word, value in keywords.items():
        name = _AS_FLAGS.get(word, word)
        if name not in ALL:
            raise TypeError(f"There is no option {word}. {did_you_mean(word, ALL)}")
        if name in found:
            raise TypeError(f"{name} is given twice.")
        if value is not None:
            found[name] = _checked(name, value)
    return found


def _checked(name: str, value: Any) -> Any:
    if name in _CHOICES and value not in _CHOICES[name]:
        raise ModelError(f"{name} must be {' or '.join(_CHOICES[name])}, not {value!r}.")
    if name in _COUNTS and not (hasattr(value, "__index__") and value > 0):
        raise ModelError(f"{name} must be a whole number above 0, not {value!r}.")
    if name in ("constants", "switches", "tables") and not isinstance(value, Mapping):
        raise ModelError(f"{name} must be a dict of names and values, not {value!r}.")
    if name == "constants":
        return {key: _amount(key, one) for key, one in value.items()}
    for one in listed(value) if name == "reforms" else ():
        if not isinstance(one, str | os.PathLike):
            hint = "To change a constant, write set={'$rate': 0.25}. For a file's keys, use tbsql.ReformText.of(keys)."
            raise ModelError(f"A reform is a file, not {one!r}.", hint=hint)
    return listed(value) if name in ("reforms", "addons") else value


def _amount(name: object, value: Any) -> Any:
    """Written out, None, NaN and True would be read as the names of variables."""
    if value is None or (isinstance(value, Real) and not math.isfinite(value)):
        raise ModelError(f"The value of {name} is {value}.", hint="Give a number, or text such as '1200#y'.")
    return int(value) if isinstance(value, bool) and str(name).startswith("$") else value


def parse_size(size: str | int | None) -> int | None:
    """Read an amount of memory such as `2GB` or `512MiB`. A number from Python is in bytes."""
    if size is None or isinstance(size, int):
        return size
    found = re.fullmatch(r"\s*(\d{1,15}(?:\.\d+)?)\s*(?:([kmgt]i?)b?|b)\s*", str(size).lower())
    if not found or not float(found[1]):
        raise ModelError(f"{size!r} is not an amount of memory. Write it as 2GB or 500MB.")
    return int(float(found[1]) * _UNITS[found[2] or ""])


def listed(items: object) -> list[Any]:
    """Wherever a list is asked for, its one item will do."""
    return [] if items is None else list(items) if isinstance(items, list | tuple) else [items]


def log(problems: Iterable[Problem]) -> None:
    for problem in digest(problems):
        log_problem(problem)


def _added_to(common: Any, own: Any) -> Any:
    if isinstance(common, Mapping):
        return {key: value for key, value in common.items() if key.lower() not in map(str.lower, own)} | dict(own)
    return [*common, *own] if isinstance(common, list | tuple) else own


def _built_on(earlier: Mapping[str, str | float], later: Mapping[str, str | float]) -> dict[str, str | float]:
    """In a later `$a=$a+1`, the name stands for the earlier value. Spelt out, the result says so by itself."""
    found = dict(later)
    before = {name.lower(): value for name, value in earlier.items()}
    for name, value in later.items():
        parts = re.split(rf"(?i){re.escape(name)}(?!\w)", str(value))
        if name.lower() in before and len(parts) > 1:
            found[name] = f"({before[name.lower()]})".join(parts)
    return found


def window(years: YearsLike, model: ModelOptions) -> range:
    """The years from the first to the last, both included."""
    if model.year:
        raise ModelError("--year and --years cannot go together. Give one of them.")
    given = [str(one) for one in ([years] if isinstance(years, str | int) else years)]
    if len(given) > 2 and given == list(map(str, parse_years(f"{given[0]}:{given[-1]}", Position("--years")))):
        given = [given[0], given[-1]]
    return parse_years(":".join(given), Position("--years"))
