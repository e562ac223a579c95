"""Errors and warnings as a visitor may see them: without the ids, small counts and cells of the data."""

import logging
import re
from collections.abc import Iterable
from pathlib import PurePath

from fastapi.exceptions import RequestValidationError
from pydantic import ValidationError
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse

import tbsql
from tbsql.web.shapes import REFORM_FILE, Refusal, Remark

_IDS = re.compile(r"\b(idperson|idhh|household) -?\d+(?:(?:, | -> | of idhh )-?\d+)*(?:, \.\.\.| and [\d,]+ more)?")
_FEW = re.compile(r"(?<![\w,.])1?\d (case|person|household|unit)s?\b")
# What the command line would say, and what fits a field or a request.
_REWORDED = {
    r"Choose the year with --year (\d+)": r"Choose the year \1 to see it",
    r"For (\d+)%, leave out the per cent sign\.": r"Did you mean \1%?",
    r"Write decimals with a point, and no thousands separator\.": (
        "Write no commas: 13000 for thirteen thousand, and 13.5 for a decimal."
    ),
}
_MOST = 12  # of one refusal's problems


class Refused(tbsql.TbsqlError):
    """A refusal of the app's own, with its HTTP status."""

    def __init__(self, status: int, message: str, hint: str = "") -> None:
        super().__init__(message, hint=hint)
        self.status = status

    def response(self) -> JSONResponse:
        return as_response(self)


def discreet(text: str) -> str:
    for pattern, words in _REWORDED.items():
        text = re.sub(pattern, words, text)
    return _FEW.sub(r"a few \1s", _IDS.sub(r"\1 (hidden)", text))


def remark(problem: tbsql.Problem) -> Remark:
    return Remark(
        severity=problem.severity,
        message=discreet(problem.message),
        hint=discreet(problem.hint),
        file="" if problem.position.file.startswith("--") else problem.position.file,
        line=problem.position.line,
    )


def on_the_reform(problems: Iterable[tbsql.Problem]) -> list[Remark]:
    """What is said of the visitor's own text. Remarks on the data and on the model's wording are for the terminal."""
    return [remark(one) for one in dict.fromkeys(problems) if REFORM_FILE in one.position.file.split(", ")]


def remarks_of(error: BaseException) -> list[Remark]:
    if isinstance(error, RequestValidationError | ValidationError):
        faults = error.errors()[:_MOST]
        if faults[0]["type"] == "json_invalid":
            return [Remark(message=f"The body is not valid JSON, from character {faults[0]['loc'][-1]} on.")]
        return [Remark(message=f"{'.'.join(map(_printable, fault['loc']))}: {fault['msg']}.") for fault in faults]
    if isinstance(error, HTTPException):
        return [Remark(message=f"{error.detail}.")]
    if not isinstance(error, tbsql.TbsqlError):
        logging.getLogger("uvicorn.error").error("The app met a fault of its own.", exc_info=error)
        return [Remark(message="This failed through a fault in tbsql.", hint="The app's terminal has the details.")]
    if isinstance(error, tbsql.DataError) and any(map(_is_in_the_data, error.problems)):  # it may quote a cell
        logging.getLogger("tbsql").warning("%s", error.problems[0], extra={"problem": error.problems[0]})
        return [Remark(message="The data cannot be used as they are.", hint="The app's terminal says why.")]
    return [remark(problem) for problem in error.problems[:_MOST]]


def status_of(error: BaseException) -> int:
    if isinstance(error, Refused):
        return error.status
    if isinstance(error, HTTPException):
        return error.status_code
    if isinstance(error, tbsql.StoreError | tbsql.Cancelled):
        return 409
    return 422 if isinstance(error, tbsql.TbsqlError | RequestValidationError | ValidationError) else 500


def as_response(error: BaseException) -> JSONResponse:
    body = Refusal(problems=remarks_of(error)).model_dump()
    return JSONResponse(body, status_of(error), getattr(error, "headers", None))


def _is_in_the_data(problem: tbsql.Problem) -> bool:
    return PurePath(problem.position.file).suffix.lower() not in ("", ".yaml", ".yml", ".xml")


def _printable(key: object) -> str:
    return str(key)[:80].encode(errors="replace").decode()
