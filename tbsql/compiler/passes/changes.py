"""The first pass: references, ChangeParam, ChangeSwitch and Break. It leaves the steps that are on."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from tbsql.compiler.ir.steps import Step, tidy
from tbsql.compiler.lower.conditions import static_run_cond
from tbsql.compiler.lower.model import Model
from tbsql.errors import Problem, did_you_mean
from tbsql.language.catalogue import FUNCTIONS
from tbsql.language.patterns import matches_dataset
from tbsql.language.system import Function, Parameter, Policy

_SWITCH_VALUES = ("on", "off", "toggle")


@dataclass
class _Switch:
    on: bool
    locked: bool = False
    conditions: list[tuple[Step, bool]] = field(default_factory=list)

    def turn(self, on: bool, change: Step, lock: bool) -> None:
        if self.locked:
            return
        if not change.get("run_cond"):
            self.on, self.locked, self.conditions = on, lock, []
        elif on != self.on:
            self.on = True
            self.conditions.append((change, on))


class _Spine:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.policies = [policy for policy in model.system.policies if policy.switch != "n/a"]
        self.owners = {policy.name.lower(): policy for policy in model.system.policies[::-1] if not policy.is_reference}
        self.functions = [one for policy in model.system.policies for one in policy.functions if one.switch != "n/a"]
        self.switches = {id(part): _Switch(part.switch == "on") for part in (*self.policies, *self.functions)}  # type: ignore[attr-defined]
        self.new_values: dict[str, str] = {}

    def steps(self, *kinds: str) -> Iterator[Step]:
        for occurrence, policy in enumerate(self.policies):
            outer = self.switches[id(policy)]
            for function in self._functions_of(policy) if outer.on else ():
                inner = self.switches.get(id(function))
                if inner and inner.on and (not kinds or function.kind.strip().lower() in kinds):
                    switches = (*outer.conditions, *inner.conditions)
                    yield Step(function, policy.name, self._parameters(function), occurrence, switches)

    def _functions_of(self, policy: Policy) -> tuple[Function, ...]:
        owner = self.owners.get(policy.name.lower()) if policy.is_reference else policy
        if owner is None:
            hint = did_you_mean(policy.name, self.owners)
            self.model.report(
                Problem("error", f"There is no policy {policy.name} to refer to.", policy.position, hint=hint)
            )
        return owner.functions if owner else ()

    def _parameters(self, function: Function) -> tuple[Parameter, ...]:
        new = self.new_values
        return tidy(tuple(_with_value(one, new[one.id]) if one.id in new else one for one in function.parameters))

    def change_parameters(self, step: Step) -> None:
        if not self._applies(step):
            return
        known = {one.id for function in self.functions for one in function.parameters if one.value != "n/a"}
        for group in step.groups("param_id", "param_newval"):
            target, value = group.require("param_id"), group.require("param_newval")
            if target.value in known:
                self.new_values[target.value] = value.value
            elif value.value in _SWITCH_VALUES:  # the older way to write ChangeSwitch
                self._turn(replace(step, parameters=()), target, value.value == "on")
            else:
                raise step.error(f"No parameter has the ID {target.value}.", target, did_you_mean(target.value, known))

    def _applies(self, step: Step) -> bool:
        datasets, year = step.all("dataset"), str(self.model.system.year)
        runs = static_run_cond(self.model, step)
        if runs is None:
            raise step.error(
                "ChangeParam acts before the run, so its run_cond must be known then.", step.get("run_cond")
            )
        for_data = not datasets or any(matches_dataset(one.value, self.model.dataset.name) for one in datasets)
        return runs and for_data and step.text("systemyear", year) == year

    def change_switches(self, step: Step) -> None:
        for group in step.groups("polfun", "switch_newval"):
            self._turn(step, group.require("polfun"), group.choice("switch_newval", _SWITCH_VALUES) == "on")

    def _turn(self, step: Step, target: Parameter, on: bool) -> None:
        policy = next((one for one in self.policies if one.id == target.value), self.owners.get(target.value))
        if policy and id(policy) in self.switches:
            self.switches[id(policy)].turn(on, step, lock=not on)
            for other in self.policies if not (on or policy.is_reference) else ():
                if other.is_reference and other.name.lower() == policy.name.lower():
                    self.switches[id(other)].turn(on, step, lock=True)
        elif function := next((one for one in self.functions if one.id == target.value), None):
            self.switches[id(function)].turn(on, step, lock=False)
        else:
            raise step.error(
                f"No policy or function is called {target.value}.", target, did_you_mean(target.value, self.owners)
            )


def _with_value(old: Parameter, value: str) -> Parameter:
    """Made afresh, since an open parameter would keep its old formula."""
    return Parameter(old.name, value, old.group, old.position, old.id, precedence=old.precedence, by=old.by)


def apply_changes(model: Model) -> list[Step]:
    spine = _Spine(model)
    changes = [(spine.change_parameters, step) for step in spine.steps("changeparam")]
    for change, step in [*changes, *((spine.change_switches, step) for step in spine.steps("changeswitch"))]:
        with model.collecting():
            change(step)
    steps = [step for step in spine.steps() if step.parameters or step.kind in ("randseed", "break")]
    return [step for step in _until_break(model, steps) if _is_known(model, step)]


def _is_known(model: Model, step: Step) -> bool:
    if step.kind not in FUNCTIONS:
        hint = did_you_mean(step.kind, [signature.name for signature in FUNCTIONS.values()]) or "Switch it off."
        model.report(step.problem("error", f"tbsql has no function {step.function.kind}.", hint=hint))
    return step.kind in FUNCTIONS


def _until_break(model: Model, steps: list[Step]) -> list[Step]:
    for index, step in enumerate(steps):
        if step.kind == "break" and static_run_cond(model, step) is not False:
            model.report(step.problem("note", "The run stops at this Break."))
            output = _break_output(steps, index) if step.boolean("produceoutput", True) else []
            return steps[:index] + output
    return [step for step in steps if step.kind != "break"]


def _break_output(steps: list[Step], index: int) -> list[Step]:
    step = steps[index]
    units = [one for one in steps[:index] if one.kind == "deftu"]
    person = next((unit.text("name") for unit in units if unit.text("type") == "ind"), None)
    if person is None:
        raise step.error("Break writes its output on a unit of type IND, and none is defined before it.")
    later = next((one.text("file") for one in steps[index:] if one.kind == "defoutput"), "break")
    rows = [("file", step.text("outputfilename", later), ""), ("vargroup", "*", ""), ("ilgroup", "*", "")]
    for number, unit in enumerate(units if step.boolean("producetuinfo") else (), 1):
        rows.append(("unitinfo_tu", unit.text("name"), str(number)))
        rows += [("unitinfo_id", column, str(number)) for column in _BREAK_UNIT_INFO]
    parameters = tuple(Parameter(*row) for row in (*rows, ("tax_unit", person, "")))
    return [replace(step, function=replace(step.function, kind="DefOutput"), parameters=parameters)]


_BREAK_UNIT_INFO = (
    "headid",
    "ispartner",
    "isdepchild",
    "isownchild",
    "isowndepchild",
    "isdepparent",
    "isdeprelative",
    "isloneparent",
)
