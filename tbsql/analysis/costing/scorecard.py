"""A scorecard: what each measure of a package costs in each year, and who gains."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import fsum
from typing import Literal, NamedTuple, TypeAlias, get_type_hints

import pyarrow as pa

from tbsql.analysis.behaviour.figures import Assumption, ResponseFigures
from tbsql.errors import Problem

TOTAL = "total"  # the measure that stands for the whole package

Method: TypeAlias = Literal["shapley", "stacked"]


class Cost(NamedTuple):
    """Amounts are yearly, and a cost is positive. In each year the measures add up to the total."""

    year: int
    measure: str
    static: float
    behavioural: float
    net_cost: float


class Described(NamedTuple):
    measure: str
    description: str


class Gain(NamedTuple):
    """What one of the baseline's deciles gains in a year. The measures add up to the total."""

    year: int
    measure: str
    decile: int
    gain: float
    share: float  # of the decile's disposable income under the baseline
    households: int  # sampled households whose income moves


class Figure(NamedTuple):
    """An indicator, such as `gini`, without the package and with it."""

    year: int
    indicator: str
    baseline: float
    reform: float
    change: float


class Change(NamedTuple):
    """What a measure, by itself, makes of a parameter."""

    year: int
    measure: str
    parameter: str
    before: str
    after: str
    unit: str


@dataclass(frozen=True)
class Scorecard:
    system: str
    measures: Mapping[str, str]  # each one's description, in order, without the total
    rows: Sequence[Cost]
    deciles: Sequence[Gain]
    figures: Sequence[Figure]
    changes: Sequence[Change]
    method: Method = "shapley"
    currency: str = ""
    prices: str = ""  # in real terms, which prices: `2026 prices, by $f_cpi`. In cash it is empty.
    about: Mapping[str, str] = field(default_factory=dict)  # the data and the options, in words
    synthetic: bool = False
    problems: Sequence[Problem] = ()
    responses: Mapping[int, ResponseFigures] = field(default_factory=dict)  # of the whole package, by year
    assumptions: Sequence[Assumption] = ()

    @property
    def years(self) -> list[int]:
        return sorted({row.year for row in self.rows})

    def total(self, measure: str = TOTAL, part: str = "net_cost") -> float:
        """A measure's cost over all the years."""
        return fsum(getattr(row, part) for row in self.rows if row.measure == measure)

    def tables(self) -> dict[str, pa.Table]:
        """As they are stored in a run's schema, and as JSON has them."""
        responses = pa.Table.from_pylist([{"year": year, **one._asdict()} for year, one in self.responses.items()])
        return {
            "scorecard": _table(Cost, self.rows),
            "scorecard_measures": _table(Described, list(self.measures.items())),
            "scorecard_deciles": _table(Gain, self.deciles),
            "scorecard_figures": _table(Figure, self.figures),
            "scorecard_changes": _table(Change, self.changes),
            **(
                {"scorecard_responses": responses, "assumptions": _table(Assumption, self.assumptions)}
                if responses
                else {}
            ),
        }


def _table(kind: type, rows: Sequence[tuple[object, ...]]) -> pa.Table:
    """A figure that is undefined is NULL."""
    types = {int: pa.int64(), float: pa.float64(), str: pa.string()}
    columns = enumerate(get_type_hints(kind).items())
    return pa.table(
        {name: pa.array([row[n] for row in rows], types[hint], from_pandas=True) for n, (name, hint) in columns}
    )
