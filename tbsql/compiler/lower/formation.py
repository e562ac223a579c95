"""When units are formed: for each definition and household, at first use, from the values at that moment."""

from dataclasses import replace

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.population import Renumbering
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.units import Unit
from tbsql.compiler.ir.values import FALSE, TRUE, Value, current_graph, named
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.state import Formed
from tbsql.errors import did_you_mean
from tbsql.language.system import Parameter

MAX_UNIT_NESTING = 10


def use(scope: Scope, name: Parameter) -> Unit:
    """The unit of this name, formed now in the households that evaluate this scope and do not have it yet."""
    model = scope.model
    definition = model.units.definitions.get(name.value)
    if definition is None:
        hint = did_you_mean(name.value, model.units.definitions)
        raise scope.step.error(f"No DefTu defines the unit {name.value}.", name, hint)
    earlier = model.units.formed.get(name.value)
    if earlier and (earlier.where is TRUE or scope.effects.is_repeat):
        return earlier.unit
    formed = earlier.where if earlier else FALSE
    wanted = model.numbering.household.any(scope.gate)
    unit, reads = _form(model, name.value, definition, ops.both(wanted, ops.negation(formed)))
    if scope.gate.rows >= 0 and scope.gate.uniform is not model.numbering.hh:
        scope.effects.formed_midway |= dict.fromkeys(reads, name.value)
    if not definition.boolean("isstatic", True):
        scope.effects.reformed |= reads
        wanted = FALSE
    if earlier and formed is not FALSE:
        kept = earlier.unit.columns
        unit = unit.with_columns({key: ops.choose(formed, kept[key], new) for key, new in unit.columns.items()})
    model.units.formed[name.value] = Formed(unit, ops.either(formed, wanted))
    return unit


def _form(model: Model, name: str, definition: Step, households: Value) -> tuple[Unit, set[str]]:
    chain = " -> ".join((*model.units.forming, name))
    if name in model.units.forming:
        raise definition.error(f"The unit {name} needs itself through #_Level: {chain}.")
    if len(model.units.forming) > MAX_UNIT_NESTING:
        raise definition.error(f"Units are defined through other units past the limit of {MAX_UNIT_NESTING}: {chain}.")
    first_fault, graph = len(model.faults), current_graph()
    user = graph.origin
    graph.origin = replace(user, part=user.part + 1, policy=name, label=definition.label)
    model.units.forming.append(name)
    try:
        unit, reads = model.form_unit(model, definition, households)
    finally:
        model.units.forming.pop()
        graph.origin = replace(user, part=graph.origin.part + 1)
    for key, value in unit.columns.items():
        named(value, f"{name}_{key}")
    model.faults[first_fault:] = [
        replace(one, when=ops.both(households, one.when)) for one in model.faults[first_fault:]
    ]
    model.guard_faults(first_fault, [value for value in unit.columns.values() if value.rows >= 0])
    return unit, reads


def discard(model: Model, name: str, where: Value) -> None:
    if formed := model.units.formed.get(name):
        model.units.formed[name] = Formed(formed.unit, ops.both(formed.where, ops.negation(where)))


def carry_units(model: Model, rows: Renumbering, changed: Value) -> None:
    """Move the units to a new set of rows. A household that has changed forms them again at their next use."""
    new = rows.numbering
    shift = ops.offset(new.pos, "-", rows.carry(rows.old.pos))
    for name, formed in model.units.formed.items():
        columns = {key: rows.carry(value) for key, value in formed.unit.columns.items()}
        columns |= {key: ops.offset(columns[key], "+", shift) for key in ("key", "link")}
        if formed.unit.type != "subgroup":
            columns["key"] = new.pos if formed.unit.type == "ind" else new.hh
        unit = replace(formed.unit, numbering=new).with_columns(columns)
        model.units.formed[name] = Formed(unit, rows.carry(ops.both(formed.where, ops.negation(changed))))
