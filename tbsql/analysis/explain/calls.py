"""The trace is flat. This nests it: a call of a function has terms, and a term has decisions and operands."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import groupby

from tbsql.analysis.explain.formulas import decisions, is_choice, is_test, written
from tbsql.analysis.explain.sheet import Cells, Page, Sheet
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.units import Unit
from tbsql.compiler.ir.values import FALSE, TRUE, Value
from tbsql.compiler.lower.formulas.arithmetic import Evaluation
from tbsql.compiler.lower.formulas.reading import read_formula
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.usage import Trace
from tbsql.errors import Position
from tbsql.language.formulas import NAME, Chain, Formula, Name, Number, names_in, parts_of, squeeze
from tbsql.language.system import Parameter

MARK = Position("tbsql explain")  # of a run_cond that is there only to leave a trace

_ROLES = {"partner": "partner", "depchild": "dependent child", "depparent": "dependent parent"}
_ROLES |= {"deprelative": "dependent relative", "loneparent": "lone parent"}
_STAGES = (
    "result",
    "count",
    "band",
    "who_must_be_elig",
    "round_to",
    "round_down",
    "round_up",
    "unlimited",
    "trial",
    "category",
)
_TESTS = ("who_must_be_elig", "share_between", "condition", "factor_condition", "regexp_condition")


@dataclass(frozen=True)
class Units:
    """How the household falls into units of one kind."""

    is_personal: bool
    key: Cells
    is_head: Cells
    roles: dict[str, Cells]

    @staticmethod
    def of(unit: Unit, page: Page) -> "Units":
        roles = {role: page.cells(unit.flag(flag)) for flag, role in _ROLES.items() if unit.flag(flag) is not FALSE}
        return Units(unit.type == "ind", page.cells(unit.key), page.cells(unit.is_head), roles)

    def members(self, person: int) -> list[int]:
        """Those in this person's unit, the head first."""
        same = (other for other, key in self.key.items() if key == self.key.get(person))
        return sorted(same, key=lambda other: not self.is_head[other]) or [person]


@dataclass
class Term:
    """A parameter, an operand or a decision within one, or a stage of the result."""

    role: str
    text: str
    position: Position
    cells: Cells
    units: Units
    is_test: bool = False
    parts: list["Term"] = field(default_factory=list)
    name: str = ""  # of an operand, without its footnotes
    notes: Step | None = None  # an operand's footnotes
    is_own: bool = False  # an operand that is each person's own, even if it is money
    is_bare: bool = False  # a parameter that is one operand and nothing else
    choices: dict[str, Cells] = field(default_factory=dict)  # the arguments of a min or max


@dataclass(frozen=True)
class Call:
    """One run of a function. Each pass of a loop makes another."""

    turn: int
    step: Step
    units: Units
    terms: list[Term]
    writes: dict[str, Cells]


def calls_of(model: Model, sheet: Sheet) -> Iterator[Call]:
    for turn, traces in groupby(list(model.usage.trace), lambda trace: trace.turn):
        if turn:  # before the first, definitions are worked out
            yield _Nesting(model, sheet).call(list(traces))


