"""Changes that are valid, but probably not what was meant. Each function returns what to say, or nothing."""

import re
from collections.abc import Mapping

from tbsql.language.amounts import Amount, parse_amount, worked_out
from tbsql.language.formulas import squeeze
from tbsql.language.series import Series

_PERIODS = {"y": "a year", "q": "a quarter", "w": "a week", "d": "a day", "l": "a working day", "s": "a working day"}
_JUMP = 9.5  # a misplaced decimal point is a factor of 10, and a mistaken period often one of 12


def are_alike(old: str, new: str) -> bool:
    """Whether two values are in the same period, or both percentages."""
    return len({(amount.suffix if amount else "") or "#m" for amount in map(parse_amount, (old, new))}) == 1


def in_new_value(name: str, old: str, new: str) -> str:
    was, now = worked_out(old), parse_amount(new)
    if not (was and now and now.number):
        return ""
    if squeeze(new).startswith("+") or (now.suffix == "%" and was.period):
        sign = "-" if now.number < 0 else "+"
        meant = f"{name} * (1 {sign} {str(now).lstrip('-')})" if now.suffix == "%" != was.suffix else f"{name} + {now}"
        said = f"It is now {new} itself, not that much more or less. For a change, write {meant}."
    else:
        said = _lost_suffix(was, now) or _jump(was, now)
    return f"{name} was {old}. {said}" if said else ""


def in_relative_change(name: str, old: str, formula: str) -> str:
    """Look at a formula that adds one amount to the constant, or multiplies it by one."""
    found = re.fullmatch(rf"{re.escape(name)}([-+*])(.+)|(.+)([+*]){re.escape(name)}", squeeze(formula))
    was, step = worked_out(old), parse_amount(found[2] or found[3]) if found else None
    if not (found and was and step and step.number):
        return ""
    sign = found[1] or found[4]
    if sign == "*":
        said = f"That leaves {step} of it. For a rise, write {name} * (1 + {step})." if _is_small_share(step) else ""
    elif step.suffix == "%" and was.suffix != "%" and (was.period or abs(was.value) > 1):
        said = f"{step} is the number {step.value:g}, not a share of it. For that, write {name} * (1 {sign} {step})."
    elif was.suffix == "%" and not step.suffix and abs(step.value) >= 0.5:
        said = f"{step} counts as {step.value:.0%}. For percentage points, write {step}%."
    else:
        said = _lost_suffix(was, step)
    return f"{name} was {old}. {said}" if said else ""


def in_levels(series: Series, old: Mapping[int, float]) -> str:
    """A rate or a factor in the place of a level is far from the old levels next to it."""
    kept = {year: level for year, level in old.items() if year not in series.levels and level > 0}
    for year, level in series.levels.items() if kept else ():
        usual = old.get(year) or kept.get(year - 1)
        if usual and not 0.5 < level / usual < 2:
            hint = "An index takes levels. For a rate, write `growth:` in a reform file."
            return f"{series.name} is now {level:g} in {year}, but its level was about {usual:g}. {hint}"
    return ""


def _is_small_share(step: Amount) -> bool:
    return step.suffix == "%" and 0 < step.number <= 20


def _lost_suffix(was: Amount, now: Amount) -> str:
    """A bare number after one with a period or a per cent sign means something else."""
    if now.suffix:
        return ""
    if period := _PERIODS.get(was.period[1:2]):
        return f"{now} has no period, so it counts as {now} a month. For {now} {period}, write {now}{was.suffix}."
    if (was.suffix == "%" and now.number > 1) or (was.suffix == "%" and now.number == 1 and was.number < 10):
        return f"{now} counts as {now.value:.0%}. For {now} per cent, write {now}%."
    return ""


def _jump(was: Amount, now: Amount) -> str:
    """A fraction that becomes a percentage's number, or the other way round; or an amount in the wrong period."""
    if not was.number:
        return ""
    ratio = now.monthly / was.monthly
    if not (was.suffix or now.suffix) and 0 < was.value < 1 < now.value and ratio > 30:
        return f"{now} counts as {now.value:.0%}. For {now} per cent, write {now}%."
    if was.suffix == now.suffix == "%" and 0 < ratio < 1 / 30:
        return f"{now} is the number {now.value:g}. For {now.number:.0%}, leave out the per cent sign."
    is_other_period = was.period and now.period and was.period != now.period
    if is_other_period and ratio > 0 and not 1 / _JUMP < ratio < _JUMP and 0.5 < now.value / was.value < 2:
        return f"{now} is {ratio:.3g} times as much. To keep the period, write {now.number}{was.suffix}."
    return ""
