"""The parts of pages that the browser asks for again as its state changes.

Each answer is a stream of JSON lines: `progress`; `html` for a `slot`; `marks`, which are messages for fields;
`problems` that end it; and for an action, a new `state` or a file to `download`. When the browser asks anew, it drops
the old stream, and that cancels its work. So an answer can only reach the request that it belongs to.
"""

import json
import re
import time
from collections import defaultdict, deque
from collections.abc import AsyncIterator, Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from fastapi import APIRouter, Request
from fastapi.responses import StreamingResponse
from pydantic import Field

import tbsql
from tbsql.web import shapes, work
from tbsql.web.context import TheJobs, TheShelf, TheSystem
from tbsql.web.editing import Draft, Edit
from tbsql.web.jobs import Job, Lane
from tbsql.web.remarks import Refused, on_the_reform, remarks_of
from tbsql.web.served import Served, Shelf, reforms_of
from tbsql.web.state import BadField, asked, family_form, members, number, window
from tbsql.web.views import html, typed

router = APIRouter(include_in_schema=False)

Message = dict[str, Any] | shapes.File

_SEND_NOW: Message = {}  # before work that would keep the server's own thread waiting
_MOST_LISTED = 60  # parameters


class Wanted(shapes.Asked):
    state: dict[str, str]
    system: str = ""
    width: int = Field(480, ge=260, le=900)  # of a chart


class Edited(shapes.Asked):
    state: dict[str, str]
    edit: Edit


@dataclass
class Visit:
    shelf: Shelf
    system: str
    state: dict[str, str]
    width: int

    @cached_property
    def served(self) -> Served:
        return self.shelf.served(self.system)

    @cached_property
    def case(self) -> shapes.Case:
        return asked(shapes.Case, self.state)

    @cached_property
    def about(self) -> shapes.About:
        return self.served.about(self.case)

    @cached_property
    def draft(self) -> Draft:
        return Draft(self.state.get("reform", "")[: shapes.LONGEST_REFORM])

    @property
    def years(self) -> str:
        return "{}:{}".format(*window(self.state, self.about))

    def fill(self, slot: str, **values: object) -> Message:
        """Each slot has a template of its name."""
        own = {"system": self.system, "state": self.state, "width": self.width}
        own |= {"about": self.about, "has_reform": bool(reforms_of(self.case))} if slot != "comparison" else {}
        return {"slot": slot, "html": html(f"parts/{slot}", **own, **values)}

    def marks(self, remarks: Sequence[shapes.Remark]) -> Message:
        """Each remark on a line of the reform, under the name that is changed there."""
        found = defaultdict(list)
        for one in (one for one in remarks if one.file == shapes.REFORM_FILE):
            on_line = {change.name.lower() for change in self.draft.changes() if change.line == one.line}
            for name in [name for name in on_line if name in one.message.lower()] or on_line:
                found[name].append(one.model_dump())
        return {"marks": found}

    def slips(self) -> Iterator[shapes.Remark]:
        """Where a point separates thousands, 13.000 is meant for 13000."""
        known = {one.name.lower(): one.number or 0 for one in self.served.parameters(self.case)}
        for change in self.draft.changes():
            text = typed(change.value).text
            if re.fullmatch(r"[1-9][0-9]{0,2}\.[0-9]{3}", text) and known.get(change.name.lower(), 0) >= 1000:
                said = {
                    "message": f"{text} is read as {float(text):g}.",
                    "hint": f"Did you mean {text.replace('.', '')}?",
                }
                yield shapes.Remark(severity="warning", file=shapes.REFORM_FILE, line=change.line, **said)


def parameters(visit: Visit) -> Iterator[Message]:
    found = visit.served.parameters(visit.case, visit.state.get("q", ""))
    changed = visit.draft.in_force("set", visit.about.year)
    yield visit.fill("parameters", found=found, most=_MOST_LISTED, changed=changed)
    yield visit.fill("switches", changed=visit.draft.in_force("switch", None))


