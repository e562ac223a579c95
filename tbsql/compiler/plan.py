"""A plan: the SQL of a run, as plain data.

Households are independent within a segment, so any set of whole households, a chunk, can run it alone. Between
segments, population stages look at all of them.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from tbsql.compiler.ir.joins import SmallTable
from tbsql.compiler.ir.population import Tie
from tbsql.errors import Problem

PERSONS = "input"  # the table of a chunk's data, with `pos` and `hh`
VARIABLE = re.compile(r"getvariable\('(\w+)'\)")  # how a query reads a scalar


@dataclass(frozen=True)
class Stage:
    """A query whose rows become a table in the chunk, or, if it is an export, leave the chunk."""

    name: str
    query: str
    is_export: bool
    policies: Mapping[str, float]  # each one's share of the stage's values
    note: str = ""
    columns: Mapping[str, str] = field(default_factory=dict)  # of a table, with their types
    reads: frozenset[str] = frozenset()  # tables
    depends_on: frozenset[str] = frozenset()  # the scalars and population stages that can change its rows

    @cached_property
    def variables(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(VARIABLE.findall(self.query)))


@dataclass(frozen=True)
class Scalar:
    """A query that gives one value, which later SQL reads with getvariable()."""

    name: str
    query: str


@dataclass(frozen=True)
class PopulationStage:
    """A query on the export `source` of all chunks. If `per_row`, each chunk gets its part of the result."""

    name: str
    source: str
    query: str
    per_row: bool


@dataclass(frozen=True)
class Checks:
    """An export with one row for each chunk: for each problem, `count_N`, `people_N` and `ids_N`."""

    export: str
    problems: tuple[Problem, ...]
    owners: tuple[frozenset[int], ...]  # for each problem, the outcomes that it concerns


@dataclass(frozen=True)
class Segment:
    scalars: tuple[Scalar, ...]  # computed first, once
    inputs: tuple[str, ...]  # the columns of the data that they read
    loads: tuple[str, ...]  # the tables of earlier segments that they read
    tables: Mapping[str, SmallTable]
    stages: tuple[Stage, ...]
    order_checks: tuple[str, ...]  # queries that find a row if the stages' tables are not all in the order of `pos`
    saves: Mapping[str, str]  # for each table that later segments need, a query for those columns
    keeps: frozenset[str]  # every saved table that is still needed afterwards
    checks: tuple[Checks, ...]
    population_stages: tuple[PopulationStage, ...]
    width: int  # the columns that a chunk holds by its end
    draws: bool  # whether it calls EUROMOD's random generator


@dataclass(frozen=True)
class OutputPlan:
    file: str
    parts: tuple[tuple[str, Mapping[str, str]], ...]  # an export, and which of its columns gives each of the file's
    is_persons: bool
    monetary: frozenset[str]
    decimals: int
    headings: Mapping[str, str]


@dataclass(frozen=True)
class Outcome:
    """Where to find one system's results when the segments have run."""

    outputs: tuple[OutputPlan, ...]
    steps: tuple[OutputPlan, ...]
    scalars: Mapping[str, float | str]  # a number, or a scalar's name
    problems: tuple[Problem, ...]
    inputs: tuple[str, ...]
    missing: tuple[str, ...]


@dataclass(frozen=True)
class Plan:
    """If a loop's length depends on the data, the plan ends at that question, and the next one goes on from it."""

    segments: tuple[Segment, ...]
    inputs: tuple[str, ...]  # every column to read from the data
    outcomes: tuple[Outcome, ...] = ()
    question: tuple[str, ...] = ()  # names of scalars
    ties: frozenset[Tie] = frozenset()  # what makes a household's outputs depend on the others
    amounts: Mapping[str, float] = field(default_factory=dict)  # the scalars that are known before the run
