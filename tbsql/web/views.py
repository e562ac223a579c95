"""From the app's answers to HTML: the templates in templates/web, and the little that they cannot work out."""

import math
import re
from collections.abc import Sequence
from pathlib import PurePath
from typing import NamedTuple
from urllib.parse import quote, urlencode

from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name

import tbsql
from tbsql.templates import render
from tbsql.web.editing import Change
from tbsql.web.remarks import discreet
from tbsql.web.shapes import Parameter

_PERIODS = {"#m": "a month", "#y": "a year", "#w": "a week", "#q": "a quarter", "#d": "a day", "%": "%"}
_AMOUNT = re.compile(r"(-?[0-9]+\.?[0-9]*)(%|#[mywqd]|)")


def html(template: str, /, **values: object) -> str:
    helpers = {"draw": tbsql.draw, "discreet": discreet, "typed": typed, "slider": slider, "coloured": coloured}
    return render(f"web/{template}.html", **helpers, source_link=source_link, quote=quote, **values)


class Typed(NamedTuple):
    """A value as its field shows it: the number, with its period or per cent sign in words beside it."""

    text: str
    suffix: str  # that a number typed in its place gets
    words: str

    @property
    def is_amount(self) -> bool:
        return bool(_AMOUNT.fullmatch(self.text))

    def __str__(self) -> str:
        return self.text + ("" if self.words in ("", "%") else " ") + self.words


def typed(value: str) -> Typed:
    found = _AMOUNT.fullmatch(value.strip())
    return Typed(found[1], found[2], _PERIODS.get(found[2], "")) if found else Typed(value, "", "")


class Slider(NamedTuple):
    least: float
    most: float
    step: float
    at: float


def slider(parameter: Parameter, change: Change | None) -> Slider | None:
    """From nothing to twice the baseline's value, in round steps. A formula has none."""
    now, number = typed(change.value if change else parameter.value), parameter.number
    if number is None or not now.is_amount or now.suffix != parameter.suffix:
        return None
    is_rate = parameter.suffix == "%" and abs(number) <= 100
    reach = min(100, max(2 * abs(number), 20)) if is_rate else 2 * abs(number) or 1000
    step = 10.0 ** math.floor(math.log10(reach / 50))
    step = max(step, 1) if number.is_integer() and abs(number) > 1 and not parameter.suffix else step
    return Slider(-reach if number < 0 else 0, 0 if number < 0 else reach, step, float(now.text))


def coloured(code: str, language: str) -> Sequence[Markup]:
    """Each line of YAML, XML or SQL, escaped and marked up."""
    marked = highlight(code, get_lexer_by_name(language, stripnl=False), HtmlFormatter(nowrap=True))
    return [Markup(line) for line in marked.removesuffix("\n").split("\n")]


def source_link(system: str, file: str, line: int | None = None) -> Markup:
    """`file` may end in its line, as in amounts.yaml:12."""
    if line is None and (found := re.fullmatch(r"(.*):([0-9]+)", file)):
        file, line = found[1], int(found[2])
    name = PurePath(file).name + (f":{line}" if line else "")
    if not (line and system):
        return Markup('<span class="place">{}</span>').format(name)
    address = f"/systems/{quote(system)}/source?{urlencode({'file': file, 'line': line})}#here"
    return Markup('<a class="place" href="{}">{}</a>').format(address, name)
