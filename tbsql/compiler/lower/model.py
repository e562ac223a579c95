"""The state of a system while its spine is lowered, function by function, to values."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from difflib import get_close_matches
from typing import Literal

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.faults import Fault
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import FALSE, TRUE, Kind, Value, current_graph, define
from tbsql.compiler.lower.lists import Lists
from tbsql.compiler.lower.names import Names
from tbsql.compiler.lower.units.aggregates import Numbering, Unit
from tbsql.compiler.lower.usage import Usage
from tbsql.errors import ModelError, Problem, did_you_mean
from tbsql.language.query_names import QUERY_NAMES
from tbsql.language.system import Dataset, Parameter, System

Meaning = Literal["literal", "constant", "variable", "list"]


@dataclass(frozen=True)
class Table:
    """Rows that leave the plan."""

    columns: Mapping[str, Value]
    pos: Value
    where: Value = TRUE
    order: tuple[Value, ...] = ()  # else by row


@dataclass(frozen=True)
class OutputFile:
    file: str
    parts: tuple[Table, ...]  # more than one if it is appended to
    is_persons: bool
    monetary: frozenset[str]
    decimals: int
    headings: Mapping[str, str]


@dataclass(frozen=True)
class Formed:
    unit: Unit
    where: Value  # the households in which it has been formed


class Model:
    def __init__(self, system: System, dataset: Dataset, columns: Sequence[str] | None) -> None:
        self.system, self.dataset = system, dataset
        self.numbering = Numbering(*(define(Kind.INPUT, "id", name, rows=0) for name in ("pos", "hh")))
        current_graph().positions[0] = self.numbering.pos
        self.names = Names(system, dataset, columns)
        self.lists = Lists()
        self.steps: list[Step] = []
        self.stores: list[Step] = []  # those of the steps, kept apart since every new name is tried on them
        self.unit_definitions: dict[str, Step] = {}
        self.units: dict[str, Formed] = {}
        self.forming: list[str] = []
        self.reached = TRUE  # false in a loop that is skipped, whose functions are still checked
        self.outputs: dict[str, OutputFile] = {}
        self.faults: list[Fault] = []
        self.problems: dict[Problem, None] = dict.fromkeys(system.warnings)
        self.usage = Usage()
        self.memory: dict[object, object] = {}  # what a function keeps from one of its runs to the next
        self.declare_late: Callable[[str], None] = lambda name: None  # for names that may be read before they are set
        self.hidden: set[str] = set()  # names that the present function introduces
        self.visited: set[Step] = set()
        self.last_prepared: Mapping[str, Value] = {}  # known from a rehearsal
        self.wants_rehearsal = self.is_rehearsed = False
        self.turns = 0
        self.asked: list[tuple[Step, Value]] = []  # the loops whose length depends on the data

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
            self.faults.append(Fault(problem, when, self.names.get("idperson"), self.numbering.pos))

    def guard_faults(self, first: int, guards: Sequence[Value]) -> None:
        """Check the faults from `first` on only if one of these values is computed."""
        if all(guard.rows >= 0 for guard in guards):
            for index in range(first, len(self.faults)):
                if not self.faults[index].guards:
                    self.faults[index] = replace(self.faults[index], guards=tuple(guards))

    def meaning(self, name: str) -> Meaning | None:
        if not (found := self._meaning(name)):
            self.declare_late(name)
        return found or self._meaning(name)

    def _meaning(self, name: str) -> Meaning | None:
        if name in self.names.literals:
            return "literal"
        if name in self.names.constants:
            return "constant"
        return "list" if name in self.lists else "variable" if self.names.is_variable(name) else None

    def resolve(self, name: str, step: Step, at: Parameter | None) -> Meaning:
        if name in self.hidden:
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
        if any(step.kind in ("defconst", "defvar") and step.get(name) for step in self.steps):
            return False
        return name.isidentifier() and not get_close_matches(name, QUERY_NAMES, cutoff=0.8)

    def _hint(self, name: str) -> str:
        definers = (step for step in self.steps if step.kind in ("defconst", "defvar") and step.get(name))
        if definer := next(definers, None):
            return f"It can be used only after the function that defines it, at {definer.function.position}."
        known = (*self.names.monetary, *self.names.constants, *self.names.literals, *self.lists)
        advice = "" if name.startswith("$") else "If the data may lack it, declare it under `variables`."
        return did_you_mean(name, (*known, *QUERY_NAMES.values())) or advice
