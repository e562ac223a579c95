"""The HTTP API. /openapi.json is made from these routes and from `shapes`."""

import mimetypes
from typing import Annotated, Any

from fastapi import APIRouter, Body, Query, Request, Response

from tbsql.web import shapes, work
from tbsql.web.context import TheJobs, TheShelf, TheSystem
from tbsql.web.jobs import Job
from tbsql.web.remarks import Refused, remarks_of

_REFUSALS = {
    400: "The body is not JSON.",
    401: "The token is missing or wrong.",
    403: "The request has another Host or Origin.",
    404: "There is no such system, parameter, job or run.",
    409: "The database is in use or has such a run, or the job has no file.",
    411: "The request does not state its length.",
    413: "The request is too large.",
    422: "The request, the reform or the model has a fault.",
    429: "Too many jobs are waiting.",
}

router = APIRouter(
    prefix="/api",
    responses={status: {"model": shapes.Refusal, "description": text} for status, text in _REFUSALS.items()},
    generate_unique_id_function=lambda route: route.name,
)

InYear = Annotated[shapes.Year | None, Query(description="By default the system's own.")]
Words = Annotated[str, Query(max_length=200, description="Words in its label or name, or in its policy's.")]


@router.get("/systems")
def systems(shelf: TheShelf) -> list[shapes.Listed]:
    """The systems that this app serves."""
    return [one.listed for one in shelf.systems.values()]


@router.get("/systems/{system}")
def about(served: TheSystem, year: InYear = None) -> shapes.About:
    """A system's years, policies and extensions."""
    return served.about(shapes.Case(year=year))


@router.get("/systems/{system}/version")
def version(shelf: TheShelf, system: str) -> str:
    """A text that changes when the system's files or its data do."""
    return shelf.watched(system).version()


@router.get("/systems/{system}/parameters")
def parameters(served: TheSystem, year: InYear = None, q: Words = "") -> list[shapes.Parameter]:
    """The constants and other amounts that a reform can set."""
    return served.parameters(shapes.Case(year=year), q)


@router.get("/systems/{system}/history")
def history(served: TheSystem, name: Annotated[shapes.Name, Query()]) -> list[shapes.InYear]:
    """A parameter's value in each of the system's years."""
    return served.history(shapes.Case(), name)


@router.post("/systems/{system}/figures", response_model=shapes.Figures)
async def figures(request: Request, served: TheSystem, jobs: TheJobs, case: shapes.Case) -> Any:
    """A reform's cost, gains by decile, winners, poverty and Gini. Closing the connection cancels the work."""
    return await jobs.answer(request, "quick", lambda: work.figures(served, case))


@router.post("/systems/{system}/household", response_model=shapes.HouseholdResult)
async def household(request: Request, served: TheSystem, jobs: TheJobs, case: shapes.HouseholdCase) -> Any:
    """A made-up household's taxes and benefits, before and after a reform."""
    return await jobs.answer(request, "quick", lambda: work.household_figures(served, case))


@router.post("/systems/{system}/household/budget", response_model=shapes.Budget)
async def budget(request: Request, served: TheSystem, jobs: TheJobs, case: shapes.BudgetCase) -> Any:
    """Its budget constraint, marginal rates and cliffs, as its first member's earnings vary."""
    return await jobs.answer(request, "quick", lambda: work.budget(work.constraints(served, case)))


@router.post("/systems/{system}/household/explanation", response_model=list[shapes.Step])
async def explanation(request: Request, served: TheSystem, jobs: TheJobs, case: shapes.ExplainCase) -> Any:
    """How one of its amounts came about, with the file and line of each step."""
    return await jobs.answer(request, "quick", lambda: work.explanation(served, case))


@router.post("/systems/{system}/jobs", status_code=202)
def start_job(
    served: TheSystem, shelf: TheShelf, jobs: TheJobs, job: Annotated[shapes.AnyJob, Body(discriminator="kind")]
) -> shapes.JobState:
    """Start long work, and return at once. Ask /api/jobs/{id} for its progress and its result."""
    return _state(
        jobs.start("quick" if job.kind == "figures" else "long", lambda: work.result(served, shelf, job), True)
    )


@router.get("/jobs/{id}")
async def job(jobs: TheJobs, id: str) -> shapes.JobState:
    """A job's progress, and its result once it is done."""
    return _state(jobs.find(id))


@router.post("/jobs/{id}/cancel")
async def cancel_job(jobs: TheJobs, id: str) -> shapes.JobState:
    """Cancel a job. It stops at its next step, and its state is then `cancelled`."""
    (found := jobs.find(id)).stop.set()
    return _state(found)


@router.get("/jobs/{id}/file", response_class=Response, responses={200: {"content": {"*/*": {}}}})
async def job_file(jobs: TheJobs, id: str) -> Response:
    """The file that a job of the kind `file` has made."""
    if not isinstance(made := jobs.find(id).result, shapes.File):
        raise Refused(409, "This job has made no file.")
    headers = {"content-disposition": f'attachment; filename="{made.name.encode("ascii", "ignore").decode()}"'}
    return Response(made.content, headers=headers, media_type=mimetypes.guess_type(made.name)[0])


@router.get("/runs")
def runs(shelf: TheShelf) -> list[shapes.StoredRun]:
    """The runs in the database, newest first."""
    return shelf.runs()


@router.get("/runs/comparison", response_model=shapes.Tables)
async def comparison(
    request: Request, shelf: TheShelf, jobs: TheJobs, baseline: shapes.Name, other: shapes.Name | None = None
) -> Any:
    """The main tables on a stored run, or on two."""
    return await jobs.answer(request, "long", lambda: work.tables(work.comparison(shelf, baseline, other)))


def _state(job: Job) -> shapes.JobState:
    state = job.state  # first, as the job's thread sets it last
    problems = remarks_of(job.error) if job.error and state == "failed" else []
    result = job.result if state == "done" else None
    return shapes.JobState(id=job.id, state=state, progress=job.progress, result=result, problems=problems)
