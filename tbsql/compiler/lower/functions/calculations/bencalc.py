"""BenCalc: a benefit built from components, and withdrawn against income."""

import re
from dataclasses import replace

from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import ZERO, Value, named
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.functions.common import calculating, undefined_result
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.language.system import Parameter

_BASE = re.compile(r"\$base|base_var|base_il|base_amount")
_NO_FORMULAS = ("base", "tax_unit", "output_var", "output_add_var", "result_var", "elig_var", "#_level")
_COMPONENT = ("comp_cond", "comp_pertu", "comp_perelig", "comp_lowlim", "comp_uplim")


def bencalc(model: Model, step: Step) -> None:
    if any(_BASE.search(parameter.value) for parameter in step.parameters):
        step = replace(step, parameters=tuple(_with_base(step, one) for one in step.parameters))
    _benefit(model, step)


def _with_base(step: Step, parameter: Parameter) -> Parameter:
    if parameter.name in _NO_FORMULAS or not _BASE.search(parameter.value):
        return parameter
    if longer := re.search(rf"(?:{_BASE.pattern})\w+|\w+(?:{_BASE.pattern})", parameter.value):
        message = f"BenCalc replaces the text {_BASE.findall(longer[0])[0]} by its base, even within {longer[0]}."
        raise step.error(message, parameter, "Give that a different name.")
    base = step.require("base").value
    return replace(parameter, value=_BASE.sub(lambda _: f"({base})", parameter.value))


@calculating
def _benefit(scope: Scope) -> Value:
    groups = scope.step.groups(*_COMPONENT)
    if not groups:
        raise scope.step.error("It needs a group with comp_cond, and comp_perTU or comp_perElig.")
    components = [
        (count, amount) for count, amount in (_component(scope, group) for group in groups) if count.number != 0
    ]
    total = templating.value("functions/bencalc.components", "number", components) if components else ZERO
    return _withdrawn(scope, named(total, "components"))


def _component(scope: Scope, group: Step) -> tuple[Value, Value]:
    unit, parameter = scope.unit, group.one_of("comp_pertu", "comp_perelig")
    meets = evaluate.condition(scope, group.require("comp_cond"))
    count = unit.any(meets) if parameter.name == "comp_pertu" or unit.type == "ind" else unit.count(meets)
    scope.trace("count", f"group {group.group}", count, group.get("comp_cond"))
    met = scope.only(count)
    amount = evaluate.formula(met, parameter)
    low, high = (evaluate.optional(met, group.get(name)) for name in ("comp_lowlim", "comp_uplim"))
    return count, ops.number(evaluate.clamp(met, amount, low, high, replace(group, parameters=(parameter,))))


def _withdrawn(scope: Scope, benefit: Value) -> Value:
    step = scope.step
    settings = [step.get(f"withdraw_{name}") for name in ("base", "start", "end", "rate")]
    if settings[0] is None:
        for ignored in filter(None, settings):
            scope.model.warn(step, f"{ignored.name} is ignored without a withdraw_base.", ignored)
        return benefit
    if bool(settings[2]) == bool(settings[3]):
        outcome = "withdraw_end counts" if settings[2] else "nothing is withdrawn"
        scope.model.warn(step, f"Give one of withdraw_rate and withdraw_end; as it is, {outcome}.", settings[0])
    scope.trace("result", "before withdrawal", benefit)
    base, start, end, rate = (ops.number(evaluate.optional(scope, one) or ZERO) for one in settings)
    if settings[2] is None:
        return templating.value("functions/bencalc.withdrawn_at_rate", "number", benefit, base, start, rate)
    floor = undefined_result(scope)
    return templating.value("functions/bencalc.withdrawn_until", "number", benefit, base, start, end, floor)
