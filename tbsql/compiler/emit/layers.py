"""Arranges one stage's values as a chain of SELECTs, each of which adds the columns that the next ones need."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from tbsql.compiler.emit.naming import Naming
from tbsql.compiler.ir import templating
from tbsql.compiler.ir.joins import Match, SmallTable
from tbsql.compiler.ir.recurrence import Recurrence
from tbsql.compiler.ir.values import NOBODY, REFERENCE, Kind, Value, current_graph, references

MAX_INLINE_DEPTH = 12
MAX_ALIASED_SIZE = 60
_TAKES_EXPRESSIONS = (Kind.ROW, Kind.AGGREGATE, Kind.CARRY, Kind.RENUMBERING)

Scan = Callable[[Sequence[Value]], str]  # what to select from, for these columns and `pos`


@dataclass
class Column:
    name: str
    sql: str
    note: str = ""


@dataclass
class _Layer:
    kind: Kind
    values: list[Value]
    reads: dict[Value, None] = field(default_factory=dict)
    keeps: list[Value] = field(default_factory=list)  # for later layers


class Chain:
    """`ctes` compute whatever is used more than once; then `sql()` spells out any wanted value over `source`."""

    def __init__(
        self,
        values: Sequence[Value],
        wanted: Sequence[Value],
        scan: Scan,
        naming: Naming,
        tables: dict[SmallTable, str],
        in_order: bool = True,
        ends_table: bool = False,
    ) -> None:
        self.scan, self.naming, self.tables, self.in_order = scan, naming, tables, in_order
        self.own = set(values)
        self.likely_in_order = in_order and not naming.readable  # the engine checks it once the table is stored
        is_listed = ends_table and naming.readable  # each of the table's columns stands in its place, under its note
        self.inlined = self._inlined(values, 2 * [*wanted] if is_listed else wanted)
        self.ctes: list[tuple[str, str]] = []
        layers, last = self._layers(values), self._reads(wanted)
        live = dict(last)
        for layer in reversed(layers):
            layer.keeps = [value for value in live if value not in layer.values and self.naming(value) != "pos"]
            live = dict.fromkeys(layer.keeps) | layer.reads
        self.source = scan(list(live))
        self.last = layers.pop().values if is_listed and layers and layers[-1].kind is Kind.ROW else []
        if " " in self.source and naming.readable and layers and layers[0].kind is not Kind.ROW:
            self._name(naming.part("people"), f"FROM {self.source}")
        for layer in layers:
            self._add(layer)
        if self.ctes and not naming.readable:
            self.source = f"({self.ctes.pop()[1]})"

    def sql(self, value: Value) -> str:
        if value.rows < 0:
            return self.naming.scalar(value)
        return self.naming.spell(value.sql, self.sql) if value in self.inlined else self.naming(value)

    def typed(self, value: Value) -> str:
        """A literal's own type may be narrower than its column's."""
        is_literal = value.type == "id" and value.rows < 0 and value is not NOBODY
        return f"({self.sql(value)})::BIGINT" if is_literal else self.sql(value)

    def columns_of_table(self, stored: Sequence[Value]) -> list[Column]:
        earlier = [Column(self.naming(value), self.sql(value)) for value in stored if value not in self.last]
        return earlier + self._columns(self.last)

    def _inlined(self, values: Sequence[Value], wanted: Sequence[Value]) -> set[Value]:
        uses = Counter(wanted)
        for value in values:
            if value.kind in _TAKES_EXPRESSIONS:
                uses.update(references(value.sql))
            if value.kind is not Kind.ROW:
                uses.update(2 * [value.group] if value.kind is Kind.AGGREGATE else 2 * value.args)
        depth: dict[Value, int] = {}
        for value in values:
            is_shown = self.naming.is_shown(value) and value not in wanted
            if value in self.naming.spelt_out:
                depth[value] = 1
            elif value.kind is Kind.ROW and uses[value] <= 1 and not is_shown:
                nesting = 1 + max([depth.get(arg, 0) for arg in value.args])
                if nesting <= MAX_INLINE_DEPTH:
                    depth[value] = nesting
        return set(depth)

    def _layers(self, values: Sequence[Value]) -> list[_Layer]:
        ready: dict[Value, tuple[int, int]] = {}  # after how many joins, and how many SELECTs since
        layers: dict[tuple[int, float, Hashable], _Layer] = {}
        sizes: dict[Value, float] = {}
        recurrences: dict[Recurrence, list[Value]] = defaultdict(list)
        for value in values:
            if value.kind is Kind.RECURRENCE:
                recurrences[value.group] += value.args
        for value in values:
            args = recurrences[value.group] if value.kind is Kind.RECURRENCE else value.args
            joins, selects = ready[value] = max([ready.get(arg, (0, 0)) for arg in args])
            sizes[value] = self._size(value, sizes, [arg for arg in args if ready.get(arg) == (joins, selects)])
            if value not in self.inlined:
                is_row = value.kind is Kind.ROW
                if not (is_row and sizes[value] <= MAX_ALIASED_SIZE):
                    ready[value], sizes[value] = (joins, selects + 1) if is_row else (joins + 1, 0), 0
                key = (joins, selects if is_row else math.inf, (value.kind, value.group))
                layers.setdefault(key, _Layer(value.kind, [])).values.append(value)
        for layer in layers.values():
            layer.reads = self._reads(arg for value in layer.values for arg in value.args)
            for value in layer.values:
                layer.reads.pop(value, None)
        return [layers[key] for key in sorted(layers, key=lambda key: key[:2])]

    def _size(self, value: Value, sizes: Mapping[Value, float], beside: Sequence[Value]) -> float:
        """A readable SELECT uses its own earlier columns. DuckDB pastes in their expressions, which grow this large."""
        if not self.naming.readable or any(self.sql(arg).count("(FROM ") for arg in value.args if arg.rows < 0):
            return math.inf
        return (
            1 + sum(sizes.get(arg, 0) for arg in references(value.sql) if arg in beside)
            if value.kind is Kind.ROW
            else 0
        )

    def _reads(self, values: Iterable[Value]) -> dict[Value, None]:
        found: dict[Value, None] = {}
        for value in values:
            if value in self.inlined:
                found |= self._reads(value.args)
            elif value.rows >= 0:
                found[value] = None
        return found

    def _add(self, layer: _Layer) -> None:
        # Naming the columns is longer, but DuckDB plans it faster.
        keeps = ["*"] if self.naming.readable else [self.naming(value) for value in layer.keeps]
        if layer.kind is Kind.ROW:
            query = templating.text("stages.select", keeps, self._columns(layer.values), self.source)
        else:
            query = _JOINS[layer.kind](self, layer, keeps)
            self.in_order = False
            self.likely_in_order &= layer.kind is Kind.AGGREGATE
        self._name(self.naming.part(layer.kind.name.lower(), layer.values), query)

    def _name(self, name: str, query: str) -> None:
        # A run has no optimizer to inline a CTE, so one that is read only once goes in as a subquery.
        if self.ctes and not self.naming.readable and len(parts := re.split(rf"\b{self.source}\b", query)) == 2:
            query = f"({self.ctes.pop()[1]})".join(parts)
        self.ctes.append((name, query))
        self.source = name

    def _columns(self, values: Sequence[Value]) -> list[Column]:
        columns, told = [], ""
        for value in values:
            note = self.naming.note(value)
            columns.append(
                Column(self.naming(value), self.naming.spell(value.sql, self.sql), "" if note == told else note)
            )
            told = note or told
        return columns

    def _rows(self, columns: Sequence[Value]) -> str:
        """Scanning stored columns again costs less than holding on to the last SELECT's rows."""
        return self.source if self.naming.readable or self.own.intersection(columns) else self.scan(columns)

    def _aggregate(self, layer: _Layer, keeps: list[str]) -> str:
        key, columns = layer.values[0].group, self._columns(layer.values)
        # The last bit of a sum depends on the order of its terms.
        sort = not self.in_order and any(column.sql.startswith("sum(") for column in columns)
        if self.naming.readable:  # a script may run on many threads
            sort, columns = False, [_summed_in_order(column) for column in columns]
        members, rows = self._rows(list(layer.reads)), self._rows([key, *layer.keeps])
        return templating.text(
            "stages.aggregate", keeps, columns, self.naming(key), members, rows, sort, self.likely_in_order
        )

    def _pair(self, layer: _Layer, keeps: list[str]) -> str:
        key, values = layer.values[0].group, current_graph().values
        marked = (values[int(number)] for one in layer.values for mark, number in REFERENCE.findall(one.sql) if mark)
        others = list(dict.fromkeys(marked))
        renamed = [Column(self.naming.other(self.naming(value)), self.naming(value)) for value in others]
        sources = (self._rows(list(layer.reads)), self._rows([key, *others]), self._rows(layer.keeps))
        return templating.text("stages.pair", keeps, self._columns(layer.values), self.naming(key), renamed, *sources)

    def _lookup(self, layer: _Layer, keeps: list[str]) -> str:
        match: Match = layer.values[0].group
        if match.table not in self.tables:
            self.tables[match.table] = self.naming.fresh(f"table_{match.table.label}")
        table, condition = self.tables[match.table], self.naming.spell(match.condition, self.sql)
        return templating.text("stages.lookup", keeps, self._columns(layer.values), self.source, table, condition)

    def _recurrence(self, layer: _Layer, keeps: list[str]) -> str:
        recurrence: Recurrence = layer.values[0].group
        states, inside, outside = recurrence.needs(value.sql for value in layer.values)
        fixed = [value for value in outside if value.rows >= 0 and self.naming(value) != "pos"]
        rounds, done, remaining = (self.naming.part(name) for name in ("rounds", "done", "remaining"))
        wanted = [*fixed, *(state.next for state in states), recurrence.done]
        body = Chain(inside, wanted, lambda columns: remaining, self.naming, self.tables, in_order=False)
        previous = {state.name: self.naming(state.previous) for state in states}
        return templating.text(
            "stages.recurrence",
            keeps=keeps,
            results=[Column(self.naming(value), previous[value.sql]) for value in layer.values],
            fixed=[self.naming(value) for value in fixed],
            starts=[Column(previous[state.name], self.typed(state.start)) for state in states],
            nexts=[Column(previous[state.name], body.sql(state.next)) for state in states],
            finished=body.sql(recurrence.done),
            body=body,
            names=(rounds, done, remaining),
            first=self._rows(list(layer.reads)),
            rows=self._rows(layer.keeps),
        )


def _summed_in_order(column: Column) -> Column:
    return replace(column, sql=f"{column.sql[:-1]} ORDER BY pos)") if column.sql.startswith("sum(") else column


_JOINS: Mapping[Kind, Callable[[Chain, _Layer, list[str]], str]] = {
    Kind.AGGREGATE: Chain._aggregate,
    Kind.PAIR: Chain._pair,
    Kind.LOOKUP: Chain._lookup,
    Kind.RECURRENCE: Chain._recurrence,
}
