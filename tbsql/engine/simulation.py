"""The result of a job, before it is stored."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import pyarrow as pa

from tbsql.errors import Problem


@dataclass(frozen=True)
class Rows:
    """A table in pieces, in order. They may wait on disk, and can be gone through again."""

    schema: pa.Schema
    pieces: Iterable[pa.Table]

    def whole(self) -> pa.Table:
        return pa.concat_tables([pa.Table.from_batches([], self.schema), *self.pieces])  # empty_table imports pandas


@dataclass(frozen=True)
class Output:
    """One DefOutput's table: unrounded, in EUROMOD's row order, with column names in lower case."""

    file: str  # as the model gives it, without `.txt`; it may hold anything, so never use it as a path
    rows: Rows
    is_persons: bool  # one row for each person
    monetary: frozenset[str]  # the columns that add up over a household
    decimals: int
    headings: Mapping[str, str]  # columns that EUROMOD's file spells otherwise, such as tu_family_HeadID


@dataclass(frozen=True)
class Timing:
    """CPU seconds of one stage, over all chunks, and each policy's share of it."""

    stage: str
    seconds: float
    policies: Mapping[str, float]


@dataclass(frozen=True)
class Simulation:
    outputs: tuple[Output, ...]
    inputs: Rows  # the columns that were used, as read, with each household's rows together
    scalars: Mapping[str, float]  # constants, totals and loop counters as the spine left them
    missing: tuple[str, ...]  # inputs that the system reads and the data lack
    problems: tuple[Problem, ...]  # warnings about the model, the data and the calculation
    timings: tuple[Timing, ...] = ()
    steps: tuple[Output, ...] = ()  # with --steps: the ids, and what each run of a function wrote

    @property
    def persons(self) -> Output | None:
        return next((output for output in self.outputs if output.is_persons), None)
