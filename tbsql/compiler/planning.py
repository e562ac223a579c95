"""The compiler's entry: systems in, a plan out."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from tbsql.compiler.emit.naming import Naming
from tbsql.compiler.emit.segments import Planner, Request
from tbsql.compiler.ir.faults import Fault
from tbsql.compiler.ir.values import Graph, Value
from tbsql.compiler.lower.looping import Question, Walk
from tbsql.compiler.lower.lowering import Source, refuse_errors, start
from tbsql.compiler.lower.model import Model, OutputFile, Table
from tbsql.compiler.lower.variants import Lowered, lower_all
from tbsql.compiler.plan import Outcome, OutputPlan, Plan
from tbsql.language.variables import LINKS

_ALWAYS_READ = ("idhh", "idperson", *LINKS, "dwt")  # for the checks on the data


class NotShareable(Exception):
    """A system's loop depends on the data, so it needs a plan of its own."""


def compile_systems(sources: Sequence[Source], by_step: bool = False) -> Plan:
    """One plan for several systems on the same data. What they have in common is computed once."""
    with Graph().active():
        lowered = lower_all(sources, by_step)
        inputs = inputs_of(sources[0], lowered)
        if not any(one.asks for one in lowered):
            return replace(finish(_planner(sources[0], by_step), lowered), inputs=inputs)
        rehearsal = lowered[0].model
    if len(sources) > 1:
        raise NotShareable
    graph = Graph()
    with graph.active():
        model, walk = start(sources[0], rehearsal)
    return _Dialogue(graph, model, walk, _planner(sources[0], by_step), inputs).go_on(None)


def _planner(source: Source, by_step: bool) -> Planner:
    return Planner(Naming(set(source.columns or ())), by_step)


def inputs_of(source: Source, lowered: Sequence[Lowered]) -> tuple[str, ...]:
    read = {*_ALWAYS_READ, *(name for one in lowered for name in one.inputs)}
    return tuple(name for name in source.columns or () if name in read)


@dataclass
class _Dialogue:
    """Lowers a system up to its next question, and plans what is needed to answer that."""

    graph: Graph
    model: Model
    walk: Walk
    planner: Planner
    inputs: tuple[str, ...]

    def go_on(self, answers: Sequence[float] | None) -> Plan:
        with self.graph.active():
            try:
                question: Question | None = self.walk.send(answers)  # type: ignore[arg-type]
            except StopIteration:
                question = None
            refuse_errors(self.model)
            if question is None:
                return replace(finish(self.planner, [Lowered.of(self.model, self.planner.by_step)]), inputs=self.inputs)
            request = Request({}, question.values, self.model.faults, list(self._state()))
            names = tuple(map(self.planner.naming, question.values))
            return Plan(self.planner.segments(request), self.inputs, question=names, resume=self.go_on)

    def _state(self) -> Iterator[Value]:
        model = self.model
        yield from (model.numbering.pos, model.numbering.hh, *model.names.values.values())
        for formed in model.units.values():
            yield from (formed.where, *formed.unit.columns.values())
        for table in (part for output in model.outputs.values() for part in output.parts):
            yield from (*table.columns.values(), table.where, *table.order)
        yield from (fault.when for fault in model.faults if fault not in self.planner.checked)


def finish(planner: Planner, lowered: Sequence[Lowered]) -> Plan:
    exports = _Exports(planner.naming, merge=not planner.naming.readable)
    outcomes = tuple(_outcome(one, exports, planner.naming) for one in lowered)
    scalars = [value for one in lowered for value in one.scalars.values() if value.number is None]
    owners: dict[Fault, set[int]] = {}
    for index, one in enumerate(lowered):
        for fault in one.faults:
            owners.setdefault(fault, set()).add(index)
    faults = [replace(fault, owners=frozenset(indexes)) for fault, indexes in owners.items()]
    return Plan(planner.segments(Request(exports.tables, scalars, faults)), (), outcomes)


def _outcome(lowered: Lowered, exports: "_Exports", naming: Naming) -> Outcome:
    scalars = {name: naming(value) if value.number is None else value.number for name, value in lowered.scalars.items()}
    outputs, steps = (tuple(map(exports.add, files)) for files in (lowered.outputs, lowered.steps))
    return Outcome(outputs, steps, scalars, lowered.problems, lowered.inputs, lowered.missing)


class _Exports:
    """With `merge`, outputs on the same rows share an export, and equal columns leave the chunk once."""

    def __init__(self, naming: Naming, merge: bool) -> None:
        self.naming, self.merge = naming, merge
        self.tables: dict[str, Table] = {}
        self.by_rows: dict[object, tuple[str, dict[Value, str]]] = {}

    def add(self, output: OutputFile) -> OutputPlan:
        parts = tuple(map(self._part, output.parts))
        return OutputPlan(output.file, parts, output.is_persons, output.monetary, output.decimals, output.headings)

    def _part(self, table: Table) -> tuple[str, Mapping[str, str]]:
        if not self.merge:
            name = self.naming.fresh("output")
            self.tables[name] = table
            return name, {column: column for column in table.columns}
        rows = (table.pos, table.where, table.order)
        if rows not in self.by_rows:
            self.by_rows[rows] = self.naming.fresh("output"), {}
        name, columns = self.by_rows[rows]
        for value in table.columns.values():
            columns.setdefault(value, f"c{len(columns)}")
        self.tables[name] = replace(table, columns={column: value for value, column in columns.items()})
        return name, {column: columns[value] for column, value in table.columns.items()}
