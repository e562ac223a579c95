"""What a route can ask FastAPI for: the app's systems and jobs, and the system that its path names."""

from typing import Annotated

from fastapi import Depends, Path, Request

from tbsql.web.jobs import Jobs
from tbsql.web.served import Served, Shelf


async def _shelf(request: Request) -> Shelf:
    shelf: Shelf = request.app.state.shelf
    return shelf


async def _jobs(request: Request) -> Jobs:
    jobs: Jobs = request.app.state.jobs
    return jobs


TheShelf = Annotated[Shelf, Depends(_shelf)]
TheJobs = Annotated[Jobs, Depends(_jobs)]


def _served(shelf: TheShelf, system: Annotated[str, Path(description="A name from /api/systems.")]) -> Served:
    return shelf.served(system)


TheSystem = Annotated[Served, Depends(_served)]
