"""Send runs and their indicators to where a dashboard can read them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack

from tbsql.analysis.statistics import publication
from tbsql.analysis.statistics.choices import Choices, choose
from tbsql.analysis.statistics.sources import from_run, mentioned, with_columns, with_groupings
from tbsql.analysis.statistics.study import Study, study
from tbsql.api.options import DEFAULT_DB, DataLike, FilePath, StatisticsOptions, watched
from tbsql.errors import Problem, StoreError, TbsqlError
from tbsql.publishing.parcel import Parcel, PublishedRun
from tbsql.publishing.parquet import Folder
from tbsql.store import Store, open_store
from tbsql.store.macros import REQUIRED, columns_of, provide

if TYPE_CHECKING:
    from tbsql.publishing.postgres import Postgres


@dataclass(frozen=True)
class Published:
    place: str
    runs: tuple[str, ...]
    figures: int
    hidden: int
    problems: tuple[Problem, ...]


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
        names = list(dict.fromkeys(map(store.find, [*[baseline or ""] * bool(baseline), *(runs or store.run_names())])))
        if not names:
            raise store.refusal("This database holds no runs.")
        target = _target(to, schema)
        provide(store.connection)
        usable = [name for name in names if (baseline and name == names[0]) or _has_indicators(store, name, choices)]
        whole = _study(store, usable, choices, columns_from) if usable else None
        sent = whole and whole.to_send()
        parts = [_part(store, name, sent if name in usable else None, target, persons) for name in names]
        target.write(Parcel(parts, publication.label_tables(store.connection)))
    lacking = [
        Problem("warning", f"{name} has no indicators, which need {', '.join(REQUIRED)}.")
        for name in names
        if name not in usable
    ]
    figures = sum(len(part.tables["indicators"]) for part in parts)
    known = sum(
        found.value is not None for subject in (whole.subjects if whole else ()) for found in subject.figures.values()
    )
    return Published(
        str(target), tuple(names), figures, known - figures, (*lacking, *(whole.problems if whole else ()))
    )


def _target(to: FilePath, schema: str | None) -> Folder | Postgres:
    if isinstance(to, str) and re.match(
        r"postgres(ql)?://|\s*(host|hostaddr|port|dbname|user|password|service)\s*=", to
    ):
        if not find_spec("psycopg"):
            raise StoreError("Publishing to PostgreSQL needs psycopg. Install tbsql with its extra, postgres.")
        from tbsql.publishing.postgres import Postgres

        return Postgres(to, "tbsql" if schema is None else schema)
    if re.match(r"[\w+]{2,}:/", str(to)):
        raise StoreError("--to takes a folder, or an address that starts with postgresql://.")
    if schema is not None:
        raise StoreError("--schema is for PostgreSQL, and --to names a folder.")
    return Folder(Path(to).expanduser())


def _has_indicators(store: Store, run: str, choices: Choices) -> bool:
    columns = columns_of(store.connection, run)
    return all(name in columns for name in REQUIRED if name != "ils_dispy" or choices.income == name)


def _study(store: Store, runs: Sequence[str], choices: Choices, columns_from: Any) -> Study:
    sources = [from_run(store.connection, run) for run in runs]
    if columns_from is not None:
        from tbsql.loader.microdata.opening import open_data

        extra = open_data(columns_from, {})
        sources = [with_columns(store.connection, source, extra, mentioned(choices)) for source in sources]
    return study(store.connection, [with_groupings(store.connection, one, choices) for one in sources], choices)


def _part(store: Store, run: str, sent: Study | None, target: Folder | Postgres, persons: bool) -> PublishedRun:
    persons = persons and bool(columns_of(store.connection, run))
    tables = publication.run_tables(store.connection, run, sent, target.persons_table(run) if persons else None)
    return PublishedRun(run, tables, partial(publication.persons_reader, store.connection, run) if persons else None)
