"""The law fully indexed: every amount of money follows an index. Its gap to the law as it stands is fiscal drag."""

from dataclasses import replace

from tbsql.errors import Position, Problem
from tbsql.language import spine
from tbsql.language.amounts import parse_amount, with_money_scaled, worked_out
from tbsql.language.history import history_of, is_money, resolved, stated_in, with_index
from tbsql.language.reforms.uprating import growth
from tbsql.language.system import Indexed, Parameter, System

_HERE = Position("--index")
_LARGEST_AGE = 120


def fully_indexed(system: System, index: str, first: int) -> System:
    """After the year `first`, amounts rise with the index. Rates, and amounts that a law states, stay as they are."""

    def indexed(row: Parameter) -> Parameter:
        if not is_money(system, row):
            return row
        history = with_index(history_of(row), Indexed(first + 1, index, _HERE))
        if worked_out(row.value):
            return resolved(replace(row, history=history), system.year, system.indices)
        since = max(first, stated.year if (stated := stated_in(history, system.year)) else first)
        factor = growth(system, index, min(since, system.year), system.year, _HERE)
        return replace(row, value=with_money_scaled(row.value, factor), history=None)

    left = [
        f"{row.name} = {row.value}"
        for _, function in spine.running(system, "defconst", "schedcalc", "bencalc", "arithop")
        for row in spine.present(function)
        if not (is_money(system, row) or row.unit)
        and (amount := parse_amount(row.value))
        and amount.value > _LARGEST_AGE
    ]
    message = (
        f"These have no period, so they are not taken for money, and are not indexed: {', '.join(dict.fromkeys(left))}."
    )
    hint = "If one is money, give it a period, or a `unit` that names the currency."
    said = [Problem("warning", message, _HERE, hint=hint, caveat=True)] if left else []
    return replace(system, policies=spine.map_parameters(system.policies, indexed), warnings=(*system.warnings, *said))
