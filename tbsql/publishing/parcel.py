"""What is published. A table's comment and its columns' are in its Arrow metadata, under `comment`."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256

import pyarrow as pa

from tbsql.errors import StoreError, did_you_mean

RUN_TABLES = ("runs", "indicators", "run_variables", "results", "parameter_changes")  # each has `run`


@dataclass(frozen=True)
class PublishedRun:
    name: str
    tables: Mapping[str, pa.Table]  # its rows of the tables that span all runs
    persons: Callable[[], pa.RecordBatchReader] | None = None


@dataclass(frozen=True)
class Parcel:
    runs: Sequence[PublishedRun]
    labels: Mapping[str, pa.Table]


def comment_of(described: pa.Schema | pa.Field) -> str:
    return str((described.metadata or {}).get(b"comment", b"").decode())


def published_as(runs: Sequence[str], there: Sequence[str], place: str) -> list[str]:
    """The runs' names as they were published: a run is found in any letter case."""
    spellings = {name.lower(): name for name in there}
    for run in runs:
        if run.lower() not in spellings:
            hint = did_you_mean(run, there) or (f"Its runs are: {', '.join(there)}." if there else "It holds no run.")
            raise StoreError(f"No run {run} is published in {place}.", hint=hint)
    return list(dict.fromkeys(spellings[run.lower()] for run in runs))


def plain_name(run: str) -> str:
    """A name for a run's own table or file, which is safe everywhere, and which no other run has."""
    if re.fullmatch(r"[a-z0-9_]{1,50}", run.lower()):
        return run.lower()
    return f"{re.sub(r'[^a-z0-9]+', '_', run.lower()).strip('_')[:40]}_{sha256(run.lower().encode()).hexdigest()[:8]}"
