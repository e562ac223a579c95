"""`report` and `publish`: the figures of runs, as tables to read or for a dashboard."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from os import PathLike, fspath
from pathlib import Path
from typing import Any, TypeAlias, Unpack

from tbsql.analysis.report.result import Report, format_of
from tbsql.analysis.statistics.choices import Choices, choose
from tbsql.analysis.statistics.sources import (
    PersonsTable,
    completed,
    from_data,
    from_run,
)
from tbsql.analysis.statistics.study import Study, study
from tbsql.api.options import DEFAULT_DB, DataLike, FilePath, ReportOptions, StatisticsOptions, parse_size, watched
from tbsql.errors import DataError, TbsqlError, did_you_mean
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.opening import open_data
from tbsql.names import distinct
from tbsql.publishing.sending import Published, send, take_back
from tbsql.publishing.targets import open_target
from tbsql.store import Store, open_store
from tbsql.store.held import HeldRun, together
from tbsql.store.macros import provide

Results: TypeAlias = HeldRun | DataLike  # a Run, a run's name, an output file, or a DataFrame of persons


class ReportKeywords(ReportOptions, total=False):
    """All the keywords of `report`, for `Run.report`."""

    db: FilePath | None
    columns_from: DataLike
    decimal: str | None
    threads: int | None
    memory_limit: str | int | None
    reforms_alone: bool


def report_format(path: FilePath, format: str | None = None) -> str:
    """The format in which `Report.write` would write this file, so that a wrong name is refused before any work."""
    return format_of(Path(path), format)


@watched
def report(
    baseline: Results,
    *reforms: Results,
    db: FilePath | None = None,
    columns_from: DataLike = None,
    decimal: str | None = None,
    threads: int | None = None,
    memory_limit: str | int | None = None,
    reforms_alone: bool = True,
    **options: Unpack[ReportOptions],
) -> Report:
    """Tabulate cost, poverty, inequality, winners and losers.

    Each of `baseline` and `reforms` is a Run, the name of a run in `db`, an output file, or a DataFrame of persons.
    `options` are those of `tbsql report`, as in docs/reports.md. `reforms_alone=False` saves the time of working out
    each reform on its own deciles too, which only `json` and `to_dict` show.
    """
    choices = choose(**options)
    if choices.template == "brief":
        hint = "Use tbsql compare SYSTEM REFORM --template brief."
        raise TbsqlError("A brief needs the reform itself, and not only its run.", hint=hint)
    limits = threads, parse_size(memory_limit)
    return Report(tabulate([baseline, *reforms], choices, *limits, db, columns_from, decimal, reforms_alone))


def tabulate(
    given: Sequence[Results],
    choices: Choices,
    threads: int | None,
    memory: int | None,
    db: FilePath | None = None,
    columns_from: DataLike = None,
    decimal: str | None = None,
    reforms_alone: bool = False,
) -> Study:
    with (
        _holding(given, Path(db or DEFAULT_DB)) as (held, runs),
        held.session() as store,
        store.limited(threads, memory),
    ):
        provide(store.connection)
        sources = [
            from_run(store.connection, run) if run else from_data(store.connection, _open(item, decimal), choices)
            for item, run in zip(given, runs, strict=True)
        ]
        extra = None if columns_from is None else _open(columns_from, decimal)
        sources = [completed(store.connection, source, choices, extra) for source in sources]
        return study(store.connection, _labelled(sources, given, choices), choices, reforms_alone)


def _open(data: object, decimal: Any) -> Data:
    return open_data(data, {"decimal": decimal} if decimal and isinstance(data, str | PathLike) else {})


@contextmanager
def _holding(given: Sequence[Any], db: Path) -> Iterator[tuple[Store, list[str | None]]]:
    """A database that holds the runs among `given`, and each one's name there. A file has none."""
    if any(isinstance(item, HeldRun) for item in given):
        home = next((item.db for item in given if isinstance(item, HeldRun) and item.db and not db.is_file()), db)
        items = [HeldRun.open(item, home) if _is_name(item) else item for item in given]
        with together([item for item in items if isinstance(item, HeldRun)]) as (store, names):
            found = iter(names)
            yield store, [next(found) if isinstance(item, HeldRun) else None for item in items]
    elif names := [item for item in given if _is_name(item)]:
        if not db.exists():
            raise _unknown(names[0], f"there is no database {db}", ())
        with open_store(db) as store:
            yield store, [_find(store, item) if _is_name(item) else None for item in given]
    else:
        with open_store(None) as store:
            yield store, [None] * len(given)


def _is_name(item: object) -> bool:
    """A folder may well be called as a run is, so only a file wins over a run."""
    return isinstance(item, str) and not Path(item).expanduser().is_file()


def _find(store: Store, name: str) -> str | None:
    found = store.spelling(name)
    if found is None and not Path(name).is_dir():
        raise _unknown(name, f"{store.path} holds no such run", store.run_names())
    return found


def _unknown(name: str, why: str, runs: Sequence[str]) -> DataError:
    files = [str(path) for path in Path(name).parent.glob("*.*")]
    hint = did_you_mean(name, [*runs, *files]) or (
        f"Its runs are: {', '.join(runs)}." if runs else "--db names another."
    )
    return DataError(f"{name} is not a file, and {why}.", hint=hint)


def _labelled(sources: Sequence[PersonsTable], given: Sequence[Any], choices: Choices) -> list[PersonsTable]:
    if len(choices.labels) > len(sources):
        raise TbsqlError(f"There are {len(choices.labels)} labels for {len(sources)} runs.")
    names = [source.name for source in sources]
    if len(set(names)) < len(names):  # as with before/pt_std.txt and after/pt_std.txt
        names = [
            fspath(item) if isinstance(item, str | PathLike) else name for item, name in zip(given, names, strict=True)
        ]
    names = distinct([*choices.labels, *names[len(choices.labels) :]])
    return [
        replace(source, name=name, currency=source.currency or currency)
        for source, name, currency in zip(sources, names, _currencies(choices.currency, len(sources)), strict=True)
    ]


def _currencies(given: Sequence[str], runs: int) -> Sequence[str]:
    if len(given) not in (0, 1, runs):
        raise TbsqlError(f"There are {len(given)} currencies for {runs} runs. Give --currency once, or once for each.")
    return given if len(given) == runs else [given[0] if given else ""] * runs


@watched
def publish(
    *runs: str,
    to: FilePath,
    db: FilePath = DEFAULT_DB,
    baseline: str | None = None,
    persons: bool = False,
    schema: str | None = None,
    columns_from: DataLike = None,
    **options: Unpack[StatisticsOptions],
) -> Published:
    """Publish these runs, or all, in place of any of their names. `to` is a PostgreSQL address, or a folder.

    With `baseline`, the others are set against it. `persons` also sends person-level rows. `options` are a report's.
    """
    if unfit := {"template", "labels", "title", "currency"} & set(options):
        raise TbsqlError(f"publish takes no {', '.join(sorted(unfit))}.")
    choices = choose(template="default" if baseline else "multisystem", **options)
    with open_store(db) as held, held.session() as store:
        names = list(dict.fromkeys(map(store.find, [*([baseline] if baseline else []), *(runs or store.run_names())])))
        if not names:
            raise store.refusal("This database holds no runs.")
        return send(store, names, open_target(to, schema), choices, persons, columns_from)


def withdraw(*runs: str, to: FilePath, schema: str | None = None) -> list[str]:
    """Remove runs from the place `to` that they were published to: all of them, or none if one is not there."""
    if not runs:
        raise TbsqlError("Name the runs to withdraw.")
    return take_back(runs, open_target(to, schema))
