"""Uprate: brings amounts from the data's year to the system's."""

from collections.abc import Iterator
from dataclasses import dataclass

from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import ONE, TRUE, ZERO, Value, constant
from tbsql.compiler.lower.conditions import plain_number
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.lists import regular_expression
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.names import index_factor
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_person
from tbsql.errors import did_you_mean
from tbsql.language.system import Parameter


@dataclass(frozen=True)
class _Entry:
    variable: str
    factor: Parameter
    condition: Parameter | None
    is_named: bool


def uprate(model: Model, step: Step) -> None:
    each_person(model, step, _uprate)


def _uprate(scope: Scope) -> None:
    model, step = scope.model, scope.step
    entries, aggregates = _entries(model, step), step.groups("aggvar_name", "aggvar_part")
    before = {name: scope.variable(name) for name in _checked_names(scope, aggregates)}
    _apply_entries(scope, entries)
    uprates = [other for other in model.steps if other.kind == "uprate"]
    _check_once(model, step, uprates[: uprates.index(step)])
    if step is uprates[0] and (default := step.get("def_factor")):
        factor, covered = _factor(scope, default), {name for other in uprates for name in _covered(model, other)}
        for name in [name for name in model.names.columns if model.names.monetary[name] and name not in covered]:
            _set_quietly(scope, name, ops.multiply(model.names.get(name), factor))
    for group in aggregates:
        _sum_parts(scope, group, before)


def _checked_names(scope: Scope, aggregates: list[Step]) -> Iterator[str]:
    for group in aggregates:
        for parameter in (group.require("aggvar_name"), *group.all("aggvar_part")):
            yield scope.target(parameter.value, parameter)


def _set_quietly(scope: Scope, name: str, value: Value) -> None:
    """Uprating a column does not by itself make the model read it."""
    names = scope.model.names
    scope.effects.before.setdefault(name, names.get(name))
    if name in names.values:
        names.set(name, ops.choose(scope.runs, value, names.get(name)))


def _entries(model: Model, step: Step) -> list[_Entry]:
    groups = step.groups()
    entries = [_Entry(one.name, one, group.get("factor_condition"), True) for group in groups for one in group.entries]
    for group in step.groups("regexp_def", "regexp_factor"):
        pattern, condition = group.require("regexp_def"), group.get("regexp_condition")
        for name in filter(regular_expression(step, pattern), _candidates(model)):
            others = [entry.condition for entry in entries if entry.variable == name]
            if all(condition and other and other.value != condition.value for other in others):
                entries.append(_Entry(name, group.require("regexp_factor"), condition, False))
            elif name in model.mentioned:
                model.warn(step, f"{name} already has a factor, so {pattern.value} does not apply to it.", pattern)
    return entries


def _candidates(model: Model) -> list[str]:
    """A pattern reaches the variables in use anywhere in the spine. Which columns a VarGroup will use is open."""
    names = model.names
    in_use = (*names.in_use, *(name for name in names.columns if names.monetary[name] or name in model.mentioned))
    return [name for name in dict.fromkeys(in_use) if name in names.monetary]


def _covered(model: Model, step: Step) -> set[str]:
    return {entry.variable for entry in _entries(model, step)} | {one.value for one in step.all("aggvar_name")}


def _check_once(model: Model, step: Step, earlier: list[Step]) -> None:
    own = {entry.variable: entry for entry in _entries(model, step)}
    for other in earlier:
        for name in sorted(own.keys() & _covered(model, other) & model.mentioned):
            message = f"{name} is already uprated by the Uprate at {other.function.position}."
            model.report(step.problem("error", message, own[name].factor))


def _apply_entries(scope: Scope, entries: list[_Entry]) -> None:
    model, times = scope.model, dict[str, Value]()
    for entry in entries:
        with model.collecting():
            name = entry.variable
            if entry.is_named:
                _check_named(scope, entry)
            elif entry.condition and name in model.names.columns:  # the checks below look at its values
                model.usage.inputs.setdefault(name)
            applies = evaluate.condition(scope, entry.condition) if entry.condition else TRUE
            old = model.names.get(name)
            if name in times:
                message = f"{name} meets more than one condition, so its factors compound."
                scope.warn_if(ops.both(times[name], applies, old), message, entry.factor, "Put the highest band first.")
            times[name] = ops.either(times.get(name, ZERO), applies)
            _set_quietly(scope, name, ops.choose(applies, ops.multiply(old, _factor(scope, entry.factor)), old))
    for name, applied in times.items():
        missed = ops.both(ops.negation(applied), model.names.get(name))
        scope.warn_if(missed, f"{name} meets none of its conditions, so it is not uprated.")


def _check_named(scope: Scope, entry: _Entry) -> None:
    model, step, name = scope.model, scope.step, scope.target(entry.variable, entry.factor)
    scope.variable(name, entry.factor)
    if not model.names.monetary[name] and step.boolean("warnifnonmonetary", True):
        model.warn(
            step,
            f"{name} is not monetary, but it is uprated.",
            entry.factor,
            "If that is meant, set WarnIfNonMonetary: no.",
        )


def _factor(scope: Scope, parameter: Parameter) -> Value:
    step, text, indices = scope.step, parameter.value, scope.model.system.indices
    own = {group.require("factor_name").value: group for group in step.groups("factor_name", "factor_value")}
    number = plain_number(own[text].require("factor_value").value if text in own else text)
    if number is not None:
        return constant(number)
    if text not in indices:
        hint = did_you_mean(text, [*own, *indices]) or "A constant or a formula will not do."
        raise step.error(f"The factor {text} is no number, factor_name or index.", parameter, hint)
    return _index(scope, parameter)


def _index(scope: Scope, parameter: Parameter) -> Value:
    model, index = scope.model, parameter.value
    series, year = model.system.indices[index], scope.step.get("dbyearvar")
    model.usage.read(index, scope.step)
    needed = {model.system.year} if year else {model.system.year, model.dataset.income_year}
    if (year or len(needed) > 1) and (missing := needed - series.keys()):
        years = " or ".join(sorted(map(str, missing)))
        model.warn(
            scope.step,
            f"The index {index} has no value for {years}, so its factor is 1.",
            hint="Check the income year.",
        )
    if year is None:
        return constant(model.names.literals[index])
    factors = {base: constant(index_factor(model.system, index, base)) for base in series}
    own_year = evaluate.own_value(scope, year)
    return templating.value("functions/uprate.factor_by_year", "number", own_year, factors) if factors else ONE


def _sum_parts(scope: Scope, group: Step, before: dict[str, Value]) -> None:
    names, name = scope.model.names, group.text("aggvar_name")
    parts = [part.value for part in group.all("aggvar_part")]
    total = ops.weighted_sum([(1, ops.choose(before[part], names.get(part), ZERO)) for part in parts])
    gap = ops.apply("abs", ops.subtract(before[name], ops.weighted_sum([(1, before[part]) for part in parts])))
    tolerance = constant(plain_number(group.text("aggvar_tolerance")) or 0.1)
    scope.warn_if(ops.compare(">", gap, tolerance), f"{name} is not the sum of its parts.", group.get("aggvar_name"))
    operands = map(ops.number, (before[name], names.get(name), total))
    scope.write(name, templating.value("functions/uprate.aggregate", "number", *operands))
