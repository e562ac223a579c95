"""Lowers a function for all its units: at once where that gives EUROMOD's answer, else one after another."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.recurrence import Rounds
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.units import Unit
from tbsql.compiler.ir.values import ONE, TRUE, ZERO, Value
from tbsql.compiler.lower import formation
from tbsql.compiler.lower.conditions import global_scope, run_cond
from tbsql.compiler.lower.draws import DRAWN
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Effects, Scope

ACTIVE = "#active"  # the households that take part in this pass of a UnitLoop
_FOR_EVERYONE = {"defconst", "totals", "cumulativesum", "ilarithop", "definput", "defoutput", "unitloop"}
_FOR_EVERYONE |= {"dropunit", "keepunit", "addhhmembers"}

T = TypeVar("T")


def each_unit(model: Model, step: Step, body: Callable[[Scope], T], unit: Unit | None = None) -> T:
    """Run `body` on the function's `tax_unit`, or on the unit given."""
    active = ops.both(model.reached, TRUE if step.kind in _FOR_EVERYONE else model.names.values.get(ACTIVE, TRUE))
    scope = replace(global_scope(model, step), runs=active, gate=active)
    if unit is None:
        unit = formation.use(scope.only(_forms_unit(scope)), step.require("tax_unit"))
        scope = replace(scope, unit=unit, has_unit=True, singly=False)
    else:
        scope = replace(scope, unit=unit, singly=unit.type == "ind")
    if scope.unit.type != "ind":
        scope.trace("head", step.text("tax_unit"), scope.unit.is_head)
    faults, traces = len(model.faults), len(model.usage.trace)
    effects = Effects(first_draw=model.names.get(DRAWN))
    result = _attempt(scope, body, effects)
    _check_formations(scope, effects)
    in_sequence = effects.outside & effects.before.keys() or _reads_any(effects.draws, effects.drawn)
    if scope.unit.type != "hh" and (in_sequence or effects.drawn):
        model.faults[faults:] = [fault for fault in model.faults[faults:] if fault.guards]
        del model.usage.trace[traces:]
        result = (_in_sequence if in_sequence else _with_own_draws)(scope, body, effects)
    elif effects.drawn:
        _count_draws(scope, effects)
    for name in effects.before:
        replace(scope, per_member=True).trace("writes", name, model.names.get(name))
    if effects.before:
        written = [model.names.get(name) for name in effects.before]
        model.guard_faults(faults, list(dict.fromkeys((*written, *map(scope.unit.at_head, written)))))
    return result


def each_person(model: Model, step: Step, body: Callable[[Scope], T]) -> T:
    return each_unit(model, step, body, model.numbering.person)


def _forms_unit(scope: Scope) -> Value:
    """A function for everyone tests its run_cond first. Any other forms its unit even where that is false."""
    if scope.step.kind not in _FOR_EVERYONE:
        return TRUE
    model = scope.model
    faults, traces = len(model.faults), len(model.usage.trace)
    runs = run_cond(replace(scope, effects=Effects(first_draw=model.names.get(DRAWN))))
    del model.faults[faults:], model.usage.trace[traces:]  # the function itself reads the condition again
    return runs


def _check_formations(scope: Scope, effects: Effects) -> None:
    """EUROMOD forms a #_Level unit between two of the function's units, and so from what the first has written."""
    step = scope.step
    if clash := effects.reformed & effects.before.keys():
        hint = "Make the unit static, and use UpdateTu."
        raise step.error(f"It writes {min(clash)}, which decides a #_Level unit that has IsStatic: no.", hint=hint)
    if scope.unit.type != "hh" and (clash := effects.formed_midway.keys() & effects.before.keys()):
        name = min(clash)
        message = (
            f"It writes {name}, which decides the unit {effects.formed_midway[name]} that it is the first to use."
            f" tbsql forms that from the old {name}; EUROMOD may see the new one, and give another result."
        )
        scope.model.warn(step, message, hint="Use the unit in an earlier function, or write to another variable.")


def _attempt(scope: Scope, body: Callable[[Scope], T], effects: Effects) -> T:
    scope = replace(scope, effects=effects)
    runs = ops.both(scope.runs, run_cond(scope))
    return body(replace(scope, runs=runs, gate=runs))


def _reads_any(value: Value, sources: list[Value]) -> bool:
    lowest = min((source.id for source in sources), default=value.id + 1)
    seen, waiting = set(), [value]
    while waiting:
        if (value := waiting.pop()).id >= lowest and value not in seen:
            seen.add(value)
            waiting.extend(value.args)
    return not seen.isdisjoint(sources)


def _count_draws(scope: Scope, effects: Effects) -> None:
    names, household = scope.model.names, scope.model.numbering.household
    names.values[DRAWN] = ops.add(names.get(DRAWN), household.sum(scope.unit.on_head(effects.draws)))


def _with_own_draws(scope: Scope, body: Callable[[Scope], T], trial: Effects) -> T:
    """The trial showed how many draws each unit takes, and so where each starts in its household's stream."""
    model, unit = scope.model, scope.unit
    model.names.values |= trial.before
    earlier = model.numbering.household.sum_before(unit.on_head(trial.draws), unit.order)
    effects = Effects(first_draw=ops.add(trial.first_draw, earlier), is_repeat=True)
    result = _attempt(scope, body, effects)
    _count_draws(scope, effects)
    return result


def _in_sequence(scope: Scope, body: Callable[[Scope], T], trial: Effects) -> T:
    """Round k computes each household's k-th unit, and sees what the earlier ones wrote."""
    model, names = scope.model, scope.model.names
    rounds = Rounds("sequence", model.numbering.pos, model.faults)
    starts = trial.before | ({DRAWN: trial.first_draw} if trial.drawn else {})
    for name, start in starts.items():
        names.values[name] = rounds.state(f"new_{name}", _widened(start), may_be_nan=names.get(name).may_be_nan)
    turn = ops.add(rounds.state("turn", ZERO), ONE)
    traces = len(model.usage.trace)
    effects = Effects(first_draw=names.get(DRAWN), is_repeat=True)
    result = _attempt(
        replace(scope, runs=ops.both(scope.runs, ops.compare("=", scope.unit.order, turn))), body, effects
    )
    if trial.drawn:
        _count_draws(scope, effects)
    del model.usage.trace[traces:]
    changes = {f"new_{name}": _widened(names.get(name)) for name in starts} | {"turn": turn}
    results = rounds.finish(changes, ops.compare(">=", turn, model.numbering.household.max(scope.unit.order)))
    names.values |= {name: results[f"new_{name}"] for name in starts}
    return result


def _widened(value: Value) -> Value:
    return value if value.type == "id" else ops.number(value)
