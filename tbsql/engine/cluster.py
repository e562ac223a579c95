"""What the driver needs of whatever holds the chunks: threads on one machine, or Spark."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Protocol, runtime_checkable

import pyarrow as pa

from tbsql.compiler.plan import OutputPlan, Plan, Segment
from tbsql.engine.chunk import Variables
from tbsql.engine.simulation import Rows
from tbsql.errors import Problem


class Export(Protocol):
    """A stage's rows from every chunk."""

    @property
    def schema(self) -> pa.Schema: ...

    def pieces(self, columns: Sequence[str] | None = None) -> Iterator[pa.Table]:
        """One table for each chunk, in order."""


class Cluster(Protocol):
    @property
    def seconds(self) -> Mapping[str, float]:
        """Of the processor, for each stage so far."""

    def run(self, segment: Segment, variables: Variables, progress: Callable[[float], None]) -> Mapping[str, Export]:
        """Run the segment on every chunk, keep what it saves, and forget what it does not keep."""

    def hand_out(self, name: str, part_of: Callable[[int], pa.Table]) -> None:
        """Save a table in every chunk, given the chunk's number."""

    def inputs(self, columns: Sequence[str]) -> Rows: ...

    def input_problems(self) -> list[Problem]:
        """What the checks of ids, links and weights found, once a segment has run."""


@runtime_checkable
class WritesOutputs(Protocol):
    """A cluster whose chunks write the outputs themselves, so that `run` does not return their exports."""

    def follow(self, plan: Plan) -> None:
        """Learn the outputs of the plan that is about to run."""

    def output(self, output: OutputPlan) -> Rows: ...
