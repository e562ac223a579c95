"""Walks the spine. Loops are unrolled, so a pass is lowered like any other stretch of functions.

How often a loop runs may depend on the data. The walk then yields a Question, and goes on with the answer.
"""

import re
from collections.abc import Generator, Sequence
from dataclasses import dataclass, replace

from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.population import PopulationQuery
from tbsql.compiler.ir.steps import Loop, Step
from tbsql.compiler.ir.values import FALSE, ONE, TRUE, ZERO, Origin, Value, constant, current_graph
from tbsql.compiler.lower import formation
from tbsql.compiler.lower.conditions import for_everyone, global_formula, global_scope, known_number
from tbsql.compiler.lower.first_uses import take_into_use
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.functions.table import LOWERINGS
from tbsql.compiler.lower.loops import choosing
from tbsql.compiler.lower.loops.sizes import MAX_PASSES, MAX_TURNS, check_size
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import ACTIVE, each_unit
from tbsql.errors import ModelError
from tbsql.language.formulas import NAME

_MARKS = ("nulelig", "isulelig", "iseliginiter", "iscurelig")


@dataclass(frozen=True)
class Question:
    step: Step
    values: tuple[Value, ...]  # the same for everyone; the first decides the loop
    guess: float  # an answer that has the loop's body lowered once, for use without data


Walk = Generator[Question, Sequence[float], None]


def next_question(walk: Walk, answers: Sequence[float] | None) -> Question | None:
    """Answer the last question, if there was one, and go on. At the spine's end there is none."""
    try:
        return next(walk) if answers is None else walk.send(answers)
    except StopIteration:
        return None


def walk(model: Model, items: Sequence[Step | Loop]) -> Walk:
    skipped = False
    for item in items:
        if isinstance(item, Step):
            _lower(model, item)
        elif item.step.kind == "unitloop":
            yield from _unit_loop(model, item)
        elif item.step.kind == "choose":
            yield from _choose(model, item)
        elif skipped:
            model.quirk(item.step, "right after a skipped loop, this one starts without its first count and test.")
            yield from _passes(model, item)
        else:
            skipped = yield from _loop(model, item)
            continue
        skipped = False


def _start_turn(step: Step) -> None:
    graph = current_graph()
    graph.origin = Origin(graph.origin.turn + 1, graph.origin.part + 1, step.policy, step.label)


def _lower(model: Model, step: Step) -> None:
    _start_turn(step)
    model.progress.turns += 1
    if model.progress.turns > MAX_TURNS:
        raise step.error(f"The loops run more than the limit of {MAX_TURNS:,} functions in all.")
    try:
        if step.kind not in LOWERINGS:
            raise step.error(f"tbsql cannot run {step.signature.name}.")
        take_into_use(model, step)
        LOWERINGS[step.kind](model, step)
    except ModelError as error:
        model.report(*error.problems)
        for output in (*step.all("output_var"), *step.all("output_add_var")):  # its readers need not be warned
            model.names.values.setdefault(output.value, ZERO)
        for line in step.entries if step.kind == "worksheet" else ():
            model.names.monetary.setdefault(line.name, True)
    model.progress.visited.add(step)


def _ask(model: Model, step: Step, value: Value, guess: float) -> Generator[Question, Sequence[float], float]:
    if value.number is not None:
        return float(value.number)
    open_constants = {name: one for name, one in model.names.constants.items() if one.number is None}
    answer, *known = yield Question(step, (ops.number(value), *open_constants.values()), guess)
    model.names.constants |= dict(zip(open_constants, map(constant, known), strict=False))
    return answer


def _count(model: Model, loop: Loop, count: float) -> None:
    model.names.constants[f"loopcount_{loop.name}"] = constant(count)


def _skip(model: Model, loop: Loop) -> Walk:
    """The body does nothing, but is still checked, and still introduces its names."""
    reached, model.reached = model.reached, FALSE
    yield from walk(model, loop.body)
    model.reached = reached


def _loop(model: Model, loop: Loop) -> Generator[Question, Sequence[float], bool]:
    """Return whether it was skipped."""
    if model.reached is TRUE:
        _count(model, loop, 1)
    limit = _limit(model, loop.step)
    if model.reached is FALSE or limit == 0 or (yield from _ask(model, loop.step, _breaks(model, loop.step), guess=0)):
        yield from _skip(model, loop)
        return model.reached is TRUE
    check_size(model, loop)
    yield from _passes(model, loop)
    return False


def _limit(model: Model, step: Step) -> int | None:
    if step.get("breakcond"):
        return None
    given = step.one_of("num_iterations", "breakcond")
    limit = int(known_number(model, step, given))
    if limit > MAX_PASSES:
        raise step.error(f"A loop can have at most {MAX_PASSES:,} passes.", given)
    return limit


def _breaks(model: Model, step: Step) -> Value:
    _start_turn(step)
    if not (condition := step.get("breakcond")):
        return FALSE
    # Before the first pass it may name constants that the body defines, which a first lowering finds.
    unknown = [name for name in re.findall(NAME, condition.value) if name[0] == "$" and not model.meaning(name)]
    if unknown:
        model.names.needs_final = True
        if model.names.final is None:
            return FALSE
    constants, final = model.names.constants, model.names.final or {}
    model.names.constants = constants | {name: final[name] for name in unknown if name in final}
    try:
        return global_formula(model, step, condition, is_condition=True)
    finally:
        model.names.constants = constants


