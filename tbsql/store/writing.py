"""Storing and removing runs. The caller holds a transaction, so a run appears whole or not at all."""

import json
from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC, datetime
from typing import Any

import pyarrow as pa

from tbsql import __version__
from tbsql.engine.parts import Parts
from tbsql.engine.simulation import Output, Rows
from tbsql.progress import Watcher, watcher
from tbsql.store import linking
from tbsql.store.database import FORMAT_VERSION, Store, check_schema_is_free
from tbsql.store.names import RUN_TABLES, check_run_name
from tbsql.store.record import RunRecord, output_tables
from tbsql.templates import macro, render

SPANNING_TABLES = (
    "runs",
    "run_systems",
    "run_outputs",
    "run_columns",
    "run_scalars",
    "run_problems",
    "run_missing",
    "run_parts",
    "run_indicators",
)


def save_run(store: Store, run: RunRecord, system_yaml: str) -> None:
    """Store a run, in place of any of the same name."""
    check_run_name(run.name)
    check_schema_is_free(store, run.name, store.run_names())
    if earlier := store.spelling(run.name):
        drop_run(store, earlier)
    _execute(store, "create_schema", store.qualified(run.name))
    for table, output in output_tables(run.simulation).items():
        _put(store, run, table, output.rows)
        _describe(store, run, table, output)
    _put(store, run, "inputs", run.simulation.inputs)
    _record(store, run, system_yaml)
    add_tables(store, run.name, run.added)


def drop_run(store: Store, run: str) -> None:
    linking.unlink(store, run)
    _execute(
        store, "drop", store.qualified(run), run, [name for name in store.tables("main") if name in SPANNING_TABLES]
    )


def add_tables(store: Store, run: str, tables: Mapping[str, Any]) -> None:
    """Put tables (Rows, Arrow or pandas) in a run's schema, in place of those that were added before."""
    fixed = {*RUN_TABLES, *(row[1].lower() for row in store.rows_of("run_outputs", run))}
    for name, table in tables.items():
        if name.lower() in fixed:
            raise store.refusal(f"The run {run} has a table {name} of its own.", "Give that DefOutput another file.")
        _create(store, run, name, table if isinstance(table, Rows) else _as_rows(table))


def _as_rows(table: Any) -> Rows:
    arrow = table if isinstance(table, pa.Table) else pa.Table.from_pandas(table, preserve_index=False)
    return Rows(arrow.schema, [arrow])


def _put(store: Store, run: RunRecord, table: str, rows: Rows) -> None:
    """Rows that Spark left in files stay there."""
    if not isinstance(rows.pieces, Parts):
        _create(store, run.name, table, rows)
        return
    parts = linking.link(store, run, table, rows.pieces)
    _execute(store, "create_view", store.qualified(run.name, table), rows.schema.names, parts)


def _create(store: Store, run: str, table: str, rows: Rows) -> None:
    """The pieces go in as one stream, so that only a few are in memory at a time."""
    failures: list[BaseException] = []
    stream = pa.RecordBatchReader.from_batches(rows.schema, _batches(rows, watcher(), failures))
    # As a bare capsule, since for a reader DuckDB would import pyarrow.dataset, and with it pandas.
    store.connection.register("tbsql_rows", stream.__arrow_c_stream__())
    _execute(store, "create_table", store.qualified(run, table), "tbsql_rows")
    if failures:
        raise failures[0]
    store.connection.unregister("tbsql_rows")


def _batches(rows: Rows, caller: Watcher, failures: list[BaseException]) -> Iterator[pa.RecordBatch]:
    """DuckDB would turn a failure, or Ctrl-C, into text. So it is kept aside, to be raised as it is."""
    try:
        for piece in rows.pieces:
            caller.report()
            yield from piece.to_batches()
    except (Exception, KeyboardInterrupt, SystemExit) as failure:
        failures.append(failure)


def _describe(store: Store, run: RunRecord, table: str, output: Output) -> None:
    variables = run.job.system.variables
    columns = output.rows.schema.names
    labels = {name: variables[name].label for name in columns if name in variables and variables[name].label}
    described = [
        (table, position, name, output.headings.get(name, name), name in output.monetary, labels.get(name, ""))
        for position, name in enumerate(columns, 1)
    ]
    _insert(store, "run_columns", run.name, described)
    store.connection.execute(
        render(
            "store/describe_output.sql",
            schema=store.qualified(run.name),
            table=table,
            output=output,
            columns=columns,
            labels=labels,
            is_first_of_persons=output is run.simulation.persons,
            has_row_ids=not isinstance(output.rows.pieces, Parts),
        )
    )


def _record(store: Store, run: RunRecord, system_yaml: str) -> None:
    simulation, name = run.simulation, run.name
    outputs = enumerate(output_tables(simulation).items(), 1)
    problems = [
        (number, p.severity, p.message, p.position.file, p.position.line, p.policy, p.function, p.hint, p.caveat)
        for number, p in enumerate(simulation.problems, 1)
    ]
    _insert(store, "runs", name, [_summary(store, run)])
    _insert(store, "run_systems", name, [(system_yaml,)])
    _insert(store, "run_outputs", name, [(n, table, o.file, o.is_persons, o.decimals) for n, (table, o) in outputs])
    _insert(store, "run_scalars", name, [(key, float(value)) for key, value in simulation.scalars.items()])
    _insert(store, "run_problems", name, problems)
    _insert(store, "run_missing", name, [(variable,) for variable in simulation.missing])
    if store.path and isinstance(simulation.inputs.pieces, Parts):
        _execute(store, "record_parts", name, linking.folder_of(store.path, run))


def _summary(store: Store, run: RunRecord) -> tuple[object, ...]:
    system, data, dataset = run.job.system, run.job.data, run.job.dataset
    return (
        *(system.name, system.country, system.year, system.currency_label),
        *(dataset.name, dataset.income_year, data.source, data.synthetic, *_counts(store, run)),
        json.dumps(run.options, default=str),
        datetime.now(UTC).replace(tzinfo=None).isoformat(),
        *(__version__, FORMAT_VERSION, run.id),
    )


def _counts(store: Store, run: RunRecord) -> tuple[int, ...]:
    if isinstance(inputs := run.simulation.inputs.pieces, Parts) and inputs.counts:
        return inputs.counts
    return _execute(store, "count_inputs", store.qualified(run.name, "inputs"))[0]


def _insert(store: Store, table: str, run: str, rows: Sequence[Sequence[object]]) -> None:
    if rows:
        _execute(store, "insert", table, run, rows)


def _execute(store: Store, statement: str, *arguments: object) -> list[tuple[Any, ...]]:
    return store.fetch(macro(f"store/runs.{statement}")(*arguments))
