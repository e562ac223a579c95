"""Faults in ids, links and weights. EUROMOD runs on all of them, so they are warnings, each with its first ids."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from string import Template
from typing import TYPE_CHECKING

from tbsql import sql
from tbsql.engine.checks import person_ids
from tbsql.errors import Position, Problem
from tbsql.language.variables import LINKS

if TYPE_CHECKING:
    import duckdb
    import pyarrow as pa

SHOWN = 5

# For each fault: what is counted, the message, and the hint.
_FAULTS = {
    "repeated_id": (
        "id",
        "idperson is given to several members of one household",
        "Look for rows that occur twice, or for households of different countries, years or areas that share an idhh.",
    ),
    "shared_id": (
        "id",
        "idperson is given to members of several households",
        "Links are followed only inside a household, but join results on both idhh and idperson.",
    ),
    "id_not_positive": ("person", "idperson is 0 or less", "In a link, such an id means nobody."),
    "negative_link": (
        "person",
        "{column} is negative, which not every rule takes for nobody, so families and their benefits can be wrong",
        "As in EUROMOD, two such links can match each other. Write 0 for none, or `{column}: {{min: 0}}` in a mapping.",
    ),
    "link_to_self": ("person", "{column} is the person's own id", "Write 0 for none."),
    "dangling_link": ("person", "{column} names nobody in the data", "Write 0 if the relative lives elsewhere."),
    "crossing_link": (
        "person",
        "{column} names a member of another household",
        "Links are followed only inside a household. Write 0, or correct idhh.",
    ),
    "one_way_link": (
        "person",
        "idpartner names someone who does not name them back",
        "Whether the two share a unit then depends on who is its head.",
    ),
    "negative_weight": ("person", "dwt is negative", "Totals, quantiles and inequality measures will be distorted."),
    "unequal_weights": (
        "household",
        "dwt differs between the members",
        "A household's figures take the weight of its first row.",
    ),
    "unequal_regions": (
        "household",
        "The region (a column that starts with drg) differs between the members",
        "Rules read each person's own row, so put the household's region on all of them.",
    ),
    "impossible_age": ("person", "dag is below 0 or above 120", "Is it a code for a missing age?"),
    "unknown_sex_code": ("person", "dgn is neither 0 (female) nor 1 (male)", "A mapping file (--map) can recode it."),
}
_CAVEATS = ("repeated_id", "id_not_positive", "negative_link", "negative_weight")  # they change the figures
CHECKED = ("idperson", *LINKS, "dwt", "dag", "dgn")


@dataclass(frozen=True)
class Finding:
    """The cases of one fault in one chunk. `targets` are the ids that the links of `ids` name, or 0."""

    fault: str
    column: str
    count: int
    ids: Sequence[int]
    targets: Sequence[int]


def check_chunk(connection: duckdb.DuckDBPyConnection, table_name: str, columns: Collection[str]) -> list[Finding]:
    """Check a table of whole households that has `columns`, the row number `pos` and the household's number `hh`."""
    if not connection.execute(screen(table_name, columns)).fetchall():
        return []
    return find_faults(connection, table_name, columns)


def screen(table_name: str, columns: Collection[str]) -> str:
    """A quick query that gives no row if `find_faults` would find nothing."""
    return _query("screen", table_name, _checked(columns))


def find_faults(connection: duckdb.DuckDBPyConnection, table_name: str, columns: Collection[str]) -> list[Finding]:
    query = _query("input_faults", table_name, _checked(columns))
    return [Finding(*row) for row in connection.execute(query).fetchall()]


def _checked(columns: Collection[str]) -> frozenset[str]:
    return frozenset(column for column in columns if column in CHECKED or is_region(column))


def is_region(column: str) -> bool:
    """EUROMOD's names for where a household lives, such as drgn1."""
    return re.fullmatch("drg[a-z0-9]+", column) is not None


@cache
def _query(name: str, table: str, present: frozenset[str]) -> str:
    usable = present if "idperson" in present else present.difference(LINKS)
    values = {column: column if column in usable else "0" for column in CHECKED}
    if "idperson" not in present:
        values["idperson"] = "pos + 1"
    regions = sorted(filter(is_region, present))
    values["region"] = f"hash({', '.join(regions)})" if regions else "0"
    text = sql.read(f"checks/{name}")
    return Template(text).substitute(values, table=table, shown=SHOWN)


