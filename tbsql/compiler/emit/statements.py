"""Renders a scheduled stage as one query, and keeps track of which table holds each stored value."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

from tbsql.compiler.emit.layers import Chain, Column
from tbsql.compiler.emit.naming import Naming
from tbsql.compiler.ir import templating
from tbsql.compiler.ir.faults import Fault
from tbsql.compiler.ir.joins import SmallTable
from tbsql.compiler.ir.outputs import ExportedRows
from tbsql.compiler.ir.population import Renumbering
from tbsql.compiler.ir.values import Kind, Value, current_graph, references
from tbsql.compiler.plan import PERSONS, VARIABLE, Stage
from tbsql.compiler.schedule.stages import Slot

_TYPES = {"number": "DOUBLE", "flag": "BOOLEAN", "id": "BIGINT"}
_SELF_CONTAINED = (Kind.ROW, Kind.AGGREGATE, Kind.PAIR)  # all that decides them is in their own SQL


@dataclass
class Writer:
    naming: Naming
    homes: dict[Value, str] = field(default_factory=dict)  # the table that holds each stored value
    tables: dict[SmallTable, str] = field(default_factory=dict)
    reads: dict[str, dict[Value, None]] = field(default_factory=dict)  # by the stage being written
    causes: dict[Value, frozenset[str]] = field(default_factory=dict)  # see `trace`
    rows_of: dict[str, int] = field(default_factory=dict)  # the set of rows of each table

    def table(self, slot: Slot) -> Stage:
        if slot.kind is Kind.RENUMBERING:
            return self._stage(slot, "rows", self._renumber(slot))
        if slot.kind is Kind.CARRY:
            return self._stage(slot, "carried", self._carry(slot))
        chain = self._chain(slot, slot.values, slot.stored, ends_table=True)
        columns = chain.columns_of_table(slot.stored)
        if slot.heads:
            everyone = self._scan([], slot.rows)
            return self._stage(slot, "stage", templating.text("stages.store_for_heads", chain, columns, everyone))
        must_sort = not (chain.likely_in_order or self.naming.readable)  # a script joins its tables by `pos`
        return self._stage(slot, "stage", templating.text("stages.store", chain, columns, must_sort))

    def export(self, slot: Slot, name: str, table: ExportedRows) -> Stage:
        chain = self._chain(slot, slot.values, [*table.columns.values(), table.where, *table.order])
        columns = [Column(self.naming.column(key), chain.typed(value)) for key, value in table.columns.items()]
        # A script may run in a session that does not preserve the order of a plain SELECT.
        must_sort = not chain.in_order or self.naming.readable
        order = [chain.sql(value) for value in table.order] or (["pos"] if must_sort else [])
        query = templating.text("stages.export", chain, columns, chain.sql(table.where), order)
        return Stage(name, query, True, self.naming.policies(slot.values))

    def checks(self, slot: Slot, name: str, faults: Sequence[Fault]) -> Stage:
        chain = self._chain(slot, slot.values, 2 * [value for fault in faults for value in (fault.when, *fault.ids)])
        tests = [(chain.sql(fault.when), *map(chain.typed, fault.ids)) for fault in faults]
        query = templating.text("stages.checks", chain, tests, list(dict.fromkeys(when for when, *_ in tests)))
        return Stage(name, query, True, self.naming.policies(slot.values))

    def trace(self, slot: Slot, stage: Stage) -> frozenset[str]:
        """The scalars and population stages that can change the stage just written. Note the same for its values."""
        pos = current_graph().positions[slot.rows]
        read = (value for columns in self.reads.values() for value in columns)
        of_stage = frozenset(stage.variables).union(*map(self._causes, (pos, *read)))
        for value in slot.values:
            if value.kind in _SELF_CONTAINED:
                own = frozenset(VARIABLE.findall(value.sql))
                self.causes[value] = own.union(*map(self._causes, (pos, *value.args)))
            else:
                self.causes[value] = of_stage
        return of_stage

    def _causes(self, value: Value) -> frozenset[str]:
        if value not in self.causes:
            if value.rows < 0:
                return frozenset(VARIABLE.findall(self.naming.scalar(value)))
            return frozenset([self.homes[value]] if value.kind is Kind.POPULATION else [])
        return self.causes[value]

    def _stage(self, slot: Slot, hint: str, query: str) -> Stage:
        name = self.naming.table(hint, slot.values)
        self.homes |= dict.fromkeys(slot.stored, name)
        self.rows_of[name] = slot.stored[0].rows if slot.stored else slot.rows
        columns = {"pos": "INTEGER"} | {self.naming(value): self._type(value) for value in slot.stored}
        return Stage(name, query, False, self.naming.policies(slot.values), self.naming.heading(slot.values), columns)

    def _type(self, value: Value) -> str:
        return "INTEGER" if self.naming(value) in ("pos", "hh") else _TYPES[value.type]

    def _chain(self, slot: Slot, values: Sequence[Value], wanted: Sequence[Value], ends_table: bool = False) -> Chain:
        self.reads = {}
        self.naming.begin()
        scan = partial(self._scan, rows=slot.rows, only=slot.heads)
        return Chain(values, wanted, scan, self.naming, self.tables, ends_table=ends_table)

    def _scan(self, columns: Sequence[Value], rows: int, only: Value | None = None) -> str:
        if only:
            return templating.text("stages.filtered", self._scan([*columns, only], rows), self.naming(only))
        pos = current_graph().positions[rows]
        columns = [value for value in dict.fromkeys(columns) if value is not pos]
        tables = list(dict.fromkeys(self._read(value) for value in columns or [pos]))
        return templating.text("stages.scan", tables, [self.naming(value) for value in columns], self.naming.readable)

    def _read(self, value: Value) -> str:
        table = PERSONS if value.kind is Kind.INPUT else self.homes[value]
        self.reads.setdefault(table, {})[value] = None
        self.rows_of[table] = value.rows
        return table

    def _renumber(self, slot: Slot) -> str:
        rows: Renumbering = slot.stored[0].group
        earlier = [value for value in slot.values if value.kind is not Kind.RENUMBERING]
        chain = self._chain(slot, earlier, [rows.old.hh, *rows.conditions])
        slot.stored = [rows.numbering.pos, rows.numbering.hh, rows.source, rows.branch]
        names = {"source": self.naming(rows.source), "branch": self.naming(rows.branch)}
        return templating.text("stages.renumber", chain, [chain.sql(one) for one in rows.conditions], names)

    def _carry(self, slot: Slot) -> str:
        olds, source = [references(value.sql)[0] for value in slot.stored], slot.stored[0].group
        chain = self._chain(slot, [value for value in slot.values if value.kind is not Kind.CARRY], olds)
        columns = [Column(self.naming(value), chain.sql(old)) for value, old in zip(slot.stored, olds, strict=True)]
        return templating.text("stages.carry", chain, columns, self._read(source), self.naming(source))
