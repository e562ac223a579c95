"""A step is a function at its place in the spine, with its parameters tidied and ready to look up."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import PurePath
from typing import Literal

from tbsql.errors import ModelError, Problem, did_you_mean
from tbsql.language.catalogue import FOOTNOTES, FUNCTIONS, OLD_NAMES, Signature
from tbsql.language.formulas import PERIODS, Formula, footnotes_in, squeeze
from tbsql.language.system import Function, Parameter

_BOOLEANS = {"yes": True, "true": True, "1": True, "no": False, "false": False, "0": False}
_WHO = {name: name for name in ("nobody", "one", "one_adult", "all", "all_adults")}
_WHO |= {"one_member": "one", "all_members": "all", "taxunit": "all", "all_adult": "all_adults"}
_KEEPS_SPACES = ("file", "path", "outputfilename")


@dataclass(frozen=True)
class OpenParameter(Parameter):
    """A constant whose numbers stay open in the plan. `formula` is its value, parsed, with amounts in their place."""

    formula: Formula | None = None


@dataclass(frozen=True, eq=False)
class Step:
    function: Function
    policy: str
    parameters: tuple[Parameter, ...]
    occurrence: int = 0  # of the policy in the spine; a reference is another occurrence
    switches: tuple[tuple["Step", bool], ...] = ()  # ChangeSwitches, and what their run_cond must be
    scale: float = 1.0  # of amounts with a period
    group: str | None = field(default=None, repr=False)  # set in a view of one group

    @cached_property
    def kind(self) -> str:
        return self.function.kind.strip().lower()

    @property
    def signature(self) -> Signature:
        return FUNCTIONS[self.kind]

    @property
    def label(self) -> str:
        """For comments in SQL."""
        position, about = self.function.position, self.function.description
        place = f" ({PurePath(position.file).name}:{position.line})" if position.line else ""
        return f"{self.policy}, {self.signature.name}{place}{about and f': {about}'}"

    @cached_property
    def _by_name(self) -> dict[str, list[Parameter]]:
        by_name: dict[str, list[Parameter]] = {}
        for parameter in self.parameters:
            by_name.setdefault(parameter.name, []).append(parameter)
        return by_name

    def all(self, name: str) -> list[Parameter]:
        return self._by_name.get(name, [])

    def get(self, name: str) -> Parameter | None:
        return next(iter(self.all(name)), None)

    def text(self, name: str, default: str = "") -> str:
        parameter = self.get(name)
        return parameter.value if parameter else default

    def require(self, name: str) -> Parameter:
        return self.one_of(name)

    def one_of(self, *names: str) -> Parameter:
        found = [parameter for name in names if (parameter := self.get(name))]
        where = f" in group {self.group}" if self.group else ""
        if len(found) > 1:
            raise self.error(f"Give only one of {' and '.join(one.name for one in found)}{where}.", found[1])
        if not found:
            first = self.parameters[0] if self.group else None
            raise self.error(f"The parameter {' or '.join(names)} is missing{where}.", first)
        return found[0]

    def boolean(self, name: str, default: bool = False) -> bool:
        return _BOOLEANS[self.choice(name, _BOOLEANS, "yes" if default else "no", shown=("yes", "no"))]

    def who(self, name: str, default: str) -> str:
        return _WHO[self.choice(name, _WHO, default, shown=set(_WHO.values()))]

    def choice(self, name: str, allowed: Collection[str], default: str = "", shown: Collection[str] = ()) -> str:
        parameter = self.get(name) if default else self.require(name)
        if parameter and parameter.value not in allowed:
            hint = did_you_mean(parameter.value, allowed) or f"Use one of: {', '.join(sorted(shown or allowed))}."
            raise self.error(f"{name} cannot be {parameter.value}.", parameter, hint)
        return parameter.value if parameter else default

    @property
    def entries(self) -> list[Parameter]:
        """The parameters that name a variable, constant or list."""
        known = self.signature.parameters
        return [one for one in self.parameters if one.name not in known and not one.name.startswith("#")]

    def groups(self, *having: str) -> list["Step"]:
        """A view of each group: what has no group first, then by number."""
        members: dict[str, list[Parameter]] = {}
        for parameter in self.parameters:
            if not parameter.name.startswith("#"):
                members.setdefault(parameter.group, []).append(parameter)
        views = [replace(self, parameters=tuple(members[key]), group=key) for key in sorted(members, key=_group_order)]
        return [view for view in views if not having or any(map(view.get, having))]

    def footnotes(self, numbers: tuple[str, ...]) -> "Step":
        """A view of these footnotes, without their `#_`. Of two equal settings, the first is found."""
        notes = (one for number in numbers for one in self.parameters if one.group == number and one.name[:2] == "#_")
        return Step(self.function, self.policy, tuple(replace(note, name=note.name[2:]) for note in notes))

    def problem(
        self, severity: Literal["error", "warning", "note"], message: str, at: Parameter | None = None, hint: str = ""
    ) -> Problem:
        position = at.position if at and at.position.file else self.function.position
        name = self.signature.name if self.kind in FUNCTIONS else self.function.kind
        return Problem(severity, message, position, self.policy, name, hint)

    def error(self, message: str, at: Parameter | None = None, hint: str = "") -> ModelError:
        return ModelError(self.problem("error", message, at, hint))


@dataclass(frozen=True)
class Loop:
    step: Step
    body: tuple["Step | Loop", ...]

    @property
    def name(self) -> str:
        return self.step.text("loop_id")


def _group_order(group: str) -> tuple[bool, float, str]:
    return bool(group), int(group) if re.fullmatch(r"-?[0-9]{1,9}", group) else float("inf"), group


def tidy(parameters: tuple[Parameter, ...]) -> tuple[Parameter, ...]:
    """Drop what is n/a, and take case, white space and old spellings out of the rest."""
    return tuple(_tidied(parameter) for parameter in parameters if parameter.value not in ("n/a", ""))


def _tidied(parameter: Parameter) -> Parameter:
    name, group = squeeze(parameter.name), parameter.group.strip().lower()
    if old := re.fullmatch(r"#([0-9])_(databasename)", name):
        name, group = f"#_{old[2]}", old[1]
    value = parameter.value.strip() if name in _KEEPS_SPACES else squeeze(parameter.value)
    group = group.lstrip("0") or group[:1]
    name = OLD_NAMES.get(name, name)
    return replace(parameter, name=name, value=value, group=group)


def parameter_problems(step: Step) -> Iterator[Problem]:
    """Parameters that the function does not have or has twice, and footnotes that do not pair up."""
    signature, seen = step.signature, set()
    for parameter in step.parameters:
        name = parameter.name
        is_note = name.startswith("#_")
        if name[2:] not in FOOTNOTES if is_note else name not in signature.parameters and not signature.has_entries:
            hint = did_you_mean(name, [f"#_{note}" for note in FOOTNOTES] if is_note else signature.parameters)
            yield step.problem("warning", f"{signature.name} has no parameter {name}: it is ignored.", parameter, hint)
        elif name in signature.single or is_note or (name in signature.grouped and name not in _REPEATS_IN_GROUP):
            key = (name, "" if name in signature.single else parameter.group)
            if key in seen:
                yield step.problem("error", f"The parameter {name} is given twice.", parameter, "Keep one.")
            seen.add(key)
    yield from _footnote_problems(step)


_REPEATS_IN_GROUP = ("aggvar_part", "unitinfo_id")


def _footnote_problems(step: Step) -> Iterator[Problem]:
    defined = {one.group: one for one in reversed(step.parameters) if one.name.startswith("#_")}
    used = {number: one for one in step.parameters for number in footnotes_in(one.value)}
    for number in sorted(used.keys() - defined.keys()):
        if number.isdigit():  # a name is refused where it is read
            yield step.problem("warning", f"Footnote #{number} is not defined, so it has no effect.", used[number])
    for number in sorted(defined.keys() - used.keys()):
        hint = "That is a period. Give the footnote another name." if number in PERIODS else ""
        yield step.problem("warning", f"Nothing uses footnote #{number}.", defined[number], hint)
