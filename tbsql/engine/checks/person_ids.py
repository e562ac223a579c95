"""What only the whole population shows about person ids. Ids in rising order, the usual case, need no memory."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    import pyarrow as pa

Ids = NDArray[np.int64]


def shared_between_households(inputs: Iterable[pa.Table]) -> list[int]:
    """Return, in rising order, the person ids that occur in more than one household."""
    if _rise(_arrays(inputs, "idperson")):
        return []
    ids = np.concatenate(list(_arrays(inputs, "idperson")))
    ids.sort()
    if not (ids[1:] == ids[:-1]).any():
        return []
    ids, households = (np.concatenate(list(_arrays(inputs, column))) for column in ("idperson", "idhh"))
    order = np.argsort(ids, kind="stable")
    ids, households = ids[order], households[order]
    shared: list[int] = np.unique(ids[1:][(ids[1:] == ids[:-1]) & (households[1:] != households[:-1])]).tolist()
    return shared


def occur(wanted: Sequence[int], inputs: Iterable[pa.Table]) -> NDArray[np.bool_]:
    """Say for each id whether anyone has it."""
    distinct, places = np.unique(np.array(wanted, np.int64), return_inverse=True)
    found = np.zeros(len(distinct), np.bool_)
    for ids in _arrays(inputs, "idperson"):
        nearest = np.searchsorted(distinct, ids).clip(max=len(distinct) - 1)
        found[nearest[distinct[nearest] == ids]] = True
    return found[places]


def _rise(arrays: Iterable[Ids]) -> bool:
    last = None
    for ids in arrays:
        if (last is not None and ids[0] <= last) or (ids[1:] <= ids[:-1]).any():
            return False
        last = ids[-1]
    return True


def _arrays(inputs: Iterable[pa.Table], column: str) -> Iterator[Ids]:
    for piece in inputs:
        for chunk in piece[column].chunks if "idperson" in piece.column_names else ():
            if len(chunk):  # through the buffer, because to_numpy imports pandas
                yield np.frombuffer(chunk.buffers()[1], np.int64, len(chunk), chunk.offset * 8)
