"""DropUnit, KeepUnit and AddHHMembers, which start a new set of rows."""

from dataclasses import dataclass, replace

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.population import Renumbering
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import FALSE, ONE, TRUE, ZERO, Value, constant, named
from tbsql.compiler.lower import formation
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_unit

IS_ADDED = "#added"  # the people whom AddHHMembers has made
_COPIED = ("idhh", "dwt", "dct")
_CONDITIONS = {"child": "parentcond", "partner": "partnercond", "other": "hhcond"}


def drop_or_keep(model: Model, step: Step) -> None:
    verb = step.kind.removesuffix("unit")

    def is_dropped(scope: Scope) -> Value:
        meets = evaluate.condition(scope, step.require(f"{verb}_cond"))
        meets = scope.unit.passes(meets, step.who(f"{verb}_cond_who", "one"))
        return ops.both(scope.runs, meets if verb == "drop" else ops.negation(meets))

    dropped = each_unit(model, step, is_dropped)
    if dropped is TRUE:
        raise step.error("It removes everyone.")
    if dropped is not FALSE:
        _move(model, Renumbering(model.numbering, (ops.negation(dropped),)), dropped)


def _move(model: Model, rows: Renumbering, changes: Value) -> None:
    formation.carry_units(model, rows, rows.old.household.any(changes))
    model.names.values = {name: named(rows.carry(value), name) for name, value in model.names.values.items()}
    model.numbering = rows.numbering


@dataclass(frozen=True)
class _Newcomers:
    """One for each row that meets `where`, with the values that this row gives."""

    where: Value
    values: dict[str, Value]
    takes_partner: Value = FALSE  # the row is linked back to its newcomer


def addhhmembers(model: Model, step: Step) -> None:
    if "dct" not in model.names.in_use:
        raise step.error("It needs the variable dct to be in use.", hint="Set it first, for instance with SetDefault.")
    groups = each_unit(model, step, _newcomers, model.numbering.household)
    if all(group.where is FALSE for group in groups):
        return
    rows = Renumbering(model.numbering, (TRUE, *(group.where for group in groups)))
    for group in groups:
        linked = ops.choose(group.takes_partner, group.values["idperson"], model.names.get("idpartner"))
        model.names.set("idpartner", linked)
    _move(model, rows, ops.either(*rows.conditions[1:]))
    branches = [ops.compare("=", rows.branch, constant(index)) for index in range(len(groups) + 1)]
    model.names.values[IS_ADDED] = ops.either(model.names.values.get(IS_ADDED, FALSE), ops.negation(branches[0]))
    for name in {**model.names.values, **{name: ZERO for group in groups for name in group.values}}:
        if not name.startswith("#"):
            value = ZERO
            for group, is_branch in zip(groups, branches[1:], strict=True):
                value = ops.choose(is_branch, rows.carry(group.values.get(name, ZERO)), value)
            model.names.set(name, ops.choose(branches[0], model.names.get(name), value))


def _newcomers(scope: Scope) -> list[_Newcomers]:
    step, household = scope.step, scope.unit
    last_id, added = household.max(scope.variable("idperson")), []
    common = {name: household.of_head(scope.variable(name)) for name in _COPIED}
    if flag := step.get("flagvar"):
        if not scope.model.meaning(flag.value):
            scope.model.names.declare(flag.value, monetary=False, by="addhhmembers")
        scope.model.names.use(scope.target(flag.value, flag))
        common[flag.value] = ONE
    for group in step.groups("add_who", *_CONDITIONS.values()):
        newcomers = _links(scope, group)
        place = ops.add(household.sum_before(newcomers.where, household.numbering.pos), ONE)
        values = _entries(scope.only(household.any(newcomers.where)), group) | newcomers.values | common
        added.append(replace(newcomers, values=values | {"idperson": ops.offset(last_id, "+", place)}))
        last_id = ops.offset(last_id, "+", household.count(newcomers.where))
    return added


def _entries(scope: Scope, group: Step) -> dict[str, Value]:
    values = {}
    for entry in group.entries:
        if scope.target(entry.name, entry) in (*_COPIED, "idperson"):
            raise group.error(f"{entry.name} of a new member is set automatically.", entry)
        scope.variable(entry.name)
        values[entry.name] = scope.unit.of_head(evaluate.formula(scope, entry))
    return values


def _links(scope: Scope, group: Step) -> _Newcomers:
    who = group.choice("add_who", _CONDITIONS)
    given = group.get("hhcond") if who == "other" else group.require(_CONDITIONS[who])
    meets = ops.both(scope.runs, evaluate.condition(replace(scope, singly=who != "other"), given) if given else TRUE)
    if who == "other":
        return _Newcomers(ops.both(scope.unit.is_head, scope.unit.any(meets)), {})
    own, partner = scope.variable("idperson"), scope.variable("idpartner")
    if who == "partner":
        return _Newcomers(meets, {"idpartner": own}, ops.both(meets, ops.compare("<=", partner, ZERO)))
    is_mother, other = ops.is_zero(scope.variable("dgn")), ZERO
    if group.boolean("ispartnerparent", True):
        partner_is_mother = scope.unit.over_members(
            "aggregates.at_row", "id", ops.to_id(is_mother), partner, own, may_be_nan=True
        )
        other = ops.choose(ops.compare("=", partner_is_mother, ops.to_id(ops.negation(is_mother))), partner, ZERO)
    return _Newcomers(
        meets, {"idmother": ops.choose(is_mother, own, other), "idfather": ops.choose(is_mother, other, own)}
    )
