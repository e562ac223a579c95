"""Whether a function runs, and the parameters that must be known without looking at a person."""

import re
from collections.abc import Iterator
from dataclasses import replace

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import TRUE, Value, constant
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.formulas.reading import Reach, reach_of, read_formula
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.language.formulas import NUMBER, PERIODS
from tbsql.language.patterns import matches, matches_dataset
from tbsql.language.system import Parameter

_PLAIN_NUMBER = re.compile(rf"([+-]?{NUMBER})(?:#({'|'.join(PERIODS)}))?")
_DECIDED_ONCE = ("dropunit", "keepunit", "addhhmembers", "cumulativesum", "defoutput")


class ShapesPlan(Exception):
    """A constant was left open, but the plan depends on its value."""

    def __init__(self, value: Value) -> None:
        self.value = value


def global_scope(model: Model, step: Step) -> Scope:
    return Scope(model, step, model.numbering.person, model.reached, model.reached, has_unit=False, singly=True)


def reach(model: Model, step: Step, parameter: Parameter) -> Reach:
    return reach_of(model, read_formula(model, step, parameter, is_condition=True))


def is_meant_for_run(model: Model, step: Step) -> bool:
    """Apply the parameters that restrict a function to some data sets or years."""
    name, year = model.dataset.name, str(model.system.year)
    if step.kind in ("uprate", "setdefault"):
        if not step.get("dataset"):
            model.warn(step, "It names no dataset, so it never runs.", hint='For all data, add dataset: "*".')
        return any(matches_dataset(pattern.value, name) for pattern in step.all("dataset"))
    prefix = {"defconst": "const", "defvar": "var"}.get(step.kind)
    return prefix is None or (
        matches_dataset(step.text(f"{prefix}_dataset", "*"), name)
        and matches(step.text(f"{prefix}_systemyear", "*"), year)
    )


def _run_conds(step: Step) -> Iterator[tuple[Step, Parameter, bool]]:
    for owner, wanted in ((step, True), *step.switches):
        if parameter := owner.get("run_cond"):
            yield owner, parameter, wanted


def static_run_cond(model: Model, step: Step) -> bool | None:
    """Whether the function runs, if that is known before the data are read."""
    if any(reach(model, owner, parameter) is not Reach.STATIC for owner, parameter, _ in _run_conds(step)):
        return None
    return run_cond(global_scope(model, step)) is TRUE


def run_cond(scope: Scope) -> Value:
    runs = TRUE
    for owner, parameter, wanted in _run_conds(scope.step):
        reader = replace(scope.alone, step=owner, outside=True, has_unit=False, singly=True)
        holds = evaluate.condition(reader, parameter)
        if reach(scope.model, owner, parameter) is Reach.PERSONAL:
            hint = "To test each unit, use Elig and who_must_be_elig."
            scope.model.warn(
                owner, "run_cond reads personal values from the household's first row alone.", parameter, hint
            )
            if scope.step.kind in _DECIDED_ONCE:
                message = "EUROMOD does not test this run_cond for each household, and may give another result."
                scope.model.warn(owner, message, parameter, "Use a condition that is the same for everyone.")
            holds = scope.model.numbering.household.of_head(holds)
        runs = ops.both(runs, holds if wanted else ops.negation(holds))
    return runs


def for_everyone(model: Model, step: Step) -> Scope:
    """The scope of a function that acts on the whole population or not at all."""
    scope = global_scope(model, step)
    runs = ops.both(model.reached, run_cond(scope))
    if runs.rows >= 0:
        raise step.error("This function acts on everyone, so its run_cond cannot be personal.", step.get("run_cond"))
    return replace(scope, runs=runs, gate=runs)


def global_formula(model: Model, step: Step, parameter: Parameter, is_condition: bool = False) -> Value:
    value = (evaluate.condition if is_condition else evaluate.formula)(global_scope(model, step), parameter)
    if not model.has_errors and reach(model, step, parameter) is Reach.PERSONAL:
        raise step.error(
            f"{parameter.name} must be the same for everyone, but {parameter.value} is personal.", parameter
        )
    return value


def static_value(model: Model, step: Step, parameter: Parameter) -> float:
    is_static = reach(model, step, parameter) is Reach.STATIC
    value = evaluate.formula(global_scope(model, step), parameter).number if is_static else None
    if value is None:
        hint = "Use only numbers, IsLiteral constants and queries about the system or data set."
        raise step.error(
            f"{parameter.name} must be known before the run, but {parameter.value} is not.", parameter, hint
        )
    return value


def plain_number(text: str, scale: float = 1.0, months: int = 1) -> float | None:
    """A number, perhaps with a decimal comma and a period."""
    if match := _PLAIN_NUMBER.fullmatch(text.replace(",", ".")):
        return float(match[1]) * (
            PERIODS[match[2]] * months * (1.0 if match[2].endswith("r") else scale) if match[2] else 1.0
        )
    return None


def number(model: Model, step: Step, parameter: Parameter) -> Value:
    """A parameter that takes a number, or a global constant at the value prepared for this place in the spine."""
    text, names = parameter.value, model.names
    plain = names.literals.get(text, plain_number(text, step.scale, model.system.months))
    if plain is not None:
        return constant(plain)
    if text not in names.prepared:
        hint = "It cannot be a formula or a percentage."
        raise step.error(f"{parameter.name} must be a number or a global constant, not {text}.", parameter, hint)
    model.usage.read(text, step)
    return names.prepared_at.setdefault((step, text), names.prepared[text])


def known_number(model: Model, step: Step, parameter: Parameter, formula: bool = False) -> float:
    """A number that shapes the plan. With `formula`, a calculation on IsLiteral constants will do."""
    if formula and "$" in parameter.value:
        return static_value(model, step, parameter)
    value = number(model, step, parameter)
    if value.number is None:
        raise ShapesPlan(value)
    if not abs(value.number) < 1e100:
        raise step.error(f"{parameter.name} is too large.", parameter)
    return float(value.number)
