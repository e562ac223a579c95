"""A system as its files give it, before extensions and add-ons."""

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from tbsql.language.spine import map_values
from tbsql.language.system import Function, Policy, System

_PLACEHOLDER = re.compile("=(cc|sys)=", re.IGNORECASE)


@dataclass(frozen=True)
class Written:
    """A system before extensions and add-ons, with what only its files can tell."""

    system: System
    folders: tuple[Path, ...]  # where DefInput's files are sought
    document_order: Mapping[str, int] = field(default_factory=dict)  # by id, where it is not the spine's order
    aliases: Mapping[str, str] = field(default_factory=dict)  # other ids for its parts
    table_constants: tuple[Function, ...] = ()  # what a project defines outside its spine


def with_ids_translated(policies: Sequence[Policy], ids: Mapping[str, str]) -> tuple[Policy, ...]:
    return map_values(policies, lambda value: ids.get(value.lower(), value))


def with_placeholders_filled(policies: Sequence[Policy], system: System) -> tuple[Policy, ...]:
    words = {"cc": (system.country or "xx").lower(), "sys": system.name.lower()}
    return map_values(policies, lambda v: _PLACEHOLDER.sub(lambda found: words[found[1].lower()], v) if "=" in v else v)


def find_file(folder: Path, *names: str) -> Path | None:
    """Follow `names` down from a folder without regard to case, as on Windows, where projects are made."""
    for name in names:
        if not os.path.exists(folder / name):  # noqa: PTH110 (unlike Path.exists, it never raises)
            try:
                name = next(other.name for other in sorted(folder.iterdir()) if other.name.lower() == name.lower())
            except (OSError, ValueError, StopIteration):
                return None
        folder /= name
    return folder