class _Nesting:
    """Each trace comes after its parts, which wait on a stack until then."""

    def __init__(self, model: Model, sheet: Sheet) -> None:
        self.model, self.sheet = model, sheet
        self.stack: list[tuple[Trace, Term]] = []
        self.writes: dict[str, Cells] = {}

    def call(self, traces: Sequence[Trace]) -> Call:
        for trace in traces:
            self._take(trace)
        own = next((trace for trace in traces if trace.role in ("head", "writes")), traces[-1])
        terms = [term for _, term in self.stack if term.position != MARK]
        return Call(own.turn, own.step, Units.of(own.unit, self._page(own)), terms, self.writes)

    def _page(self, trace: Trace) -> Page:
        return self.sheet.page(trace.unit.numbering.pos, trace.ids)

    def _take(self, trace: Trace) -> None:
        is_entry = trace.step.signature.has_entries and any(_is_of(one, trace) for one in trace.step.all(trace.role))
        if is_entry or self._is_parameter(trace):
            self.stack.append((trace, self._parameter(trace)))
        elif trace.role == "operand":
            self.stack.append((trace, self._operand(trace)))
        elif trace.role == "writes":
            self.writes[trace.text] = self._page(trace).cells(trace.value, trace.where)
        elif trace.role == "unlimited":  # with #_Level, it is wanted for others than that unit's head
            self.stack.append((trace, self._term(replace(trace, where=TRUE), trace.role, trace.text, trace.value)))
        elif trace.role != "head":
            self.stack.append((trace, self._term(trace, trace.role, trace.text, trace.value)))

    def _is_parameter(self, trace: Trace) -> bool:
        if trace.role != "operand":
            return trace.role not in (*_STAGES, "writes", "head")
        # IlVarOp has a parameter called operand, which comes after its own operands.
        is_given = any(_is_of(one, trace) for one in trace.step.all("operand"))
        return is_given and self._operands_waiting(self._tree(trace))

    def _tree(self, trace: Trace) -> Formula:
        return read_formula(self.model, trace.step, Parameter(trace.role, trace.text), is_condition=True)

    def _operands_waiting(self, tree: Formula) -> bool:
        names = [str(name) for name in dict.fromkeys(names_in(tree))]
        top = self.stack[max(0, len(self.stack) - len(names)) :]
        return [trace.text for trace, term in top if term.name] == names

    def _term(self, trace: Trace, role: str, text: str, value: Value) -> Term:
        page, is_condition = self._page(trace), role in _TESTS or role.endswith(("_cond", "cond"))
        return Term(
            role, text, trace.position, page.cells(value, trace.where), Units.of(trace.unit, page), is_condition
        )

    def _operand(self, trace: Trace) -> Term:
        term = self._term(trace, "operand", _spelling(trace.step, trace.text), trace.value)
        term.name, *numbers = trace.text.split("#")
        term.notes = trace.step.footnotes(tuple(numbers))
        while numbers and self.stack and self.stack[-1][1].role.startswith(("#_", "unlimited")):
            term.parts.insert(0, self.stack.pop()[1])
        return term

    def _parameter(self, trace: Trace) -> Term:
        in_footnote = trace.depth or trace.role not in trace.step.signature.parameters
        is_footnote = in_footnote and any(_is_of(one, trace) for one in trace.step.all(f"#_{trace.role}"))
        term = self._term(trace, f"#_{trace.role}" if is_footnote else trace.role, _as_written(trace), trace.value)
        tree = self._tree(trace)
        names = list(dict.fromkeys(names_in(tree)))
        if self._operands_waiting(tree):
            operands = [self.stack.pop() for _ in names][::-1]
            values = Evaluation({name: operand.value for name, (operand, _) in zip(names, operands, strict=True)})
            term.parts = [self._decision(trace, part, values) for part in dict.fromkeys(decisions(tree))]
            term.parts += [operand for _, operand in operands]
            term.choices = self._choices(trace, tree, values)
        elif isinstance(tree, Name):  # a parameter that takes only a name
            term.parts = [replace(self._operand(trace), is_own=True)]
        term.is_bare = isinstance(tree, Name)
        return term

    def _decision(self, trace: Trace, formula: Formula, values: Evaluation) -> Term:
        text = written(self._with_category_name(formula), partial(_spelling, trace.step))
        term = self._term(trace, "decision", text, values.of(formula).value)
        term.is_test, term.choices = is_test(formula), self._choices(trace, formula, values)
        return term

    def _with_category_name(self, formula: Formula) -> Formula:
        """The compiler has made `status = joint` into `status = 2`, which reads as if that were its value."""
        match formula:
            case Chain(Name(variable), (("=" | "!=" as sign, Number(code)),)):
                names = {one: name for name, one in self.model.system.categories.get(variable, {}).items()}
                return replace(formula, rest=((sign, Name(names[code])),)) if code in names else formula
        return formula

    def _choices(self, trace: Trace, formula: Formula, values: Evaluation) -> dict[str, Cells]:
        page, spell = self._page(trace), partial(_spelling, trace.step)
        arguments = parts_of(formula) if is_choice(formula) else ()
        return {written(part, spell): page.cells(values.of(part).value, trace.where) for part in arguments}


def _is_of(parameter: Parameter, trace: Trace) -> bool:
    return parameter.value == trace.text and parameter.position == trace.position


def _as_written(trace: Trace) -> str:
    """The compiler takes case and white space out of a parameter."""
    given = (one.value for one in trace.step.function.parameters if one.position == trace.position)
    return " ".join(next((text for text in given if squeeze(text) == trace.text), trace.text).split())


def _spelling(step: Step, operand: str) -> str:
    name, mark, footnotes = operand.partition("#")
    words = (word for one in step.function.parameters for word in re.findall(NAME, one.value))
    return next((word for word in words if word.lower() == name), name) + mark + footnotes
