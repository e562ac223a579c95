"""Categories: their names in formulas, and the constants that differ by them."""

from collections.abc import Iterable, Sequence

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import TRUE, Value, constant
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.errors import Problem, did_you_mean
from tbsql.language.system import OTHER, Parameter


def codes_for(model: Model, variables: Iterable[str]) -> dict[str, float]:
    """The names of these variables' categories. One that two of them give different codes is left out."""
    pairs = {(name.lower(), code) for one in variables for name, code in model.system.categories.get(one, {}).items()}
    names = [name for name, _ in pairs]
    return {name: code for name, code in pairs if names.count(name) == 1}


def conditions(scope: Scope, rows: Sequence[Parameter]) -> list[tuple[Parameter, Value]]:
    """Who has each row of a constant by category. The first row holds for everyone, until a later one overrules it."""
    model, first = scope.model, rows[0]
    codes = codes_for(model, [first.by])
    _check_rows(scope.step, rows, codes)
    model.resolve(first.by, scope.step, first)
    own = scope.trace("category", first.by, scope.variable(first.by, first), first)
    matches = {name: ops.compare("=", own, constant(code), exact=True) for name, code in codes.items()}
    listed = ", ".join(f"{code:g} ({name})" for name, code in model.system.categories[first.by].items())
    problem = Problem("error", f"{first.by} is none of {listed}.", model.system.position)
    is_unknown = ops.both(scope.subjects, ops.negation(ops.either(*(matches[name] for name in sorted(codes)))))
    if not any(fault.when is is_unknown for fault in model.faults):  # one check serves all constants
        model.fault(problem, is_unknown, TRUE)
    rest, *named = sorted(rows, key=lambda row: row.group != OTHER)
    return [(rest, TRUE), *((row, matches[row.group]) for row in named)]


def _check_rows(step: Step, rows: Sequence[Parameter], codes: dict[str, float]) -> None:
    first, given = rows[0], [row.group for row in rows]
    if not codes:
        hint = "Name its codes under `categories` in the system file."
        raise step.error(f"{first.name} goes by {first.by}, which has no categories.", first, hint)
    for row in rows:
        if row.by != first.by or given.count(row.group) > 1:
            raise step.error(f"{first.name} is given two values.", row)
        if row.group not in (*codes, OTHER):
            raise step.error(f"{first.by} has no category {row.group}.", row, did_you_mean(row.group, codes))
    if OTHER not in given and (missing := sorted(set(codes) - set(given))):
        hint = f"Give each a value, or all the rest one as `{OTHER}`."
        raise step.error(f"{first.name} has no value for {', '.join(missing)}.", first, hint)
