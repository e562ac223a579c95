"""Shapley values: each measure's effect, averaged over all the orders in which the measures could come."""

from collections.abc import Callable, Sequence

import pyarrow as pa

from tbsql.analysis.costing.scoring import Scorer
from tbsql.analysis.workbench import Workbench
from tbsql.engine.job import Settings
from tbsql.errors import ModelError, Problem
from tbsql.language.system import System

MAX_MEASURES = 10


def shapley(scorer: Scorer, measures: Sequence[str], build: Callable[[list[int]], System]) -> tuple[pa.Table, pa.Table]:
    """Return the shares, and the indicators of each combination. `build` makes the system with some measures."""
    if len(measures) > MAX_MEASURES:
        message = f"{len(measures)} measures would take {2 ** len(measures):,} runs. The limit is {MAX_MEASURES}."
        raise ModelError(Problem("error", message, hint="Put some of them together."))
    subsets = [[n for n in range(len(measures)) if mask >> n & 1] for mask in range(2 ** len(measures))]
    scores = scorer.score([build(subset) for subset in subsets])
    rows = [
        {"mask": mask, "rank": rank, "indicator": name, "value": float(score[name])}
        for mask, score in enumerate(scores)
        for rank, name in enumerate(scorer.names)
    ]
    bench = Workbench(Settings())
    bench.give("scores", pa.Table.from_pylist(rows))
    bench.give("measures", pa.table({"number": range(len(measures)), "measure": measures}))
    return bench.table("decompose.shares", count=len(measures)), bench.table("decompose.combinations")
