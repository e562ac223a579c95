"""Run the statistics' macros, and hold their answers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple
from uuid import uuid4

from duckdb import DuckDBPyConnection as Connection

from tbsql.analysis.statistics.checks import as_expression
from tbsql.analysis.statistics.choices import Choices
from tbsql.analysis.statistics.sources import PersonsTable, ask, refusing
from tbsql.progress import report
from tbsql.store.macros import Argument, call

BREAKDOWNS = ("all", "decile", "poor", "top", "household_type", "les", "gender", "age")
PERCENTILES = (1, 5, 10, 25, 50, 75, 90, 95, 99)
_PARTS = ("inequality", "poverty", "groups", "amounts", "doubts")
Z95 = 1.959964
ROWS_AT_A_TIME = 1_500_000  # persons times replicates, which bounds the memory of the bootstrap
_BYTES_A_ROW = 1000  # of a memory limit
_SLICES_IN_ROOM = 3
_OF_PERSONS = ("source", "base", "income", "scale", "among", "breakdowns", "variables", "strata", "cluster")


class Key(NamedTuple):
    indicator: str
    variable: str = "disposable"
    variant: str = ""
    breakdown: str = "all"
    category: str = "all"

    def of(self, breakdown: str, category: str) -> Key:
        return self._replace(breakdown=breakdown, category=category)


class Estimate(NamedTuple):
    """`households` counts those in the sample that the figure rests on. A hidden figure has nothing but `hidden`."""

    value: float | None = None
    households: int | None = None
    se: float | None = None
    change: float | None = None
    change_se: float | None = None
    relative_change: float | None = None
    relative_change_se: float | None = None
    hidden: bool = False


Figures = Mapping[Key, Estimate]

AFFECTED = Key("affected")


def value_of(figures: Figures, key: Key) -> float | None:
    return figures.get(key, Estimate()).value


def breakdowns_of(source: PersonsTable, choices: Choices) -> dict[str, str]:
    """Each chosen breakdown's SQL, and its name. Those that every report has need no choosing."""
    chosen = [text for text in choices.by if text.lower() != "les"]
    return {as_expression(source, text): f"{text} (column)" if text in BREAKDOWNS else text for text in chosen}


def replicated(
    connection: Connection,
    source: PersonsTable,
    baseline: PersonsTable | None,
    choices: Choices,
    variables: Sequence[str],
) -> str:
    """Make a temporary table of every figure in the sample and in each replicate, and return its name."""
    table = f"tbsql_{uuid4().hex}"
    arguments = _arguments(source, baseline, choices) | {"variables": list(variables)}
    (persons,) = connection.execute(f"SELECT count(*) FROM {source.relation}").fetchall()[0]
    (memory,) = connection.execute("SELECT parse_formatted_bytes(current_setting('memory_limit'))").fetchall()[0]
    room = max(1, memory // _BYTES_A_ROW)
    batch = max(1, min(ROWS_AT_A_TIME, room) // max(1, persons))
    slices = math.ceil(_SLICES_IN_ROOM * persons / room) if 2 * persons > room else 0
    queries = list(_queries(choices, batch, has_room=not slices))
    with refusing(source), _staged(connection, table, arguments, slices) as stages:
        for number, (first, last, parts) in enumerate(queries):
            report(number / len(queries))
            figures = call("tbsql_figures", arguments | stages | {"parts": parts, "first": first, "last": last})
            connection.execute(
                f"{f'INSERT INTO {table}' if number else f'CREATE TEMP TABLE {table} AS'} FROM {figures}"
            )
    return table


@contextmanager
def _staged(
    connection: Connection, stem: str, arguments: Mapping[str, Argument], slices: int
) -> Iterator[dict[str, Argument]]:
    """Where memory is short, the persons and households go to tables first, which can wait on disk."""
    if not slices:
        yield {}
        return
    people, homes = f"{stem}_people", f"{stem}_homes"
    persons = call("tbsql_persons", {name: arguments[name] for name in _OF_PERSONS})
    ask(connection, "stage", people, homes, persons, arguments["income"], arguments["scale"], slices)
    yield {"people": people, "homes": homes}
    ask(connection, "unstage", people, homes)


def _queries(choices: Choices, batch: int, has_room: bool) -> Iterator[tuple[int, int, Sequence[str]]]:
    """The first and last replicate of each query, and its parts. A brief has intervals for its summary alone.

    In one query the parts hold their memory all at once, and not all of it can go to disk.
    """
    spans = [(first, min(first + batch - 1, choices.replicates)) for first in range(0, choices.replicates + 1, batch)]
    wanted: list[tuple[int, int, Sequence[str]]] = [(*span, _PARTS) for span in spans]
    if choices.template == "brief":
        wanted = [(0, 0, ("groups", "amounts", "doubts")), *((*span, ("summary",)) for span in spans)]
    for first, last, parts in wanted:
        yield from [(first, last, parts)] if has_room else [(first, last, (part,)) for part in parts]


def _arguments(source: PersonsTable, baseline: PersonsTable | None, choices: Choices) -> dict[str, Argument]:
    frame = baseline or source
    share, amount = choices.line()
    texts = {"among": choices.among, "strata": choices.strata, "cluster": choices.cluster}
    return {
        "source": source.relation,
        "base": baseline.relation if baseline else None,
        "income": as_expression(source, choices.income),
        "scale": as_expression(frame, choices.scale) if choices.scale_column else choices.scale,
        **{name: text and as_expression(frame, text) for name, text in texts.items()},
        "breakdowns": list(breakdowns_of(frame, choices)),
        "convention": choices.convention,
        "line_share": share,
        "anchored": not choices.floating,
        "line": amount,
        "threshold": choices.threshold / choices.months,
        "aversions": [float(aversion) for aversion in choices.aversions],
        "seed": choices.seed,
    }


def estimates(
    connection: Connection, table: str, baseline_table: str | None, names: Mapping[str, str]
) -> dict[Key, Estimate]:
    """`names` gives the chosen breakdowns their names."""
    rows = ask(connection, "estimates", (*Key._fields, *Estimate._fields[:-1]), table, baseline_table)
    return {Key(*row[:5]).of(names.get(row[3], row[3]), row[4]): Estimate(*row[5:]) for row in rows}


def descriptions(connection: Connection, source: PersonsTable, choices: Choices) -> dict[Key, Estimate]:
    """The figures of --describe. Their variant is the statistic."""
    names = breakdowns_of(source, choices) | {"les": "les"} if "les" in choices.by else breakdowns_of(source, choices)
    shared: dict[str, Argument] = {
        "source": source.relation,
        "breakdowns": list(names),
        "convention": choices.convention,
    }
    shared["among"] = choices.among and as_expression(source, choices.among)
    figures = {}
    for text in choices.describe:
        cursor = connection.execute(
            f"FROM {call('tbsql_description', shared | {'expression': as_expression(source, text)})}"
        )
        statistics = [column[0] for column in cursor.description][2:-1]
        for breakdown, category, *values, households in cursor.fetchall():
            for statistic, value in zip(statistics, values, strict=True):
                key = Key("describe", text, statistic, names.get(breakdown, breakdown), category)
                figures[key] = Estimate(value, _resting(statistic, households))
    return figures


def _resting(statistic: str, households: int) -> int:
    """The 99th percentile of 30 households is one household's amount, so a percentile rests on twice its tail."""
    if statistic not in [f"p{percent}" for percent in PERCENTILES]:
        return households
    percent = int(statistic[1:])
    return households * 2 * min(percent, 100 - percent) // 100
