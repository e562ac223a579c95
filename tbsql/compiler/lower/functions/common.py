"""What the calculating functions share: eligibility, limits, threshold, rounding and writing."""

from collections.abc import Callable
from functools import wraps

from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import FALSE, TRUE, ZERO, Value, current_graph, named
from tbsql.compiler.lower.conditions import number, reach
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.formulas.reading import Reach
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_unit

Lowering = Callable[[Model, Step], None]
_ROUNDINGS = ("round_to", "round_down", "round_up")  # the first that is given counts


def calculating(calculate: Callable[[Scope], Value]) -> Lowering:
    """Make a policy function of a calculation that gives one result for each unit."""

    def body(scope: Scope) -> None:
        eligible = is_eligible(scope)
        inner = scope.only(eligible)
        result = _rounded(inner, _limited(inner, inner.trace("result", "before limits", calculate(inner))))
        _write(scope, ops.both(scope.unit.is_head, eligible), ops.number(inner.trace("result", "final", result)))

    @wraps(calculate)
    def lower(model: Model, step: Step) -> None:
        each_unit(model, step, body)

    return lower


def is_eligible(scope: Scope) -> Value:
    step = scope.step
    who = step.who("who_must_be_elig", "nobody")
    if who == "nobody":
        return TRUE
    name = step.text("elig_var", "sel_s")
    if scope.model.resolve(name, step, step.get("elig_var")) != "variable":
        raise step.error(f"elig_var must be a variable, which {name} is not.", step.get("elig_var"))
    passes = scope.unit.passes(scope.variable(name, step.get("elig_var")), who)
    return scope.trace("who_must_be_elig", f"{who} ({name})", passes, step.get("who_must_be_elig"))


def targets(scope: Scope, default: str = "") -> list[tuple[str, bool]]:
    """The variables to write, in order, and whether each is added to."""
    step = scope.step
    output = step.get("output_var") or (step.get("output_add_var") if not default else None)
    if not (output or default):
        raise step.error("The parameter output_var or output_add_var is missing.")
    if step.get("output_var") and step.get("output_add_var"):
        scope.model.warn(step, "output_add_var is ignored, since output_var is given.", step.get("output_add_var"))
    found = [(scope.target(output.value, output), output.name == "output_add_var") if output else (default, False)]
    return found + [(scope.target(result.value, result), False) for result in step.all("result_var")]


def _write(scope: Scope, receives: Value, result: Value) -> None:
    for name, adds in targets(scope):
        old = current(scope, name) if adds else ZERO
        if receives is TRUE or receives is FALSE or result is ZERO:
            new = ops.add(old, ops.choose(receives, result, ZERO))
        else:
            kept = None if old is ZERO else ops.number(old)
            new = templating.value("functions/common.written", "number", result, receives, kept)
        if old is ZERO or current_graph().on_head.get(old) is scope.unit.is_head:
            scope.unit.mark_on_head(new)
        scope.write(name, new)


def current(scope: Scope, name: str) -> Value:
    """The value that is added to. That it may be unset is no slip."""
    names = scope.model.names
    return scope.variable(name) if name in names.values else names.get(name)


def undefined_result(scope: Scope) -> Value:
    """What EUROMOD makes of a calculation that comes to 0/0: the lower limit, if there is one."""
    lowlim = scope.step.get("lowlim")
    return ZERO if lowlim is None or "rand" in lowlim.value else ops.number(evaluate.formula(scope, lowlim))


def _limited(scope: Scope, result: Value) -> Value:
    step = scope.step
    low, high, threshold = (evaluate.optional(scope, step.get(name)) for name in ("lowlim", "uplim", "threshold"))
    result = evaluate.clamp(scope, result, low, high, step)
    if threshold is None:
        return result
    limits = [(sign, limit) for sign, limit in (("<", low), (">", high)) if limit]
    outside = ops.either(*(ops.compare(sign, threshold, limit, exact=True) for sign, limit in limits))
    static = {reach(scope.model, step, one) is Reach.STATIC for name in ("lowlim", "uplim") for one in step.all(name)}
    if False in static and reach(scope.model, step, step.require("threshold")) is Reach.STATIC:
        scope.warn_if(
            outside, "As in EUROMOD: this fixed threshold applies even outside the limits.", step.get("threshold")
        )
        outside = FALSE
    scope.warn_if(outside, "The threshold lies outside the limits, so it is ignored.", step.get("threshold"))
    floor = ops.least(low, result) if low and high else low or ZERO  # where the limits cross, the one that won
    operands = (ops.number(result), ops.number(threshold), ops.negation(outside), ops.number(floor))
    return scope.trace(
        "result", "after the threshold", templating.value("functions/common.threshold", "number", *operands)
    )


def _rounded(scope: Scope, result: Value) -> Value:
    how = next(filter(None, map(scope.step.get, _ROUNDINGS)), None)
    if how is None:
        return result
    step, result = number(scope.model, scope.step, how), named(ops.number(result), "unrounded")
    is_left = ops.compare("<", result, ZERO)
    scope.warn_if(is_left, "As in EUROMOD: a negative result is not rounded.", how, "For that, use round() or floor().")
    return scope.trace(
        how.name, how.value, templating.value("functions/common.rounded", "number", how.name, result, step), how
    )
