"""Nests the steps in their loops."""

from dataclasses import dataclass

from tbsql.compiler.ir.steps import Loop, Step
from tbsql.compiler.lower.model import Model
from tbsql.errors import did_you_mean
from tbsql.language.system import Parameter

MAX_LOOP_NESTING = 20
_LOOPS = ("loop", "unitloop", "choose")


@dataclass(frozen=True)
class _Range:
    start: int
    stop: int
    step: Step


def nest_loops(model: Model, steps: list[Step]) -> tuple[Step | Loop, ...]:
    plain = [step for step in steps if step.kind not in _LOOPS]
    ranges = []
    for step in (step for step in steps if step.kind in _LOOPS):
        with model.collecting():
            if step.kind != "choose":
                _start_counter(model, step)
            ranges.append(_range(plain, step))
    # Of two loops with one range, the first defined is the outer.
    return _nest(plain, 0, len(plain), sorted(ranges, key=lambda one: (one.start, -one.stop)), 0)


def _start_counter(model: Model, step: Step) -> None:
    name = step.require("loop_id")
    if f"loopcount_{name.value}" in model.names.in_use:
        raise step.error(f"Another loop has the loop_id {name.value}.", name)
    model.names.start_counter(name.value)
    model.names.use(f"loopcount_{name.value}")


def _nest(steps: list[Step], start: int, stop: int, ranges: list[_Range], depth: int) -> tuple[Step | Loop, ...]:
    items: list[Step | Loop] = []
    while ranges and ranges[0].start < stop:
        loop = ranges.pop(0)
        if loop.stop > stop:
            raise loop.step.error("This loop partly overlaps another.", hint="One must lie within the other.")
        if depth >= MAX_LOOP_NESTING:
            raise loop.step.error(f"Loops are nested deeper than the limit of {MAX_LOOP_NESTING}.")
        items += [*steps[start : loop.start], Loop(loop.step, _nest(steps, loop.start, loop.stop, ranges, depth + 1))]
        start = loop.stop
    return (*items, *steps[start:stop])


def _range(steps: list[Step], loop: Step) -> _Range:
    first = loop.one_of("first_pol", "first_func", "start_after_pol", "start_after_func")
    last = loop.one_of("last_pol", "last_func", "stop_before_pol", "stop_before_func")
    start = _span(steps, loop, first)[first.name.startswith("start_after")]
    stop = _span(steps, loop, last)[last.name.startswith("last")]
    if stop <= start:
        raise loop.error("The loop ends before it starts.", last)
    return _Range(start, stop, loop)


def _span(steps: list[Step], loop: Step, bound: Parameter) -> tuple[int, int]:
    """The first run of adjacent steps that the bound names, so a reference right after its policy counts with it."""
    of_policy = bound.name.endswith("pol")
    running = [(index, step) for index, step in enumerate(steps) if step.kind != "defil"]
    names = [step.policy.lower() if of_policy else step.function.id for _, step in running]
    if bound.value not in names:
        what = "policy with a function that runs" if of_policy else "function that runs"
        raise loop.error(
            f"{bound.name} must name a {what}, which {bound.value} is not.", bound, did_you_mean(bound.value, names)
        )
    first = last = names.index(bound.value)
    while (of_policy or running[first][1].kind == "worksheet") and names[last + 1 : last + 2] == [bound.value]:
        last += 1
    return running[first][0], running[last][0] + 1
