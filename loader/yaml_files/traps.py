"""Where YAML's syntax and the policy language collide, say so in the modeller's terms."""

import re

import yaml

from tbsql.errors import Position, Problem

# A period or a footnote after a space, which YAML takes for the start of a comment.
LOST_SUFFIX = re.compile(r"[ \t]+#((?:[myqwdls]r?|c|\d+)(?![\w']))", re.IGNORECASE)

_VALUE = r"(?:^\s*-\s+|:\s+|[\[,]\s*)"
_SIGNS = (
    (_VALUE + r"!", 'A value that starts with ! is a tag in YAML. Put the condition in quotes: "!IsMarried".'),
    (r"^ *\t", "YAML is indented with spaces, and this line has a tab."),
    (_VALUE + r"\*", 'A value that starts with * is an alias in YAML. Put the pattern in quotes: "*_s".'),
    (_VALUE + r"@", 'Put a value that starts with @ in quotes: "@label".'),
    (r":\s+-\s*(#.*)?$", 'A lone minus starts a list in YAML. Put it in quotes: "-".'),
    (r":\s+\{[^:]*\}\s*[&|#]", "Put a condition in braces in quotes, or use round brackets."),
    (r"^[^{#]*:\s+[^\"'{\[].*:(\s|$)", "Put a value that holds a colon in quotes."),
)


def lost_suffix(value: str, suffix: str, position: Position) -> Problem:
    return Problem(
        "error",
        f"In `{value} #{suffix}`, YAML takes #{suffix} for a comment, because a space comes before it.",
        position,
        hint=f"Write {value}#{suffix}. If it is a comment, put a space after the #. Put words in quotes.",
    )


def tag(name: str, position: Position) -> Problem:
    return Problem(
        "error",
        f"YAML takes {name.replace('tag:yaml.org,2002:', '!!')} for a tag, because the value starts with !.",
        position,
        hint='Put the whole condition in quotes, as in "!IsMarried".',
    )


def split_at_comma(key: str, position: Position) -> Problem:
    return Problem(
        "error",
        f"`{key}` stands inside {{ }} with no value.",
        position,
        hint="A comma ends a value there, and a brace starts a mapping: put a value that has either in quotes, as in "
        '"max(a, b)" or "{dag > 17}". Decimals take a point, and a colon takes a space after it.',
    )


def syntax_error(error: yaml.YAMLError, text: str, file: str) -> Problem:
    lines = text.split("\n")
    if isinstance(error, yaml.reader.ReaderError):
        line = text.encode(errors="replace")[: error.position].count(b"\n") + 1
        return Problem("error", f"This is not a YAML text file: {error.reason}.", Position(file, line))
    marks = [mark.line for name in ("problem_mark", "context_mark") if (mark := getattr(error, name, None))] or [0]
    message = f"This is not valid YAML: {getattr(error, 'problem', error)}."
    suspects = [*marks, *range(marks[0] - 1, max(marks[-1], marks[0] - 20), -1)]
    for number in (number for number in suspects if number < len(lines)):
        if known := _diagnose(lines[number][:1000], message, Position(file, number + 1)):
            return known
    hint = "Check the indentation, and that every bracket and quote is closed."
    return Problem("error", message, Position(file, min(marks[0] + 1, len(lines))), hint=hint)


def _diagnose(line: str, message: str, position: Position) -> Problem | None:
    if line.lstrip().startswith("#"):
        return None
    unquoted = re.sub(r"\"[^\"]*\"|'[^']*'", '""', line)
    if (lost := LOST_SUFFIX.search(unquoted)) and (words := unquoted[: lost.start()].split()):
        return lost_suffix(words[-1], lost[1], position)
    hint = next((hint for sign, hint in _SIGNS if re.search(sign, unquoted)), "")
    return Problem("error", message, position, hint=hint) if hint else None
