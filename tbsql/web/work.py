"""Each question that the app answers, as a call of tbsql's own functions. The API and the pages share these."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from functools import lru_cache
from typing import Any, cast
from weakref import ref

import tbsql
from tbsql.web import shapes
from tbsql.web.editing import Change, Draft
from tbsql.web.remarks import Refused, discreet, on_the_reform
from tbsql.web.served import Served, Shelf, records, reforms_of

MOST_MEASURES, MOST_YEARS = 12, 15
MOST_SHARED = 4  # measures that get Shapley values, which take a run for each combination. More are stacked.
BALANCING = "balancing"  # the measure that holds a value that was solved for

_ENGINE = ("threads", "memory_limit")
_BUDGET_STEPS = 200
_DEPTH = 3  # of an explanation, in functions


def headline(served: Served, case: shapes.Case) -> tbsql.Headline:
    return served.held.headline(reforms_of(case), year=case.year, switches=case.switches)


def figures(served: Served, case: shapes.Case) -> shapes.Figures:
    found, law = headline(served, case), served.law(case)
    return shapes.Figures(
        year=law.year,
        currency=law.currency_label,
        net_cost=found.net_cost,
        gains=found.gains,
        winners=found.winners,
        losers=found.losers,
        poverty_rate=shapes.Pair(before=found.poverty_rate[0], after=found.poverty_rate[1]),
        gini=shapes.Pair(before=found.gini[0], after=found.gini[1]),
        caveats=caveats_of(found.document()),
        problems=on_the_reform(found.problems),
    )


def caveats_of(document: tbsql.Document) -> list[str]:
    return list(map(discreet, document.cautions))


def tables(document: tbsql.Document) -> shapes.Tables:
    shown = [
        shapes.Table(
            title=table.title,
            unit=table.unit,
            columns=list(table.columns),
            rows=[
                shapes.Row(label=row.label, values=[one.value and one.value / one.style.unit for one in row.entries])
                for row in table.rows
            ],
        )
        for table in document.tables
        if table.is_key
    ]
    return shapes.Tables(title=document.title, caveats=caveats_of(document), tables=shown)


def keywords(served: Served, case: shapes.Costing, is_window: bool) -> dict[str, Any]:
    """Those of `compare` and `solve` but the reform, for `year` or for the window of `years`."""
    found = served.keywords(case) | {"responses": case.responses or None}
    if not is_window:
        return found
    years = _window(served, case)
    if len(years) > MOST_YEARS:
        raise Refused(422, f"The app costs at most {MOST_YEARS} years at once.")
    return found | {"year": None, "years": f"{years.start}:{years.stop - 1}"}


def _window(served: Served, case: shapes.Costing) -> range:
    first, last = map(int, case.years.split(":")) if case.years else (served.law(case).year,) * 2
    return range(first, last + 1)


def method_of(case: shapes.Case) -> str | None:
    count = Draft(case.reform).count
    if count > MOST_MEASURES:
        raise Refused(422, f"The app costs at most {MOST_MEASURES} measures, and this reform has {count}.")
    return "stacked" if count > MOST_SHARED else None


def _compare(served: Served, case: shapes.Costing, is_window: bool, **more: Any) -> tbsql.Report:
    more |= {"method": method_of(case)} if is_window or more else {}
    options = keywords(served, case, is_window) | more
    return tbsql.run_compare(served.source, reforms=_some(case), reforms_alone=False, **options).report


def _some(case: shapes.Case) -> list[tbsql.ReformText]:
    if reforms := reforms_of(case):
        return reforms
    raise Refused(422, "There is no reform yet.", "Change something first.")


def scorecard(served: Served, case: shapes.Costing) -> tbsql.Report:
    return _compare(served, case, is_window=True)


def scorecard_figures(served: Served, case: shapes.Costing) -> shapes.Scorecard:
    found = scorecard(served, case)
    costs: dict[tuple[int, str], dict[str, Any]] = defaultdict(dict)
    for row in found.records(to_send=True):
        costs[row["year"], row["measure"]][row["figure"]] = row["value"]
    rows = [shapes.Cost(year=year, measure=measure, **parts) for (year, measure), parts in costs.items()]
    return shapes.Scorecard(**dict(tables(found.document(to_send=True))), scorecard=rows)


def file(served: Served, job: shapes.FileJob) -> shapes.File:
    what, _, form = job.file.partition(".")
    if what == "brief":
        found = _compare(served, job, len(_window(served, job)) > 1, template="brief")
    else:
        found = _compare(served, job, is_window=what == "scorecard")
    packages = {"pdf": found.pdf, "docx": found.docx, "xlsx": found.xlsx}
    content = found.html().encode() if form == "html" else packages[form]()
    return shapes.File(name=f"{served.name}_{job.file}", content=content)


def balance(served: Served, job: shapes.BalanceJob) -> shapes.Balanced:
    parameter, years, draft = served.parameter(job, job.vary), _window(served, job), Draft(job.reform)
    if headline(served, job).net_cost is None:
        raise Refused(422, "This reform's cost rests on too few households to be shown, and so to be balanced.")
    year = years.start if len(served.about(job).years) > 1 else None
    options = keywords(served, job, is_window=bool(job.years))
    vary, between = parameter.name + (f"[{year}]" if year else ""), job.between or _usual_range(parameter)
    found = tbsql.run_solve(served.source, vary=vary, between=between, reforms=_some(job), **options)
    if not draft.is_readable:
        raise Refused(422, "The reform's text is not plain YAML, so the value cannot be written into it.")
    (answer,) = found.table.to_pylist()
    period = "".join(answer["set"].partition("#")[1:])
    value = f"{100 * answer['value']:.8g}%" if parameter.suffix == "%" else f"{answer['value']:.8g}{period}"
    for old in draft.changes():
        if old.name.lower() == parameter.name.lower() and (old.year or 0) >= (year or 0):
            draft.remove(old)
    draft.put(Change("set", parameter.name, value, BALANCING, year))
    return shapes.Balanced(value=value, reform=draft.text, caveats=_caveats(found.problems))


def _usual_range(parameter: shapes.Parameter) -> tuple[str, str]:
    if not parameter.number and parameter.suffix != "%":
        raise Refused(422, f"{parameter.name} is {parameter.value}, which suggests no range.", "Give its two ends.")
    end = 100 if parameter.suffix == "%" and 0 <= (parameter.number or 0) < 100 else 3 * (parameter.number or 0)
    return f"0{parameter.suffix}", f"{end:g}{parameter.suffix}"


def store(served: Served, shelf: Shelf, job: shapes.StoreJob) -> shapes.Stored:
    runs = {f"{job.name}_baseline": [], job.name: reforms_of(job)} if reforms_of(job) else {job.name: []}
    taken = [one.run for one in shelf.runs() if one.run.lower() in map(str.lower, runs)]
    if taken and not job.replace:
        raise Refused(409, f"There is already a run {taken[0]}.", "Choose another name, or replace it.")
    made = {name: served.held.run(reforms, year=job.year, switches=job.switches) for name, reforms in runs.items()}
    return shapes.Stored(runs=[run.save(shelf.db, name).name for name, run in made.items()])


def comparison(shelf: Shelf, baseline: str, other: str | None) -> tbsql.Document:
    """Runs on different people can only stand side by side."""
    names = list(dict.fromkeys(filter(None, (baseline, other))))
    if unknown := set(names) - {one.run for one in shelf.runs()}:
        raise Refused(404, f"There is no stored run {unknown.pop()}.")
    first, *rest = (tbsql.open_run(name, shelf.db) for name in names)
    try:
        found = tbsql.report(first, *rest, reforms_alone=False)
    except tbsql.DataError:
        found = tbsql.report(first, *rest, template="multisystem")
    return found.document(to_send=True)


def _of_household(served: Served, case: shapes.HouseholdCase) -> tuple[tbsql.System, dict[str, Any], dict[str, Any]]:
    """The baseline, the household as a file would have it, and the options that add the reform."""
    options = {name: served.options[name] for name in _ENGINE if name in served.options}
    described = {"name": "This household", "household": case.household}
    law = served.law(case)
    law = replace(law, warnings=tuple(one for one in law.warnings if one.position.file))  # the others are on the data
    return law, described, options | {"reforms": reforms_of(case)}


def household(served: Served, case: shapes.HouseholdCase) -> tbsql.Family:
    return _household(ref(served), case.model_dump_json(include=set(shapes.HouseholdCase.model_fields)))


@lru_cache(4)  # a visitor who has seen the amounts then asks about one after another
def _household(served: ref[Served], case: str) -> tbsql.Family:
    law, described, options = _of_household(cast(Served, served()), shapes.HouseholdCase.model_validate_json(case))
    return tbsql.household(law, described, **options)


def household_figures(served: Served, case: shapes.HouseholdCase) -> shapes.HouseholdResult:
    found = household(served, case)
    amounts = [shapes.Amount(**row) for row in records(found.amounts)]
    return shapes.HouseholdResult(
        amounts=amounts, caveats=_caveats(found.problems), problems=on_the_reform(found.problems)
    )


def explanation(served: Served, case: shapes.ExplainCase) -> list[shapes.Step]:
    """The household is the visitor's own, so its values are no secret."""
    run = household(served, case).runs[0 if case.side == "before" else -1]
    found = tbsql.run_explain(run, household=1, variable=case.variable, depth=_DEPTH)
    return [shapes.Step(**row) for row in found.table.to_pylist()]


