"""IlVarOp and Scale, which change many variables at once, and RandSeed."""

from collections.abc import Sequence
from functools import reduce

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import FALSE, TRUE, ZERO, Value, constant
from tbsql.compiler.lower import draws
from tbsql.compiler.lower.conditions import known_number, number
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.functions.common import is_eligible
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_person
from tbsql.errors import did_you_mean
from tbsql.language.system import Parameter

_LARGEST_SEED = 2**31 - 1
_OPERATIONS = {"mul": ops.multiply, "add": ops.add, "negtozero": ops.greatest}


def list_entries(model: Model, step: Step, parameter: Parameter) -> dict[str, float]:
    if model.meaning(parameter.value) != "list":
        raise step.error(f"{parameter.value} is no income list.", parameter, did_you_mean(parameter.value, model.lists))
    return model.lists.flattened(parameter.value)


def ilvarop(model: Model, step: Step) -> None:
    each_person(model, step, _operate)


def _operate(scope: Scope) -> None:
    step, at = scope.step, scope.step.require("operator_il")
    factors = list_entries(scope.model, step, at)
    old = [scope.variable(scope.target(name, at), at) for name in factors]
    operation, eligible = step.choice("operation", _OPERATIONS, "mul"), is_eligible(scope)
    operands = [ZERO] * len(old) if operation == "negtozero" else _operands(scope.only(eligible), factors)
    chosen = _selected(old, step.choice("sel_var", ("all", "max", "min", "minpos"), "all"))
    for name, value, operand, is_chosen in zip(factors, old, operands, chosen, strict=True):
        scope.write(name, ops.choose(ops.both(eligible, is_chosen), _OPERATIONS[operation](value, operand), value))


def _operands(scope: Scope, factors: dict[str, float]) -> list[Value]:
    step = scope.step
    if step.boolean("operand_factors"):
        return [constant(factor) for factor in factors.values()]
    source = step.one_of("operand", "operand_il")
    if source.name == "operand":
        return [evaluate.formula(scope, source)] * len(factors)
    others = list_entries(scope.model, step, source)
    if len(others) != len(factors):
        raise step.error(f"{source.value} has {len(others)} variables, but operator_il has {len(factors)}.", source)
    return [evaluate.own_value(scope, Parameter(source.name, name, position=source.position)) for name in others]


def _selected(values: Sequence[Value], how: str) -> list[Value]:
    if how == "all" or not values:
        return [TRUE] * len(values)
    if how == "minpos":  # of equals, the last
        ranked = [ops.choose(ops.compare(">", value, ZERO, True), value, constant(1e99)) for value in values]
        least = _selected(ranked[::-1], "min")[::-1]
        return [
            ops.both(is_least, ops.compare(">", value, ZERO, True))
            for is_least, value in zip(least, values, strict=True)
        ]
    best, taken, chosen = reduce(ops.greatest if how == "max" else ops.least, values), FALSE, []
    for value in values:
        chosen.append(ops.both(ops.negation(taken), ops.compare("=", value, best, exact=True)))
        taken = ops.either(taken, chosen[-1])
    return chosen


def scale(model: Model, step: Step) -> None:
    """FactorParameter has acted before the run."""
    if parameter := step.get("factorvariables"):
        factor, names = number(model, step, parameter), model.names
        runs = each_person(model, step, lambda scope: scope.runs)
        if runs.rows < 0:  # a person's own value would not outlast a change of the rows
            model.stores.scale = ops.choose(runs, ops.multiply(model.stores.scale, factor), model.stores.scale)
        for name, value in list(names.values.items()):
            if names.monetary.get(name):
                names.set(name, ops.choose(runs, ops.multiply(value, factor), value))


def randseed(model: Model, step: Step) -> None:
    seed = int(known_number(model, step, given)) if (given := step.get("seed")) else 1
    if abs(seed) > _LARGEST_SEED:
        message = f"every seed beyond {_LARGEST_SEED} acts as that one, so all such seeds give the same draws."
        model.quirk(step, message, given, "Use a seed of at most nine digits.")
        seed = _LARGEST_SEED
    if step.get("run_cond"):
        model.quirk(step, "RandSeed ignores its run_cond.", step.get("run_cond"))
    if model.reached is TRUE:
        draws.restart(model, step, seed)
