"""Allocate: shares a unit's amount out among its members."""

from dataclasses import replace

from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import TRUE, ZERO, Value, named
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.functions.common import current, is_eligible, targets
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_unit


def allocate(model: Model, step: Step) -> None:
    each_unit(model, step, _allocate)


def _allocate(scope: Scope) -> None:
    eligible = is_eligible(scope)
    part = _part(scope.only(eligible))
    for name, adds in targets(scope):
        old = current(scope, name) if adds or eligible is not TRUE else ZERO
        if not adds:
            message = f"As in EUROMOD: where who_must_be_elig fails, {name} keeps its value instead of becoming 0."
            replace(scope, per_member=True).warn_if(
                ops.both(ops.negation(eligible), old), message, hint="Set it to 0 first."
            )
        scope.write(name, ops.choose(eligible, ops.add(old, part) if adds else part, old))


def _part(scope: Scope) -> Value:
    step, unit = scope.step, scope.unit
    share = named(
        ops.number(unit.of_head(evaluate.formula(replace(scope, for_head=False), step.require("share")))), "share"
    )
    between = step.get("share_between")
    receives = evaluate.condition(scope, between) if between else TRUE
    recipients = unit.count(receives)
    if between and step.boolean("share_all_ifnoelig", True):
        nobody = ops.is_zero(recipients)
        receives, recipients = ops.either(receives, nobody), ops.choose(nobody, unit.count(), recipients)
    proportion = step.get("share_prop")
    if proportion is None:
        return templating.value("functions/allocate.equally", "number", share, receives, recipients)
    weight = ops.number(evaluate.own_value(scope, proportion))
    weight = ops.greatest(weight, ZERO) if step.boolean("ignore_neg_prop") else weight
    replace(scope, per_member=True).trace(proportion.name, proportion.value, weight, proportion)
    total = ops.number(unit.sum(ops.choose(receives, weight, ZERO)))
    if not step.boolean("share_equ_ifzero"):
        message = "share_prop sums to 0, so the recipients share equally."
        scope.warn_if(
            ops.both(ops.is_zero(total), share, recipients),
            message,
            proportion,
            "If that is meant, set share_equ_ifzero.",
        )
    return templating.value("functions/allocate.in_proportion", "number", share, receives, recipients, weight, total)