def constraints(served: Served, case: shapes.BudgetCase) -> tbsql.BudgetConstraints:
    law, described, options = _of_household(served, case)
    axis = {"variable": "yem", "to": case.to, "steps": _BUDGET_STEPS}
    return tbsql.households(law, {"households": [described], "axes": [axis]}, **options)


def budget(found: tbsql.BudgetConstraints) -> shapes.Budget:
    points, cliffs = records(found.table), records(found.cliffs)
    curves = [
        shapes.Curve(
            points=[
                shapes.Point(earnings=row["x"], income=row["ils_dispy"], marginal_rate=row["marginal_rate"])
                for row in points
                if row["system"] == name
            ],
            cliffs=[shapes.Cliff(**row) for row in cliffs if row["system"] == name],
        )
        for name in dict.fromkeys(row["system"] for row in points)
    ]
    return shapes.Budget(before=curves[0], after=curves[-1], caveats=_caveats(found.problems))


def _caveats(problems: tuple[tbsql.Problem, ...] | list[tbsql.Problem]) -> list[str]:
    return [discreet(f"{problem.message} {problem.hint}".strip()) for problem in problems if problem.caveat]


def result(served: Served, shelf: Shelf, job: shapes.AnyJob) -> shapes.Result:
    match job:
        case shapes.FiguresJob():
            return figures(served, job)
        case shapes.ScorecardJob():
            return scorecard_figures(served, job)
        case shapes.BalanceJob():
            return balance(served, job)
        case shapes.FileJob():
            return file(served, job)
        case shapes.StoreJob():
            return store(served, shelf, job)
