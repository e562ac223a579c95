"""The progress bar of every command. Only a terminal sees it, and only on long work."""

import sys
import time
from threading import Lock
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.progress import Progress

QUIET_SECONDS = 1.0


class Bar:
    def __init__(self) -> None:
        self._shown: Progress | None = None
        self._quiet_until = time.monotonic() + QUIET_SECONDS
        self._lock = Lock()

    def show(self, share: float) -> None:
        with self._lock:
            if self._shown is None and time.monotonic() >= self._quiet_until and sys.stderr.isatty():
                self._shown = _started()
            if self._shown is not None:
                self._shown.update(self._shown.task_ids[0], completed=share)

    def clear(self) -> None:
        """Make room for printing. If the work goes on, the bar comes back."""
        with self._lock:
            self._quiet_until = time.monotonic() + QUIET_SECONDS
            if self._shown is not None:
                self._shown.stop()
                self._shown = None


def _started() -> "Progress":
    from rich.console import Console
    from rich.progress import Progress

    progress = Progress(console=Console(stderr=True), transient=True, redirect_stdout=False, redirect_stderr=False)
    progress.add_task("Working", total=1)
    progress.start()
    return progress


bar = Bar()
