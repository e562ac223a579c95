"""A brief's contents, in order."""

import re
from collections.abc import Iterator
from dataclasses import replace

from tbsql import __version__
from tbsql.analysis.brief import distribution, work
from tbsql.analysis.brief.blocks import Band, Brief, Grid, KeyFigure, Line, Part
from tbsql.analysis.brief.changes import NEW_RULE, NOTHING, Edit
from tbsql.analysis.brief.distribution import footnotes
from tbsql.analysis.brief.evidence import Evidence, Measure
from tbsql.analysis.brief.finding import finding, joined, key_figures, money, net_cost
from tbsql.analysis.costing.scorecard import TOTAL, Cost
from tbsql.analysis.report.document import cautions, reworded
from tbsql.analysis.report.layout import Entry
from tbsql.analysis.report.numbers import Style
from tbsql.analysis.statistics.figures import Key
from tbsql.language.responses import ELASTICITIES

_MOST_EDITS = 4  # of one measure
_METHODS = {
    "shapley": "Where measures interact, each has its mean effect over all the orders in which they could come.",
    "stacked": "Each measure is costed on top of those above it.",
}
_PARTS = {"static": "Before responses", "behavioural": "Responses", "net_cost": "Net cost"}


def compose(e: Evidence) -> Brief:
    def worded(text: str) -> str:
        return reworded(text, e.study.household)

    parts = [_what_changes(e), _what_it_costs(e)]
    if not net_cost(e).hidden:
        effects = (distribution.who_gains(e), distribution.poverty_and_inequality(e), work.work_incentives(e))
        parts += [part._replace(text=worded(part.text)) for part in effects]
    parts.append(work.example_families(e))
    return Brief(
        e.title,
        _subject(e),
        e.description,
        _cautions(e),
        worded(finding(e)),
        [KeyFigure(*map(worded, figure)) for figure in key_figures(e)],
        [part for part in parts if part.bands],
        " ".join(_method(e)),
        e.command,
    )


def _subject(e: Evidence) -> str:
    """A country's code says little, and a description such as `Austria 1998: taxes and benefits` has its name."""
    named = re.match(rf"(\D{{3,30}}) {e.system.year}\b", e.system.description)
    is_code = len(e.system.country) <= 3
    country = (named[1] if named else e.system.name) if is_code else e.system.country
    years = e.scorecard.years
    return f"{country} · {' to '.join(map(str, sorted({years[0], years[-1]})))}"


def _cautions(e: Evidence) -> list[str]:
    """The scorecard repeats much of what its year's comparison says, with the years before it."""
    said = list(cautions(e.t.study, with_hints=False))
    known = {_without_figures(caution) for caution in said}
    others = (problem.message for problem in (*e.scorecard.problems, *e.work.problems) if problem.caveat)
    return [*dict.fromkeys(text for text in others if _without_figures(text) not in known), *said]


def _without_figures(message: str) -> str:
    return re.sub(r"^In \d{4}[^:]*: |[\d,]", "", message)


def _what_changes(e: Evidence) -> Part:
    starts = {measure.year for measure in e.measures if measure.edits and e.when}
    lines = [line for measure in e.measures for line in _edits(e, measure, is_dated=len(starts) > 1)]
    notes = [f"The changes start in {year}." for year in starts if len(starts) == 1]
    notes += [f"Amounts are in {e.t.currency}."] if e.t.currency and e.system.output_rate == 1 else []
    grid = Grid("", "", ["Measure", "What it changes", "From", "To"], [5.2, 6.6, 2.6, 2.6], lines, 2, notes)
    return Part("What changes", "", [Band([grid])])


def _edits(e: Evidence, measure: Measure, is_dated: bool) -> Iterator[Line]:
    description = "" if measure.description in (e.description, e.title) else measure.description
    edits = measure.edits
    if description and edits and all(edit[1:] == NEW_RULE for edit in edits):  # only its author can put it in words
        edits, description = [Edit(description, *NEW_RULE)], ""
    detail = description
    if is_dated and measure.edits:
        stop = "." if description and description[-1] not in ".!?" else ""
        detail = f"{description}{stop} From {measure.year}.".strip()
    idle = f"Nothing until {measure.start}" if measure.start > e.scorecard.years[-1] else "No change in the law"
    more = len(edits) - _MOST_EDITS
    shown = [*edits[: _MOST_EDITS - 1], (f"and {more + 1} more changes", "", "")] if more > 0 else edits
    for at, edit in enumerate(shown or [(idle, NOTHING, NOTHING)]):
        yield Line(["", *edit], "more") if at else Line([measure.label, *edit], "", detail)


def _what_it_costs(e: Evidence) -> Part:
    card, (style, size) = e.scorecard, _cost_style(e)
    columns, lines = (_by_year if e.when else _in_one_year)(e, style, bool(card.responses))
    unit = f"{card.currency} {size}".strip() if card.currency else f"{size.capitalize()}s" if size else "Amounts"
    unit += f", {card.prices or 'in cash'}" if e.when else " a year"
    cells = [cell for line in lines for cell in line.cells[1:]]
    notes = footnotes(e, is_flagged=any("*" in cell for cell in cells), is_hidden="hidden" in cells)
    widths = [3.4, *[1] * len(columns)] if e.when else [7, *[2.8] * len(columns)]
    grid = Grid("", f"{unit}. A yield is negative.", ["", *columns], widths, lines, notes=notes)
    return Part("What it costs", " ".join(_responses(e)), [Band([grid])])


