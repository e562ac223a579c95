"""Has the workers read the input, and asks Spark SQL what only the whole of it shows."""

from __future__ import annotations

import pickle
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import accumulate, pairwise
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import pyarrow as pa

from tbsql import sql
from tbsql.engine.arrays import to_arrow
from tbsql.engine.checks import faults as input_checks
from tbsql.engine.checks.faults import SHOWN, Finding
from tbsql.engine.households import require_small
from tbsql.engine.spark import tasks
from tbsql.engine.spark.jobs import Spark
from tbsql.engine.spark.pieces import Chunk, Piece, count_blocks, cut, ids_rise, largest_household, write_pieces
from tbsql.engine.spark.shares import Divisible, spark_path
from tbsql.errors import DataError, Position, Problem, StoreError
from tbsql.language.microdata import Microdata
from tbsql.runtime.temporary import remove_folder

if TYPE_CHECKING:
    from pyspark.sql import DataFrame

_CHUNKS_IN_A_SHARE = 2


@dataclass(frozen=True)
class Population:
    """The input with each household's rows together, in EUROMOD's order."""

    folder: Path
    pieces: Sequence[Piece]
    chunks: Sequence[Chunk]
    warnings: Sequence[Problem]

    @property
    def counts(self) -> tuple[int, int]:
        return _counts(self.pieces)


def _counts(pieces: Sequence[Piece]) -> tuple[int, int]:
    return sum(piece.rows for piece in pieces), count_blocks(pieces)


def read_population(spark: Spark, data: Microdata, columns: Sequence[str], size: int, home: Path) -> Population:
    """`size` is a chunk's. The pieces end up in a folder of `home`."""
    pieces, warnings = _read(spark, data, columns, size)
    if not pieces:
        raise DataError(Problem("error", "The data have no rows.", Position(data.source)))
    folder = home / "inputs"
    pieces = _moved(pieces, folder)
    if not ids_rise(pieces) and (households := _count_households(spark, folder)) < count_blocks(pieces):
        regrouped = _regrouped(spark, folder, size)
        if _counts(regrouped) != (_counts(pieces)[0], households):
            raise StoreError("Spark did not bring each household's rows together. Sort the data by idhh.")
        remove_folder(folder)
        pieces = _moved(regrouped, folder)
    require_small(data.source, *largest_household(pieces))
    return Population(folder, pieces, cut(pieces, size), warnings)


def _read(spark: Spark, data: Microdata, columns: Sequence[str], size: int) -> tuple[list[Piece], list[Problem]]:
    if not isinstance(data, Divisible):
        return write_pieces(data.batches(columns), size, spark.folder), []
    whole, shares = spark.job(lambda: data.divide(columns, _CHUNKS_IN_A_SHARE * size, spark.folder))
    read = partial(tasks.read_share, columns, size, spark.folder)
    try:
        results = spark.map(read, shares)
    except DataError:
        if list(shares) == [whole]:
            raise
        results = spark.map(read, [whole])  # only the whole can count all faults, or settle a doubtful decimal sign
    warnings = dict.fromkeys(problem for _, problems in results for problem in problems)
    return [piece for pieces, _ in results for piece in pieces], [one for one in warnings if one not in data.warnings]


def _moved(pieces: Sequence[Piece], folder: Path) -> list[Piece]:
    """Each is named after the number of its first row, from which Spark SQL can tell every row's."""
    folder.mkdir()
    firsts = accumulate((piece.rows for piece in pieces), initial=0)
    return [
        replace(piece, path=piece.path.rename(folder / f"{first}.parquet"))
        for piece, first in zip(pieces, firsts, strict=False)
    ]


def _ask(spark: Spark, query: str, folder: Path) -> DataFrame:
    session = spark.sql
    # A broadcast would take a table of all households through the driver.
    session.conf.set("spark.sql.autoBroadcastJoinThreshold", "-1")
    rows = session.read.parquet(spark_path(folder, is_pattern=True))
    position = "CAST(substring_index(_metadata.file_name, '.', 1) AS BIGINT) + _metadata.row_index AS `#row`"
    rows.selectExpr("*", position).createOrReplaceTempView("persons")
    return session.sql(sql.read(f"spark/{query}"))


def _count_households(spark: Spark, folder: Path) -> int:
    return int(spark.job(lambda: _ask(spark, "count_households", folder).collect())[0][0])


def _regrouped(spark: Spark, folder: Path, size: int) -> list[Piece]:
    write = partial(tasks.write_partition, size, spark.folder)
    partitions = spark.job(lambda: _ask(spark, "regroup", folder).mapInArrow(write, "pieces binary").collect())
    return [piece for partition in partitions for piece in pickle.loads(partition[0])]


def report(
    spark: Spark, population: Population, findings: Sequence[Finding], ids: Sequence[tasks.PersonIds], source: str
) -> list[Problem]:
    """As on one machine, but the driver sees only the ids that are at fault."""
    count, first = _shared_ids(spark, population, ids)
    shared = Finding("shared_id", "idperson", count, first, [0] * SHOWN)
    targets = sorted({id for finding in findings if finding.fault == "dangling_link" for id in finding.targets})
    found = spark.map(partial(tasks.find_persons, targets), population.chunks) if targets else []
    existing = np.unique(np.array([id for part in found for id in part], np.int64))
    named = pa.Table.from_arrays([to_arrow(existing)], ["idperson"])
    return [*population.warnings, *input_checks.report([*findings, shared], source, [named])]


def _shared_ids(spark: Spark, population: Population, ids: Sequence[tasks.PersonIds]) -> tuple[int, list[int]]:
    ranges = sorted(ids, key=lambda chunk: chunk.lowest)
    if all(lower.highest < higher.lowest for lower, higher in pairwise(ranges)):
        return sum(chunk.shared for chunk in ranges), [id for chunk in ranges for id in chunk.first_shared][:SHOWN]
    shared = spark.job(lambda: _ask(spark, "shared_ids", population.folder))
    first = [row[0] for row in spark.job(shared.limit(SHOWN).collect)]
    return (spark.job(shared.count) if len(first) == SHOWN else len(first)), first
