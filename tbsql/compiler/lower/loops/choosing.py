"""Choose: a stretch of the spine is tried with each option, and then run with each unit's best."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.steps import Loop, Step
from tbsql.compiler.ir.values import Value
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_unit
from tbsql.language.system import Parameter

# What these do reaches beyond a unit's variables, and so could not be taken back after a trial.
_NOT_ON_TRIAL = {"loop", "unitloop", "store", "restore", "totals", "cumulativesum", "randseed", "defoutput"}
_NOT_ON_TRIAL |= {"dropunit", "keepunit", "addhhmembers"}


@dataclass(frozen=True)
class Trial:
    option: Parameter
    choice: Value
    outcome: Value


def options_of(choice: Loop) -> list[Parameter]:
    step = choice.step
    for inner in (item if isinstance(item, Step) else item.step for item in choice.body):
        if inner.kind in _NOT_ON_TRIAL:
            raise inner.error(f"{inner.signature.name} cannot stand in the stretch that a Choose tries out.")
    if len(step.all("option")) < 2:
        raise step.error("Choose needs at least two options.", step.get("option"), "Write option: [0, 1].")
    return step.all("option")


@contextmanager
def taken_back(model: Model) -> Iterator[None]:
    """What is lowered inside leaves no variable changed, no unit formed and no draw used. Its faults still count."""
    names, traces = model.names, len(model.usage.trace)
    before = [dict(part) for part in (names.values, names.constants, model.units.formed, model.draws.counts)]
    yield
    names.values, names.constants, model.units.formed, model.draws.counts = before  # type: ignore[assignment]
    del model.usage.trace[traces:]


def take(model: Model, step: Step, option: Parameter) -> Value:
    def body(scope: Scope) -> Value:
        choice = evaluate.formula(scope, option)
        _write(scope, choice)
        return choice

    return each_unit(model, step, body)


def outcome(model: Model, step: Step) -> Value:
    return each_unit(model, step, lambda scope: evaluate.formula(scope, step.one_of("minimise", "maximise")))


def take_best(model: Model, step: Step, trials: list[Trial]) -> None:
    """Of equally good options, the first."""
    aim = step.one_of("minimise", "maximise")

    def body(scope: Scope) -> None:
        choice, best = trials[0].choice, trials[0].outcome
        for trial in trials:
            scope.trace("trial", f"{aim.value} with the option {trial.option.value}", trial.outcome, aim)
            is_better = ops.compare("<" if aim.name == "minimise" else ">", trial.outcome, best)
            choice, best = ops.choose(is_better, trial.choice, choice), ops.choose(is_better, trial.outcome, best)
        _write(scope, choice)

    each_unit(model, step, body)


def _write(scope: Scope, choice: Value) -> None:
    target = scope.step.require("choice_var")
    if not scope.model.meaning(target.value):
        scope.model.names.declare(target.value, monetary=False, by="choose")
    name = scope.target(target.value, target)
    scope.write(name, scope.unit.for_members(ops.number(choice), scope.model.names.monetary[name]))
