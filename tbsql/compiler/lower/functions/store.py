"""Store and Restore: copies of variables and lists, under a postfix or a loop's name."""

import re
from collections.abc import Iterator
from dataclasses import replace

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import FALSE, ZERO, Value, constant
from tbsql.compiler.lower import formation
from tbsql.compiler.lower.conditions import known_number
from tbsql.compiler.lower.functions.people import IS_ADDED
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_person
from tbsql.errors import did_you_mean
from tbsql.language.patterns import matches
from tbsql.language.system import Parameter

VOID = constant(1e-13)
_READ_ONLY = "it is a copy made by Store"


def store(model: Model, step: Step) -> None:
    label = step.one_of("postfix", "postloop")
    if model.stores.by_label.setdefault(label.value, step) is not step:
        raise step.error(f"Another Store already uses {label.value}.", label, "Join the two, or choose another name.")
    loop = _loop(model, step)
    if label.name == "postloop" and loop is None and f"loopcount_{label.value}" not in model.names.constants:
        raise step.error(f"No loop has the loop_id {label.value}.", label)
    each_person(model, step, lambda scope: _store(scope, label, loop))


def _loop(model: Model, step: Step) -> Step | None:
    loops = (one for one in model.steps if one.kind in ("loop", "unitloop"))
    return next((one for one in loops if one.text("loop_id") == step.text("postloop")), None)


def _chosen(model: Model, step: Step) -> dict[str, Parameter]:
    """The variables and lists to store. They are settled the first time."""
    if step not in model.stores.chosen:
        model.stores.chosen[step] = dict(_named(model, step))
    return model.stores.chosen[step]


def _named(model: Model, step: Step) -> Iterator[tuple[str, Parameter]]:
    own_copy = re.compile(rf".+_{re.escape(step.text('postloop') or step.text('postfix'))}[0-9]*")
    for parameter in (one for kind in ("var", "il", "vargroup", "ilgroup") for one in step.all(kind)):
        if parameter.name in ("var", "il"):
            if model.resolve(parameter.value, step, parameter) not in ("variable", "list"):
                raise step.error(f"The constant {parameter.value} cannot be stored.", parameter)
            yield parameter.value, parameter
        elif parameter.name in ("vargroup", "ilgroup"):
            candidates = (
                model.lists
                if parameter.name == "ilgroup"
                else filter(model.names.is_variable, model.names.matching("*"))
            )
            yield from (
                (name, parameter)
                for name in candidates
                if matches(parameter.value, name) and not own_copy.fullmatch(name)
            )


def _variables(model: Model, step: Step) -> list[str]:
    found: dict[str, None] = {}
    for name, parameter in _chosen(model, step).items():
        for entry in model.lists.flattened(name) if name in model.lists else [name]:
            if model.resolve(entry, step, parameter) == "variable":
                found[entry] = None
    return list(found)


def _store(scope: Scope, label: Parameter, loop: Step | None) -> None:
    model, postfixes = scope.model, [label.value]
    variables, chosen = _variables(model, scope.step), _chosen(model, scope.step)
    if label.name == "postloop":
        postfixes.append(f"{label.value}{int(model.names.constants[f'loopcount_{label.value}'].number or 0)}")
    if loop and loop.kind == "unitloop":
        for name in dict.fromkeys((*chosen, *variables)):
            _store_for_head(scope, loop, name, chosen.get(name) or _through_list(model, chosen, name))
        postfixes.pop(0)
    for postfix in postfixes:
        for name in variables:
            scope.write(_declare_copy(model, name, postfix), scope.variable(name), in_use=postfix == label.value)
        if postfix == label.value:
            _declare_lists(model, scope.step, postfix)


def _through_list(model: Model, chosen: dict[str, Parameter], variable: str) -> Parameter:
    return next(at for name, at in chosen.items() if name in model.lists and variable in model.lists.flattened(name))


