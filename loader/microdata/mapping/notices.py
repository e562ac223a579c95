"""What a mapping lets pass, but its user should know."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from tbsql.errors import Problem
from tbsql.language.variables import IDS, LINKS
from tbsql.loader.microdata.labels import DWARFS_ALL, LOOKS_MISSING, looks_like_a_missing_code
from tbsql.loader.microdata.mapping.recipes import Recipe
from tbsql.loader.microdata.mapping.workspace import Database
from tbsql.templates import macro

_SILC_NET = re.compile(r"[ph]y[0-9]{3}n")
_NET_AMOUNTS = "these are EU-SILC's net amounts"
_RARE = 0.001  # of the rows


def about_rules(recipes: Collection[Recipe], columns: Collection[str]) -> Iterator[Problem]:
    parts = [part for recipe in recipes for part in recipe.parts]
    yield from _net_incomes(parts)
    if not any(link in columns for link in LINKS):
        message = (
            "The data have no family links (idpartner, idmother, idfather), so every adult counts as single and "
            "no child has a parent. They cannot support results for couples' taxes or for family benefits."
        )
        yield Problem("warning", message, caveat=True)
    if weekly := [part.column for part in parts if part.rule.per == "week"]:
        message = (
            f"`per: week` gives {', '.join(dict.fromkeys(weekly))} 52 weeks a year, but a system's #w has 365 / 7, "
            "which is 0.27% more. So pay of 100 a week falls short of a limit of 100#w."
        )
        yield Problem("warning", message, hint="Write `per: w` to agree with #w, or `per: 52` to keep 52 weeks.")


def _net_incomes(recipes: Sequence[Recipe]) -> Iterator[Problem]:
    if net := {name: None for recipe in recipes for name in recipe.sources if _SILC_NET.fullmatch(name)}:
        named = ", ".join([*list(net)[:3], "..."] if len(net) > 3 else net)
        message = (
            f"{named}: {_NET_AMOUNTS}, but a system takes incomes as gross. "
            "They are taxed again, so taxes, means tests and disposable incomes are wrong."
        )
        hint = "Use the gross variables, or find gross incomes with `tbsql gross`."
        yield Problem("warning", message, hint=hint, caveat=True)


def once_gross(problem: Problem, solved: Sequence[str]) -> Problem:
    """What is left of the caveat about net amounts when some of them have been made gross."""
    if _NET_AMOUNTS not in problem.message:
        return problem
    message = f"The survey's amounts are net. Gross ones were found for {', '.join(solved)}; others are taxed again."
    return replace(problem, message=message, hint="")


def about_sources(database: Database, recipes: Sequence[Recipe], coded: Collection[str]) -> Iterator[Problem]:
    """Look at the columns that rules read, before a rule's arithmetic disguises what they hold."""
    read = [(part, source) for recipe in recipes for part in recipe.parts for source in part.sources]
    if not read:
        return
    rows, *profiles = database.row(macro("mapping/survey.profiles")(read, coded))
    for (part, source), (is_empty, lowest, highest) in zip(read, profiles, strict=True):
        if is_empty and not (part.rule.fill and part.fallbacks):
            hint = "Does the survey hold it under another name?"
            yield Problem("warning", f"{source} is blank in every row.", hint=hint)
        if part.column not in IDS and part.rule.recode is None:
            ends = [end for end, limit in ((lowest, part.rule.min), (highest, part.rule.max)) if limit is None]
            for code in filter(looks_like_a_missing_code, filter(None, ends)):
                is_labelled = source == part.sources[0] and code in part.labels  # and so pointed out as it was read
                if abs(code) >= DWARFS_ALL or not is_labelled:
                    yield from _missing_code(database, part.column, source, code, rows)


def _missing_code(database: Database, column: str, source: str, code: float, rows: int) -> Iterator[Problem]:
    """A rare 99999 is more likely a real or a top-coded amount."""
    cases = database.find("survey", f"{macro('mapping/cells.number')(source)} = {code}", "0")
    is_huge = abs(code) >= DWARFS_ALL
    if cases and (is_huge or code < 0 or cases.rows > _RARE * rows):
        message = f"{source} holds {code:.0f}, which {LOOKS_MISSING} value, in {cases.counted}."
        hint = f"If so, add `missing: {code:.0f}` to the rule for {column}."
        yield Problem("warning", message, hint=hint, caveat=is_huge)


def about_fallbacks(database: Database, recipes: Sequence[Recipe]) -> Iterator[Problem]:
    """A column that exists but is blank must not hide that a later alternative has the values."""
    taken = []
    for part in (part for recipe in recipes for part in recipe.parts):
        for place, fallback in enumerate(part.fallbacks):
            if cases := database.find("survey", macro("mapping/columns.falls_back")(part, place), "0"):
                found = f"{part.describe()} is blank in {cases.counted} in which {fallback.describe()} has a value"
                if not part.rule.fill:
                    hint = "To take it there, add `fill_blanks: yes` to the mapping."
                    yield Problem("warning", f"{found}, and {part.column} ignores that.", hint=hint, caveat=True)
                    continue
                yield Problem("warning", f"{found}, so {part.column} is made from that.")
                taken.append(fallback)
    yield from _net_incomes(taken)


def about_family(database: Database) -> Iterator[Problem]:
    for condition, what, is_caveat in (
        ("heads = 0", "no head, so their members get no family links", True),
        ("partners > 1", "several partners of the head, of whom only the first is linked", False),
        ("others > 0", "members in a relationship that `family` does not list, who get no links", False),
    ):
        if cases := database.find("households", condition, "idhh"):
            message = f"{cases.rows:,} of the households have {what} (idhh {cases})."
            yield Problem("warning", message, caveat=is_caveat)
