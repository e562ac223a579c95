"""Values: the named pieces of SQL that a system is lowered to.

A value never changes, and equal values are one object. So each write to a variable makes a new version, and
whatever two functions, or two reforms, have in common is computed once.
"""

import math
import re
from collections.abc import Hashable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, Literal, cast
from weakref import WeakValueDictionary

from tbsql.compiler.ir.amounts import Amount

Type = Literal["number", "flag", "id"]  # DOUBLE, BOOLEAN, and an integer that keeps every digit
SCALAR = -1  # the `rows` of a value that is the same for everyone

# How a value stands in another's SQL until it is given a name. An `o` marks the other person of a pair.
REFERENCE = re.compile(r"⟦(o?)(\d+)⟧")


class Kind(Enum):
    CONSTANT = auto()
    PARAMETER = auto()  # a constant whose value is given later
    INPUT = auto()  # a column of the data, or their numbering
    ROW = auto()  # an expression on one row
    AGGREGATE = auto()  # over the rows that share a key, handed back to each
    PAIR = auto()  # over the pairs of a row with each row that shares its key
    LOOKUP = auto()  # from the row of a small table that meets a condition
    STATE = auto()  # what the previous round of a recurrence left
    RECURRENCE = auto()  # what its last round left
    POPULATION = auto()  # from a query over all households
    RENUMBERING = auto()  # the numbering of a new set of rows
    CARRY = auto()  # an earlier value, on that new set of rows


@dataclass(frozen=True)
class Origin:
    """The run of a function that first needed a value."""

    turn: int = 0
    part: int = 0  # forming a unit is a part of its own
    policy: str = "input"
    label: str = "input"


@dataclass(eq=False, repr=False, slots=True, weakref_slot=True)
class Value:
    id: int  # an argument's is always lower
    kind: Kind
    type: Type
    sql: str
    args: tuple["Value", ...] = ()
    group: Any = None  # what it shares a scan with: a key, a recurrence, a query
    rows: int = SCALAR  # which set of rows it belongs to; dropping or adding people starts the next
    may_be_nan: bool = False  # or infinite; for an id, NULL
    uniform: "Value | None" = None  # a key within which it is known not to vary
    scopes: frozenset[str] = frozenset()  # the recurrences whose rounds change it
    number: float | None = None  # of a constant; an `Amount`, if it stays open
    origin: Origin = Origin()

    def __str__(self) -> str:
        return self.sql if self.number is not None else f"⟦{self.id}⟧"

    def __repr__(self) -> str:
        return f"<{self.kind.name} {self.id}: {self.sql}>"


@dataclass
class Graph:
    values: list[Value] = field(default_factory=list)
    known: dict[Hashable, Any] = field(default_factory=dict)
    names: dict[Value, str] = field(default_factory=dict)
    on_head: dict[Value, Value] = field(default_factory=dict)  # 0 but for heads, by this flag
    at_head: dict[tuple[Value, Value], Value] = field(default_factory=dict)  # by value and flag: its equal for heads
    positions: dict[int, Value] = field(default_factory=dict)  # the row numbers of each set of rows
    origin: Origin = field(default_factory=Origin)

    @contextmanager
    def active(self) -> Iterator[None]:
        token = _GRAPH.set(self)
        try:
            yield
        finally:
            _GRAPH.reset(token)


_GRAPH: ContextVar[Graph] = ContextVar("graph")
current_graph = _GRAPH.get
_CONSTANTS: WeakValueDictionary[str, Value] = WeakValueDictionary()


def define(
    kind: Kind,
    type: Type,
    sql: str,
    *,
    group: Any = None,
    needs: Iterable[Value] = (),
    rows: int | None = None,
    may_be_nan: bool | None = None,
    scope: str = "",
) -> Value:
    """Return the value with this SQL, making it if it is new. Its arguments are those that the SQL refers to."""
    graph = current_graph()
    identity = (kind, type, sql, group, rows, may_be_nan)
    found: Value | None = graph.known.get(identity)
    if found:
        return found
    args = tuple(dict.fromkeys((*references(sql), *(value for value in needs if value.number is None))))
    value = Value(len(graph.values), kind, type, sql, args, group, origin=graph.origin)
    value.rows = max((arg.rows for arg in args), default=SCALAR) if rows is None else rows
    value.may_be_nan = type != "flag" and any(arg.may_be_nan for arg in args) if may_be_nan is None else may_be_nan
    value.scopes = frozenset((scope,) if scope else ()).union(*(arg.scopes for arg in args))
    value.uniform = _uniform(value)
    graph.values.append(value)
    graph.known[identity] = value
    return value


def _uniform(value: Value) -> Value | None:
    if value.kind is Kind.AGGREGATE:
        key: Value = value.group
        return key
    keys = {arg.uniform for arg in value.args if arg.rows != SCALAR}
    return keys.pop() if value.kind is Kind.ROW and len(keys) == 1 else None


def references(sql: str) -> list[Value]:
    values = current_graph().values
    return [values[int(number)] for _, number in REFERENCE.findall(sql)]


def named(value: Value, name: str) -> Value:
    """Suggest what to call the value in SQL. The first suggestion stands."""
    if value.number is None:
        current_graph().names.setdefault(value, name)
    return value


def _constant(type: Type, sql: str, number: float) -> Value:
    value = Value(-1, Kind.CONSTANT, type, sql, number=number, may_be_nan=not abs(number) < 1e100)
    return _CONSTANTS.setdefault(sql, value)


def constant(number: float) -> Value:
    # 0 and 1 simplify the plan too much to be left open.
    if isinstance(amount := cast(object, number), Amount) and number not in (0, 1) and abs(number) < 1e100:
        value = Value(-1, Kind.CONSTANT, "number", f"getvariable('{amount.name}')", number=number)
        return cast(Value, current_graph().known.setdefault(amount.name, value))
    number = float(number) + 0.0
    # A literal without an exponent would be a DECIMAL, or an integer that can overflow.
    text = repr(number).removesuffix(".0")
    text = f"'{text}'::DOUBLE" if not math.isfinite(number) else text if "e" in text else f"{text}e0"
    return _constant("number", f"({text})" if text.startswith("-") else text, number)


def integer(number: int) -> Value:
    return _constant("id", f"({number})" if number < 0 else str(number), number)


TRUE = _constant("flag", "true", 1.0)
FALSE = _constant("flag", "false", 0.0)
NOBODY = _constant("id", "NULL::BIGINT", math.nan)
ZERO = constant(0)
ONE = constant(1)
NAN = constant(math.nan)
