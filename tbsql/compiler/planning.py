"""The compiler's entry: systems in, a plan out."""

from collections.abc import Generator, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import cast

from tbsql.compiler.emit.naming import Naming
from tbsql.compiler.emit.segments import Planner, Request
from tbsql.compiler.independence import ties_of
from tbsql.compiler.ir.amounts import Amount
from tbsql.compiler.ir.faults import Fault
from tbsql.compiler.ir.outputs import ExportedRows, OutputFile
from tbsql.compiler.ir.population import Tie
from tbsql.compiler.ir.values import Graph, Value, current_graph
from tbsql.compiler.lower.loops.walking import next_question
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lowering import SystemOnData, start
from tbsql.compiler.plan import Outcome, OutputPlan, Plan
from tbsql.compiler.schedule.prune import needed
from tbsql.compiler.variants import Lowered, lower_all
from tbsql.errors import raise_errors
from tbsql.language.variables import LINKS, OWN_ID

_ALWAYS_READ = ("idhh", "idperson", *LINKS, "dwt")  # for the checks on the data

# A plan that ends in a question is followed by another, once the answer is sent.
Plans = Generator[Plan, Sequence[float], None]


class NotShareable(Exception):
    """A system's loop depends on the data, so it needs a plan of its own."""


def compile_systems(sources: Sequence[SystemOnData], by_step: bool = False) -> Plans:
    """One plan for several systems on the same data. What they have in common is computed once."""
    with Graph().active():
        lowered = lower_all(sources, by_step)
        inputs, asks = inputs_of(sources[0], lowered), any(one.asks for one in lowered)
        ties = frozenset[Tie]().union(*map(_ties, lowered))
        plan = None if asks else replace(finish(_planner(sources[0], by_step), lowered, inputs), ties=ties)
    if plan:
        del lowered  # so that the values are freed while the plan runs
        yield plan
    elif len(sources) > 1:
        raise NotShareable
    else:
        yield from _by_questions(sources[0], lowered[0].model, _planner(sources[0], by_step), inputs, ties)


def _ties(lowered: Lowered) -> frozenset[Tie]:
    if lowered.asks:  # a later pass may need what the guessed ones do not
        return ties_of(lowered.model, current_graph().values)
    outputs = (value for output in lowered.outputs for rows in output.parts for value in rows.values)
    return ties_of(lowered.model, needed(outputs, ()))


def _planner(source: SystemOnData, by_step: bool) -> Planner:
    return Planner(Naming(set(source.columns or ())), by_step)


def inputs_of(source: SystemOnData, lowered: Sequence[Lowered]) -> tuple[str, ...]:
    read = {*_ALWAYS_READ, *(name for one in lowered for name in one.inputs)}
    return tuple(name for name in source.columns or () if name in read or name.startswith(OWN_ID))


def _by_questions(
    source: SystemOnData, guessed: Model, planner: Planner, inputs: tuple[str, ...], ties: frozenset[Tie]
) -> Plans:
    """Lower the system up to its next question, and plan what is needed to answer that."""
    graph, answers = Graph(), None
    with graph.active():
        model, walk = start(source, guessed)
    while True:
        with graph.active():
            question = next_question(walk, answers)
            raise_errors(model.problems)
            if question is None:
                plan = finish(planner, [Lowered.of(model, planner.by_step)], inputs)
            else:
                names = tuple(map(planner.naming, question.values))
                request = Request({}, question.values, model.faults, list(_still_needed(model, planner)))
                plan = Plan(planner.segments(request), inputs, question=names)
        answers = yield replace(plan, ties=ties)


def _still_needed(model: Model, planner: Planner) -> Iterator[Value]:
    yield from (model.numbering.pos, model.numbering.hh, *model.names.values.values())
    for formed in model.units.formed.values():
        yield from (formed.where, *formed.unit.columns.values())
    for rows in (part for output in model.outputs.values() for part in output.parts):
        yield from (*rows.columns.values(), rows.where, *rows.order)
    yield from (fault.when for fault in model.faults if fault not in planner.checked)


def finish(planner: Planner, lowered: Sequence[Lowered], inputs: tuple[str, ...]) -> Plan:
    exports = _Exports(planner.naming, merge=not planner.naming.readable)
    outcomes = tuple(_outcome(one, exports, planner.naming) for one in lowered)
    scalars = [value for one in lowered for value in one.scalars.values() if value.number is None]
    owners: dict[Fault, set[int]] = {}
    for index, one in enumerate(lowered):
        for fault in one.faults:
            owners.setdefault(fault, set()).add(index)
    faults = [replace(fault, owners=frozenset(indexes)) for fault, indexes in owners.items()]
    return Plan(planner.segments(Request(exports.tables, scalars, faults)), inputs, outcomes)


def _outcome(lowered: Lowered, exports: "_Exports", naming: Naming) -> Outcome:
    scalars = {name: _scalar(value, naming) for name, value in lowered.scalars.items()}
    outputs, steps = (tuple(map(exports.add, files)) for files in (lowered.outputs, lowered.steps))
    return Outcome(outputs, steps, scalars, lowered.problems, lowered.inputs, lowered.missing)


def _scalar(value: Value, naming: Naming) -> float | str:
    if isinstance(amount := cast(object, value.number), Amount):
        return amount.name
    return naming(value) if value.number is None else value.number


class _Exports:
    """With `merge`, outputs on the same rows share an export, and equal columns leave the chunk once."""

    def __init__(self, naming: Naming, merge: bool) -> None:
        self.naming, self.merge = naming, merge
        self.tables: dict[str, ExportedRows] = {}
        self.by_rows: dict[object, tuple[str, dict[Value, str]]] = {}

    def add(self, output: OutputFile) -> OutputPlan:
        parts = tuple(map(self._part, output.parts))
        return OutputPlan(output.file, parts, output.is_persons, output.monetary, output.decimals, output.headings)

    def _part(self, table: ExportedRows) -> tuple[str, Mapping[str, str]]:
        if not self.merge:
            name = self.naming.table("output")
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
