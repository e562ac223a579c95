"""How many sampled households each measure's part of a decile's gain rests on."""

from collections.abc import Sequence
from math import comb

import pyarrow as pa

from tbsql.analysis.costing.scorecard import Method
from tbsql.analysis.statistics.named import indicators
from tbsql.analysis.workbench import Workbench
from tbsql.engine.job import Settings


class Reach:
    """A household counts if its own part is not 0, even where that comes only from an interaction of measures.

    A part is a weighted sum of the household's incomes under the combinations, so one run is held at a time.
    """

    def __init__(self, settings: Settings, subsets: Sequence[Sequence[int]], method: Method) -> None:
        """`subsets` start with no measure, and end with all."""
        self._bench, self._count = Workbench(settings), len(subsets[-1])
        self._weights = ([_weight(n, subset, self._count, method) for n in range(self._count)] for subset in subsets)
        self._is_first = True

    def add(self, persons: pa.Table) -> None:
        """Take in the run of the next subset."""
        self._bench.give("persons", persons.select(["idhh", "idperson", "dwt", "dag", "ils_dispy"]))
        self._bench.do("reach.add", weights=next(self._weights), is_first=self._is_first)
        self._is_first = False

    def by_measure(self, names: Sequence[str]) -> list[dict[str, float]]:
        """`names` are indicators that count the households whose income moves."""
        baseline = self._bench.table("reach.baseline")
        return [indicators(self._bench.table("reach.marked", n=n), baseline, names) for n in range(self._count)]


def _weight(n: int, subset: Sequence[int], count: int, method: Method) -> float:
    sign, others = (1, len(subset) - 1) if n in subset else (-1, len(subset))
    if method == "stacked":
        return sign if others == n else 0
    return sign / (count * comb(count - 1, others))
