"""What can be said of a system without running it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tbsql.compiler.independence import ties_of
from tbsql.compiler.ir.population import Tie
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import Graph
from tbsql.compiler.lowering import SystemOnData, lower_with_guesses
from tbsql.errors import Position, Problem
from tbsql.language.system import Dataset, System


@dataclass(frozen=True)
class Place:
    policy: str
    function: str
    position: Position


@dataclass(frozen=True)
class Survey:
    problems: tuple[Problem, ...]
    inputs: tuple[str, ...]  # the columns that it reads, whether the data have them or not
    lists: Mapping[str, Mapping[str, float]]  # flattened
    reads: Mapping[str, tuple[Place, ...]]
    writes: Mapping[str, tuple[Place, ...]]
    monetary: Mapping[str, bool]
    constants: Mapping[str, float]  # as the spine leaves them, where that does not depend on the data
    ties: frozenset[Tie]  # what makes any value of a household depend on the others


def survey(system: System, dataset: Dataset, columns: Sequence[str] | None = None) -> Survey:
    """Check the system, and never raise. Without columns, the data are taken to have whatever it reads."""
    with (graph := Graph()).active():
        model = lower_with_guesses(SystemOnData(system, dataset, None if columns is None else tuple(columns)))
    lists = {}
    for name in model.lists:
        with model.collecting():
            lists[name] = model.lists.flattened(name)
    known = {name: value.number for name, value in model.names.constants.items() if value.number is not None}
    reads, writes = (_places(record) for record in (model.usage.reads, model.usage.writes))
    inputs = tuple(model.usage.inputs)
    constants, ties = model.names.literals | known, ties_of(model, graph.values)
    return Survey(tuple(model.problems), inputs, lists, reads, writes, model.names.monetary, constants, ties)


def _places(record: Mapping[str, Mapping[Step, None]]) -> dict[str, tuple[Place, ...]]:
    return {
        name: tuple(dict.fromkeys(Place(step.policy, step.signature.name, step.function.position) for step in steps))
        for name, steps in record.items()
    }
