"""Formulas and conditions: whose value each operand has, and what a fault does to the result."""

from dataclasses import replace

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import FALSE, ZERO, Value, constant
from tbsql.compiler.lower import draws, formation
from tbsql.compiler.lower.formulas import queries
from tbsql.compiler.lower.formulas.arithmetic import Evaluation
from tbsql.compiler.lower.formulas.reading import read_formula
from tbsql.compiler.lower.scope import Scope
from tbsql.language.formulas import Name, names_in
from tbsql.language.query_names import GLOBAL_QUERIES, QUERY_NAMES
from tbsql.language.system import Parameter

MAX_FOOTNOTE_DEPTH = 8


def formula(scope: Scope, parameter: Parameter) -> Value:
    """Evaluate once for each unit. The result is on the head's row."""
    scope = replace(scope, per_member=False) if scope.per_member else scope
    value = _evaluate(scope, parameter, is_condition=False)
    scope.warn_if(ops.is_infinite(value), f"{parameter.name} is infinite, so it counts as 0.", parameter)
    hint = "Look for the root or logarithm of a negative number, or a variable that is not yet set."
    scope.fail_if(ops.is_nan(value), f"{parameter.name} is not a number.", parameter, hint)
    return scope.trace(parameter.name, parameter.value, ops.finite_or_zero(value), parameter)


def optional(scope: Scope, parameter: Parameter | None) -> Value | None:
    return formula(scope, parameter) if parameter else None


def condition(scope: Scope, parameter: Parameter) -> Value:
    """Evaluate for each member."""
    scope = replace(scope, per_member=True, for_head=False)
    return scope.trace(parameter.name, parameter.value, ops.truth(_evaluate(scope, parameter, True)), parameter)


def _evaluate(scope: Scope, parameter: Parameter, is_condition: bool) -> Value:
    operands: dict[Name, Value] = {}
    with scope.model.collecting():
        tree = read_formula(scope.model, scope.step, parameter, is_condition)
        for name in dict.fromkeys(names_in(tree)):
            operands[name] = ZERO
            with scope.model.collecting():
                operands[name] = scope.trace("operand", str(name), operand(scope, name, parameter), parameter)
        evaluation = Evaluation(operands)
        result = evaluation.of(tree)
        for digits in evaluation.digits:
            outside = ops.either(ops.compare("<", digits, ZERO), ops.compare(">", digits, constant(15)))
            scope.fail_if(outside, "round() takes 0 to 15 digits.", parameter)
        message = f"{parameter.name} divides by zero, so all of it is {'false' if is_condition else 0}."
        scope.warn_if(result.divides_by_zero, message, parameter, "Guard the division with if().")
        scope.warn_if(
            ops.both(result.last_bit_decides, ops.negation(result.divides_by_zero)),
            "As in EUROMOD: floor() or ceiling() is one off, since a whole number is missed by a rounding error.",
            parameter,
            "For floor(a / b) write whole_steps(a, b), and for ceiling(a / b) write started_steps(a, b).",
        )
        return ops.choose(result.divides_by_zero, FALSE if is_condition else ZERO, result.value)
    return ZERO


def single_name(scope: Scope, parameter: Parameter) -> Name:
    """Read a parameter that must be one variable or list, perhaps with a footnote."""
    name = read_formula(scope.model, scope.step, parameter)
    if not isinstance(name, Name) or name.name in QUERY_NAMES:
        raise scope.step.error(f"{parameter.name} must be one variable or list, not {parameter.value}.", parameter)
    return name


def own_value(scope: Scope, parameter: Parameter) -> Value:
    """Each person's own value of a variable or list. A footnote's limits apply, but not its level."""
    name = single_name(scope, parameter)
    return _in_unit(_deeper(scope.alone, parameter), name, scope.step.footnotes(name.footnotes), parameter)


def operand(scope: Scope, name: Name, at: Parameter) -> Value:
    notes = scope.step.footnotes(name.footnotes)
    if name.prefix:
        _check_prefix(scope, name, at)
    if QUERY_NAMES.get(name.name) in GLOBAL_QUERIES:
        return ask(scope, QUERY_NAMES[name.name], notes, at)
    if name.name in scope.model.names.constants and name.name not in scope.model.names.hidden:
        if notes.get("lowlim") or notes.get("uplim"):
            scope.model.quirk(scope.step, f"the limits on the constant {name} are ignored.", at, "Use min() or max().")
        return scope.global_value(name.name)
    level = notes.get("level")
    return _at_level(scope, name, notes, level, at) if level else _in_unit(scope, name, notes, at)


def ask(scope: Scope, name: str, notes: Step, at: Parameter) -> Value:
    query = queries.Query(scope, name, notes, at, formula, own_value)
    return queries.about_run(query) if name in GLOBAL_QUERIES else queries.ask(query)


