"""Jinja templates: one for each policy function, plus queries, stages, analyses and the report's page."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, select_autoescape

from tbsql.sql import literal, quote

ENVIRONMENT = Environment(
    loader=FileSystemLoader(Path(__file__).parent),
    undefined=StrictUndefined,
    autoescape=select_autoescape(["html.j2"], default_for_string=False),
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
ENVIRONMENT.filters |= {
    "identifier": quote,
    "string": lambda text: "NULL" if text is None else literal(str(text)),
    "comment": lambda words: " ".join(str(words).split()),
}


def render(file: str, /, **values: object) -> str:
    """Render a whole file, such as `store/view.sql`."""
    return ENVIRONMENT.get_template(f"{file}.j2").render(values)


@cache
def macro(path: str) -> Callable[..., str]:
    """A macro that gives SQL, named as `folder/file.macro`."""
    file, name = path.split(".")
    found: Callable[..., str] = getattr(ENVIRONMENT.get_template(f"{file}.sql.j2").module, name)
    return found