def history(visit: Visit) -> Iterator[Message]:
    name = visit.state.get("name", "")
    parameter, years = visit.served.parameter(visit.case, name), visit.served.history(visit.case, name)
    yield visit.fill("history", parameter=parameter, years=years)


def changes(visit: Visit) -> Iterator[Message]:
    known = {one.name.lower(): one for one in visit.served.parameters(visit.case)}
    keywords = work.keywords(visit.served, asked(shapes.Costing, visit.state), is_window=False)
    command = tbsql.command_for(visit.served.source, [shapes.REFORM_FILE], keywords)
    held = [one for one in keywords["base"] or () if isinstance(one, tbsql.ReformText)]
    yield visit.fill("changes", draft=visit.draft, known=known)
    yield visit.fill("command", command=command, held=held)


def figures(visit: Visit) -> Iterator[Message]:
    """The cards go first, as charts take a moment to draw."""
    found = work.headline(visit.served, visit.case)
    document, said = found.document(), [*visit.slips(), *on_the_reform(found.problems)]
    responds = bool(asked(shapes.Costing, visit.state).responses)
    yield visit.fill("cards", document=document, problems=said, responds=responds)
    yield visit.fill("strip", document=document)
    yield visit.marks(said)
    yield _SEND_NOW
    yield visit.fill("charts", document=document)


def scorecard(visit: Visit) -> Iterator[Message]:
    case = asked(shapes.Costing, visit.state, years=visit.years)
    document = work.scorecard(visit.served, case).document(to_send=True) if reforms_of(case) else None
    known = work.headline(visit.served, case.model_copy(update={"reform": ""})).document().cautions  # shown above
    yield visit.fill("scorecard", document=document, is_stacked=work.method_of(case), known=known)


def balance(visit: Visit) -> Iterator[Message]:
    vary = visit.served.parameter(visit.case, visit.state.get("vary", ""))
    ends = [visit.state.get(end, "").strip() for end in ("low", "high")]
    between = [end if typed(end).suffix else end + vary.suffix for end in ends] if any(ends) else None
    years = visit.years if visit.state.get("over") == "years" else None
    job = asked(shapes.BalanceJob, visit.state, kind="balance", vary=vary.name, between=between, years=years)
    found = work.balance(visit.served, job)
    yield visit.fill("done", text=f"{vary.label}: {typed(found.value)} balances the budget.", link="")
    yield {"state": {"reform": found.reform}}


def download(visit: Visit) -> Iterator[Message]:
    job = asked(shapes.FileJob, visit.state, kind="file", file=visit.state.get("file"), years=visit.years)
    yield (made := work.file(visit.served, job))
    yield visit.fill("done", text=f"{made.name} is in your downloads.", link="")


def store(visit: Visit) -> Iterator[Message]:
    given = {"name": visit.state.get("run"), "replace": bool(visit.state.get("replace"))}
    runs = work.store(visit.served, visit.shelf, asked(shapes.StoreJob, visit.state, kind="store", **given)).runs
    link = f"/runs?baseline={runs[0]}&other={runs[-1]}"
    yield visit.fill("done", text=f"Stored as {' and '.join(runs)} in {visit.shelf.db}.", link=link)


def _family(visit: Visit) -> tuple[dict[str, str], dict[str, Any]]:
    """The form's fields, and the household that they describe."""
    form = family_form(visit.state, visit.served.wage * visit.about.months)
    return form, {"household": members(form, visit.about.period)}


def amounts(visit: Visit) -> Iterator[Message]:
    found = work.household_figures(visit.served, asked(shapes.HouseholdCase, visit.state, **_family(visit)[1]))
    yield visit.fill("amounts", found=found)


def budget(visit: Visit) -> Iterator[Message]:
    form, household = _family(visit)
    to = number(form["to"], "to", 1, 1e9) / visit.about.months
    found = work.constraints(visit.served, asked(shapes.BudgetCase, visit.state, to=to, **household))
    drawings = found.drawings(visit.width)
    yield visit.fill("budget", drawings=drawings, found=work.budget(found))


