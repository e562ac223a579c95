"""Lays out SQL: each CASE on several lines, and a long line broken at its weakest operators."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from textwrap import wrap

from tbsql.compiler.emit.readable.spelling import TOKEN

WIDTH = 120
STEP = "    "
_SPACED_TOKEN = re.compile(rf"\s*(?:--.*|{TOKEN.pattern})")
_CLOSERS = {"(": ")", "CASE": "END"}
_BREAK_BEFORE = (
    ("JOIN", "UNION"),
    ("OR",),
    ("AND",),
    ("=", "<>", "<", "<=", ">", ">="),
    ("+", "-"),
    ("*", "/"),
)


@dataclass(frozen=True)
class _Group:
    """Brackets or a CASE, with what is inside. Each token keeps the space before it."""

    opener: str
    parts: list["_Part"]
    closer: str


_Part = str | _Group


def laid_out(sql: str) -> str:
    return "\n".join(piece for line in sql.split("\n") for piece in _line(line))


def _line(line: str) -> list[str]:
    text = line.lstrip()
    indent = line[: len(line) - len(text)]
    if text.startswith("--") and len(line) > WIDTH:
        return wrap(text[3:], WIDTH, initial_indent=f"{indent}-- ", subsequent_indent=f"{indent}-- ")
    if text.startswith("--") or (len(line) <= WIDTH and "CASE" not in text):
        return [line]
    tokens = _SPACED_TOKEN.findall(text)
    if tokens[-1].lstrip().startswith("--"):
        return _line(indent + tokens.pop().lstrip()) + _line(indent + "".join(tokens))
    return _lines(_parsed(tokens), indent, " " * len("SELECT ") if text.startswith("SELECT ") else STEP)


def _parsed(tokens: Sequence[str]) -> list[_Part]:
    """A bracket that opens or closes on another line stays a plain token."""
    open_groups: list[list[_Part]] = [[]]
    for token in tokens:
        if token.strip() in _CLOSERS:
            open_groups.append([token])
        elif len(open_groups) > 1 and token.strip() == _CLOSERS[opener := _word(open_groups[-1][0])]:
            first, *inside = open_groups.pop()
            open_groups[-1].append(_Group(str(first), _unnested(inside) if opener == "CASE" else inside, token))
        else:
            open_groups[-1].append(token)
    return [part for group in open_groups for part in group]


def _unnested(clauses: list[_Part]) -> list[_Part]:
    """ELSE CASE WHEN ... END is just more WHENs."""
    *earlier, word, last = clauses
    is_nested = _word(word) == "ELSE" and isinstance(last, _Group) and _word(last.opener) == "CASE"
    return [*earlier, *last.parts] if is_nested and isinstance(last, _Group) else clauses


def _word(part: _Part) -> str:
    return part.strip() if isinstance(part, str) else ""


def _flat(parts: Sequence[_Part]) -> str:
    return "".join(part if isinstance(part, str) else part.opener + _flat(part.parts) + part.closer for part in parts)


def _has_case(part: _Part) -> bool:
    return isinstance(part, _Group) and (_word(part.opener) == "CASE" or any(map(_has_case, part.parts)))


def _fits(parts: Sequence[_Part], indent: str) -> bool:
    return len(indent + _flat(parts).lstrip()) <= WIDTH and not any(map(_has_case, parts))


def _lines(parts: Sequence[_Part], indent: str, hang: str = STEP) -> list[str]:
    """`hang` indents the lines after the first."""
    if _fits(parts, indent):
        return [indent + _flat(parts).lstrip()]
    if len(items := list(_split(parts, after=","))) > 1:
        return _filled(items, indent, hang)
    for operators in _BREAK_BEFORE:
        terms, has_case = list(_split(parts, before=operators)), any(map(_has_case, parts))
        if len(terms) > 1 and not (has_case and "=" in operators):
            return (_filled if len(terms) > 4 and not has_case else _stacked)(terms, indent, hang)
    groups = [index for index, part in enumerate(parts) if isinstance(part, _Group)]
    if not groups:
        return _long_text(_flat(parts).lstrip(), indent)
    return _opened(parts, max(groups, key=lambda at: (_has_case(parts[at]), len(_flat([parts[at]])))), indent)


def _split(parts: Sequence[_Part], before: Sequence[str] = (), after: str | None = None) -> Iterator[list[_Part]]:
    piece: list[_Part] = []
    for index, part in enumerate(parts):
        is_sign = _word(part) == "-" and not _flat(parts[index + 1 : index + 2]).startswith(" ")
        if piece and _word(part) in before and not is_sign and _word(piece[-1]) not in ("LEFT", "SELECT"):
            yield piece
            piece = []
        piece.append(part)
        if _word(part) == after:
            yield piece
            piece = []
    if piece:
        yield piece


def _stacked(pieces: Sequence[Sequence[_Part]], indent: str, hang: str) -> list[str]:
    return [line for at, piece in enumerate(pieces) for line in _lines(piece, indent + hang if at else indent)]


def _filled(pieces: Sequence[list[_Part]], indent: str, hang: str) -> list[str]:
    """As many as fit go on each line."""
    rows = [pieces[0]]
    for piece in pieces[1:]:
        if _fits(rows[-1] + piece, indent + hang):
            rows[-1] = rows[-1] + piece
        else:
            rows.append(piece)
    return _stacked(rows, indent, hang)


def _opened(parts: Sequence[_Part], at: int, indent: str) -> list[str]:
    group = parts[at]
    assert isinstance(group, _Group)
    if _word(group.opener) == "CASE":
        clauses = _split(group.parts, before=("WHEN", "ELSE"))
        inside = [line for clause in clauses for line in _clause(clause, indent + STEP)]
    else:
        inside = _lines(group.parts, indent + STEP, hang="")
    return [*_lines([*parts[:at], group.opener], indent), *inside, *_lines([group.closer, *parts[at + 1 :]], indent)]


def _clause(clause: list[_Part], indent: str) -> list[str]:
    halves = list(_split(clause, before=("THEN",)))
    return _lines(clause, indent) if _fits(clause, indent) else _stacked(halves, indent, STEP)


def _long_text(line: str, indent: str) -> list[str]:
    """A list of numbers may have line breaks inside it. Any other text is cut into pieces that || joins."""
    found = re.search(r"'(?:[^']|''){40,}'", line)
    if found is None:
        return [indent + line]
    before, text, after = line[: found.start()], found[0], line[found.end() :]
    room = max(40, WIDTH - len(indent + before + after) - 10)
    if re.fullmatch(r"'\[[-+\w.,\[\]]*'", text):
        pieces = re.findall(rf".{{1,{room}}}(?:,|$)", text)
    else:
        words = wrap(text[1:-1], room, drop_whitespace=False, break_long_words=False, expand_tabs=False)
        pieces = [f"{STEP + '|| ' if at else ''}'{piece}'" for at, piece in enumerate(words)]
    return (indent + before + f"\n{indent}".join(pieces) + after).split("\n")
