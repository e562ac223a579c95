"""Work in the background, with progress, cancelling, and limits on how much there may be of it."""

import asyncio
import secrets
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from threading import Event, Lock, Timer
from typing import Any, Literal

from starlette.requests import Request

import tbsql
from tbsql.web.remarks import Refused

Lane = Literal["reading", "quick", "long"]

# Each lane has its own threads, so that a scorecard never holds up a slider, nor a slider the search for a parameter.
WORKERS: dict[Lane, int] = {"reading": 4, "quick": 3, "long": 2}
MOST_IN_A_LANE = 24
MOST_KEPT = 40  # finished jobs
LONGEST_SECONDS = 30 * 60

_GLANCE = 0.01  # seconds between looks at a job that someone is waiting for


@dataclass
class Job:
    lane: Lane
    id: str = field(default_factory=lambda: secrets.token_urlsafe(12))
    state: Literal["waiting", "running", "done", "failed", "cancelled"] = "waiting"
    progress: float = 0.0
    result: Any = None
    error: Exception | None = None
    stop: Event = field(default_factory=Event)

    @property
    def is_over(self) -> bool:
        return self.state not in ("waiting", "running")

    def run(self, work: Callable[[], object]) -> None:
        if self.stop.is_set():
            self.state = "cancelled"
            return
        self.state, clock = "running", Timer(LONGEST_SECONDS, self._time_out)
        clock.daemon = True
        clock.start()
        try:
            with tbsql.watching(lambda share: setattr(self, "progress", share), self.stop):
                self.result = work()
            self.progress, self.state = 1.0, "done"
        except tbsql.Cancelled:
            self.state = "failed" if self.error else "cancelled"
        except Exception as error:
            # A refusal's traceback would keep the run's tables in memory.
            is_refusal = isinstance(error, tbsql.TbsqlError)
            self.error, self.state = error.with_traceback(None) if is_refusal else error, "failed"
        finally:
            clock.cancel()

    def _time_out(self) -> None:
        hint = "Ask for less, or use the command line."
        self.error = Refused(422, f"This was stopped after {LONGEST_SECONDS / 60:g} minutes.", hint)
        self.stop.set()

    async def watched_by(self, request: Request) -> AsyncIterator[None]:
        """Yields now and then until the job is over. If whoever asked has gone, the job is cancelled."""
        try:
            while not self.is_over and not await request.is_disconnected():
                yield
                await asyncio.sleep(_GLANCE)
        finally:
            self.stop.set()


class Jobs:
    def __init__(self) -> None:
        self._pools = {lane: ThreadPoolExecutor(count, f"tbsql-{lane}") for lane, count in WORKERS.items()}
        self._open: list[Job] = []
        self._kept: dict[str, Job] = {}
        self._lock = Lock()

    def start(self, lane: Lane, work: Callable[[], object], is_kept: bool = False) -> Job:
        """A job that `is_kept` can be found again by its id."""
        with self._lock:
            self._open = [job for job in self._open if not job.is_over]
            if sum(job.lane == lane and not job.stop.is_set() for job in self._open) >= MOST_IN_A_LANE:
                raise Refused(429, f"The app already has {MOST_IN_A_LANE} such jobs.", "Try again in a moment.")
            self._open.append(job := Job(lane))
            if is_kept:
                old = [one.id for one in self._kept.values() if one.is_over][:-MOST_KEPT]
                self._kept = {id: one for id, one in self._kept.items() if id not in old} | {job.id: job}
        self._pools[lane].submit(job.run, work)
        return job

    async def answer(self, request: Request, lane: Lane, work: Callable[[], object]) -> Any:
        """Do the work while the request waits."""
        job = self.start(lane, work)
        async for _ in job.watched_by(request):
            pass
        if job.state != "done":
            raise job.error or tbsql.Cancelled("The work was cancelled.")
        return job.result

    def find(self, id: str) -> Job:
        if job := self._kept.get(id):
            return job
        raise Refused(404, "There is no such job.", f"Only the last {MOST_KEPT} that finished are kept.")

    def close(self) -> None:
        for job in self._open:
            job.stop.set()
        for pool in self._pools.values():
            pool.shutdown(wait=False)
