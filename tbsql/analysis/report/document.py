"""A report's contents, in order: the same for the terminal, the workbook and the page."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from tbsql import __version__
from tbsql.analysis.report import behaviour, details, findings
from tbsql.analysis.report.findings import Card
from tbsql.analysis.report.layout import Exhibit, Row, Tabulator
from tbsql.analysis.statistics.figures import AFFECTED, Estimate, Key, value_of
from tbsql.analysis.statistics.study import Study, Subject
from tbsql.errors import Problem

SYNTHETIC = "These figures come from a synthetic population. They show how the rules work, and describe no country."

_SECTIONS = (
    ("Behavioural responses", behaviour.responses),
    ("Headline figures", findings.headline_figures),
    ("Income by decile", findings.by_decile),
    ("Chosen groups", findings.by_chosen_group),
    ("Top incomes and tax rates", findings.the_top),
    ("Winners and losers", findings.winners_and_losers),
    ("The make-up of income", findings.make_up),
    ("Poverty by group", findings.poverty_by_group),
    ("The budget", details.budget),
    ("Inequality", details.inequality),
    ("Chosen variables", details.variables),
    ("Distributions", details.distributions),
    ("Poverty in depth", details.poverty),
    ("Incomes by group", details.incomes),
    ("Gains and losses by group", details.gains),
    ("Taxes by group", details.taxes),
    ("Who is in each decile", details.composition),
)


class Section(NamedTuple):
    title: str
    tables: Sequence[Exhibit]


@dataclass(frozen=True)
class Document:
    title: str
    cautions: Sequence[str]  # to be read before any figure
    cards: Mapping[str, Sequence[Card]]  # for each run that has them
    sections: Sequence[Section]
    about: Mapping[str, Mapping[str, str]]  # under each run's name, and under Method
    notes: Sequence[str]
    flag_note: str
    hidden_note: str

    @property
    def card_notes(self) -> list[str]:
        entries = [card.entry for cards in self.cards.values() for card in cards]
        return self.footnotes(Exhibit("", "", "", (), [Row("", entries)]))

    @property
    def tables(self) -> list[Exhibit]:
        return [table for section in self.sections for table in section.tables]

    def footnotes(self, table: Exhibit) -> list[str]:
        entries = table.entries
        applying = {
            self.flag_note: any(entry.flagged for entry in entries),
            self.hidden_note: any(entry.hidden for entry in entries),
            "± gives the 95% interval.": any(entry.se for entry in entries),
        }
        return [*table.notes, *(note for note, applies in applying.items() if applies)]


def compose(study: Study, only: Collection[object] = ()) -> Document:
    """`only` has the builders of the sections that are wanted, if not all are."""
    t, choices = Tabulator(study), study.choices
    wanted = [(title, build) for title, build in _SECTIONS if not only or build in only]
    sections = [Section(title, [table for table in build(t) if table.rows]) for title, build in wanted]
    about = {
        subject.name: {**subject.source.about, "Sample": reworded(_sample(subject), study.household)}
        for subject in study.subjects
    }
    document = Document(
        choices.title or _title(study),
        list(cautions(study)),
        {subject.name: findings.cards(t, subject) for subject in study.reforms or study.subjects},
        [section for section in sections if section.tables],
        about | {"Method of this report": choices.in_words(bool(study.reforms)) | {"Software": f"tbsql {__version__}"}},
        [str(replace(problem, hint="")) for problem in study.problems if not problem.caveat],
        f"* Rests on fewer than {choices.flag_under} sampled households: use with care.",
        f"Hidden: rests on fewer than {choices.hide_under} sampled households, or would reveal a figure that does.",
    )
    return document if study.household == "household" else _renaming_households(document, study.household)


def _renaming_households(document: Document, unit: str) -> Document:
    """The report's own words only: the title, the cautions and what made the runs stay as they are."""

    def exhibit(table: Exhibit) -> Exhibit:
        rows = [row._replace(label=reworded(row.label, unit)) for row in table.rows]
        title, columns = reworded(table.title, unit), [reworded(column, unit) for column in table.columns]
        return replace(table, title=title, unit=reworded(table.unit, unit), columns=columns, rows=rows)

    cards = {name: [c._replace(label=reworded(c.label, unit)) for c in own] for name, own in document.cards.items()}
    return replace(
        document,
        cards=cards,
        sections=[Section(section.title, list(map(exhibit, section.tables))) for section in document.sections],
        flag_note=reworded(document.flag_note, unit),
        hidden_note=reworded(document.hidden_note, unit),
    )


def reworded(text: str, unit: str) -> str:
    """With a system's own word for a household, such as `tax unit`."""
    return text.replace("household", unit).replace("Household", unit.capitalize())


def cautions(study: Study, with_hints: bool = True) -> Iterator[str]:
    """What to read before any figure."""
    yield from dict.fromkeys(_in_words(study, caveat, with_hints) for caveat in study.caveats)
    if any(subject.source.synthetic for subject in study.subjects):
        yield SYNTHETIC
    if any(reform.behaviour for reform in study.reforms):
        yield behaviour.STATIC
    if study.choices.among:
        yield f"Only persons with {study.choices.among}, and their households, are counted."
    yield from (_few_affected(study, reform) for reform in study.reforms if _affects_few(study, reform))


def _in_words(study: Study, caveat: Problem, with_hint: bool) -> str:
    """A reader needs no file and line, but does need to know which of several runs is meant."""
    names = [subject.name for subject in study.subjects if caveat in subject.problems]
    is_clear = len(names) == len(study.subjects) or (len(study.reforms) == 1 and names == [study.reforms[0].name])
    words = f"{caveat.message} {caveat.hint}".strip() if with_hint else caveat.message
    return words if is_clear or not names else f"{', '.join(names)}: {words}"


def _affects_few(study: Study, reform: Subject) -> bool:
    affected = reform.figures.get(AFFECTED, Estimate())
    return affected.hidden or (bool(affected.value) and (affected.households or 0) < study.choices.flag_under)


def _few_affected(study: Study, reform: Subject) -> str:
    limit = max(study.choices.flag_under, study.choices.hide_under)
    return (
        f"{reform.name} changes the income of fewer than {limit} sampled households, so all its effects rest on those."
    )


def _title(study: Study) -> str:
    names = [subject.name for subject in study.reforms or study.subjects]
    listed = " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
    if study.reforms:
        return f"{listed} compared with {study.baseline.name}"
    return f"Incomes, taxes and benefits: {listed}"


def _sample(subject: Subject) -> str:
    key = Key("persons", "")
    persons = value_of(subject.figures, key)
    if persons is None:
        return "too small to show"
    return f"{subject.figures[key].households:,} households, standing for {persons:,.0f} persons"
