"""Worksheet, whose lines a pass has by now made steps of their own; and Check."""

from dataclasses import replace

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import named
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_unit
from tbsql.language.query_names import QUERY_NAMES
from tbsql.language.system import Parameter
from tbsql.language.variables import STANDARD, is_simulated


def worksheet(model: Model, step: Step) -> None:
    (line,) = step.entries
    each_unit(model, step, lambda scope: _work(scope, line))


def _work(scope: Scope, line: Parameter) -> None:
    value = named(ops.number(evaluate.formula(scope, line)), line.name)
    _introduce(scope, line.name, line)
    scope.write(line.name, scope.unit.for_members(value, scope.model.names.monetary[line.name]))


def _introduce(scope: Scope, name: str, at: Parameter) -> None:
    model, step = scope.model, scope.step
    if not name.isidentifier() or name in QUERY_NAMES:
        raise step.error(f"{name} cannot name a line.", at, "Use letters, digits and _, and no query's name.")
    if name in model.system.variables or name in STANDARD or is_simulated(name):
        scope.target(name, at)
        return
    earlier = next(iter(model.usage.writes.get(name, ())), None)
    if name in model.lists or (earlier and name in model.names.made and earlier.function is not step.function):
        where = (earlier or model.lists[name].step).function.position
        hint = "Choose another name. If the line is meant to replace it, declare it under `variables`."
        raise step.error(f"{name} is already defined, at {where}.", at, hint)
    if name not in model.names.made:
        model.names.declare(name, monetary=name not in model.system.categories, by="worksheet")


def check(model: Model, step: Step) -> None:
    def body(scope: Scope) -> None:
        condition = step.require("check_cond")
        message = step.function.description or f"The check {condition.value} fails."
        fails = ops.negation(evaluate.condition(scope, condition))
        replace(scope, per_member=True).fail_if(fails, message, condition)

    each_unit(model, step, body)
