"""The variables and constants of a run, and the version that each holds at this point of the spine."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import ZERO, Kind, Value, define, named
from tbsql.language.patterns import matches
from tbsql.language.system import Dataset, System
from tbsql.language.variables import FIXED, IDS, OWN_ID, STANDARD, TEXT_ROW, is_monetary_by_name, is_simulated
from tbsql.sql import quote

_EXPENDITURE = re.compile(r"(x|xs|p|q)[0-9]+")


class Names:
    def __init__(self, system: System, dataset: Dataset, columns: Sequence[str] | None) -> None:
        self.system, self.dataset = system, dataset
        self.has_data = columns is not None
        self.monetary = {name: is_monetary_by_name(name) for name in STANDARD}  # every known variable
        self.monetary |= {name: variable.monetary for name, variable in system.variables.items()}
        self.values: dict[str, Value] = {}  # a name that starts with # is the compiler's own, about a household
        self.constants: dict[str, Value] = {}
        self.prepared: dict[str, Value] = {}  # the constants, had every run_cond held
        self.prepared_at: dict[tuple[Step, str], Value] = {}  # as a function first read them; later passes keep that
        self.final: Mapping[str, Value] | None = None  # `prepared` at the spine's end, from an earlier lowering
        self.needs_final = False  # a constant was read before it was defined, so the spine must be lowered again
        self.hidden: set[str] = set()  # those that the present function introduces
        self.literals = {name: index_factor(system, name, dataset.income_year) for name in system.indices}
        self.in_use = dict.fromkeys((*FIXED, "sel_s"))  # by first use
        self.read_only: dict[str, str] = {}  # and why
        self.made: dict[str, str] = {}  # the kind of function that introduced a variable
        self.header = frozenset(columns or ())
        self.columns: dict[str, Value] = {}  # the data's, as read
        for name in columns if columns is not None else self.monetary.copy():
            if name == TEXT_ROW:
                self.values[name] = define(Kind.INPUT, "number", quote(name), group=name, rows=0)
            elif not is_simulated(name) and not name.startswith(OWN_ID) and self._declare_column(name):
                self.add_column(name)
            if dataset.read_x_variables and _EXPENDITURE.fullmatch(name):  # so a list's pattern finds it
                self.use(name)

    def _declare_column(self, name: str) -> bool:
        if name not in self.monetary:
            if self.dataset.read_x_variables and (match := _EXPENDITURE.fullmatch(name)):
                self.monetary[name] = match[1] == "x"
            elif not self.system.declares_all:
                self.monetary[name] = is_monetary_by_name(name)
        return name in self.monetary

    def add_column(self, name: str) -> None:
        self.monetary.setdefault(name, is_monetary_by_name(name))
        source = OWN_ID + name if OWN_ID + name in self.header else name
        column = define(Kind.INPUT, "id" if name in IDS else "number", quote(source), group=source, rows=0)
        self.columns[name] = self.values[name] = named(column, name)

    def is_variable(self, name: str) -> bool:
        if not (self.has_data or name in self.monetary) and self.system.declares_all and self._declare_column(name):
            self.add_column(name)  # a column of spending, which the data would declare
        if name not in self.monetary and is_simulated(name) and name[0] != "$" and not self.system.declares_all:
            self.monetary[name] = is_monetary_by_name(name)
        return name in self.monetary

    def declare(self, name: str, monetary: bool, by: str, read_only: str = "") -> None:
        """Introduce a variable. It starts at 0, and hides a column of that name."""
        self.monetary[name], self.made[name] = monetary, by
        self.columns.pop(name, None)
        self.values.pop(name, None)
        if read_only:
            self.read_only[name] = read_only

    def start_counter(self, loop: str) -> None:
        self.constants[f"loopcount_{loop}"] = self.prepared[f"loopcount_{loop}"] = ZERO
        self.read_only[f"loopcount_{loop}"] = "it is a loop's counter"

    @contextmanager
    def as_prepared(self) -> Iterator[None]:
        constants, self.constants = self.constants, self.prepared
        try:
            yield
        finally:
            self.constants = constants

    def use(self, name: str) -> None:
        self.in_use.setdefault(name)

    def get(self, name: str) -> Value:
        return self.values.get(name) or (ops.to_id(ZERO) if name in IDS else ZERO)

    def set(self, name: str, value: Value) -> None:
        if name in IDS:
            value = ops.to_id(value)
        elif value.type == "id":
            value = ops.number(value)
        self.values[name] = named(value, name)

    def matching(self, pattern: str) -> Iterator[str]:
        """What a VarGroup finds: names in use, then indices and literals, then the other columns of the data."""
        candidates = dict.fromkeys((*self.in_use, *self.literals, *self.columns))
        return (name for name in candidates if matches(pattern, name))


def index_factor(system: System, index: str, base_year: int | None) -> float:
    """How much the index has risen from the base year to the system's; 1 if either is missing."""
    series = system.indices[index]
    base = series.get(base_year or 0)
    return series[system.year] / base if base and system.year in series else 1.0
