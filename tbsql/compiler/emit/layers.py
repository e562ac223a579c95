"""Arranges one stage's values as a chain of SELECTs, each of which adds the columns that the next ones need."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from textwrap import dedent

from tbsql.compiler.emit.naming import Naming, other_name, spell
from tbsql.compiler.ir import templating
from tbsql.compiler.ir.joins import Match, SmallTable
from tbsql.compiler.ir.recurrence import Recurrence
from tbsql.compiler.ir.values import NOBODY, REFERENCE, Kind, Value, current_graph, references

MAX_INLINE_DEPTH = 12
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
    ) -> None:
        self.scan, self.naming, self.tables, self.in_order = scan, naming, tables, in_order
        self.own = set(values)
        self.has_notes = naming.readable and len({value.origin.policy for value in values}) > 1
        self.inlined = self._inlined(values, wanted)
        self.ctes: list[tuple[str, str]] = []
        layers, last = self._layers(values), self._reads(wanted)
        live = dict(last)
        for layer in reversed(layers):
            layer.keeps = [value for value in live if value not in layer.values and self.naming(value) != "pos"]
            live = dict.fromkeys(layer.keeps) | layer.reads
        self.source = scan(list(live))
        if naming.readable and layers and "\n" in self.source:
            self._name(naming.fresh("people"), dedent(self.source[1:-1]).strip())
        for layer in layers:
            self._add(layer)

    def sql(self, value: Value) -> str:
        if value.rows < 0:
            return self.naming.scalar(value)
        return spell(value.sql, self.sql) if value in self.inlined else self.naming(value)

    def typed(self, value: Value) -> str:
        """A literal's own type may be narrower than its column's."""
        is_literal = value.type == "id" and value.rows < 0 and value is not NOBODY
        return f"({self.sql(value)})::BIGINT" if is_literal else self.sql(value)

    def column(self, value: Value, sql: str | None = None) -> Column:
        sql = sql or self.sql(value)
        has_note = self.has_notes and value in current_graph().names and sql != self.naming(value)
        return Column(self.naming(value), sql, value.origin.policy if has_note else "")

    def _inlined(self, values: Sequence[Value], wanted: Sequence[Value]) -> set[Value]:
        uses, names = Counter(wanted), current_graph().names
        for value in values:
            if value.kind in _TAKES_EXPRESSIONS:
                uses.update(references(value.sql))
            if value.kind is not Kind.ROW:
                uses.update(2 * [value.group] if value.kind is Kind.AGGREGATE else 2 * value.args)
        depth: dict[Value, int] = {}
        for value in values:
            is_shown = self.naming.readable and value in names and value not in wanted
            if value.kind is Kind.ROW and uses[value] <= 1 and not is_shown:
                nesting = 1 + max([depth.get(arg, 0) for arg in value.args])
                if nesting <= MAX_INLINE_DEPTH:
                    depth[value] = nesting
        return set(depth)

    def _layers(self, values: Sequence[Value]) -> list[_Layer]:
        ready: dict[Value, tuple[int, int]] = {}  # after how many joins, and how many SELECTs since
        layers: dict[tuple[int, float, Hashable], _Layer] = {}
        recurrences: dict[Recurrence, list[Value]] = defaultdict(list)
        for value in values:
            if value.kind is Kind.RECURRENCE:
                recurrences[value.group] += value.args
        for value in values:
            args = recurrences[value.group] if value.kind is Kind.RECURRENCE else value.args
            joins, selects = ready[value] = max([ready.get(arg, (0, 0)) for arg in args])
            if value not in self.inlined:
                is_row = value.kind is Kind.ROW
                ready[value] = (joins, selects + 1) if is_row else (joins + 1, 0)
                key = (joins, selects if is_row else math.inf, (value.kind, value.group))
                layers.setdefault(key, _Layer(value.kind, [])).values.append(value)
        for layer in layers.values():
            layer.reads = self._reads(arg for value in layer.values for arg in value.args)
        return [layers[key] for key in sorted(layers, key=lambda key: key[:2])]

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
            query = templating.text("stages.select", keeps, self._columns(layer), self.source)
        else:
            query = _JOINS[layer.kind](self, layer, keeps)
            self.in_order = False
        self._name(self.naming.fresh(layer.kind.name.lower()), query)

    def _name(self, name: str, query: str) -> None:
        self.ctes.append((name, query))
        self.source = name

    def _columns(self, layer: _Layer) -> list[Column]:
        return [self.column(value, spell(value.sql, self.sql)) for value in layer.values]

    def _rows(self, columns: Sequence[Value]) -> str:
        """Scanning stored columns again costs less than holding on to the last SELECT's rows."""
        return self.source if self.naming.readable or self.own.intersection(columns) else self.scan(columns)

    def _aggregate(self, layer: _Layer, keeps: list[str]) -> str:
        key, columns = layer.values[0].group, self._columns(layer)
        # The last bit of a sum depends on the order of its terms.
        sort = not self.in_order and any(column.sql.startswith("sum(") for column in columns)
        members, rows = self._rows(list(layer.reads)), self._rows([key, *layer.keeps])
        return templating.text("stages.aggregate", keeps, columns, self.naming(key), members, rows, sort)

    def _pair(self, layer: _Layer, keeps: list[str]) -> str:
        key, values = layer.values[0].group, current_graph().values
        marked = (values[int(number)] for one in layer.values for mark, number in REFERENCE.findall(one.sql) if mark)
        others = list(dict.fromkeys(marked))
        renamed = [Column(other_name(self.naming(value)), self.naming(value)) for value in others]
        sources = (self._rows(list(layer.reads)), self._rows([key, *others]), self._rows(layer.keeps))
        return templating.text("stages.pair", keeps, self._columns(layer), self.naming(key), renamed, *sources)

    def _lookup(self, layer: _Layer, keeps: list[str]) -> str:
        match: Match = layer.values[0].group
        if match.table not in self.tables:
            self.tables[match.table] = self.naming.fresh(f"table_{match.table.label}")
        table, condition = self.tables[match.table], spell(match.condition, self.sql)
        return templating.text("stages.lookup", keeps, self._columns(layer), self.source, table, condition)

    def _recurrence(self, layer: _Layer, keeps: list[str]) -> str:
        recurrence: Recurrence = layer.values[0].group
        states, inside, outside = recurrence.needs(value.sql for value in layer.values)
        fixed = [value for value in outside if value.rows >= 0 and self.naming(value) != "pos"]
        rounds, done, remaining = (self.naming.fresh(name) for name in ("rounds", "done", recurrence.scope))
        wanted = [*fixed, *(state.next for state in states), recurrence.done]
        body = Chain(inside, wanted, lambda columns: remaining, self.naming, self.tables, in_order=False)
        previous = {state.name: self.naming(state.previous) for state in states}
        return templating.text(
            "stages.recurrence",
            keeps=keeps,
            results=[self.column(value, previous[value.sql]) for value in layer.values],
            fixed=[self.naming(value) for value in fixed],
            starts=[Column(previous[state.name], self.typed(state.start)) for state in states],
            nexts=[Column(previous[state.name], body.sql(state.next)) for state in states],
            finished=body.sql(recurrence.done),
            body=body,
            names=(rounds, done, remaining),
            first=self._rows(list(layer.reads)),
            rows=self._rows(layer.keeps),
        )


_JOINS: Mapping[Kind, Callable[[Chain, _Layer, list[str]], str]] = {
    Kind.AGGREGATE: Chain._aggregate,
    Kind.PAIR: Chain._pair,
    Kind.LOOKUP: Chain._lookup,
    Kind.RECURRENCE: Chain._recurrence,
}
