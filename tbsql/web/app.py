"""The FastAPI application: its routes, its guard, and how it words a refusal."""

from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from pydantic import ValidationError
from starlette.exceptions import HTTPException

import tbsql
from tbsql.web import api, pages, parts
from tbsql.web.guards import Guard
from tbsql.web.jobs import Jobs
from tbsql.web.remarks import as_response
from tbsql.web.served import Shelf

_DESCRIPTION = (
    "The systems that `tbsql serve` was started with. No route gives a row of the data, and a figure that rests on too"
    " few households is null. If the app has a token, send it as `Authorization: Bearer TOKEN`."
)


def create_app(system: str | None, data: object, options: Mapping[str, Any], token: str | None = None) -> FastAPI:
    # FastAPI's own pages of documentation would load their scripts from the network.
    app = FastAPI(
        title="tbsql",
        version=tbsql.__version__,
        description=_DESCRIPTION,
        docs_url=None,
        redoc_url=None,
        lifespan=_lifespan,
    )
    app.state.shelf, app.state.jobs = Shelf(system, data, options), Jobs()
    app.add_middleware(Guard, token=token)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    for router in (api.router, parts.router, pages.router):
        app.include_router(router)
    for kind in (tbsql.TbsqlError, RequestValidationError, ValidationError, HTTPException, Exception):
        app.add_exception_handler(kind, _refuse)
    return app


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    yield
    app.state.jobs.close()


def _refuse(request: Request, error: Exception) -> Response:
    is_page = request.method == "GET" and not request.url.path.startswith("/api/")
    return pages.refusal(request, error) if is_page else as_response(error)
