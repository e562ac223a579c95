"""What is published. A table's comment and its columns' are in its Arrow metadata, under `comment`."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256

import pyarrow as pa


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


def plain_name(run: str) -> str:
    """A name for a run's own table or file, which is safe everywhere, and which no other run has."""
    if re.fullmatch(r"[a-z0-9_]{1,50}", run.lower()):
        return run.lower()
    return f"{re.sub(r'[^a-z0-9]+', '_', run.lower()).strip('_')[:40]}_{sha256(run.lower().encode()).hexdigest()[:8]}"
