"""A chart, defined once as Vega-Lite, and drawn from that for a page, a brief, a file or a notebook."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path
from textwrap import wrap
from typing import Any

import vl_convert

from tbsql.errors import TbsqlError
from tbsql.files import write_file
from tbsql.loader.export import spreadsheet_safe

INK, SOFT, RULE, NAVY = "#1b2733", "#566474", "#dde2e8", "#14365a"
GAIN, LOSS, NEUTRAL = "#1f5c99", "#b4531a", "#9aa7b5"
SERIES = (GAIN, "#e08a1e", "#2a9d8f", "#8a5fb0", "#b5443c", "#6b7d2c", "#4aa3d8", "#7a5c45", "#d98cb3", "#c9b037")
FONT = "Liberation Sans, Arial, Helvetica, sans-serif"  # the first comes with vl-convert, and has Arial's widths

THEME: dict[str, Any] = {
    "font": FONT,
    "view": {"stroke": None},
    "axis": {"gridColor": RULE, "domain": False, "ticks": False, "labelPadding": 5, "labelLimit": 210}
    | {"labelColor": SOFT, "labelFontSize": 11, "titleColor": SOFT, "titleFontSize": 11, "titleFontWeight": "normal"},
    "legend": {"labelColor": INK, "labelFontSize": 11, "labelLimit": 420},
    "text": {"color": INK, "fontSize": 10.5},
    "title": {"color": NAVY, "anchor": "start", "subtitleColor": SOFT, "subtitleFontSize": 11, "offset": 12},
}

_CHARACTER = 5.6  # pixels, on average
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]")

Spec = dict[str, Any]
Record = Mapping[str, str | float | bool | None]


def printable(text: str) -> str:
    """Without the control characters that SVG and Word cannot hold."""
    return _NOT_IN_XML.sub(" ", text)


@dataclass(frozen=True)
class Drawing:
    """`data` are the figures that it shows. Hidden ones are neither there nor in the chart."""

    title: str
    unit: str
    marks: Spec  # Vega-Lite, without title or theme
    data: Sequence[Record]
    notes: Sequence[str] = ()  # caveats and footnotes, for a chart that stands alone

    def noting(self, notes: Sequence[str]) -> Drawing:
        return replace(self, notes=[*notes, *self.notes])

    def spec(self, titled: bool = True) -> Spec:
        """Vega-Lite, as `altair.Chart.from_dict` and vega-embed take it. A page gives the title itself."""
        key = THEME["legend"] | {"layout": {"top": {"anchor": "end"}}}  # Vega knows this, but Altair refuses it
        spec = {**self.marks, "config": THEME | {"legend": key}, "padding": 12 if titled else 2}
        if titled:
            width = int(self.marks.get("width", 560) / _CHARACTER)
            below = [line for text in (self.unit, *self.notes) for line in wrap(printable(text), width)]
            spec["title"] = {"text": wrap(printable(self.title), width * 3 // 4), "subtitle": below, "frame": "bounds"}
        return spec

    def svg(self, titled: bool = True) -> str:
        return str(vl_convert.vegalite_to_svg(self.spec(titled), allowed_base_urls=[]))

    def inline_svg(self) -> str:
        """For a page, where it takes the width that it is given."""
        return re.sub(r'<svg [^>]*?(viewBox="[^"]*")>', r"<svg \1>", self.svg(titled=False), count=1)

    def png(self, titled: bool = True, scale: float = 3) -> bytes:
        return bytes(vl_convert.svg_to_png(self.svg(titled), scale=scale))

    def csv(self) -> str:
        text = io.StringIO()
        writer = csv.writer(text, lineterminator="\n")
        rows: list[Iterable[object]] = [*self.data[:1], *(record.values() for record in self.data)]
        for row in rows:
            writer.writerow(spreadsheet_safe(cell) if isinstance(cell, str) else cell for cell in row)
        return text.getvalue()

    def save(self, path: str | PathLike[str]) -> Path:
        """Write the chart as .svg or .png, or its data as .csv."""
        file = Path(path)
        forms = {".svg": lambda: self.svg().encode(), ".png": self.png, ".csv": lambda: self.csv().encode()}
        if file.suffix.lower() not in forms:
            raise TbsqlError(f"A chart's file ends in .svg, .png or .csv, and {path} does not.")
        write_file(file, forms[file.suffix.lower()]())  # type: ignore[no-untyped-call]
        return file

    def _repr_svg_(self) -> str:
        return self.svg()


def legend(names: Sequence[str], colours: Sequence[str], width: int, symbol: str = "square") -> Spec:
    """The colour of the field `series`, with a key above the chart in as many columns as fit."""
    widths = [28 + _CHARACTER * len(name) for name in names]
    fitting = (n for n in range(len(names), 1, -1) if sum(max(widths[at::n]) for at in range(n)) <= width)
    key = {"orient": "top", "title": None, "columns": next(fitting, 1), "symbolType": symbol, "offset": 8}
    key |= {"labelLimit": width - 30, "columnPadding": 12, "symbolOpacity": 1}
    scale = {"domain": list(names), "range": list(colours)}
    return {"field": "series", "type": "nominal", "scale": scale, "legend": key if len(names) > 1 else None}


def gain_curves(points: Sequence[tuple[str, float, float]], along: str, unit: str, size: tuple[int, int]) -> Drawing:
    """What a reform gives each household at each value of an axis. `points` are a household, a value and a gain."""
    rows: list[Record] = [{"series": printable(name), "x": x, "gain": gain} for name, x, gain in points]
    names = list(dict.fromkeys(str(row["series"]) for row in rows))
    x = {"field": "x", "type": "quantitative", "title": along, "scale": {"nice": False}}
    y = {"field": "gain", "type": "quantitative", "title": None, "axis": {"tickCount": 5}}
    colour = legend(names, SERIES * (1 + len(names) // len(SERIES)), size[0], "stroke")
    # Each line is thinner than the one before, so that households that gain the same all stay in sight.
    steps = [5 - 3.8 * n / (len(names) - 1) for n in range(len(names))] if names[1:] else [2.5]
    widths = {"type": "ordinal", "domain": names, "range": steps}
    lines = {"x": x | {"axis": {"tickCount": 6, "grid": False}}, "y": y, "color": colour}
    lines["strokeWidth"] = {"field": "series", "type": "nominal", "scale": widths, "legend": None}
    layers = [
        {"mark": {"type": "rule", "color": INK}, "data": {"values": [{}]}, "encoding": {"y": {"datum": 0}}},
        {"mark": {"type": "line", "strokeJoin": "round"}, "data": {"values": rows}, "encoding": lines},
    ]
    data: list[Record] = [{"household": name, along: x, "gain": gain} for name, x, gain in points]
    return Drawing("Gain from the reform", unit, sized({"layer": layers}, *size), data)


def sized(marks: Spec, width: int, height: int) -> Spec:
    """The width is that of the whole chart, and the height that of its plot."""
    return {**marks, "width": width, "height": height, "autosize": {"type": "fit-x", "contains": "padding"}}
