"""The state of a system while its spine is lowered, function by function, to values."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from difflib import get_close_matches
from functools import cached_property
from typing import Literal

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.faults import Fault
from tbsql.compiler.ir.outputs import OutputFile
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.units import Numbering, Unit
from tbsql.compiler.ir.values import FALSE, TRUE, Kind, Value, current_graph, define
from tbsql.compiler.lower.lists import Lists
from tbsql.compiler.lower.names import Names
from tbsql.compiler.lower.state import Draws, Progress, Stores, Units
from tbsql.compiler.lower.usage import Usage
from tbsql.errors import ModelError, Problem, did_you_mean
from tbsql.language.formulas import NAME
from tbsql.language.query_names import QUERY_NAMES
from tbsql.language.system import Dataset, Parameter, System

Meaning = Literal["literal", "constant", "variable", "list"]
_DEFINERS = ("defconst", "defvar", "worksheet")


class Model:
    """`form_unit` and `declare_late` are handed in because they call back into formulas, which are built on this."""

    def __init__(
        self,
        system: System,
        dataset: Dataset,
        columns: Sequence[str] | None,
        form_unit: Callable[["Model", Step, Value], tuple[Unit, set[str]]],
        declare_late: Callable[["Model", str], None],  # for names that may be read before they are set
    ) -> None:
        self.form_unit, self.declare_late = form_unit, declare_late
        self.system, self.dataset = system, dataset
        self.numbering = Numbering(*(define(Kind.INPUT, "id", name, rows=0) for name in ("pos", "hh")))
        current_graph().positions[0] = self.numbering.pos
        self.steps: list[Step] = []
        self.reached = TRUE  # false in a loop that is skipped, whose functions are still checked
        self.progress = Progress()
        self.names = Names(system, dataset, columns)
        self.lists = Lists()
        self.units = Units()
        self.stores = Stores()
        self.draws = Draws()
        self.usage = Usage()
        self.outputs: dict[str, OutputFile] = {}
        self.faults: list[Fault] = []  # found when the plan runs
        self.problems: dict[Problem, None] = dict.fromkeys(self.system.warnings)  # found now

    @cached_property
    def mentioned(self) -> set[str]:
        """Every name that stands anywhere in the spine."""
        steps = (*self.steps, *self.units.definitions.values())
        text = " ".join(f"{one.name} {one.value}" for step in steps for one in step.parameters)
        return set(re.findall(NAME, text))

    def report(self, *problems: Problem) -> None:
        self.problems |= dict.fromkeys(problems)

    def warn(self, step: Step, message: str, at: Parameter | None = None, hint: str = "") -> None:
        self.report(step.problem("warning", message, at, hint))

    def quirk(self, step: Step, message: str, at: Parameter | None = None, hint: str = "") -> None:
        """Warn of behaviour that looks unintended, and that tbsql shares with EUROMOD."""
        self.warn(step, f"As in EUROMOD: {message}", at, hint)

    @contextmanager
    def collecting(self) -> Iterator[None]:
        """Note a refusal and go on, so that all mistakes are reported at once."""
        try:
            yield
        except ModelError as error:
            self.report(*error.problems)

    @property
    def has_errors(self) -> bool:
        return any(problem.severity == "error" for problem in self.problems)

    def fault(self, problem: Problem, when: Value, among: Value) -> None:
        if when is TRUE and (among is TRUE or (problem.severity != "error" and among is not FALSE)):
            self.report(problem)
        elif when is not FALSE and (when := ops.both(among, when)) is not FALSE:
            ids = self.names.get("idhh"), self.names.get("idperson")
            self.faults.append(Fault(problem, when, ids, self.numbering.pos))

    def guard_faults(self, first: int, guards: Sequence[Value]) -> None:
        """Check the faults from `first` on only if one of these values is computed."""
        if all(guard.rows >= 0 for guard in guards):
            for index in range(first, len(self.faults)):
                if not self.faults[index].guards:
                    self.faults[index] = replace(self.faults[index], guards=tuple(guards))

    def meaning(self, name: str) -> Meaning | None:
        if not (found := self._meaning(name)):
            self.declare_late(self, name)
        return found or self._meaning(name)

    def _meaning(self, name: str) -> Meaning | None:
        if name in self.names.literals:
            return "literal"
        if name in self.names.constants:
            return "constant"
        return "list" if name in self.lists else "variable" if self.names.is_variable(name) else None

    def resolve(self, name: str, step: Step, at: Parameter | None) -> Meaning:
        if name in self.names.hidden:
            hint = "Move one of the two to a function of its own."
            raise step.error(f"{name} cannot be used by the function that introduces it.", at, hint)
        if meaning := self.meaning(name):
            return meaning
        if self._may_be_input(name):
            if hint := did_you_mean(name, self.system.variables):
                self.warn(step, f"{name} is not declared, so it must be a column of the data.", at, hint)
            self.names.add_column(name)
            return "variable"
        raise step.error(f"{name} is no variable, list, constant or query.", at, self._hint(name))

    def _may_be_input(self, name: str) -> bool:
        if self.names.has_data or self.system.declares_all or name.startswith(("$", "il_", "ils_", "i_", "loopcount_")):
            return False
        if any(step.kind in _DEFINERS and step.get(name) for step in self.steps):
            return False
        return name.isidentifier() and not get_close_matches(name, QUERY_NAMES, cutoff=0.8)

    def _hint(self, name: str) -> str:
        definers = (step for step in self.steps if step.kind in _DEFINERS and step.get(name))
        if definer := next(definers, None):
            return f"It can be used only after the function that defines it, at {definer.function.position}."
        known = (*self.names.monetary, *self.names.constants, *self.names.literals, *self.lists)
        advice = "" if name.startswith("$") else "If the data may lack it, declare it under `variables`."
        return did_you_mean(name, (*known, *QUERY_NAMES.values())) or advice
