"""What each variable held for each member of a household, at every point of the spine."""

from collections.abc import Iterator, Sequence

from tbsql.analysis.explain.calls import Call, Units, calls_of
from tbsql.analysis.explain.sheet import Cells, Page, Sheet
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import Value, current_graph
from tbsql.compiler.lower.conditions import global_scope, number
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.model import Model
from tbsql.errors import Problem
from tbsql.language.formulas import Name
from tbsql.language.system import Function, Parameter


class History:
    """It is made while the system is compiled, and has its numbers once `sheet` is filled and `settle` is called."""

    def __init__(self, model: Model, variable: str) -> None:
        self.model, self.sheet = model, Sheet()
        columns = model.names.columns
        first = self.sheet.page(current_graph().positions[0], columns)
        self.inputs = {name: first.cells(column) for name, column in columns.items()}
        self.calls = list(calls_of(model, self.sheet))
        self.end = max((call.turn for call in self.calls), default=0) + 1
        last = self.sheet.page(model.numbering.pos, {name: model.names.get(name) for name in ("idhh", "idperson")})
        self.units = {name: Units.of(formed.unit, last) for name, formed in model.units.formed.items()}
        self.final = last.cells(_final_value(model, variable))
        self.shown = dict(self._in_outputs(variable))
        self.faults = list(self._faults())
        self._scales = {call.turn: self._scale(call, first) for call in self.calls if call.step.kind == "scale"}
        self._writers: dict[str, list[Call]] = {}

    def _in_outputs(self, variable: str) -> Iterator[tuple[str, Cells]]:
        for file, output in self.model.outputs.items():
            table = output.parts[-1]
            if output.is_persons and variable in table.columns and table.pos in self.sheet.pages:
                yield file, self.sheet.pages[table.pos].cells(table.columns[variable], table.where)

    def _faults(self) -> Iterator[tuple[Problem, Cells]]:
        for fault in self.model.faults:
            if fault.pos in self.sheet.pages and not fault.when.scopes:
                yield fault.problem, self.sheet.pages[fault.pos].cells(fault.when, fault.when)

    def _scale(self, call: Call, page: Page) -> Cells:
        given = call.step.get("factorvariables")
        return page.cells(number(self.model, call.step, given)) if given else {}

    def settle(self) -> None:
        for call in self.calls:
            if self._scales.get(call.turn) and all(next(iter(term.cells.values()), 0) for term in call.terms):
                self._apply_scale(call, next(iter(self._scales[call.turn].values())))
            for name in call.writes:
                self._writers.setdefault(name, []).append(call)

    def _apply_scale(self, call: Call, factor: float) -> None:
        """Scale leaves no trace of what it writes: every amount that exists by then."""
        for name in filter(self.model.names.monetary.get, {**self.inputs, **self._writers}):
            before = {person: self.value(name, call.turn, person) for person in call.units.key}
            call.writes[name] = {person: old * factor for person, old in before.items() if old is not None}

    @property
    def persons(self) -> list[int]:
        """Those in the data."""
        return list(self.inputs["idperson"])

    @property
    def data_rate(self) -> float:
        """What the data's amounts are multiplied by, to be in the currency and the period of the parameters."""
        system = self.model.system
        if self.model.dataset.currency in (None, system.currency):
            return system.months
        rate = system.exchange_rate or 1
        return system.months * (1 / rate if system.currency == "euro" else rate)

    def writers(self, name: str, before: int, persons: Sequence[int]) -> list[Call]:
        """The calls that wrote the variable for any of these persons, the latest first."""
        earlier = (call for call in reversed(self._writers.get(name, ())) if call.turn < before)
        return [call for call in earlier if any(person in call.writes[name] for person in persons)]

    def value(self, name: str, before: int, person: int) -> float | None:
        """None where the trace does not say: for a UnitLoop's marks, and for what AddHHMembers gives a newcomer."""
        for call in reversed(self._writers.get(name, ())):
            if call.turn < before and person in call.writes[name]:
                return call.writes[name][person]
        if person not in self.inputs["idperson"] or self.model.names.made.get(name) == "unitloop":
            return None
        given = self.inputs.get(name, {}).get(person, 0.0)
        return given * self.data_rate if self.model.names.monetary.get(name) else given

    def total(self, name: str, before: int, persons: Sequence[int]) -> float | None:
        """A variable, list or constant over these persons. A constant counts once."""
        if name in self.model.lists:
            entries = self.model.lists.flattened(name).items()
            parts = [(factor, self.total(entry, before, persons)) for entry, factor in entries]
        elif self.is_constant(name):
            return self.constant(name, before)
        else:
            parts = [(1.0, self.value(name, before, person)) for person in persons]
        known = [factor * value for factor, value in parts if value is not None]
        return sum(known) if len(known) == len(parts) else None

    def is_constant(self, name: str) -> bool:
        return name in self.model.names.constants or name in self.model.names.literals

    def definition(self, name: str, before: int) -> tuple[Call, int] | None:
        """The call that last set a global constant, and which of its terms did."""
        steps = self.model.usage.writes.get(name, {})
        for call in (call for call in reversed(self.calls) if call.turn < before and call.step in steps):
            found = [index for index, term in enumerate(call.terms) if term.role == name and term.cells]
            if found or call.step.kind != "defconst":
                return call, found[0] if found else -1
        return None

    def constant(self, name: str, before: int) -> float | None:
        if name in self.model.names.literals:
            return self.model.names.literals[name]
        call, index = self.definition(name, before) or (None, -1)
        return next(iter(call.terms[index].cells.values())) if call and index >= 0 else None

    def reads(self, step: Step) -> list[str]:
        """The variables and lists that a function names."""
        usage = self.model.usage
        named = (name for name, steps in usage.reads.items() if step in steps)
        return [name for name in named if (name, step) not in usage.through_lists]


def _final_value(model: Model, variable: str) -> Value:
    scope = global_scope(model, Step(Function("DefOutput", ()), "", ()))
    return evaluate.operand(scope, Name(variable), Parameter("var", variable))
