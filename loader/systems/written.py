"""A system as its files give it, before extensions and add-ons."""

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from tbsql.language.spine import map_values
from tbsql.language.system import Dataset, Function, Policy, System

_PLACEHOLDER = re.compile("=(cc|sys|sysyear|data|datayear|datacoicop)=", re.IGNORECASE)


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


def with_placeholders_filled(
    policies: Sequence[Policy], system: System, data: Dataset | None = None
) -> tuple[Policy, ...]:
    """Without `data`, those for years and data are left for later."""
    words = {"cc": (system.country or "xx").lower(), "sys": system.name.lower()}
    if data:
        words |= {"sysyear": str(system.year), "datayear": str(data.income_year or system.year)}
        words |= {"data": data.name.lower(), "datacoicop": data.coicop_version}

    def filled(value: str) -> str:
        return _PLACEHOLDER.sub(lambda found: words.get(found[1].lower(), found[0]), value) if "=" in value else value

    return map_values(policies, filled)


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
