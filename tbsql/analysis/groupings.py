"""What a run keeps of its data so that reports can group by it: a mapping's other columns, and value labels."""

from __future__ import annotations

import pyarrow as pa

from tbsql.engine.simulation import Simulation
from tbsql.language.microdata import Microdata
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.mapping.mapped import MappedCells
from tbsql.loader.microdata.whole import as_opened, labels_of, readable

MAPPED, LABELS = "mapped_columns", "value_labels"
_KEYS = ["idhh", "idperson"]


def groupings(given: Microdata, simulation: Simulation) -> dict[str, pa.Table]:
    """The tables to store with a run, if it has anything for them."""
    if (data := as_opened(given)) is None:
        return {}
    read = set(simulation.inputs.schema.names)
    unread = [name for name in _made_categories(data) if name not in read]
    columns = readable(data, [*_KEYS, *unread]) if unread else {}
    tables = {MAPPED: pa.table(columns)} if len(columns) > len(_KEYS) else {}
    labels = [(*key, label) for key, label in labels_of(data).items() if key[0] in read or key[0] in columns]
    if labels:
        tables[LABELS] = pa.table(list(map(list, zip(*labels, strict=True))), names=["variable", "code", "label"])
    return tables


def _made_categories(data: Data) -> list[str]:
    """Neither amounts, nor ids, nor the weights of other years."""
    cells = getattr(data.table, "unnumbered", data.table)
    made = cells.without_period() if isinstance(cells, MappedCells) else []
    return [name for name in made if not name.startswith(("id", "dwt"))]
