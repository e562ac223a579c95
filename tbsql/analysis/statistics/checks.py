"""Faults in what a report is made from. Those of the persons themselves are the macro `tbsql_faults`'s."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import duckdb
from duckdb import DuckDBPyConnection as Connection

from tbsql.analysis.statistics.choices import SCALES, Choices
from tbsql.analysis.statistics.sources import PersonsTable, ask, first_ids, sql
from tbsql.errors import Position, Problem, did_you_mean
from tbsql.sql import quote
from tbsql.store.macros import REQUIRED

MOST_GROUPS = 500
_DERIVED = ("disposable", "other_market", "revenue", "expenditure", "budget_balance", "unreconciled")
_TYPES = {"--income": "DOUBLE", "--scale": "DOUBLE", "--describe": "DOUBLE", "--among": "BOOLEAN"}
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
    if is_frame:
        _check_design(connection, source, choices)
        _check_somebody(connection, source, choices)
        _check_whole_households(connection, source, choices)


def _check_columns(source: PersonsTable, choices: Choices) -> None:
    needed = [name for name in REQUIRED if name != "ils_dispy" or choices.income == name]
    if missing := [name for name in needed if name not in source.columns]:
        hint = "Add it to the system's DefOutput."
        hint += " Or name another income with --income." if "ils_dispy" in missing else ""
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
    try:
        duckdb.SQLExpression(expression)  # one expression, and nothing after it
        (count,) = ask(connection, "tried", source.relation, expression, _TYPES.get(flag))[0]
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
    elsewhere = "--columns-from FILE takes it from another file, such as the input data."
    hint = (close or others[flag]) if flag in others else f"{close} {elsewhere}".strip()
    return f"{flag} {text}: there is no column {unknown[1]}.", hint


def _check_somebody(connection: Connection, source: PersonsTable, choices: Choices) -> None:
    if choices.among and ask(connection, "selects_nobody", source.relation, as_expression(source, choices.among))[0][0]:
        raise source.refusal(f"--among {choices.among} selects nobody.")


def _check_design(connection: Connection, source: PersonsTable, choices: Choices) -> None:
    """Blanks would pass for one more stratum or cluster."""
    for flag, text in (("--strata", choices.strata), ("--cluster", choices.cluster)):
        blank = text and sql("blank", source.relation, as_expression(source, text))
        if blank and (found := first_ids(connection, blank)):
            raise source.refusal(f"{flag} {text} is blank for the household {found}.", "Every household needs one.")


def lonely_strata(connection: Connection, source: PersonsTable, choices: Choices) -> Iterator[Problem]:
    """A stratum of one cluster cannot be resampled."""
    if not choices.replicates:
        return
    stratum, cluster = (as_expression(source, text) for text in (choices.strata or "'all'", choices.cluster or "idhh"))
    if found := first_ids(connection, sql("lonely_strata", source.relation, stratum, cluster)):
        message = f"The stratum {found} has one cluster and adds no sampling error, so the intervals may be too narrow."
        hint = "Unless it was certain to be drawn, merge it with a similar stratum."
        yield Problem("warning", message, Position(source.name), hint=hint)


def _check_whole_households(connection: Connection, source: PersonsTable, choices: Choices) -> None:
    for flag, text in choices.expressions():
        if flag not in ("--strata", "--cluster"):
            continue
        if found := first_ids(connection, sql("mixed", source.relation, as_expression(source, text))):
            raise source.refusal(f"{flag} {text} differs within the household {found}.", "All members must share it.")


def check_pair(connection: Connection, baseline: PersonsTable, reform: PersonsTable) -> list[Problem]:
    """Refuse a reform that cannot be set against the baseline person by person, and warn of one that is odd."""
    hint = "Use --template multisystem to compare different populations or currencies."
    if len({baseline.currency, reform.currency} - {""}) > 1:
        raise reform.refusal(f"It is in {reform.currency}, and {baseline.name} is in {baseline.currency}.", hint)
    stranger, reweighted = pairing(connection, baseline, reform)
    if stranger:
        raise reform.refusal(f"It does not hold the same persons as {baseline.name}: {stranger}.", hint)
    return reweighted


def pairing(connection: Connection, baseline: PersonsTable, reform: PersonsTable) -> tuple[str, list[Problem]]:
    """A person whom only one of them has, in words, and a caveat if their weights differ."""
    alone, differing = ask(connection, "paired", baseline.relation, reform.relation, ["dwt"])[0]
    stranger = f"in household {alone['idhh']}, only one has idperson {alone['idperson']}" if alone else ""
    message, hint = "The reform has other weights than the baseline, so the changes include their effect.", ""
    if reform.system is None:
        message = "The reform's weights differ from the baseline's, which are used."
        hint = "--template multisystem gives each file its own."
    return stranger, [Problem("warning", message, Position(reform.name), hint=hint, caveat=True)] if differing else []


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