def _check_prefix(scope: Scope, name: Name, at: Parameter) -> None:
    if name.prefix not in ("head", "partner"):
        raise scope.step.error(f"{name} has an unknown prefix.", at, "Only head: and partner: exist.")
    if scope.prefixed is None:
        raise scope.step.error(f"{name} is allowed only in a DefTu.", at, "A formula reads the head's value anyway.")
    if name.name in QUERY_NAMES or scope.model.resolve(name.name, scope.step, at) != "variable":
        raise scope.step.error(f"{name} is not allowed: a prefix can stand only before a variable.", at)


def _at_level(scope: Scope, name: Name, notes: Step, level: Parameter, at: Parameter) -> Value:
    unit = formation.use(scope, level)
    is_outside = scope.outside or (unit.key is not scope.unit.key and unit.type != "ind")
    prefixed = scope.prefixed and unit.related
    own_money = scope.singly and scope.per_member
    if own_money and (name.name in scope.model.lists or scope.model.names.monetary.get(name.name)):
        hint = "Put the unit's sum in a variable first."
        scope.model.quirk(scope.step, f"in this condition {name} is the person's own, whatever its level.", at, hint)
    there = replace(scope, unit=unit, outside=is_outside, for_head=False, own_money=own_money, prefixed=prefixed)
    there = replace(there, has_unit=True, singly=False)
    value = _in_unit(there, name, notes, at)
    if scope.per_member:
        return value
    holds = unit.holds(scope.unit)
    if holds.number:
        return unit.of_head(value)
    scope.warn_if(
        ops.negation(holds), f"No one unit of {level.value} holds all members, so {name} stays in theirs.", at
    )
    return ops.choose(holds, unit.of_head(value), _in_unit(scope, name, notes, at))


def _in_unit(scope: Scope, name: Name, notes: Step, at: Parameter) -> Value:
    value, is_summed = _read(scope, name, notes, at)
    lowlim, uplim = notes.get("lowlim"), notes.get("uplim")
    if not (lowlim or uplim):
        return value
    scope.trace("unlimited", str(name), value, at)
    inner = _deeper(scope if is_summed or not scope.per_member else scope.alone, at)
    low, high = (optional(inner, limit) for limit in (lowlim, uplim))
    if scope.per_member:
        low, high = (limit and inner.unit.of_head(limit) for limit in (low, high))
    return clamp(scope, value, low, high, notes)


def _deeper(scope: Scope, at: Parameter) -> Scope:
    if scope.depth >= MAX_FOOTNOTE_DEPTH:
        raise scope.step.error(f"Footnotes refer to themselves, or nest more than {MAX_FOOTNOTE_DEPTH} deep.", at)
    return replace(scope, depth=scope.depth + 1)


def _read(scope: Scope, name: Name, notes: Step, at: Parameter) -> tuple[Value, bool]:
    """The operand's value in the scope's unit, and whether that is a sum over it."""
    model = scope.model
    if name.name in QUERY_NAMES:
        asked = replace(scope, unit=model.numbering.person) if scope.singly else scope
        return ask(asked, QUERY_NAMES[name.name], notes, at), False
    if name.name == "rand" or (name.name == "draw" and notes.get("key")):
        return draws.draw(scope, name, notes, at), False
    meaning = model.resolve(name.name, scope.step, at)
    if meaning in ("constant", "literal"):
        return scope.global_value(name.name), False
    own, fixed = scope.income_list(name.name, at) if meaning == "list" else (scope.variable(name.name, at), ZERO)
    if meaning == "variable" and not model.names.monetary[name.name]:
        own = scope.unit.at_head(own) if scope.for_head and not scope.per_member else own
        return scope.prefixed(name.prefix, own) if name.prefix and scope.prefixed else own, False
    if (scope.own_money or scope.singly) and not name.prefix:
        return ops.add(own, fixed), False
    if name.prefix:
        hint = "Use a non-monetary copy, or a query such as GetPartnerIncome."
        model.quirk(scope.step, f"{name} is money, so it is the sum over everyone considered.", at, hint)
    return ops.add(scope.unit.sum(own, scope.for_head), fixed), True


def clamp(scope: Scope, value: Value, low: Value | None, high: Value | None, settings: Step) -> Value:
    """Apply limits. If they conflict, the upper wins unless `limpriority` says otherwise."""
    priority = settings.choice("limpriority", ("upper", "lower", "not_defined"), "not_defined")
    if low and high and priority == "not_defined":
        message = "The lower limit is above the upper one, which wins."
        scope.warn_if(ops.compare(">", low, high, exact=True), message, next(iter(settings.parameters), None))
    limits = [(ops.greatest, low), (ops.least, high)]
    for apply, limit in reversed(limits) if priority == "lower" else limits:
        value = apply(value, limit) if limit else value
    return value
