"""What a run keeps of its data besides its inputs: columns and labels to group by, and the survey's own ids."""

from __future__ import annotations

from collections.abc import Collection

import pyarrow as pa

from tbsql.engine.simulation import Simulation
from tbsql.language.microdata import Microdata
from tbsql.loader.microdata.whole_columns import as_opened, labels_of, readable

MAPPED, LABELS, ORIGINAL_IDS = "mapped_columns", "value_labels", "original_ids"
_KEYS = ["idhh", "idperson"]


def groupings(given: Microdata, simulation: Simulation, asked: Collection[str] = ()) -> dict[str, pa.Table]:
    """The tables to store with a run, if it has anything for them. A report is about to group by the names `asked`."""
    if not simulation.outputs or (data := as_opened(given)) is None:
        return {}
    read = set(simulation.inputs.schema.names)
    cells = getattr(data.table, "unnumbered", data.table)
    unread = [name for name in cells.without_period() if name not in read and not name.startswith(("id", "dwt"))]
    known = {*read, *unread, *_KEYS}
    unread += [name for name in data.columns if name in asked and name not in known and not name.endswith("_s")]
    columns = readable(data, [*_KEYS, *unread]) if unread else {}
    tables = {MAPPED: pa.table(columns)} if len(columns) > len(_KEYS) else {}
    labels = [(*key, label) for key, label in labels_of(data).items() if key[0] in read or key[0] in columns]
    if labels:
        tables[LABELS] = pa.table(list(map(list, zip(*labels, strict=True))), names=["variable", "code", "label"])
    if (originals := cells.original_ids()) is not None:
        tables[ORIGINAL_IDS] = originals
    return tables
