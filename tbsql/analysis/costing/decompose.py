"""Shapley values: each measure's effect, averaged over all the orders in which the measures could come."""

from collections.abc import Callable, Mapping, Sequence

import pyarrow as pa

from tbsql.analysis.costing.scoring import Scorer
from tbsql.analysis.workbench import Workbench
from tbsql.engine.job import Settings
from tbsql.errors import ModelError
from tbsql.language.system import System

MAX_MEASURES = 10


def shapley(scorer: Scorer, measures: Sequence[str], build: Callable[[list[int]], System]) -> tuple[pa.Table, pa.Table]:
    """Return the shares, and the indicators of each combination. `build` makes the system with some measures."""
    return share_out(measures, scorer.score([build(subset) for subset in all_combinations(len(measures))]))


def all_combinations(count: int) -> list[list[int]]:
    """Bit n of a combination's place in the list says whether it has measure n."""
    if count > MAX_MEASURES:
        message = f"{count} measures would take {2**count:,} runs. The limit is {MAX_MEASURES}."
        raise ModelError(message, hint="Put some of them together. A scorecard can also be --stacked.")
    return [[n for n in range(count) if mask >> n & 1] for mask in range(2**count)]


def share_out(measures: Sequence[str], scores: Sequence[Mapping[str, float]]) -> tuple[pa.Table, pa.Table]:
    """`scores` has the indicators of all combinations, in their order."""
    rows = [
        {"mask": mask, "rank": rank, "indicator": name, "value": float(value)}
        for mask, score in enumerate(scores)
        for rank, (name, value) in enumerate(score.items())
    ]
    bench = Workbench(Settings())
    bench.give("scores", pa.Table.from_pylist(rows))
    bench.give("measures", pa.table({"number": range(len(measures)), "measure": measures}))
    return bench.table("decompose.shares", count=len(measures)), bench.table("decompose.combinations")