def report(findings: Iterable[Finding], source: str, inputs: Iterable[pa.Table] = ()) -> list[Problem]:
    """Sum up all chunks' findings, in the order of the chunks.

    `inputs` are the whole population's rows, with each household's together, and may be gone through again.
    They show ids that several households share, and tell a link that leaves its household from one that leads nowhere.
    """
    merged = _merge(findings)
    found = [part for finding in merged for part in _split_dangling(finding, inputs)]
    if shared := person_ids.shared_between_households(inputs):
        found.append(Finding("shared_id", "idperson", len(shared), shared[:SHOWN], [0] * SHOWN))
    found.sort(key=lambda finding: (list(_FAULTS).index(finding.fault), (*CHECKED, "region").index(finding.column)))
    return [_problem(finding, source) for finding in found if finding.count]


def _merge(findings: Iterable[Finding]) -> list[Finding]:
    groups: dict[tuple[str, str], list[Finding]] = {}
    for finding in findings:
        groups.setdefault((finding.fault, finding.column), []).append(finding)
    return [
        Finding(
            *key,
            sum(part.count for part in parts),
            [id for part in parts for id in part.ids],
            [target for part in parts for target in part.targets],
        )
        for key, parts in groups.items()
    ]


def _split_dangling(finding: Finding, inputs: Iterable[pa.Table]) -> list[Finding]:
    if finding.fault != "dangling_link":
        return [finding]
    exists = person_ids.occur(finding.targets, inputs)
    return [
        replace(
            finding,
            fault=fault,
            count=len(rows),
            ids=[finding.ids[row] for row in rows[:SHOWN]],
            targets=[finding.targets[row] for row in rows[:SHOWN]],
        )
        for fault, rows in (("crossing_link", exists.nonzero()[0]), ("dangling_link", (~exists).nonzero()[0]))
    ]


def _problem(finding: Finding, source: str) -> Problem:
    counted, message, hint = _FAULTS[finding.fault]
    cases = [f"{id} -> {to}" if to else str(id) for id, to in zip(finding.ids[:SHOWN], finding.targets, strict=False)]
    ending = ", ..." if finding.count > len(cases) else "."
    key = "idhh" if counted == "household" else "idperson"
    count = f"{finding.count:,} {counted}{'s' if finding.count > 1 else ''}"
    said = f"{message.format(column=finding.column)} ({count}): {key} {', '.join(cases)}{ending}"
    return Problem(
        "warning", said, Position(source), hint=hint.format(column=finding.column), caveat=finding.fault in _CAVEATS
    )


def near_misses(missing: Iterable[str], columns: Iterable[str], used: Collection[str] = ()) -> list[Problem]:
    """Report columns that look like a slip for a missing input. Those in `used` are inputs in their own right."""
    spare = [column for column in columns if column not in used]
    return [
        Problem(
            "warning",
            f"The data have no column {name}, but have {column}.",
            hint=f"If they are the same, rename it, or write `{name}: {column}` in a mapping file (--map).",
        )
        for name in missing
        for column in spare
        if _is_slip(name, column)
    ]


def _is_slip(name: str, column: str) -> bool:
    """EUROMOD's names are so dense (yem, yse, ypr, ypt) that one other letter mostly makes another variable."""
    bare = "".join(filter(str.isalnum, column))
    if (
        column == name
        or bare == name.replace("_", "")
        or column in (f"x.{name}", f"{name}.x", f"{name}_x", f"{name}.1")
    ):
        return column != name
    swaps = {
        name[:i] + name[i + 1] + name[i] + name[i + 2 :] for i in range(len(name) - 1) if not name[i : i + 2].isdigit()
    }
    doubled = {name[: i + 1] + name[i:] for i in range(len(name)) if name[i].isalpha()}
    if bare in swaps | doubled or bare.translate(_LOOKALIKES) == name.translate(_LOOKALIKES):
        return True
    return name.startswith("id") and len(name) > 5 and _one_edit_apart(name, bare)


_LOOKALIKES = str.maketrans("01", "ol")


def _one_edit_apart(first: str, second: str) -> bool:
    def shortened(word: str) -> set[str]:
        return {word, *(word[:i] + word[i + 1 :] for i in range(len(word)))}

    return not shortened(first).isdisjoint(shortened(second))
