"""Whether a household's results can depend on the other households."""

from collections.abc import Iterable

from tbsql.compiler.ir.population import Tie
from tbsql.compiler.ir.values import Kind, Value
from tbsql.compiler.lower.model import Model


def ties_of(model: Model, values: Iterable[Value]) -> frozenset[Tie]:
    """What ties households together in these values. With no tie, each gives the same results in any company."""
    ties = frozenset(value.group.tie for value in values if value.kind is Kind.POPULATION)
    return ties - {"passes"} if "passes" in ties and not _counts_passes(model) else ties


def _counts_passes(model: Model) -> bool:
    """A household sits out the passes of a UnitLoop that only others need, but a constant can still count them."""
    reads, writes = model.usage.reads, model.usage.writes
    return any(
        name.startswith("loopcount_") or not reads[name].keys().isdisjoint(writes.get(name, ()))
        for name in reads.keys() & model.names.constants.keys()
    )
