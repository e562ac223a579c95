"""The app's pages. Those that compute are a frame, whose `parts` the browser then asks for."""

from pathlib import Path
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse

import tbsql
from tbsql.web.context import TheShelf, TheSystem
from tbsql.web.remarks import Refused, remarks_of, status_of
from tbsql.web.served import Served, Shelf, is_model_file, records
from tbsql.web.shapes import LONGEST_REFORM, REFORM_FILE, Case
from tbsql.web.state import asked, family_form, window
from tbsql.web.views import html

router = APIRouter(include_in_schema=False)

_LINES_AROUND = 150  # of a source file: a project's has hundreds of thousands


def _page(
    request: Request, template: str, served: Served | None = None, status: int = 200, **values: object
) -> Response:
    shelf: Shelf = request.app.state.shelf
    state = dict(request.query_params)
    watched = shelf.systems.get(request.path_params.get("system", state.get("system", "")).lower())
    if not watched and len(shelf.systems) == 1:
        (watched,) = shelf.systems.values()
    frame = {
        "system": watched.listed.name if watched else "",
        "version": watched.version() if watched else "",
        "has_others": len(shelf.systems) > 1,
        "about": served and served.about(_case(request)),
        "state": state,
    }
    return HTMLResponse(html(template, **frame, **values), status)


def _case(request: Request) -> Case:
    return asked(Case, request.query_params)


def refusal(request: Request, error: Exception) -> Response:
    """While a model's file has an error, every page of it says so, until the file is mended."""
    watched = request.app.state.shelf.systems.get(request.path_params.get("system", "").lower())
    is_broken = bool(watched and watched.problems)
    return _page(request, "refusal", status=status_of(error), problems=remarks_of(error), is_broken=is_broken)


@router.get("/")
def start(request: Request, shelf: TheShelf) -> Response:
    listed = [one.listed for one in shelf.systems.values()]
    if len(listed) == 1:
        return RedirectResponse(
            request.url_for("reform", system=listed[0].name).path + f"?{request.url.query}".rstrip("?")
        )
    return _page(request, "systems", systems=listed)


@router.get("/systems/{system}")
def reform(request: Request, served: TheSystem) -> Response:
    case = _case(request)
    last = window(request.query_params, served.about(case))[1]
    return _page(request, "reform", served, parameters=served.parameters(case), until=last, longest=LONGEST_REFORM)


@router.get("/systems/{system}/household")
def household(request: Request, served: TheSystem) -> Response:
    return _page(request, "household", served, form=family_form({}, served.wage * served.about(Case()).months))


@router.get("/systems/{system}/model")
def spine(request: Request, served: TheSystem) -> Response:
    law = served.law(_case(request))
    found = tbsql.check(law, dataset=served.dataset, year=law.year).problems
    errors = remarks_of(tbsql.ModelError([problem for problem in found if problem.severity == "error"]))
    return _page(request, "spine", served, policies=records(tbsql.show(law)), problems=errors)


@router.get("/systems/{system}/model/policies/{name:path}")
def policy(request: Request, served: TheSystem, name: str) -> Response:
    law = served.law(_case(request))
    place, _, rules = tbsql.run_show(law, name.lstrip("$")).yaml.partition("\n")
    try:
        sql, problems = tbsql.run_script(law, policy=name, dataset=served.dataset, data_table="persons").text, []
    except tbsql.TbsqlError as error:  # the rules can still be read
        sql, problems = "", remarks_of(error)
    shown = {"name": name, "place": place.removeprefix("# "), "rules": rules, "sql": sql, "problems": problems}
    return _page(request, "policy", served, 200, **shown)


@router.get("/systems/{system}/model/lists")
def lists(request: Request, served: TheSystem) -> Response:
    law = served.law(_case(request))
    found = tbsql.lists(law, dataset=served.dataset)
    labels = {row["name"]: row["label"] for row in records(tbsql.variables(law, dataset=served.dataset))}
    members = {name: {key: factor for key, factor in found[name].items() if factor} for name in found.columns}
    return _page(request, "lists", served, lists=members, labels=labels)


@router.get("/systems/{system}/model/variables")
def variables(request: Request, served: TheSystem) -> Response:
    found = tbsql.variables(served.law(_case(request)), dataset=served.dataset)
    return _page(request, "variables", served, variables=records(found))


@router.get("/systems/{system}/model/variables/{name}")
def variable(request: Request, served: TheSystem, name: str) -> Response:
    law = served.law(_case(request))
    about = records(tbsql.variables(law, name, dataset=served.dataset))[0]
    uses = records(tbsql.uses(law, about["name"], dataset=served.dataset))
    return _page(request, "variable", served, variable=about, uses=uses)


@router.get("/systems/{system}/source")
def source(
    request: Request, shelf: TheShelf, system: str, file: str, line: Annotated[int, Query(ge=0)] = 0
) -> Response:
    """Only a file that the model is written in, or that one of its errors is in."""
    watched = shelf.watched(system)
    faulty = {problem.position.file for problem in watched.problems if is_model_file(problem.position.file)}
    if file == REFORM_FILE and file not in faulty:
        text = _case(request).reform
    elif file in (faulty or watched.served().files()):
        text = Path(file).read_text(encoding="utf-8-sig", errors="replace")
    else:
        raise Refused(404, "That is not one of the model's files.")
    first = max(1, line - _LINES_AROUND)
    shown = "\n".join(text.split("\n")[first - 1 : line + _LINES_AROUND])
    language = "xml" if file.lower().endswith(".xml") else "yaml"
    return _page(request, "source", file=file, text=shown, language=language, first=first, line=line)


@router.get("/runs")
def runs(request: Request, shelf: TheShelf) -> Response:
    return _page(request, "runs", runs=shelf.runs(), db=shelf.db)
