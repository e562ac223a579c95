"""A database of each released format opens whole. The kept files are never made again: add one for a new format.

Each has the toy system as the run `toy`, and `tbsql metr` at a rate of 0.4 as `higher`.
"""

import lzma
from pathlib import Path

import pytest

import tbsql
import toy
from support import cli
from tbsql.store.database import FORMAT_VERSION

DB = "tbsql.duckdb"


@pytest.fixture(params=range(1, FORMAT_VERSION + 1), autouse=True)
def kept(request, in_own_folder):
    Path(DB).write_bytes(lzma.decompress((Path(__file__).parent / f"format_{request.param}.xz").read_bytes()))


def check_whole():
    for name, rate in (("toy", 0.25), ("higher", 0.4)):
        run = tbsql.open_run(name, DB)
        assert list(run.persons.tin_s) == pytest.approx([rate * wage for wage in toy.WAGES])
        assert (list(run.table("inputs").yem), list(run.households.idhh)) == (toy.WAGES, [7, 3, 5])
        assert run.scalars["$rate"] == rate
    assert list(run.table("metr").metr) == pytest.approx([0.4] * 3)


def test_its_runs_can_be_read_reported_and_explained():
    check_whole()
    assert "toy.yaml:17" in cli("explain", "toy", "--household", 7).stdout
    yearly_wages = 12 * (10 * 1500.02 + 30 * 3000)
    assert f"+{0.15 * yearly_wages:,.0f}" in cli("report", "toy", "higher").stdout


def test_it_takes_a_new_run_and_keeps_the_others():
    cli("run", *toy.write(), "--name", "new")
    check_whole()
    assert toy.plain("SELECT DISTINCT run FROM indicators ORDER BY run") == [("higher",), ("new",), ("toy",)]
