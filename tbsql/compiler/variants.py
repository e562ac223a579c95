"""Lowers several systems into one graph.

Systems that differ only in the amounts of constants, as in a sweep, are lowered once with those constants left
open. Each then only substitutes its own amounts in the values that depend on them.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.faults import Fault
from tbsql.compiler.ir.outputs import ExportedRows, OutputFile
from tbsql.compiler.ir.values import REFERENCE, Kind, Value, constant, current_graph, define, named
from tbsql.compiler.lower.conditions import ShapesPlan, plain_number
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lowering import SystemOnData, lower_with_guesses
from tbsql.errors import Problem, raise_errors
from tbsql.language.formulas import squeeze
from tbsql.language.system import Parameter, System

Address = tuple[int, int, int]  # policy, function, parameter
_REWRITABLE = (Kind.ROW, Kind.AGGREGATE, Kind.PAIR)


@dataclass(frozen=True)
class Lowered:
    model: Model
    outputs: tuple[OutputFile, ...]
    steps: tuple[OutputFile, ...]
    scalars: Mapping[str, Value]
    faults: tuple[Fault, ...]
    problems: tuple[Problem, ...]
    inputs: tuple[str, ...]
    missing: tuple[str, ...]
    asks: bool

    @staticmethod
    def of(model: Model, by_step: bool) -> "Lowered":
        names, usage = model.names, model.usage
        scalars = {name: value for name, value in names.constants.items() if not name.startswith("$__")}
        missing = tuple(name for name in usage.inputs if name not in names.header)
        inputs = tuple(name for name in (*usage.inputs, *sorted(usage.optional)) if name in names.header)
        steps = tuple(_step_tables(model)) if by_step else ()
        outputs, faults, problems = tuple(model.outputs.values()), tuple(model.faults), tuple(model.problems)
        return Lowered(model, outputs, steps, scalars, faults, problems, inputs, missing, bool(model.progress.asked))


def _step_tables(model: Model) -> Iterator[OutputFile]:
    """For --steps: what each run of a function wrote."""
    unread = model.names.columns.keys() - model.usage.inputs.keys() - model.usage.writes.keys()  # but uprated
    writes = (trace for trace in model.usage.trace if trace.role == "writes" and trace.text not in unread)
    for number, (_, group) in enumerate(groupby(writes, lambda trace: trace.turn), 1):
        traces = list(group)
        step, columns = traces[0].step, {trace.text: ops.number(trace.value) for trace in traces}
        table = ExportedRows({**traces[0].ids, **columns} | dict(traces[0].ids), traces[0].unit.numbering.pos)
        yield OutputFile(f"step_{number:04}_{step.policy}_{step.kind}".lower(), (table,), False, frozenset(), 2, {})


def lower_all(sources: Sequence[SystemOnData], by_step: bool) -> list[Lowered]:
    if len(sources) > 2 and not by_step and (lowered := _by_substitution(sources)):
        return lowered
    models = [lower_with_guesses(source) for source in sources]
    for model in models:
        raise_errors(model.problems)
    return [Lowered.of(model, by_step) for model in models]


def amount_of(parameter: Parameter, months: int = 1) -> float | None:
    text = squeeze(parameter.value)
    number = None if "," in text else plain_number(text.removesuffix("%"), months=months)
    return number / 100 if number is not None and text.endswith("%") else number


def open_constants(source: SystemOnData, values: Mapping[Address, Value]) -> SystemOnData:
    """Let these entries of DefConsts take their amounts from values that are not known yet."""
    policies, parameters = list(source.system.policies), {}
    for (p, f, e), value in values.items():
        functions, name = list(policies[p].functions), f"$__{p}_{f}_{e}"
        entries = list(functions[f].parameters)
        entries[e], parameters[name] = replace(entries[e], value=name), value
        functions[f] = replace(functions[f], parameters=tuple(entries))
        policies[p] = replace(policies[p], functions=tuple(functions))
    return replace(source, system=replace(source.system, policies=tuple(policies)), parameters=parameters)


def constant_entries(system: System) -> Iterator[tuple[Address, Parameter]]:
    """The entries whose amounts can be left open. Scale would have to see their periods."""
    functions = [(p, f, one) for p, policy in enumerate(system.policies) for f, one in enumerate(policy.functions)]
    if any(one.kind.lower() == "scale" for _, _, one in functions):
        return
    for p, f, function in functions:
        if function.kind.lower() == "defconst" and all(one.name.lower() != "isliteral" for one in function.parameters):
            for e, entry in enumerate(function.parameters):
                if entry.name.startswith("$") and amount_of(entry) is not None:
                    yield (p, f, e), entry


def _by_substitution(sources: Sequence[SystemOnData]) -> list[Lowered] | None:
    entries = [dict(constant_entries(source.system)) for source in sources]
    if any(own.keys() != entries[0].keys() for own in entries):
        return None
    varied = [at for at, entry in entries[0].items() if any(own[at] != entry for own in entries)]
    leaves = {at: define(Kind.PARAMETER, "number", str(at)) for at in varied}
    shapes = [_without_places(open_constants(source, leaves), varied) for source in sources]
    if any(shape != shapes[0] for shape in shapes):
        return None
    try:
        model = lower_with_guesses(open_constants(sources[0], leaves))
    except ShapesPlan:
        return None
    dependents = _dependents(list(leaves.values()))
    if model.has_errors or model.progress.asked or any(value.kind not in _REWRITABLE for value in dependents):
        return None
    shared = Lowered.of(model, by_step=False)
    amounts = [{leaves[at]: constant(amount_of(own[at], model.system.months) or 0) for at in varied} for own in entries]
    return [_mapped(shared, _substitution(dependents, own)) for own in amounts]


def _without_places(source: SystemOnData, varied: Sequence[Address]) -> object:
    """What must be equal between variants: all but the varied entries, of which only the names and groups."""
    policies = source.system.policies
    touched = {(p, f) for p, f, _ in varied}
    spine = [
        [
            replace(policy, functions=()),
            *(
                (one.switch, [(entry.name, entry.value, entry.group, entry.id) for entry in one.parameters])
                if (p, f) in touched
                else one
                for f, one in enumerate(policy.functions)
            ),
        ]
        for p, policy in enumerate(policies)
    ]
    return replace(source.system, policies=()), source.dataset, spine


def _dependents(leaves: Sequence[Value]) -> list[Value]:
    found, dependents = set(leaves), []
    for value in current_graph().values:
        if not found.isdisjoint(value.args):
            found.add(value)
            dependents.append(value)
    return dependents


def _substitution(dependents: Sequence[Value], amounts: Mapping[Value, Value]) -> Callable[[Value], Value]:
    graph, new = current_graph(), dict(amounts)

    def swap(value: Value) -> Value:
        return new.get(value, value)

    def reference(mark: str, old: int) -> str:
        value = swap(graph.values[old])
        return f"⟦o{value.id}⟧" if mark else str(value)

    for value in dependents:
        graph.origin = value.origin
        sql = REFERENCE.sub(lambda match: reference(match[1], int(match[2])), value.sql)
        key = [swap(value.group)] if value.group else []
        new[value] = define(
            value.kind, value.type, sql, group=next(iter(key), None), needs=key, may_be_nan=value.may_be_nan
        )
        named(new[value], graph.names.get(value, "v"))
    return swap


def _mapped(lowered: Lowered, swap: Callable[[Value], Value]) -> Lowered:
    def table(old: ExportedRows) -> ExportedRows:
        return ExportedRows(
            {name: swap(value) for name, value in old.columns.items()},
            old.pos,
            swap(old.where),
            tuple(map(swap, old.order)),
        )

    return replace(
        lowered,
        outputs=tuple(replace(output, parts=tuple(map(table, output.parts))) for output in lowered.outputs),
        scalars={name: swap(value) for name, value in lowered.scalars.items()},
        faults=tuple(replace(one, when=swap(one.when), guards=tuple(map(swap, one.guards))) for one in lowered.faults),
    )
