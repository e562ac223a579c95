"""Refuses, before any pass is lowered, a loop whose text shows that it goes past the limits."""

from collections.abc import Iterator

from tbsql.compiler.ir.steps import Loop, Step
from tbsql.compiler.ir.values import constant
from tbsql.compiler.lower.conditions import plain_number
from tbsql.compiler.lower.formulas.arithmetic import Evaluation
from tbsql.compiler.lower.formulas.reading import read_formula
from tbsql.compiler.lower.model import Model
from tbsql.language.formulas import names_in

MAX_PASSES = 1_000
MAX_TURNS = 200_000  # runs of functions, over all passes of all loops


def check_size(model: Model, loop: Loop) -> None:
    turns = model.progress.turns + _least_turns(model, loop, _steady_constants(model, loop))
    if turns > MAX_TURNS:
        message = f"The loops would run {turns:,} functions or more, and the limit is {MAX_TURNS:,} in all."
        raise loop.step.error(message, hint="Make fewer passes, or put fewer functions in the loop.")


def _least_turns(model: Model, item: Step | Loop, constants: dict[str, float]) -> int:
    if isinstance(item, Step):
        return 1
    passes = _least_passes(model, item, constants)
    if passes == 0:
        return 0
    body = sum(_least_turns(model, inner, constants) for inner in item.body)
    is_restarted = len(item.body) > 1 or isinstance(item.body[0], Step)  # a loop of the same range is not
    return passes * body if is_restarted else body


def _least_passes(model: Model, loop: Loop, constants: dict[str, float]) -> int:
    """0 if the data may decide."""
    step = loop.step
    if step.kind != "loop" or step.get("run_cond") or step.switches:
        return 0
    if not (condition := step.get("breakcond")):
        given = step.text("num_iterations")
        passes = int(constants.get(given) or plain_number(given) or 0)
        return passes if 0 <= passes <= MAX_PASSES else 0  # more are refused where the loop starts
    formula, counter = read_formula(model, step, condition, is_condition=True), f"loopcount_{loop.name}"
    names = set(names_in(formula))
    if any(name.name != counter and name.name not in constants for name in names):
        return 0
    for count in range(1, MAX_PASSES + 1):
        operands = {name: constant(constants.get(name.name, count)) for name in names}
        if Evaluation(operands).of(formula).value.number != 0:
            return count if count > 1 else 0
    hint = f"Its breakcond does not hold by then, whatever the data. Change it, or add `| {counter} > N` to it."
    raise step.error(f"The loop {loop.name} has not ended after the limit of {MAX_PASSES:,} passes.", condition, hint)


def _steady_constants(model: Model, loop: Loop) -> dict[str, float]:
    """Those whose values are known, and that no function in the loop can change."""
    steps = list(_steps_in(loop))
    if any(step.kind == "ilarithop" for step in steps):
        return dict(model.names.literals)
    changed = {entry.name for step in steps if step.kind == "defconst" for entry in step.entries}
    prefixes = tuple(one.value for step in steps for one in step.parameters if one.name.startswith("varname_"))
    return model.names.literals | {
        name: value.number
        for name, value in model.names.constants.items()
        if value.number is not None and name not in changed and not name.startswith(("loopcount_", *prefixes))
    }


def _steps_in(loop: Loop) -> Iterator[Step]:
    for item in loop.body:
        yield from [item] if isinstance(item, Step) else _steps_in(item)
