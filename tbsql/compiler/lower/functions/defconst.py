"""DefConst: global constants, and personal ones, which are variables in all but name."""

import re
from collections.abc import Iterator
from functools import partial

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import TRUE, ZERO, Value, named
from tbsql.compiler.lower import categories
from tbsql.compiler.lower.conditions import for_everyone, global_scope, reach
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.formulas.reading import Reach
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_person
from tbsql.language.formulas import NAME
from tbsql.language.query_names import QUERY_NAMES
from tbsql.language.system import Parameter

Entries = list[tuple[Parameter, Parameter | None]]  # a constant's values, each with its condition


def defconst(model: Model, step: Step) -> None:
    by_name: dict[str, Entries] = {}
    for group in step.groups():
        for entry in group.entries:
            by_name.setdefault(entry.name, []).append((entry, group.get("condition")))
    new = [name for name in by_name if not model.meaning(name)]
    model.names.hidden = set(new)  # a constant can be used only by later functions
    for name, entries in by_name.items():
        with model.collecting():
            _define(model, step, name, entries)
    model.names.hidden = set()
    for name in new:
        if not model.meaning(name):  # it was refused, and its uses need not be too
            set_global(model, step, name, ZERO)


def _define(model: Model, step: Step, name: str, entries: Entries) -> None:
    first, meaning = entries[0][0], model.meaning(name)
    plain = [entry for entry, condition in entries if condition is None and not entry.by]
    if len(plain) > 1:
        raise step.error(f"{name} is given two values.", plain[1], "Keep one, or give them conditions.")
    is_personal = len(plain) < len(entries) or reach(model, step, first) is Reach.PERSONAL
    is_other = meaning in ("literal", "list") or (meaning == "variable" and model.names.made.get(name) != "defconst")
    if is_other or name in model.names.read_only or name in QUERY_NAMES:
        raise step.error(f"{name} is already in use, and cannot be defined as a constant.", first)
    if not name.startswith("$"):
        model.warn(step, f"The name of the constant {name} should start with $.", first)
    if is_personal and meaning == "constant":
        _check_formulas(model, step, entries)
        raise step.error(f"{name} is a global constant, and cannot be redefined person by person.", first)
    if is_personal:
        each_person(model, step, partial(_set_personal, name=name, entries=entries))
    elif meaning == "variable":
        model.warn(step, f"{name} is a personal constant, so this global definition is ignored.", first)
    else:
        _set_from(model, step, first)


def _check_formulas(model: Model, step: Step, entries: Entries) -> None:
    for entry, _ in entries:
        evaluate.formula(global_scope(model, step), entry)


def _set_personal(scope: Scope, name: str, entries: Entries) -> None:
    model, value = scope.model, ZERO
    for entry, matches in _conditions(scope, entries):
        value = ops.choose(matches, evaluate.formula(scope.only(matches), entry), value)
    if not any(condition or entry.by for entry, condition in entries) and not model.has_errors:
        model.warn(
            scope.step, f"{name} differs between people, so it is no global constant.", entries[0][0], "Use DefVar."
        )
    if name not in model.names.made:
        model.names.declare(name, monetary=False, by="defconst")
    scope.write(name, value)


def _conditions(scope: Scope, entries: Entries) -> Iterator[tuple[Parameter, Value]]:
    if any(entry.by for entry, _ in entries):
        yield from categories.conditions(scope, [entry for entry, _ in entries])
    else:
        yield from (
            (entry, evaluate.condition(scope, condition) if condition else TRUE) for entry, condition in entries
        )


def _set_from(model: Model, step: Step, entry: Parameter) -> None:
    names, scope = model.names, for_everyone(model, step)
    value = prepared = ops.number(evaluate.formula(scope, entry))
    if any(names.prepared.get(name) is not names.constants.get(name) for name in re.findall(NAME, entry.value)):
        with names.as_prepared():
            prepared = ops.number(evaluate.formula(scope.only(ZERO), entry))
    if scope.runs is not TRUE:
        value = ops.choose(scope.runs, value, names.constants.get(entry.name) or _starting_value(model, step, entry))
    set_global(model, step, entry.name, value)
    if step not in model.progress.visited:  # later passes of a loop prepare nothing
        names.prepared[entry.name] = prepared


def _starting_value(model: Model, step: Step, entry: Parameter) -> Value:
    """EUROMOD starts the run with each constant at the value of its last definition."""
    model.names.needs_final = True
    hint = "Give it a first definition without a run_cond."
    model.quirk(step, f"if this run_cond is false, {entry.name} has the value of its last definition.", entry, hint)
    return (model.names.final or {}).get(entry.name, ZERO)


def set_global(model: Model, step: Step, name: str, value: Value) -> None:
    model.names.constants[name] = named(value, name)
    model.names.prepared.setdefault(name, value if value.number is not None else ZERO)
    model.names.use(name)
    model.usage.wrote(name, step)
