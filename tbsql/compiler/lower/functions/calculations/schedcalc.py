"""SchedCalc: a schedule of bands, with a quotient."""

from dataclasses import dataclass
from itertools import pairwise

from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import FALSE, ONE, TRUE, ZERO, Value, named
from tbsql.compiler.lower.conditions import number
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.functions.common import calculating, undefined_result
from tbsql.compiler.lower.scope import Scope
from tbsql.language.system import Parameter


@dataclass(frozen=True)
class Band:
    start: Value
    reached_at: Value  # the highest start so far, since the first band that x does not reach ends the schedule
    upper: Value | None
    value: Value
    is_rate: bool
    border: str  # the upper limit, as the system writes it

    @property
    def is_regular(self) -> bool:
        return self.reached_at is self.start and ops.compare("<=", self.start, self.upper or self.start, True) is TRUE


@calculating
def schedcalc(scope: Scope) -> Value:
    step = scope.step
    base = _base(scope)
    if step.boolean("do_average_rates"):
        scope.model.quirk(
            step, "do_average_rates does nothing.", step.get("do_average_rates"), "The rates are marginal."
        )
    floor = evaluate.optional(scope, step.get("basethreshold"))
    is_below = ops.compare("<", base, floor, exact=True) if floor else FALSE
    scope = scope.only(ops.negation(is_below))  # so a rand in the bands draws nothing there
    quotient = evaluate.optional(scope, step.get("quotient")) or ONE
    x = named(ops.number(ZERO if quotient is ZERO else ops.divide(base, quotient)), "taxable")
    exempt = ops.either(ops.is_zero(quotient), is_below)
    result = ops.choose(exempt, ZERO, ops.multiply(_schedule(scope, x, ops.negation(exempt)), quotient))
    undefined = ops.both(ops.is_zero(quotient), ops.negation(is_below), _meets_a_rate(step, base))
    return result if undefined is FALSE else ops.choose(undefined, undefined_result(scope), result)


def _meets_a_rate(step: Step, base: Value) -> Value:
    """Whether base/0, if it is no finite number after the bands' limits, is multiplied by a rate."""
    is_rate = [bool(group.get("band_rate")) for group in step.groups("band_rate", "band_amount")]
    if step.boolean("simple_prog"):
        return ops.compare(">", base, ZERO, exact=True) if is_rate[-1] else FALSE
    return ops.is_zero(base) if any(is_rate) else FALSE


def _base(scope: Scope) -> Value:
    base = ops.number(evaluate.formula(scope, scope.step.require("base")))
    if rounding := scope.step.get("round_base"):
        return templating.value(
            "functions/schedcalc.rounded_base", "number", base, number(scope.model, scope.step, rounding)
        )
    return base


def _schedule(scope: Scope, x: Value, applies: Value) -> Value:
    groups = scope.step.groups("band_rate", "band_amount", "band_lowlim", "band_uplim")
    if not groups:
        raise scope.step.error("It needs at least one group with a band_rate or a band_amount.")
    lowest = evaluate.optional(scope, groups[0].get("band_lowlim"))
    bands = _bands(scope, groups, ops.number(ops.greatest(ZERO, lowest)) if lowest else ZERO)
    for (earlier, high), (later, low) in pairwise((band.upper, band.border) for band in bands if band.upper):
        hint = f"{low} is below {high}. Change one of them, or number the bands from the lowest."
        scope.fail_if(ops.compare("<", later, earlier, exact=True), "The bands' upper limits decrease.", hint=hint)
    if not scope.step.boolean("simple_prog"):
        parts = [named(templating.value("functions/schedcalc.marginal", "number", x, band), "band") for band in bands]
        for group, part in zip(groups, parts, strict=True):
            scope.only(applies).trace("band", f"band {group.group}", part, group.parameters[0])
        return ops.weighted_sum([(1, part) for part in parts])
    if top := bands[-1].upper:
        beyond = ops.both(applies, ops.compare(">", x, top, exact=True))
        scope.warn_if(beyond, "The base is above the last band, which is used all the same.")
    return templating.value("functions/schedcalc.simple", "number", x, bands, lowest and ops.number(lowest))


def _bands(scope: Scope, groups: list[Step], start: Value) -> list[Band]:
    bands, reached_at = [], start
    for group, following in zip(groups, [*groups[1:], None], strict=True):
        border = _border(group, following)
        upper = evaluate.optional(scope, border)
        parameter = group.one_of("band_rate", "band_amount")
        value = ops.number(evaluate.formula(scope, parameter))
        is_rate, written = parameter.name == "band_rate", border.value if border else ""
        bands.append(Band(start, reached_at, upper and ops.number(upper), value, is_rate, written))
        if upper:
            start = ops.number(upper)
            reached_at = ops.greatest(reached_at, start)
            if reached_at is not start:
                named(reached_at, f"band_{len(bands) + 1}_start")
    return bands


def _border(group: Step, following: Step | None) -> Parameter | None:
    upper, lower = group.get("band_uplim"), following.get("band_lowlim") if following else None
    if following and bool(upper) == bool(lower):
        fault = "is given twice" if upper else "is missing"
        hint = "Give it once: as band_uplim of the lower band, or as band_lowlim of the higher."
        raise group.error(
            f"The border between bands {group.group} and {following.group} {fault}.", lower or group.parameters[0], hint
        )
    return upper or lower
