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

    from tbsql.analysis.drawing import Drawing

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
        return self._findings([row for result in self.results for row in result.findings()])

    @cached_property
    def difference(self) -> pd.DataFrame:
        """At each value of the axes, disposable income `before` and `after` the reform, and the `gain`."""
        import pandas as pd

        before, after = self._pair
        return pd.DataFrame(after.gains(before))

    @cached_property
    def new_cliffs(self) -> pd.DataFrame:
        """The cliffs, and the ranges with a marginal rate above 100%, that the reform adds, moves or deepens."""
        before, after = self._pair
        return self._findings(list(after.new_findings(before)))

    @property
    def _pair(self) -> tuple[Budgets, Budgets]:
        if len(self.results) < 2:
            raise ModelError("There is no reform to compare with. Give reforms or constants.")
        return self.results[0], self.results[1]

    def _findings(self, rows: list[dict[str, Any]]) -> pd.DataFrame:
        import pandas as pd

        columns = ["system", "household", *(["x2"] if self.results[0].axes[1:] else []), *_FINDINGS]
        types = {name: "str" if name in ("system", "household", "kind", "cause") else "float" for name in columns}
        return pd.DataFrame(rows, columns=columns).astype(types)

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

    def drawings(self, width: int = 560) -> list[Drawing]:
        """The first household's budget constraint, its marginal rate and any reform's gain, as separate charts."""
        from tbsql.analysis.hypothetical.chart import drawings

        return drawings(self.results, width)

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
