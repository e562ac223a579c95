"""Where a formula is evaluated, and how it reads and writes variables there."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.units import Unit
from tbsql.compiler.ir.values import TRUE, ZERO, Value, constant, current_graph, named
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.usage import Trace
from tbsql.language.system import Parameter
from tbsql.language.variables import is_simulated
from tbsql.language.years import is_of_other_years

_COPIERS = ("store", "restore", "uprate", "scale", "addhhmembers")


@dataclass
class Effects:
    """What lowering a function has done so far. It decides whether the function's units must run in sequence."""

    before: dict[str, Value] = field(default_factory=dict)  # the variables written, and their earlier versions
    reads: set[str] = field(default_factory=set)
    outside: set[str] = field(default_factory=set)  # those read from other units of the household
    reformed: set[str] = field(default_factory=set)  # those read to form a unit afresh at every reading
    formed_midway: dict[str, str] = field(default_factory=dict)  # those read to form a unit under a gate, and its name
    first_draw: Value = ZERO  # the unit's place in its household's stream of `rand`
    draws: Value = ZERO  # how many the unit has taken
    drawn: list[Value] = field(default_factory=list)
    is_repeat: bool = False  # the function has been lowered once, which formed its units


@dataclass(frozen=True)
class Scope:
    model: Model
    step: Step
    unit: Unit
    runs: Value = TRUE  # where the function runs at all
    gate: Value = TRUE  # the units that evaluate this part of it
    effects: Effects = field(default_factory=Effects)
    per_member: bool = False  # a condition, rather than a formula
    for_head: bool = True  # nothing but the head's row is read
    outside: bool = False
    own_money: bool = False
    has_unit: bool = True  # false in a function without tax_unit, where nobody is head
    singly: bool = False  # there, each person is read as if alone
    prefixed: Callable[[str, Value], Value] | None = None  # reads `head:` and `partner:`, in a DefTu
    depth: int = 0  # of footnotes within footnotes

    @property
    def alone(self) -> "Scope":
        """The same place, with each person's own values."""
        return replace(self, unit=self.model.numbering.person, per_member=False, own_money=False)

    @property
    def subjects(self) -> Value:
        """The rows on which a result counts."""
        return self.gate if self.per_member else ops.both(self.gate, self.unit.is_head)

    def only(self, gate: Value) -> "Scope":
        return replace(self, gate=ops.both(self.gate, gate))

    def warn_if(self, when: Value, message: str, at: Parameter | None = None, hint: str = "") -> None:
        if when.number != 0:
            self.model.fault(self.step.problem("warning", message, at, hint), when, self.subjects)

    def fail_if(self, when: Value, message: str, at: Parameter | None = None, hint: str = "") -> None:
        if when.number != 0:
            self.model.fault(self.step.problem("error", message, at, hint), when, self.subjects)

    def trace(self, role: str, text: str, value: Value, at: Parameter | None = None) -> Value:
        if not self.model.units.forming:
            position = at.position if at else self.step.function.position
            ids = {name: self.model.names.get(name) for name in ("idhh", "idperson")}
            trace = Trace(
                current_graph().origin.turn,
                self.step,
                role,
                text,
                value,
                self.subjects,
                position,
                self.unit,
                self.depth,
                ids,
            )
            self.model.usage.trace.append(trace)
        return value

    def variable(self, name: str, at: Parameter | None = None, through_list: bool = False) -> Value:
        """Each person's own value."""
        names, usage = self.model.names, self.model.usage
        names.use(name)
        usage.read(name, self.step, through_list)
        self.effects.reads.add(name)
        if self.outside:
            self.effects.outside.add(name)
        if name in names.columns or not (name in names.values or name in names.made or is_simulated(name)):
            usage.inputs.setdefault(name)
        elif name not in names.values and name not in names.made and not self._may_be_unset(name, at):
            self.model.warn(self.step, f"{name} is read before any function writes it, so it is 0.", at)
        return names.get(name)

    def _may_be_unset(self, name: str, at: Parameter | None) -> bool:
        """It is no slip if the function goes through many variables, or if the variable's rules are of other years."""
        takes_all = self.step.kind in _COPIERS or (at is not None and at.name == "vargroup")
        return takes_all or is_of_other_years(self.model.system, name)

    def global_value(self, name: str) -> Value:
        names = self.model.names
        self.model.usage.read(name, self.step)
        return constant(names.literals[name]) if name in names.literals else names.constants[name]

    def income_list(self, name: str, at: Parameter | None = None) -> tuple[Value, Value]:
        """Each person's sum, and the sum of the constants, which count once for a unit."""
        sums: dict[str, tuple[Value, Value]] = {}
        for inner in self.model.lists.nested(name):
            self.model.usage.read(inner, self.step, inner != name)
            factors = self.model.lists[inner].factors
            parts = [(factor, sums.get(entry) or self._entry(inner, entry, at)) for entry, factor in factors.items()]
            own, fixed = (ops.weighted_sum([(factor, part[side]) for factor, part in parts]) for side in (0, 1))
            sums[inner] = named(own, inner), fixed
        return sums[name]

    def _entry(self, holder: str, name: str, at: Parameter | None) -> tuple[Value, Value]:
        model, definition = self.model, self.model.lists[holder]
        if model.resolve(name, definition.step, definition.entry(name)) != "variable":
            return ZERO, self.global_value(name)
        is_declared = definition.step.kind == "defil"
        if not model.names.monetary[name] and is_declared and definition.step.boolean("warn_if_nonmonetary", True):
            hint = "If that is meant, set warn_if_nonmonetary: no."
            model.warn(
                definition.step, f"{name} is not monetary, but {holder} adds it up.", definition.entry(name), hint
            )
        return self.variable(name, at, through_list=True), ZERO

    def target(self, name: str, at: Parameter | None) -> str:
        """Check that a function may write to this name."""
        meaning = self.model.resolve(name, self.step, at)
        if meaning != "variable" or name in self.model.names.read_only:
            what = "an income list" if meaning == "list" else "a global constant"
            reason = self.model.names.read_only.get(name, f"it is {what}")
            raise self.step.error(f"{name} cannot be written to: {reason}.", at)
        return name

    def write(self, name: str, value: Value, in_use: bool = True) -> None:
        """Make a new version of the variable, where the function runs."""
        names = self.model.names
        if in_use:
            names.use(name)
        if name in names.columns and self.runs is not TRUE:
            self.model.usage.inputs.setdefault(name)
        self.effects.before.setdefault(name, names.get(name))
        self.model.usage.wrote(name, self.step)
        names.set(name, ops.choose(self.runs, value, names.get(name)))
