"""Remembers the latest plans. One serves again for a system that differs only in the numbers of its constants."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import cast

from tbsql.compiler.ir.amounts import Tape
from tbsql.compiler.ir.steps import OpenParameter
from tbsql.compiler.lowering import SystemOnData
from tbsql.compiler.plan import Plan
from tbsql.compiler.planning import Plans, compile_systems
from tbsql.errors import Position, Problem
from tbsql.language import formulas, spine
from tbsql.language.formulas import Formula, FormulaError, Number
from tbsql.language.system import Function, Parameter

_MOST_OPEN = 2  # systems in a plan. More are lowered together (variants.py), which needs their numbers.


@dataclass(frozen=True)
class _Request:
    """Systems, taken apart into what a plan depends on and what can change without it."""

    shape: object
    numbers: Sequence[float]
    labels: Sequence[object]  # numbers that are equal, and have equal labels, are one amount
    places: Sequence[tuple[Position, Position]]  # of each constant, and of its function
    warnings: Sequence[Sequence[Problem]]  # of each system, from loading it


@dataclass(frozen=True)
class _Known:
    request: _Request
    tape: Tape
    amounts: Sequence[int]  # the amount that each of the request's numbers became
    plan: Plan

    def serving(self, request: _Request) -> Plan | None:
        if request.shape != self.request.shape or self._cites_a_moved_constant(request):
            return None
        given = dict(zip(self.amounts, request.numbers, strict=True))
        if any(given[amount] != number for amount, number in zip(self.amounts, request.numbers, strict=True)):
            return None
        if (amounts := self.tape.replay(list(given.values()))) is None:
            return None
        outcomes = tuple(
            replace(outcome, problems=(*new, *(one for one in outcome.problems if one not in old)))
            for outcome, old, new in zip(self.plan.outcomes, self.request.warnings, request.warnings, strict=True)
        )
        return replace(self.plan, amounts=amounts, outcomes=outcomes)

    def _cites_a_moved_constant(self, request: _Request) -> bool:
        moved = {at for old, new in zip(self.request.places, request.places, strict=True) if old != new for at in old}
        said = [one for outcome in self.plan.outcomes for one in outcome.problems]
        said += [one for segment in self.plan.segments for checks in segment.checks for one in checks.problems]
        loading = {one for warnings in self.request.warnings for one in warnings}
        return any(one.position in moved and one not in loading for one in said)


_known: deque[_Known] = deque(maxlen=16)


def plans_for(sources: Sequence[SystemOnData], by_step: bool) -> Plans:
    if sources[0].amend:
        yield from compile_systems(sources, by_step)
        return
    request = _request(sources, by_step)
    if plan := next(filter(None, (known.serving(request) for known in list(_known))), None):
        yield plan
        return
    tape, keys = Tape(), list(zip(request.labels, request.numbers, strict=True))
    amounts = {key: tape.open(key[1]) for key in dict.fromkeys(keys)}
    in_order = (cast(float, amounts[key]) for key in keys)
    plans = compile_systems(_with_constants(sources, lambda _, entry, tree: _opened(entry, tree, in_order)), by_step)
    plan = replace(next(plans), amounts=tape.values())
    if not plan.question:
        _known.appendleft(_Known(request, tape, [amounts[key].place for key in keys], plan))
    while True:
        answers = yield plan
        plan = replace(plans.send(answers), amounts=tape.values())


def _request(sources: Sequence[SystemOnData], by_step: bool) -> _Request:
    numbers: list[float] = []
    labels: list[object] = []
    places = []

    def blanked(function: Function, entry: Parameter, tree: Formula) -> Parameter:
        own = list(_numbers_in(tree))
        numbers.extend(own)
        labels.extend((entry.name, entry.group, index) for index in range(len(own)))
        places.append((entry.position, function.position))
        blank = _with_numbers(tree, iter([0.0] * len(own)))
        return OpenParameter(entry.name, "", entry.group, id=entry.id, by=entry.by, formula=blank)

    shapes = [replace(one, system=replace(one.system, warnings=())) for one in _with_constants(sources, blanked)]
    return _Request((by_step, shapes), numbers, labels, places, [one.system.warnings for one in sources])


def _opened(entry: Parameter, tree: Formula, amounts: Iterator[float]) -> Parameter:
    return OpenParameter(**vars(entry), formula=_with_numbers(tree, amounts))


def _with_constants(
    sources: Sequence[SystemOnData], change: Callable[[Function, Parameter, Formula], Parameter]
) -> Sequence[SystemOnData]:
    """Change each constant whose numbers can stay open."""

    def changed(function: Function) -> Function:
        rows = function.parameters
        if function.kind.lower() != "defconst" or any(row.name.lower() == "isliteral" for row in rows):
            return function
        new = tuple(change(function, row, tree) if (tree := _tree_of(row)) else row for row in rows)
        return replace(function, parameters=new)

    def in_source(source: SystemOnData) -> SystemOnData:
        policies = spine.map_functions(source.system.policies, changed)
        return replace(source, system=replace(source.system, policies=policies))

    return sources if len(sources) > _MOST_OPEN else list(map(in_source, sources))


def _tree_of(entry: Parameter) -> Formula | None:
    """None unless its text matters to the compiler only as a formula."""
    if not entry.name.startswith("$") or entry.value == "n/a" or "\\" in entry.value:
        return None
    try:
        return None if formulas.footnotes_in(entry.value) else formulas.parse(entry.value, braces=False)
    except FormulaError:
        return None


def _numbers_in(tree: Formula) -> Iterator[float]:
    if isinstance(tree, Number):
        yield tree.value
    for part in formulas.parts_of(tree):
        yield from _numbers_in(part)


def _with_numbers(tree: Formula, numbers: Iterator[float]) -> Formula:
    if isinstance(tree, Number):
        return Number(next(numbers), tree.period)
    return formulas.map_parts(tree, lambda part: _with_numbers(part, numbers))
