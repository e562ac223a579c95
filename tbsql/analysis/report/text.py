"""A report for the terminal. It stays with the analyst, so it flags small cells and hides none."""

from collections.abc import Iterator, Sequence
from textwrap import wrap

from tbsql.analysis.report.document import Document
from tbsql.analysis.report.findings import Card
from tbsql.analysis.report.layout import Entry, Exhibit
from tbsql.analysis.report.numbers import aligned


def as_text(document: Document, full: bool) -> str:
    shown = [table for table in document.tables if full or table.is_key]
    blocks = ["\n".join([document.title, "=" * len(document.title), *document.cautions])]
    blocks += [_cards(name, cards) for name, cards in document.cards.items() if any(card.change for card in cards)]
    blocks += [_table(table) for table in shown]
    marks = [note for table in shown for note in document.footnotes(table) if note not in table.notes]
    blocks.append("\n".join(dict.fromkeys(marks)))
    for heading, facts in document.about.items():
        blocks.append("\n".join([heading, *aligned([[f"  {name}", text] for name, text in facts.items()], left=2)]))
    if left_out := len(document.tables) - len(shown):
        blocks.append(f"--full prints {left_out} more tables. --output FILE.xlsx or FILE.html writes them all.")
    return "\n\n".join(filter(None, blocks))


def _cards(name: str, cards: Sequence[Card]) -> str:
    rows = [[f"  {card.label}", " ".join(filter(None, _card_words(card)))] for card in cards]
    return "\n".join([name, *aligned(rows, left=2)])


def _card_words(card: Card) -> Iterator[str]:
    yield from (card.entry.text + ("*" if card.entry.flagged else ""), card.entry.margin_text, card.unit)
    if card.before:
        yield f"(from {card.before.text})"


def _table(table: Exhibit) -> str:
    margins = [max(len(row.entries[at].margin_text) for row in table.rows) for at in range(len(table.columns))]
    rows = [["  " * row.depth + _one_line(row.label), *map(_cell, row.entries, margins)] for row in table.rows]
    headings = _headings(table.columns)
    lines = aligned([*headings, *rows])
    lines.insert(len(headings), "-" * max(map(len, lines)))
    title = ". ".join(filter(None, [table.title, table.unit]))
    return "\n".join([title, *lines, *table.notes])


def _headings(columns: Sequence[str]) -> list[list[str]]:
    """Long headings take several lines, so that a table fits a terminal."""
    width = 12 if len(columns) > 4 else 24
    folded = [wrap(column, width, break_long_words=False, break_on_hyphens=False) for column in columns]
    height = max(map(len, folded))
    padded = [[""] * (height - len(lines)) + lines for lines in folded]
    return [["", *(f"{words} " for words in line)] for line in zip(*padded, strict=True)]


def _cell(entry: Entry, margin_width: int) -> str:
    margin = f"{entry.margin_text:>{margin_width}} " if margin_width else ""
    return entry.text + ("*" if entry.flagged else " ") + margin


def _one_line(text: str) -> str:
    return " ".join(text.split())
