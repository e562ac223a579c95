"""The app, as `tbsql serve` starts it on this machine.

    python bench/app.py latency [SYSTEM...]   from a changed value to new figures on screen, against a run from Python
    python bench/app.py clients [SECONDS]     five clients change values; every answer is checked, and memory is watched
    python bench/app.py fuzz [EXAMPLES]       schemathesis, with every phase

`latency` needs Chromium. It and `clients` print times, which mean something only on idle cores.
"""

import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx
import psutil
from timing import TBSQL

import tbsql

# Each system's options, and a parameter early in its spine and one late in it, each with a range to draw values from.
CASES = {
    "teach": ({}, {"$sic_employee": (5, 12), "$bsa_taper": (50, 90)}),
    "pt_2003": ({"households": 4400}, {"$nmw": (360, 450)}),
    "us": ({}, {"$top_rate": (30, 45), "$niit_rate": (2, 6)}),
}
REPEATS = 7
CLIENTS = 5

# Resolves with the milliseconds from the key to the first frame that has the new cards.
CHANGE = """([field, value]) => new Promise((resolve) => {
  const cards = document.querySelector('[data-slot="cards"]'), start = performance.now();
  field.value = value;
  for (const kind of ["input", "change"]) field.dispatchEvent(new Event(kind, { bubbles: true }));
  new MutationObserver(() => cards.matches(".old") || requestAnimationFrame(() => resolve(performance.now() - start)))
    .observe(cards, { attributes: true });
})"""


@contextmanager
def serving(system, **options):
    flags = [str(word) for name, value in options.items() for word in (f"--{name}", value)]
    with (
        tempfile.TemporaryDirectory() as folder,
        subprocess.Popen([TBSQL, "serve", system, "--port", "0", *flags], cwd=folder, stdout=subprocess.PIPE) as app,
    ):
        try:
            yield re.search(r"http://[\d.:]+", app.stdout.readline().decode())[0], psutil.Process(app.pid)
        finally:
            app.terminate()


def cpu_seconds(process):
    return sum(process.cpu_times()[:2])


def repeated_run(system, options):
    """The median seconds, on the clock and of CPU, and the persons. The data are already in memory."""
    first = tbsql.run(system, **options)
    data, times = first.table("inputs"), []
    for _ in range(3):
        clock, cpu = time.perf_counter(), time.process_time()
        tbsql.run(system, data, dataset=first.job.dataset.name)
        times.append((time.perf_counter() - clock, time.process_time() - cpu))
    return *map(statistics.median, zip(*times, strict=True)), len(data)


def latency(*systems):
    from playwright.sync_api import sync_playwright

    print("system   persons  parameter        run: s (CPU)   on screen: s (server's CPU)   ratio")
    for system in systems or CASES:
        options, parameters = CASES[system]
        run, run_cpu, persons = repeated_run(system, options)
        with serving(system, **options) as (address, app), sync_playwright() as playwright:
            page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
            page.set_default_timeout(600_000)
            for name, span in parameters.items():
                page.goto(f"{address}/systems/{system}?q={name}")
                times = []
                for _ in range(REPEATS):
                    page.locator('[data-part="figures"][data-status="done"]').wait_for(state="attached")
                    field, cpu = page.locator(f'.parameter[data-name="{name}"] .field input'), cpu_seconds(app)
                    taken = page.evaluate(CHANGE, [field.element_handle(), f"{random.uniform(*span):.2f}"])
                    times.append((taken / 1000, cpu_seconds(app) - cpu))
                seen, cpu = map(statistics.median, zip(*times[1:], strict=True))
                print(
                    f"{system:8} {persons:7,}  {name:15}  {run:5.2f} ({run_cpu:.2f})   {seen:12.2f} ({cpu:.2f})"
                    f"{seen / run:16.2f}",
                    flush=True,
                )


def clients(seconds=120):
    """The employer's contribution is a plain share and feeds nothing, so a sum gives each right answer."""
    persons = tbsql.run("teach").persons
    a_point = 12 * (persons.dwt * persons.tscer_s).sum() / 20
    with serving("teach") as (address, app):
        end, memory = time.monotonic() + float(seconds), []

        def client(number):
            draws, right, wrong = random.Random(number), 0, 0
            with httpx.Client(base_url=f"{address}/api/systems/teach", timeout=600, trust_env=False) as session:
                while time.monotonic() < end:
                    rate, is_dropped = round(draws.uniform(1, 40), 3), draws.random() < 0.3
                    with suppress(httpx.ReadTimeout):  # as a browser drops a request when the slider moves on
                        case = {"reform": f"set: {{$sic_employer: {rate}%}}"}
                        found = session.post("/figures", json=case, timeout=0.05 if is_dropped else 600).json()
                        is_right = abs(found.get("net_cost", 1e99) - a_point * (20 - rate)) < 1e-6 * a_point
                        right, wrong = right + is_right, wrong + (not is_right)
                    memory.append(app.memory_info().rss / 2**20)
            return right, wrong

        with ThreadPoolExecutor(CLIENTS) as pool:
            right, wrong = map(sum, zip(*pool.map(client, range(CLIENTS)), strict=True))
    size = len(memory) // 4
    quarters = ", ".join(f"{statistics.median(memory[n * size : (n + 1) * size]):.0f}" for n in range(4))
    print(f"{right} right answers and {wrong} wrong. The app's megabytes in each quarter of the time: {quarters}.")
    sys.exit(bool(wrong))


def fuzz(examples=50):
    """A reform's text that fits the schema may still be refused, so that one check is left out."""
    with serving("teach_2024", households=30) as (address, _), tempfile.TemporaryDirectory() as folder:
        Path(folder, "schemathesis.toml").write_text('[parameters]\n"path.system" = "teach_2024"\n')
        words = ["run", f"{address}/openapi.json", "--max-examples", str(examples), "--request-timeout", "120"]
        words += ["--exclude-checks", "positive_data_acceptance"]
        sys.exit(subprocess.run([sys.executable, "-m", "schemathesis.cli", *words], cwd=folder).returncode)


if __name__ == "__main__":
    chosen = {"latency": latency, "clients": clients, "fuzz": fuzz}.get("".join(sys.argv[1:2]))
    sys.exit(chosen(*sys.argv[2:]) if chosen else __doc__)
