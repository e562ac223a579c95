"""What a dated parameter is worth in a year: its latest stated value, raised by its index and rounded as laws do."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import groupby

from tbsql.errors import ModelError, Position, did_you_mean
from tbsql.language.amounts import Amount, has_money, parse_amount, worked_out
from tbsql.language.spine import is_set
from tbsql.language.system import History, Indexed, Parameter, Stated, System

Indices = Mapping[str, Mapping[int, float]]

ALWAYS = 0  # the year of a value or an index that has no start


@dataclass(frozen=True)
class Rise:
    """An amount of the year `start` follows one index to the year `end`."""

    index: str
    start: int
    end: int


def history_of(row: Parameter) -> History:
    """A parameter with no dates has always had its one value."""
    return row.history or History((Stated(ALWAYS, row.value, row.source, row.position),))


def stated_in(history: History, year: int) -> Stated | None:
    return next((stated for stated in reversed(history.values) if stated.year <= year), None)


def index_in(history: History, year: int) -> str:
    """The index by which the amount rises from the year before to this one, if any."""
    return next((rule.index for rule in reversed(history.indices) if rule.year <= year), "")


def rises(history: History, year: int) -> Iterator[Rise]:
    """The steps from the stated value to the year's. The amount is rounded after each."""
    stated = stated_in(history, year)
    if not (stated and history.indices and worked_out(stated.value)):  # a formula follows the constants that it names
        return
    first = max(stated.year + 1, history.indices[0].year)
    for index, group in groupby(range(first, year + 1), lambda one: index_in(history, one)):
        years = list(group)
        if index and history.chained:
            yield from (Rise(index, one - 1, one) for one in years)
        elif index:
            yield Rise(index, years[0] - 1, years[-1])


def value_in(row: Parameter, year: int, indices: Indices) -> str:
    """The text of a parameter in a year. Before its first value it is `n/a`."""
    history = history_of(row)
    stated, steps = stated_in(history, year), list(rises(history, year))
    amount = worked_out(stated.value) if stated and steps else None
    if not (stated and amount):
        return stated.value if stated else "n/a"
    for rise in steps:
        start, end = (_level(row, indices, rise.index, one - history.lag) for one in (rise.start, rise.end))
        amount = _rounded(amount.with_number(float(amount.number) * end / start), history, stated.step_scale)
    return str(amount)


def resolved(row: Parameter, year: int, indices: Indices) -> Parameter:
    """The row with the value of the year, and the source and line of the stated value that it comes from."""
    if not row.history:
        return row
    stated = stated_in(row.history, year) or row.history.values[0]
    return replace(row, value=value_in(row, year, indices), source=stated.source, position=stated.position)


def origin_of(row: Parameter, year: int) -> str:
    """In words, how a parameter came by its value in a year. One with no dates has nothing to say."""
    history = history_of(row)
    stated, steps = stated_in(history, year), list(rises(history, year))
    if not stated:
        return f"starts in {history.values[0].year}"
    first = max(stated.year + 1, history.indices[0].year) if history.indices else year + 1
    frozen = [one for one in range(first, year + 1) if not index_in(history, one)]
    start = f"{stated.value} of {stated.year}" if stated.year else stated.value
    indices = " then ".join(dict.fromkeys(rise.index for rise in steps))
    indices += f" with a lag of {history.lag}" if history.lag else ""
    indices += ", chained" if history.chained else ""
    said = [f"{start}, indexed by {indices}"] if steps else [f"set for {stated.year}"] if stated.year else []
    if frozen and frozen[0] > ALWAYS + 1:
        said.append(f"frozen in {frozen[0]}" + (f" to {frozen[-1]}" if frozen[1:] else ""))
    return ", ".join(said)


def is_money(system: System, row: Parameter) -> bool:
    """It has a period, the system indexes it, or its unit names the currency and it is no rate."""
    if has_money(row.value) or (row.history and any(rule.index for rule in row.history.indices)):
        return is_set(row)
    amount = parse_amount(row.value)
    is_currency = system.currency_label.lower() in re.findall(r"\w+", row.unit.lower())
    return bool(amount and not amount.suffix and is_currency)


def with_value(history: History, new: Stated) -> History:
    """The new value replaces all those from its year on."""
    return replace(history, values=(*(old for old in history.values if old.year < new.year), new))


def with_same_rounding(history: History, new: Stated, months: int) -> Stated:
    """A reform may restate an amount in another period. It is still rounded to the same sum of money."""
    old = stated_in(history, new.year) or history.values[0]
    before, after = worked_out(old.value), worked_out(new.value)
    if not (history.round_to and before and after):
        return new
    was, now = (one.with_number(1).monthly * (months if one.period else 1) for one in (before, after))
    return replace(new, step_scale=old.step_scale * was / now)


def with_index(history: History, new: Indexed) -> History:
    """The new index replaces all those from its year on."""
    return replace(history, indices=(*(old for old in history.indices if old.year < new.year), new))


def check_index(name: str, indices: Indices, position: Position) -> None:
    if name and name not in indices:
        hint = did_you_mean(name, indices) or f"Under `indices` the system has: {', '.join(indices) or 'none'}."
        if not re.fullmatch(r"\$\w+", name):
            hint += " For a freeze, write `none`. For any other rise, add a series under `indices`, with its `growth`."
        raise ModelError(f"There is no index {name}.", position, hint)


def _level(row: Parameter, indices: Indices, index: str, year: int) -> float:
    check_index(index, indices, row.position)
    series = indices[index]
    if series.get(year, 0) > 0:
        return series[year]
    hint = "Add the year, or say how the series goes on, as in `then: 2%`." if year > max(series, default=0) else ""
    raise ModelError(f"{row.name} follows {index}, which has no value above 0 for {year}.", row.position, hint)


def _rounded(amount: Amount, history: History, scale: float) -> Amount:
    step = parse_amount(history.round_to)
    if not step:
        return amount
    size = step.monthly / amount.with_number(1).monthly if step.suffix else step.value * scale
    steps = round(float(amount.number) / size, 8)  # 1000 * 1.03 must count as 1030, even when rounding down
    nearest = math.copysign(math.floor(abs(steps) + 0.5), steps)
    whole = {"nearest": nearest, "up": math.ceil(steps), "down": math.floor(steps)}[history.rounding]
    return amount.with_number(whole * size)