def _cost_style(e: Evidence) -> tuple[Style, str]:
    """The largest figure has three or four digits."""
    card = e.scorecard
    totals = (card.total(name, part) for name in (*card.measures, TOTAL) for part in _PARTS)
    largest = max(map(abs, [*totals, *(row.net_cost for row in card.rows)]))
    sizes = ((1e9, "billion"), (1e6, "million"), (1e3, "thousand"))
    unit, word = next(((unit, word) for unit, word in sizes if largest >= 10 * unit), (1, ""))
    return Style(1 if word and largest < 1000 * unit else 0, unit), word


def _cell(entry: Entry, style: Style) -> str:
    return NOTHING if entry.value == 0 else replace(entry, style=style).text + ("*" if entry.flagged else "")


def _rows(e: Evidence, name: str) -> list[Cost]:
    return [row for row in e.scorecard.rows if row.measure == name]


def _named(e: Evidence) -> list[tuple[str, str]]:
    """A single measure is its own total."""
    return [(measure.name, measure.label) for measure in e.measures] if len(e.measures) > 1 else []


def _in_one_year(e: Evidence, style: Style, responds: bool) -> tuple[list[str], list[Line]]:
    parts = list(_PARTS) if responds else ["net_cost"]
    lines = [
        Line(
            [label, *(_cell(e.card.cost(_rows(e, name)[0], part), style) for part in parts)],
            "total" if name == TOTAL else "",
        )
        for name, label in (*_named(e), (TOTAL, "Total"))
    ]
    return [_PARTS[part] for part in parts], lines


def _by_year(e: Evidence, style: Style, responds: bool) -> tuple[list[str], list[Line]]:
    def line(label: str, name: str, part: str, kind: str = "") -> Line:
        entries = [e.card.cost(row, part) for row in _rows(e, name)]
        return Line([label, *(_cell(entry, style) for entry in (*entries, e.card.total(entries)))], kind)

    lines = [
        *(line(label, name, "net_cost") for name, label in _named(e)),
        line("Net cost", TOTAL, "net_cost", "total"),
    ]
    lines += [line(_PARTS[part], TOTAL, part, "part") for part in ("static", "behavioural") if responds]
    return [*map(str, e.scorecard.years), "Total"], lines


def _responses(e: Evidence) -> Iterator[str]:
    if not (own := e.scorecard.responses.get(e.system.year)):
        yield "Nobody is assumed to change how much they work or earn."
        return
    fewest = e.study.choices.hide_under
    if not (net_cost(e).hidden or 0 < own.households < fewest) and own.earnings:
        changes = [f"earnings {_moves(own.earnings_change / own.earnings)}{e.when}"]
        if abs(jobs := own.employment_change) >= 1:
            count = money(jobs, "", abs(jobs) / 5)
            changes.append(f"employment {'rises' if jobs > 0 else 'falls'} by about {count} people")
        yield f"As people respond, {', and '.join(changes)}."
    given = {one.assumption: one.value for one in e.scorecard.assumptions}
    elasticities = [f"{given[name]} ({name.replace('_', ' ')})" for name in ELASTICITIES if name in given]
    assumed = "assumed elasticities of" if elasticities[1:] else "an assumed elasticity of"
    yield f"This rests on {assumed} {joined(elasticities, 'and')}."
    if "source" in given:
        yield f"Source: {given['source'].removesuffix('.')}."


def _moves(share: float) -> str:
    if abs(share) < 0.00005:
        return "hardly change" if share else "do not change"
    return f"{'rise' if share > 0 else 'fall'} by {abs(share):.2%}"


def _how_people_respond(e: Evidence) -> Iterator[str]:
    own = e.scorecard.responses[e.system.year]
    given = {one.assumption: one.value for one in e.scorecard.assumptions}
    if "step" in given:
        yield f"Responses follow the tax on a rise of {given['step']} in earnings."
    if "cap" in given:
        is_few = 0 < own.households_at_cap < e.study.choices.hide_under
        count = "a few" if is_few else f"about {money(own.at_cap, '', own.at_cap / 5)}" if own.at_cap else "no"
        yield f"Tax rates are capped at {given['cap']}, which affects {count} earners."
    if "entrants" in given:
        yield f"Those who enter work are {given['entrants']}."
    if given.get("out_of_work", "nothing") != "nothing":
        yield f"Out of work, {given['out_of_work']}."


def _method(e: Evidence) -> Iterator[str]:
    source, choices = e.study.baseline.source, e.study.choices
    sample = e.t.study.baseline.figures.get(Key("persons", ""))
    data = "a synthetic population" if source.synthetic else re.split(r"[/\\]", source.data)[-1]
    size = f", a sample of {sample.households:,} {e.study.household}s" if sample and sample.households else ""
    yield f"tbsql {__version__} applied the rules of the system “{e.system.name}”,"
    yield f"with and without the {e.noun}, to {data}{size}."
    if source.income_year not in (None, e.system.year):
        yield f"The data's incomes are of {source.income_year}."
    yield "Income is after taxes and benefits, and is adjusted for household size by the modified OECD scale."
    if len(e.measures) > 1:
        yield _METHODS[e.scorecard.method]
    if e.scorecard.responses:
        yield from _how_people_respond(e)
    if choices.replicates:
        yield f"Intervals (95%, from {choices.replicates} bootstrap replicates) cover sampling error only,"
        yield f"and not errors in the data{', the elasticities' if e.scorecard.responses else ''} or the rules."
