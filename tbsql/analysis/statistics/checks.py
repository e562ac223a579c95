"""Faults in what a report is made from. Each would otherwise give a wrong figure without a word."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

import duckdb

from tbsql.analysis.statistics.choices import SCALES, Choices
from tbsql.analysis.statistics.sources import PersonsTable, first_ids
from tbsql.errors import Position, Problem, did_you_mean
from tbsql.sql import quote
from tbsql.store.macros import REQUIRED

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Connection

MOST_GROUPS = 500
_DERIVED = ("disposable", "other_market", "revenue", "expenditure", "budget_balance")
_STANDARD = ("dgn", "les", "ils_origy", "ils_earns", "ils_tax", "ils_taxsim", "ils_sicee", "ils_sicse", "ils_sicer")
_STANDARD_BENEFITS = ("ils_ben", "ils_bensim", "ils_benmt", "ils_bennt", "ils_pen")


def as_expression(source: PersonsTable, text: str) -> str:
    """A column's bare name works even if SQL reserves it, or it holds a space."""
    return quote(text.lower()) if text.lower() in source.columns and text != "ils_dispy" else text


def check_source(connection: Connection, source: PersonsTable, choices: Choices, is_frame: bool) -> None:
    """`is_frame`: it supplies the weights and groups, as a baseline does and its reforms do not."""
    _check_columns(source, choices)
    for flag, text in choices.expressions():
        if is_frame or flag in ("--income", "--describe"):
            _check_expression(connection, source, flag, text)
    for fault, condition in _faulty_persons(source, choices):
        if found := first_ids(connection, f"SELECT idperson FROM {source.relation} {condition}"):
            raise source.refusal(f"{fault}, for idperson {found}.")
    if is_frame:
        _check_design(connection, source, choices)
        _check_somebody(connection, source, choices)
        _check_whole_households(connection, source, choices)


def _check_columns(source: PersonsTable, choices: Choices) -> None:
    needed = [name for name in REQUIRED if name != "ils_dispy" or choices.income == name]
    if missing := [name for name in needed if name not in source.columns]:
        hint = "Add it to the system's DefOutput." + " Or name another income with --income." * ("ils_dispy" in missing)
        raise source.refusal(f"A report needs {', '.join(missing)}, which this output lacks.", hint)
    for name in choices.variables:
        if name not in source.columns:
            raise source.refusal(f"--variable {name} is not a column.", did_you_mean(name, source.columns))
        if name in _DERIVED:
            raise source.refusal(
                f"--variable {name} has the name of one of the report's own totals.", "Rename the column."
            )


def _check_expression(connection: Connection, source: PersonsTable, flag: str, text: str) -> None:
    expression = as_expression(source, text)
    number = f"count(({expression})::DOUBLE)"
    probes = {"--income": number, "--scale": number, "--describe": number, "--among": f"count(({expression})::BOOLEAN)"}
    try:
        duckdb.SQLExpression(expression)  # one expression, and nothing after it
        (count,) = connection.execute(
            f"SELECT {probes.get(flag, f'count(DISTINCT ({expression}))')} FROM {source.relation}"
        ).fetchall()[0]
    except (duckdb.ProgrammingError, duckdb.DataError) as error:
        raise source.refusal(*_explained(error, source, flag, text)) from None
    if flag == "--by" and count > MOST_GROUPS:
        hint = f"Make bands of it, such as --by 'floor({text} / 1000)'."
        raise source.refusal(f"--by {text} makes {count:,} groups, and a report holds {MOST_GROUPS}.", hint)


def _explained(error: Exception, source: PersonsTable, flag: str, text: str) -> tuple[str, str]:
    unknown = re.search(r'column "(.+?)" (?:was )?not found', str(error))
    if not unknown:
        cause = str(error).partition("\n")[0].partition(": ")[2]
        return (
            f"{flag} {text} cannot be worked out: {cause}.",
            "It takes a column, or an SQL expression over one person.",
        )
    others = {"--scale": f"The scales are {', '.join(SCALES)}, three numbers such as 1,0.7,0.5, or a column."}
    close = did_you_mean(unknown[1], [*source.columns, *(SCALES if flag == "--scale" else ())])
    hint = close or others.get(flag, "--columns-from FILE takes it from another file, such as the input data.")
    return f"{flag} {text}: there is no column {unknown[1]}.", hint


def _faulty_persons(source: PersonsTable, choices: Choices) -> Iterator[tuple[str, str]]:
    yield "There is more than one row", "GROUP BY idperson HAVING count(*) > 1"
    yield "dwt is negative or not a number", "WHERE NOT coalesce(dwt >= 0 AND isfinite(dwt::DOUBLE), false)"
    yield "dwt is over a billion", "WHERE dwt > 1e9"
    income = as_expression(source, choices.income)
    yield f"{choices.income} is not a number", f"WHERE NOT coalesce(isfinite(({income})::DOUBLE), false)"
    if scale := choices.scale_column:
        yield (
            f"The scale {scale} is not above 0",
            f"WHERE NOT coalesce(({as_expression(source, scale)})::DOUBLE > 0, false)",
        )


