"""From values to segments: prune, schedule, render, and work out what each segment hands to the next."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from tbsql.compiler.emit.layers import Column
from tbsql.compiler.emit.naming import Naming
from tbsql.compiler.emit.statements import Writer
from tbsql.compiler.ir import templating
from tbsql.compiler.ir.faults import Fault
from tbsql.compiler.ir.outputs import ExportedRows
from tbsql.compiler.ir.population import PopulationQuery
from tbsql.compiler.ir.values import Kind, Value
from tbsql.compiler.plan import PERSONS, Checks, PopulationStage, Scalar, Segment, Stage
from tbsql.compiler.schedule.prune import needed, prune
from tbsql.compiler.schedule.stages import Schedule, Slot

_TABLES_AT_ONCE = 50  # in one check, as DuckDB limits the depth of a query
Reads = dict[str, dict[Value, None]]  # the columns read from each table


@dataclass
class _Draft:
    scalars: list[Scalar] = field(default_factory=list)
    stages: list[tuple[Stage, Reads, int]] = field(default_factory=list)  # each with its number of columns
    checks: list[Checks] = field(default_factory=list)
    population_stages: list[PopulationStage] = field(default_factory=list)


@dataclass(frozen=True)
class Request:
    exports: Mapping[str, ExportedRows]
    scalars: Sequence[Value]
    faults: Sequence[Fault]
    later: Sequence[Value] = ()  # what a later request may need


class Planner:
    """Answers one request after another. Each builds on what the earlier ones have left in the chunks."""

    def __init__(self, naming: Naming, by_step: bool) -> None:
        self.naming, self.by_step = naming, by_step
        self.writer = Writer(naming)
        self.scalars: set[Value] = set()  # those that have been computed, or are written inline
        self.checked: set[Fault] = set()

    def __contains__(self, value: object) -> bool:
        assert isinstance(value, Value)
        return value.kind in (Kind.INPUT, Kind.PARAMETER) or value in self.writer.homes or value in self.scalars

    def segments(self, request: Request) -> tuple[Segment, ...]:
        roots = [*request.scalars, *(value for table in request.exports.values() for value in table.values)]
        unchecked = [fault for fault in request.faults if fault not in self.checked]
        values, faults = prune(roots, self, unchecked, every_fault=self.by_step)
        self.checked.update(faults)
        schedule = Schedule(values, self.naming.sections(values, self.by_step))
        kept = needed(request.later, _Either(self, set(values)))
        drafts: dict[int, _Draft] = defaultdict(_Draft, {0: _Draft()})
        exports = {
            schedule.export(table.values, table.pos.rows): (name, table) for name, table in request.exports.items()
        }
        exports |= self._population_stages(values, schedule, drafts)
        checks = _checks(faults, schedule)
        self._name_scalars(values, request.scalars, schedule, drafts)
        for slot in schedule.place(kept):
            self._write(slot, drafts[slot.time[0]], exports, checks)
        return self._finish([drafts[index] for index in range(max(drafts) + 1)], kept)

    def _population_stages(
        self, values: Sequence[Value], schedule: Schedule, drafts: dict[int, _Draft]
    ) -> dict[Slot, tuple[str, ExportedRows]]:
        results: dict[PopulationQuery, list[Value]] = defaultdict(list)
        for value in values:
            if value.kind is Kind.POPULATION:
                results[value.group].append(value)
        exports = {}
        for asked, wanted in results.items():
            source, name = self.naming.table("rows", wanted), self.naming.table("totals", wanted)
            table = ExportedRows({"pos": asked.pos, **dict(asked.columns)}, asked.pos, asked.where)
            slot = schedule.export(table.values, asked.pos.rows)
            exports[slot] = source, table
            columns = [Column(self.naming(value), value.sql) for value in wanted]
            query = templating.text("stages.over_population", source, asked.query, columns, asked.per_row)
            drafts[slot.time[0]].population_stages.append(PopulationStage(name, source, query, asked.per_row))
            self.writer.homes |= dict.fromkeys(wanted, name)
        return exports

    def _name_scalars(
        self, values: Sequence[Value], wanted: Sequence[Value], schedule: Schedule, drafts: dict[int, _Draft]
    ) -> None:
        for value in (value for value in values if value.rows < 0):
            self.scalars.add(value)
            if value.kind is Kind.POPULATION:
                query = templating.text("stages.pick", [self.naming(value)], self.writer.homes.pop(value))
            elif self.naming.settle_scalar(value):
                continue
            else:
                query = templating.text("stages.pick", [self.naming.spell(value.sql, self.naming.scalar)], None)
            drafts[schedule.ready[value][0]].scalars.append(Scalar(self.naming(value), query))
        for value in dict.fromkeys(wanted):
            if value in self.naming.inline:
                query = templating.text("stages.pick", [self.naming.inline[value]], None)
                drafts[schedule.ready_for([value])[0]].scalars.append(Scalar(self.naming(value), query))

    def _write(
        self,
        slot: Slot,
        draft: _Draft,
        exports: Mapping[Slot, tuple[str, ExportedRows]],
        checks: Mapping[Slot, list[Fault]],
    ) -> None:
        if slot in exports:
            stage = self.writer.export(slot, *exports[slot])
        elif slot in checks:
            stage = self.writer.checks(slot, self.naming.table("faults"), checks[slot])
            draft.checks.append(
                Checks(stage.name, *zip(*((one.problem, one.owners) for one in checks[slot]), strict=True))
            )
        else:
            stage = self.writer.table(slot)
        stage = replace(stage, depends_on=self.writer.trace(slot, stage))
        draft.stages.append((stage, self.writer.reads, len(slot.stored or slot.wanted)))

    def _finish(self, drafts: list[_Draft], kept: set[Value]) -> tuple[Segment, ...]:
        gone = [value for value in self.writer.homes if value not in kept]
        homes = self.writer.homes = {value: table for value, table in self.writer.homes.items() if value in kept}
        later: Reads = defaultdict(dict)
        for value, table in homes.items():
            later[table][value] = None
        segments = []
        for draft in reversed(drafts):
            segments.append(self._segment(draft, later))
            for _, reads, _ in draft.stages:
                for table, columns in reads.items():
                    later[table] |= columns
        # A saved table may still hold such a column, so a value that is computed again needs a new name.
        for value in gone:
            self.naming.names.pop(value, None)
        return tuple(reversed(segments))

    def _segment(self, draft: _Draft, later: Reads) -> Segment:
        made = [stage.name for stage, _, _ in draft.stages if not stage.is_export]
        read = dict.fromkeys(table for _, reads, _ in draft.stages for table in reads)
        saves = {table: self._save(table, later[table]) for table in made if table in later}
        stages = tuple(replace(stage, reads=frozenset(reads)) for stage, reads, _ in draft.stages)
        inputs = dict.fromkeys(
            value.group for _, reads, _ in draft.stages for value in reads.get(PERSONS, ()) if value.group
        )
        text = " ".join(stage.query for stage in stages)
        return Segment(
            scalars=tuple(draft.scalars),
            inputs=tuple(inputs),
            loads=tuple(table for table in read if table not in made),
            tables={name: table for table, name in self.writer.tables.items() if f"JOIN {name} " in text},
            stages=stages,
            order_checks=tuple(self._order_checks([*read, *made])),
            saves=saves,
            keeps=frozenset(later),
            checks=tuple(draft.checks),
            population_stages=tuple(draft.population_stages),
            width=len(inputs) + sum(width for _, _, width in draft.stages),
            draws="euromod_" in text,
        )

    def _order_checks(self, tables: Sequence[str]) -> Iterator[str]:
        by_rows: dict[int, list[str]] = defaultdict(list)
        for table in dict.fromkeys(tables):
            by_rows[self.writer.rows_of[table]].append(table)
        for first, *others in by_rows.values():
            for start in range(0, len(others), _TABLES_AT_ONCE):
                yield templating.text("stages.out_of_order", first, others[start : start + _TABLES_AT_ONCE])

    def _save(self, table: str, columns: Iterable[Value]) -> str:
        return templating.text("stages.pick", list(dict.fromkeys(("pos", *map(self.naming, columns)))), table)


@dataclass
class _Either:
    first: Planner
    second: set[Value]

    def __contains__(self, value: object) -> bool:
        return isinstance(value, Value) and (value in self.first or value in self.second)


def _checks(faults: Sequence[Fault], schedule: Schedule) -> dict[Slot, list[Fault]]:
    groups: dict[tuple[int, Value], list[Fault]] = defaultdict(list)
    for fault in faults:
        groups[schedule.ready_for((fault.when, *fault.ids, fault.pos))[0], fault.pos].append(fault)
    return {
        schedule.export([pos, *(value for fault in group for value in (fault.when, *fault.ids))], pos.rows): group
        for (_, pos), group in groups.items()
    }
