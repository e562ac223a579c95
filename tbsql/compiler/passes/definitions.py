"""The second pass: what holds for the whole spine wherever it stands, and the steps that never run."""

from collections.abc import Iterator
from dataclasses import replace

from tbsql.compiler.ir.steps import Step, parameter_problems
from tbsql.compiler.lower.conditions import is_meant_for_run, known_number, static_run_cond, static_value
from tbsql.compiler.lower.model import Model
from tbsql.language.system import Parameter

_NOT_WALKED = ("deftu", "changeparam", "changeswitch", "loop", "unitloop", "choose")


def define_literals(model: Model, steps: list[Step]) -> list[Step]:
    """IsLiteral constants replace their names everywhere, even earlier in the spine."""
    rest = []
    for step in steps:
        with model.collecting():
            if step.kind != "defconst" or not step.boolean("isliteral"):
                rest.append(step)
            elif is_meant_for_run(model, step) and static_run_cond(model, step) is not False:
                _define_literals(model, step)
    return rest


def _define_literals(model: Model, step: Step) -> None:
    for entry in step.entries:
        if entry.name in model.names.literals:
            raise step.error(f"The IsLiteral constant {entry.name} is already defined.", entry)
        model.names.literals[entry.name] = static_value(model, step, entry)
        model.usage.wrote(entry.name, step)


def drop_static(model: Model, steps: list[Step]) -> list[Step]:
    """Drop, unchecked, what is meant for other data or has a run_cond that is false before the data are read."""
    kept: list[Step] = []
    notes: tuple[Parameter, ...] = ()
    for step in steps:
        if not (running := list(_if_running(model, step))):
            notes += tuple(one for one in step.parameters if one.name.startswith("#"))
        elif notes and step.kind not in _NOT_WALKED:
            model.progress.dropped_notes[id(step.function), step.occurrence], notes = notes, ()
        kept += running
    return kept


def _if_running(model: Model, step: Step) -> Iterator[Step]:
    with model.collecting():
        if not is_meant_for_run(model, step):
            return
        if step.kind == "deftu" or static_run_cond(model, step) is not False:
            model.report(*parameter_problems(step))
            yield step
        elif step.kind == "randseed":
            model.quirk(step, "RandSeed ignores its false run_cond, and starts from seed 1.", hint="Switch it off.")
            yield replace(step, parameters=(), switches=())
        elif step.kind in ("loop", "unitloop"):
            model.names.start_counter(step.text("loop_id"))


def split_worksheets(model: Model, steps: list[Step]) -> list[Step]:
    """Each line of a Worksheet becomes a step of its own, with the function's other parameters."""
    return [line for step in steps for line in (_lines(step) if step.kind == "worksheet" else [step])]


def _lines(step: Step) -> list[Step]:
    lines = step.entries
    settings = [one for one in step.parameters if one not in lines]
    return [replace(step, parameters=(*settings, line)) for line in lines]


def scale_amounts(model: Model, steps: list[Step]) -> list[Step]:
    """Scale's FactorParameter reaches the functions after it, until the next one."""
    scaled, factor = [], 1.0
    for step in steps:
        scaled.append(step if factor == 1 else replace(step, scale=factor))
        if step.kind == "scale" and (parameter := step.get("factorparameter")):
            with model.collecting():
                factor = known_number(model, step, parameter)
    return scaled


def define_lists_and_units(model: Model, steps: list[Step]) -> list[Step]:
    for step in steps:
        with model.collecting():
            if step.kind == "defil":
                _define_list(model, step)
            elif step.kind == "deftu":
                step.require("type")
                model.units.definitions.setdefault(step.require("name").value, step)
    model.lists.check_cycles()
    return [step for step in steps if step.kind not in ("deftu", "changeparam", "changeswitch")]


def _define_list(model: Model, step: Step) -> None:
    name = step.require("name")
    if static_run_cond(model, step) is None:
        raise step.error("The run_cond of a DefIl must be known before the data are read.", step.get("run_cond"))
    if name.value in model.lists:
        model.warn(step, f"The list {name.value} is already defined. The first definition counts.", name)
        return
    factors: dict[str, float] = {}
    for entry in step.entries:
        if entry.name in factors:
            model.warn(step, f"{entry.name} is in {name.value} twice. The first entry counts.", entry)
        with model.collecting():
            factors.setdefault(entry.name, model.lists.sign(entry) or known_number(model, step, entry, formula=True))
    model.lists.define(name.value, factors, step)
