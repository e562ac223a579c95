"""Everything that one simulation needs, ready loaded."""

import os
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from tbsql.language.microdata import Microdata
from tbsql.language.system import Dataset, System


@dataclass(frozen=True)
class Settings:
    """How to compute. None of it changes a result."""

    steps: bool = False
    threads: int | None = None  # every core by default
    memory_limit: int | None = None  # bytes
    chunk_persons: int | None = None  # chosen from the threads and the memory limit by default
    profile: bool = False
    engine: Literal["duckdb", "spark"] = "duckdb"
    master: str | None = None  # Spark's; this machine by default
    spark: Any = None  # the caller's SparkSession
    parts: Path | None = None  # the folder that the driver and Spark's workers share; a temporary one by default


@dataclass(eq=False)
class PersonIds:
    data: Microdata

    @cached_property
    def repeat(self) -> bool:
        """Whether two households have the same idperson, as line numbers do. Asking costs a pass over the data."""
        if not {"idhh", "idperson"} <= set(self.data.columns):
            return False
        # Every command imports this module for its options, and these would bring NumPy and Arrow.
        from tbsql.engine.checks.person_ids import shared_between_households
        from tbsql.engine.spool import Repeatable

        return bool(shared_between_households(Repeatable(lambda: self.data.batches(["idhh", "idperson"]))))


@dataclass(frozen=True)
class Job:
    """`system` is as resolved: extensions, add-ons, reforms and `--set` are in it."""

    system: System
    data: Microdata
    dataset: Dataset  # its income year is known
    settings: Settings = field(default_factory=Settings)
    person_ids: PersonIds = None  # type: ignore[assignment]

    def __post_init__(self) -> None:
        """A job that is made from another, for some households or for changed copies, keeps that one's `person_ids`."""
        if self.person_ids is None:
            object.__setattr__(self, "person_ids", PersonIds(self.data))


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
