"""The published tables' columns, which are a promise to every dashboard that reads them."""

from collections.abc import Mapping
from typing import TypeAlias

import pyarrow as pa

Columns: TypeAlias = Mapping[str, tuple[pa.DataType, str]]

TEXT, NUMBER, WHOLE = pa.string(), pa.float64(), pa.int32()

_RUN = {"run": (TEXT, "The run's name, as in runs.")}
_STAMPS = {
    "run_id": (TEXT, "The id in runs of the run that it was worked out from."),
    "caveats": (TEXT, "What undermines the figures, a sentence or two on each line. Show it beside them."),
}
_FLAGGED = {
    "flagged": (pa.bool_(), "True if it rests on few sampled households. Those on fewer still are not published.")
}
_WORDS = {
    "indicator_label": (TEXT, "The indicator in words."),
    "category_label": (TEXT, "The group in words."),
    "category_position": (WHOLE, "For sorting the groups of a breakdown."),
    "value_unit": (TEXT, "The unit of the value, such as fraction or money a year."),
}

# Publishing adds these to the columns of the database's own `indicators` and `runs`.
INDICATORS: Columns = {
    **_FLAGGED,
    "se": (NUMBER, "The standard error, if replicates were asked for."),
    "low": (NUMBER, "The lower end of the 95% interval."),
    "high": (NUMBER, "The upper end of the 95% interval."),
    "baseline": (TEXT, "The run whose weights, deciles and poverty line were used, if not this one's own."),
    "change": (NUMBER, "The value less the baseline's. For a rate it is a fraction, not points."),
    "change_se": (NUMBER, "The standard error of the change."),
    "change_low": (NUMBER, "The lower end of the change's 95% interval."),
    "change_high": (NUMBER, "The upper end of the change's 95% interval."),
    "relative_change": (NUMBER, "The change over the size of the baseline's value."),
    **_STAMPS,
    "variable_label": (TEXT, "The variable in words."),
    **_WORDS,
}
RUNS: Columns = {
    "baseline_id": (TEXT, "The id of the run that it was set against, if any."),
    "method": (TEXT, "How its indicators were worked out, as JSON."),
    "persons_table": (TEXT, "Where its person-level rows are, if they were asked for."),
    "published": (pa.timestamp("us"), "When it was published, in UTC."),
    "caveats": _STAMPS["caveats"],
    "reform": (TEXT, "The reform files and constants that set it apart, the same in every year. NULL if it has none."),
}
RUN_VARIABLES: Columns = {
    **_RUN,
    "variable": (TEXT, "The code in indicators.variable."),
    "label": (TEXT, "The variable in words, as the run's system has it."),
}
RESULTS: Columns = {
    **_RUN,
    "result": (TEXT, "What made it: scorecard, decomposition, sweep, solve, metr, metr_change or behaviour."),
    "year": (WHOLE, "The year whose law it is for."),
    "measure": (TEXT, "A measure of a package, total for all of it, a point of a sweep, or an empty text."),
    "indicator": (TEXT, "What is measured."),
    "variant": (TEXT, "An empty text for the plain figure; else its part, such as static, or its parameter."),
    "breakdown": (TEXT, "all, decile or earnings_fifth."),
    "category": (TEXT, "The group within the breakdown."),
    "value": (NUMBER, "The weighted figure. Rates and shares are fractions, and a cost is positive."),
    "households": (pa.int64(), "The sampled households that it rests on, if they were counted."),
    **_FLAGGED,
    "measure_label": (TEXT, "The measure in words."),
    **_WORDS,
    **_STAMPS,
}
PARAMETER_CHANGES: Columns = {
    **_RUN,
    "year": RESULTS["year"],
    "measure": (TEXT, "The measure, as in results."),
    "parameter": (TEXT, "The constant or parameter that it changes."),
    "before": (TEXT, "Its value under the baseline."),
    "after": (TEXT, "Its value with this measure alone."),
    "unit": (TEXT, "Its unit, as the system has it."),
}


def schema_of(about: str, columns: Columns) -> pa.Schema:
    fields = [pa.field(name, kind, metadata={"comment": comment}) for name, (kind, comment) in columns.items()]
    return pa.schema(fields, {"comment": about})