def _store_for_head(scope: Scope, loop: Step, name: str, at: Parameter) -> None:
    """In a UnitLoop, only the head whose turn it is gets a copy: the sum over their unit."""
    model, step, loop_id = scope.model, scope.step, loop.text("loop_id")
    key = "il_level" if at.name.startswith("il") else "var_level"
    level = next(
        (one for one in step.all(key) if one.group == at.group), step.get("level") or loop.require("elig_unit")
    )
    is_current = ops.truth(model.names.get(f"iscurelig_{loop_id}"))
    unit = formation.use(scope.only(is_current), level)
    own, fixed = scope.income_list(name, at) if name in model.lists else (scope.variable(name, at), ZERO)
    copy = _declare_void(model, name, loop_id)
    total, is_named = ops.add(unit.sum(ops.number(own)), fixed), name in _chosen(model, step)
    replace(scope, runs=ops.both(scope.runs, is_current)).write(copy, total, in_use=is_named)


def _declare_copy(model: Model, name: str, postfix: str, start: Value = ZERO) -> str:
    copy = f"{name}_{postfix}"
    if model.names.made.get(copy) != "store":
        model.names.declare(copy, model.names.monetary.get(name, True), by="store", read_only=_READ_ONLY)
        model.names.values[copy] = start
    return copy


def _declare_void(model: Model, name: str, postfix: str) -> str:
    model.stores.has_void = True
    start = ops.multiply(VOID, model.stores.scale) if model.names.monetary.get(name, True) else VOID
    # EUROMOD makes the copies before the run, and a member added since then has 0 in every variable.
    return _declare_copy(model, name, postfix, ops.choose(model.names.values.get(IS_ADDED, FALSE), ZERO, start))


def _declare_lists(model: Model, step: Step, postfix: str) -> None:
    for name in [name for name in _chosen(model, step) if name in model.lists]:
        _declare_list(model, step, name, postfix)


def _declare_list(model: Model, step: Step, name: str, postfix: str) -> None:
    factors = model.lists.flattened(name).items()
    copies = {
        _declare_copy(model, one, postfix) if model.names.is_variable(one) else one: factor for one, factor in factors
    }
    model.lists.define(f"{name}_{postfix}", copies, step)


def declare_copy_on_demand(model: Model, name: str) -> None:
    """A loop's copies may be named before its Store has run, and for passes that never come."""
    for step in model.stores.steps:
        postfix = step.text("postloop")
        match = re.fullmatch(rf"(.+)_{re.escape(postfix)}([0-9]*)", name) if postfix else None
        if not match or not model.meaning(match[1]) or not _will_store(model, step, match[1]):
            continue
        loop = _loop(model, step)
        if loop and loop.kind == "unitloop" and not match[2]:
            _declare_void(model, match[1], postfix)
        elif match[1] in model.lists:
            _declare_list(model, step, match[1], postfix + match[2])
        else:
            _declare_copy(model, match[1], postfix + match[2])
        return


def _will_store(model: Model, step: Step, name: str) -> bool:
    patterns = [one.value for one in step.parameters if one.name in ("var", "il", "vargroup", "ilgroup")]
    lists = [one for one in model.lists if any(matches(pattern, one) for pattern in patterns)]
    return any(matches(pattern, name) for pattern in patterns) or any(
        name in model.lists.flattened(one) for one in lists
    )


def restore(model: Model, step: Step) -> None:
    label = step.one_of("postfix", "postloop")
    source = model.stores.by_label.get(label.value)
    if source is None or not source.get(label.name):
        stores = (one.text(label.name) for one in model.stores.steps)
        hint = did_you_mean(label.value, set(stores) - {label.value})
        raise step.error(f"No earlier Store has the {label.name} {label.value}.", label, hint)
    if (loop := _loop(model, source)) and loop.kind == "unitloop":
        raise step.error(f"What a UnitLoop such as {label.value} stores cannot be restored.", label)
    postfix = label.value + (
        str(int(known_number(model, step, step.require("iteration")))) if label.name == "postloop" else ""
    )

    def body(scope: Scope) -> None:
        for name in _variables(model, source):
            scope.write(name, scope.variable(_declare_copy(model, name, postfix)))
        _declare_lists(model, source, postfix)

    each_person(model, step, body)
