"""ArithOp, Elig, Min and Max."""

import sys

from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import ZERO, Value, constant
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.functions.common import calculating, is_eligible, targets
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_unit


@calculating
def arithop(scope: Scope) -> Value:
    return evaluate.formula(scope, scope.step.require("formula"))


def elig(model: Model, step: Step) -> None:
    def body(scope: Scope) -> None:
        eligible = is_eligible(scope)
        meets = ops.both(eligible, evaluate.condition(scope.only(eligible), step.require("elig_cond")))
        for name, _ in targets(scope, default="sel_s"):
            scope.write(name, meets)

    each_unit(model, step, body)


@calculating
def minimum(scope: Scope) -> Value:
    values = _values(scope)
    if values and scope.step.boolean("positive_only"):
        return templating.value("functions/minmax.least_positive", "number", values)
    return templating.value("functions/minmax.extreme", "number", "least", values) if values else ZERO


@calculating
def maximum(scope: Scope) -> Value:
    values = _values(scope) or [constant(-sys.float_info.max)]
    return templating.value("functions/minmax.extreme", "number", "greatest", values)


def _values(scope: Scope) -> list[Value]:
    if not scope.step.get("val"):
        scope.model.warn(scope.step, "It has no val to choose from.")
    return [ops.number(evaluate.formula(scope, value)) for value in scope.step.all("val")]