def _passes(model: Model, loop: Loop) -> Walk:
    step, limit, inner = loop.step, _limit(model, loop.step), loop.body[0]
    yield from walk(model, loop.body)
    while not model.has_errors:
        count = model.names.constants[f"loopcount_{loop.name}"].number or 0
        stops = ops.either(ops.negation(for_everyone(model, step).runs), _breaks(model, step))
        if (limit is not None and count >= limit) or (yield from _ask(model, step, stops, guess=1)):
            return
        if count >= MAX_PASSES:
            hint = f"Check its breakcond, and add `| loopcount_{loop.name} > N` to it."
            raise step.error(f"The loop {loop.name} has not ended after the limit of {MAX_PASSES:,} passes.", hint=hint)
        _count(model, loop, count + 1)
        if len(loop.body) == 1 and isinstance(inner, Loop) and inner.step.kind != "choose":
            model.quirk(inner.step, f"this loop has the same range as {loop.name}, so it is not restarted.")
            yield from (_passes if inner.step.kind == "loop" else _unit_passes)(model, inner)
        else:
            yield from walk(model, loop.body)


def _choose(model: Model, choice: Loop) -> Walk:
    step, trials = choice.step, []
    for option in choosing.options_of(choice):
        with choosing.taken_back(model):
            _start_turn(step)
            taken = choosing.take(model, step, option)
            yield from walk(model, choice.body)
            trials.append(choosing.Trial(option, taken, choosing.outcome(model, step)))
    _start_turn(step)
    choosing.take_best(model, step, trials)
    yield from walk(model, choice.body)


def declare_marks(model: Model, step: Step) -> None:
    if step.kind in ("loop", "unitloop"):  # each loop's counter comes just before its marks
        model.names.in_use.pop(counter := f"loopcount_{step.text('loop_id')}", None)
        model.names.use(counter)
    if step.kind == "unitloop":
        for mark in _MARKS:
            name = f"{mark}_{step.text('loop_id')}"
            model.names.declare(name, monetary=False, by="unitloop", read_only="a UnitLoop sets it")
            model.names.use(name)


def _unit_loop(model: Model, loop: Loop) -> Walk:
    _start_turn(loop.step)
    numbering, eligible = model.numbering, _mark_units(model, loop)
    most = PopulationQuery.on(
        templating.text("functions/unitloop.passes"),
        {"eligible": eligible},
        numbering.pos,
        numbering.is_first,
        tie="passes",
    )
    passes = 0.0
    if model.reached is not FALSE:
        _count(model, loop, 1)
        passes = yield from _ask(model, loop.step, most.result("passes"), guess=1)
    model.progress.unit_passes[loop.name] = int(passes)
    yield from _unit_passes(model, loop)


def _unit_passes(model: Model, loop: Loop) -> Walk:
    """From the current count on, which is 1 unless the loop was not restarted."""
    names, step, passes = model.names, loop.step, model.progress.unit_passes[loop.name]
    if not passes:
        yield from _skip(model, loop)
        return
    outer, is_nested = f"{ACTIVE} outside {loop.name}", ACTIVE in names.values
    names.values[outer] = names.values.get(ACTIVE, FALSE)
    for count in range(int(names.constants[f"loopcount_{loop.name}"].number or 1), passes + 1):
        _count(model, loop, count)
        remains = ops.compare(">=", names.get(f"nulelig_{loop.name}"), constant(count))
        takes_part = TRUE if count == 1 else ops.both(remains, for_everyone(model, step).runs)
        names.values[ACTIVE] = ops.either(takes_part, names.values[outer])
        names.set(f"iscurelig_{loop.name}", ops.choose(_current_heads(model, loop, count), ONE, ZERO))
        yield from walk(model, loop.body)
        if count < passes and not (yield from _ask(model, step, for_everyone(model, step).runs, guess=0)):
            break
    names.values[ACTIVE] = names.values.pop(outer)
    if not is_nested:
        del names.values[ACTIVE]


def _current_heads(model: Model, loop: Loop, count: int) -> Value:
    """The head of the unit that now holds the head who was numbered. They differ only if it has been formed anew."""
    numbered = ops.compare("=", model.names.get(f"iseliginiter_{loop.name}"), constant(count))
    unit = formation.use(global_scope(model, loop.step).only(numbered), loop.step.require("elig_unit"))
    return ops.both(unit.is_head, unit.any(numbered))


def _mark_units(model: Model, loop: Loop) -> Value:
    step, household = loop.step, model.numbering.household

    def number_units(scope: Scope) -> tuple[Value, ...]:
        given = step.get("elig_unit_cond")
        meets = (
            scope.unit.passes(evaluate.condition(scope, given), step.who("elig_unit_cond_who", "all"))
            if given
            else TRUE
        )
        heads = ops.both(scope.unit.is_head, meets)
        return (
            household.count(heads),
            heads,
            ops.choose(heads, ops.add(household.sum_before(heads, scope.unit.order), ONE), ZERO),
        )

    on_unit = (
        replace(step.require("elig_unit"), name="tax_unit"),
        *(one for one in step.parameters if one.name != "run_cond"),
    )
    marks = each_unit(model, replace(step, parameters=on_unit, switches=()), number_units)
    for mark, value in zip(_MARKS, (*marks, ZERO), strict=True):
        model.names.set(f"{mark}_{loop.name}", ops.choose(model.reached, value, model.names.get(f"{mark}_{loop.name}")))
    return marks[0]
