"""Changes that are valid, but probably not what was meant. Each function returns what to say, or nothing."""

import re
from collections.abc import Mapping

from tbsql.language.amounts import Amount, parse_amount, worked_out
from tbsql.language.formulas import PERIOD_WORDS, squeeze
from tbsql.language.series import Series

_JUMP = 9.5  # a misplaced decimal point is a factor of 10, and a mistaken period often one of 12
_LEAP = 15  # a change beyond this is meant, as when a ceiling is lifted out of reach


def are_alike(old: str, new: str) -> bool:
    """Whether two values are in the same period, or both percentages."""
    return len({(amount.suffix if amount else "") or "#m" for amount in map(parse_amount, (old, new))}) == 1


def in_new_value(name: str, old: str, new: str, months: int = 1) -> str:
    """`months` is the period of the system's bare numbers."""
    is_bare = not re.search("[#%]", new)  # then `12000 + 1000` has lost its suffix just as `13000` has
    was, now = worked_out(old), worked_out(new) if is_bare else parse_amount(new)
    if not (was and now and now.number):
        return ""
    if squeeze(new).startswith("+") or (now.suffix == "%" and was.period):
        sign = "-" if now.number < 0 else "+"
        meant = f"{name} * (1 {sign} {str(now).lstrip('-')})" if now.suffix == "%" != was.suffix else f"{name} + {now}"
        said = f"It is now {new} itself, not that much more or less. For a change, write {meant}."
    else:
        said = _lost_suffix(was, now) or _other_scale(was, now) or _jump(was, now, months)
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
    if was.period[1:2] != "m" and (period := PERIOD_WORDS.get(was.period[1:2])):
        return f"{now} has no period, so it counts as {now} a month. For {now} {period}, write {now}{was.suffix}."
    if (was.suffix == "%" and now.number > 1) or (was.suffix == "%" and now.number == 1 and was.number < 10):
        return f"{now} counts as {now.value:.0%}. For {now} per cent, write {now}%."
    return ""


def _other_scale(was: Amount, now: Amount) -> str:
    """A fraction that becomes a percentage's number, or the other way round."""
    ratio = now.value / was.value if was.value else 0
    if not (was.suffix or now.suffix) and 0 < was.value < 1 < now.value and ratio > 30:
        return f"{now} counts as {now.value:.0%}. For {now} per cent, write {now}%."
    if was.suffix == now.suffix == "%" and 0 < ratio < 1 / 30:
        return f"{now} is the number {now.value:g}. For {now.number:.0%}, leave out the per cent sign."
    return ""


def _jump(was: Amount, now: Amount, months: int) -> str:
    """An amount of money in the wrong period, or with a digit too many or too few."""
    is_money = was.period or (not was.suffix and was.value >= 100)
    if not is_money or now.suffix == "%" or was.value * now.value <= 0:
        return ""
    before, after = (one.monthly if one.period else one.value / months for one in (was, now))
    factor, said = max(after / before, before / after), f"{now} is {after / before:.3g} times as much."
    if factor >= _JUMP and 0.5 < now.value / was.value < 2:
        return f"{said} To keep the period, write {now.number}{was.suffix}."
    return f"{said} Is it the amount for another period, or is a digit wrong?" if _JUMP <= factor <= _LEAP else ""