def _check_somebody(connection: Connection, source: PersonsTable, choices: Choices) -> None:
    among = as_expression(source, choices.among or "true")
    if not connection.execute(
        f"SELECT 1 FROM {source.relation} WHERE dwt > 0 AND ({among})::BOOLEAN LIMIT 1"
    ).fetchall():
        raise source.refusal(
            f"--among {choices.among} selects nobody." if choices.among else "Nobody has a weight above 0."
        )


def _check_design(connection: Connection, source: PersonsTable, choices: Choices) -> None:
    """Blanks would pass for one more stratum or cluster."""
    for flag, text in (("--strata", choices.strata), ("--cluster", choices.cluster)):
        blank = text and f"SELECT idhh FROM {source.relation} WHERE ({as_expression(source, text)}) IS NULL"
        if blank and (found := first_ids(connection, blank)):
            raise source.refusal(f"{flag} {text} is blank for the household {found}.", "Every household needs one.")


def lonely_strata(connection: Connection, source: PersonsTable, choices: Choices) -> Iterator[Problem]:
    """A stratum of one cluster cannot be resampled."""
    if not choices.replicates:
        return
    stratum, cluster = (as_expression(source, text) for text in (choices.strata or "'all'", choices.cluster or "idhh"))
    units = f"(SELECT DISTINCT ({stratum}) AS stratum, ({cluster}) AS unit FROM {source.relation})"
    if found := first_ids(connection, f"SELECT stratum FROM {units} GROUP BY stratum HAVING count(*) = 1"):
        message = f"The stratum {found} has one cluster and adds no sampling error, so the intervals may be too narrow."
        hint = "Unless it was certain to be drawn, merge it with a similar stratum."
        yield Problem("warning", message, Position(source.name), hint=hint)


def _check_whole_households(connection: Connection, source: PersonsTable, choices: Choices) -> None:
    for flag, text in choices.expressions():
        if flag not in ("--strata", "--cluster", "--scale"):
            continue
        expression = as_expression(source, text)
        mixed = f"SELECT idhh FROM {source.relation} GROUP BY idhh HAVING count(DISTINCT ({expression})) > 1"
        if found := first_ids(connection, mixed):
            raise source.refusal(f"{flag} {text} differs within the household {found}.", "All members must share it.")


def check_pair(connection: Connection, baseline: PersonsTable, reform: PersonsTable) -> list[Problem]:
    """Refuse a reform that cannot be set against the baseline person by person, and warn of one that is odd."""
    hint = "Use --template multisystem to compare different populations or currencies."
    if len({baseline.currency, reform.currency} - {""}) > 1:
        raise reform.refusal(f"It is in {reform.currency}, and {baseline.name} is in {baseline.currency}.", hint)
    both = f"{baseline.relation} AS b FULL JOIN {reform.relation} AS r USING (idperson)"
    tests = "bool_or(b.idhh IS NULL OR r.idhh IS NULL), bool_or(b.dwt <> r.dwt), bool_or(b.idhh <> r.idhh)"
    unmatched, reweighted, moved = connection.execute(f"SELECT {tests} FROM {both}").fetchall()[0]
    if unmatched:
        found = first_ids(connection, f"SELECT idperson FROM {both} WHERE b.idhh IS NULL OR r.idhh IS NULL")
        raise reform.refusal(
            f"It does not hold the same persons as {baseline.name}: only one has idperson {found}.", hint
        )
    differing = [word for word, differs in (("weights", reweighted), ("households", moved)) if differs]
    return [
        Problem(
            "warning",
            f"Its {word} differ from those of {baseline.name}, which are used.",
            Position(reform.name),
            hint=hint,
        )
        for word in differing
    ]


def absent_columns(sources: Sequence[PersonsTable]) -> Iterator[Problem]:
    lacks = {
        source.name: [name for name in (*_STANDARD, *_STANDARD_BENEFITS) if name not in source.columns]
        for source in sources
    }
    for missing in dict.fromkeys(map(tuple, lacks.values())):
        names = ", ".join(name for name, lacking in lacks.items() if tuple(lacking) == missing)
        if missing:
            yield Problem(
                "note", f"Figures that need {', '.join(missing)} are left out, since these are not in {names}."
            )


def absent_variables(sources: Sequence[PersonsTable], variables: Sequence[str]) -> Iterator[Problem]:
    for source in sources:
        if missing := [name for name in variables if name not in source.columns]:
            yield Problem("note", f"{source.name} has no {', '.join(missing)}, which is taken to be 0 there.")