def explanation(visit: Visit) -> Iterator[Message]:
    below = defaultdict(list)
    if variable := visit.state.get("explain"):
        side = visit.state.get("side") or "after"
        case = asked(shapes.ExplainCase, visit.state, variable=variable, side=side, **_family(visit)[1])
        for step in work.explanation(visit.served, case):
            below[step.parent].append(step)
    yield visit.fill("explanation", below=below)


def comparison(visit: Visit) -> Iterator[Message]:
    baseline = visit.state.get("baseline")
    document = work.comparison(visit.shelf, baseline, visit.state.get("other")) if baseline else None
    yield visit.fill("comparison", document=document)


_LANES: dict[Lane, Sequence[Callable[[Visit], Iterator[Message]]]] = {
    "reading": (parameters, history, changes),
    "quick": (figures, amounts, budget, explanation),
    "long": (scorecard, balance, download, store, comparison),
}
_PARTS = {part.__name__: (lane, part) for lane, parts in _LANES.items() for part in parts}


@router.post("/parts/{name}")
async def part(request: Request, shelf: TheShelf, jobs: TheJobs, name: str, wanted: Wanted) -> StreamingResponse:
    if name not in _PARTS:
        raise Refused(404, "There is no such part of a page.")
    (lane, make), visit = _PARTS[name], Visit(shelf, wanted.system, wanted.state, wanted.width)
    ready: deque[Message] = deque()

    def produce() -> shapes.File | None:
        made = None
        try:
            for message in make(visit):
                ready.append(message)
                if message is _SEND_NOW:
                    _wait_until_sent(ready)
                made = message if isinstance(message, shapes.File) else made
        except tbsql.Cancelled:
            raise
        except Exception as error:
            ready.extend(_refusal(visit, error))
        return made

    job = jobs.start(lane, produce, is_kept=make is download)
    return StreamingResponse(_lines(request, job, ready, visit), media_type="application/x-ndjson")


def _wait_until_sent(ready: deque[Message]) -> None:
    """Not for long, as whoever asked may have gone."""
    end = time.monotonic() + 0.2
    while ready and time.monotonic() < end:
        time.sleep(0.005)


def _refusal(visit: Visit, error: Exception) -> Iterator[Message]:
    said = remarks_of(error)
    yield {"marks": {error.field: [said[0].model_dump()]}} if isinstance(error, BadField) else visit.marks(said)
    yield {"problems": html("parts/problems", system=visit.system, problems=said)}


async def _lines(request: Request, job: Job, ready: deque[Message], visit: Visit) -> AsyncIterator[str]:
    def taken() -> Iterator[str]:
        while ready:
            if isinstance(message := ready.popleft(), dict):
                yield json.dumps(message) + "\n"

    told = 0.0
    async for _ in job.watched_by(request):
        if job.progress > told:
            ready.append({"progress": (told := job.progress)})
        for line in taken():
            yield line
    ready.extend(
        _refusal(visit, job.error) if job.error else [{"download": f"/api/jobs/{job.id}/file"}] if job.result else []
    )
    ready.append({"end": True})
    for line in taken():
        yield line


@router.post("/systems/{system}/edit")
def edit(served: TheSystem, edited: Edited) -> dict[str, str]:
    """The state after an edit of the reform. The year that is shown moves on to one in which the change is in force."""
    case = asked(shapes.Case, edited.state)
    about = served.about(case)
    text = Draft(case.reform).apply(edited.edit, about.year if len(about.years) > 1 else None)
    later = {"year": str(edited.edit.year)} if (edited.edit.year or 0) > about.year else {}
    return {"reform": text, **later}


@router.post("/opened")
async def opened(request: Request) -> dict[str, str]:
    """The state that holds a file which the visitor has opened."""
    if len(text := tbsql.ReformText.decoded(await request.body()).text) > shapes.LONGEST_REFORM:
        raise Refused(413, f"A reform may have at most {shapes.LONGEST_REFORM:,} characters.")
    return {"reform": text}
