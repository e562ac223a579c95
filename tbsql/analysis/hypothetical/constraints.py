"""What `tbsql.households` returns."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, cast

from tbsql.analysis.hypothetical.budget import Budgets
from tbsql.errors import ModelError, Problem

if TYPE_CHECKING:
    import altair as alt
    import pandas as pd

_FINDINGS = ("kind", "start", "end", "change", "marginal_rate", "recovered_at", "cause")
_TIED = Problem(
    "warning",
    "The system uses totals or draws. Totals are over these households, each point has draws of its own, "
    "and jumps are not looked for.",
    caveat=True,
)
_DRAWN = Problem(
    "warning",
    "The system uses keyed draws, as for take-up. These curves show one outcome of them, the same at every point.",
    hint="Give a take-up rate of 100% to see what the households are entitled to.",
    caveat=True,
)


@dataclass(frozen=True)
class BudgetConstraints:
    """A system's budget constraints, after those of its baseline if there is a reform."""

    results: tuple[Budgets, ...]

    @cached_property
    def table(self) -> pd.DataFrame:
        """Disposable income, its parts and the marginal rate at each value of the axes, `x` and `x2`."""
        import pandas as pd

        table = pd.DataFrame([row for result in self.results for row in result.rows()])
        return table.fillna({name: 0.0 for result in self.results for name in result.parts})

    @cached_property
    def cliffs(self) -> pd.DataFrame:
        """Each jump in disposable income, and each range in which the marginal rate is above 100%."""
        import pandas as pd

        columns = ["system", "household", *["x2"] * (len(self.results[0].axes) - 1), *_FINDINGS]
        table = pd.DataFrame([row for result in self.results for row in result.findings()], columns=columns)
        return table.astype(
            {name: "str" if name in ("system", "household", "kind", "cause") else float for name in columns}
        )

    @property
    def problems(self) -> list[Problem]:
        benches = [result.bench for result in self.results]
        said = [problem for bench in benches for problem in bench.problems]
        if any(bench.is_interdependent for bench in benches):
            said.append(_TIED)
        elif any(bench.draws for bench in benches):
            said.append(_DRAWN)
        return list(dict.fromkeys(said))

    def chart(self) -> alt.ConcatChart:
        from tbsql.analysis.hypothetical.chart import chart

        return chart(self.results)

    def save(self, path: str | PathLike[str]) -> None:
        """Write the chart as PNG, SVG or HTML, by the file's extension. The page needs no network."""
        kind = chart_format(path)
        how: dict[str, Any] = {"png": {"scale_factor": 2}, "html": {"inline": True, "json_kwds": {"cls": _InScript}}}
        self.chart().save(Path(path), format=kind, **how.get(kind, {}))


class _InScript(json.JSONEncoder):
    """A page holds its chart in a script element, which a `</script>` in a user's text would end."""

    def encode(self, o: Any) -> str:
        return super().encode(o).replace("<", "\\u003c")


def chart_format(path: str | PathLike[str]) -> Literal["png", "svg", "html"]:
    """The format in which `BudgetConstraints.save` would write this file."""
    kind = Path(path).suffix.lower().removeprefix(".")
    if kind not in ("png", "svg", "html"):
        raise ModelError(f"A chart's file ends in .png, .svg or .html, and {path} does not.")
    return cast(Literal["png", "svg", "html"], kind)
