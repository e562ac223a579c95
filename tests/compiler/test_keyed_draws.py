"""A keyed draw belongs to a person, who is (idhh, idperson) where idperson repeats."""

import hashlib
from pathlib import Path

import pandas as pd
import pytest

import tbsql

MODEL = """\
system: xx
year: 2020
spine:
  - policy: p
    functions:
      - DefTu: {name: tu, type: IND}
      - DefIl: {name: ils_dispy, x_s: +}
      - ArithOp: {formula: draw#1, footnotes: [key: k], output_var: x_s, tax_unit: tu}
      - DefOutput: {file: out, var: [idhh, idperson, x_s], tax_unit: tu}
"""
HOUSEHOLDS = [1, 1, 2, 2, 3]


def draw(*ids):
    digest = hashlib.md5(":".join(map(str, (b"k".hex(), *ids))).encode()).digest()
    return (int.from_bytes(digest[8:], "little") >> 11) / 2**53


def run(ids, **options):
    Path("system.yaml").write_text(MODEL)
    return tbsql.run("system.yaml", pd.DataFrame({"idhh": HOUSEHOLDS, "idperson": ids, "dwt": 1}), **options)


def test_with_unique_ids_a_draw_depends_on_idperson_alone():
    assert list(run([5, 4, 3, 2, 1]).persons.x_s) == [draw(idperson) for idperson in (5, 4, 3, 2, 1)]


def test_with_line_numbers_it_depends_on_the_household_too():
    lines = [1, 2, 1, 2, 1]
    assert list(run(lines, chunk_persons=2).persons.x_s) == list(map(draw, HOUSEHOLDS, lines))


def test_one_household_explained_alone_has_the_draws_of_its_run():
    run([1, 2, 1, 2, 1], db="tbsql.duckdb")
    explained = tbsql.explain("xx", household=3, variable="x_s")
    assert explained.value.iloc[0] == pytest.approx(draw(3, 1))


@pytest.mark.parametrize(("ids", "named"), [([1, 2, 1, 2, 1], "1 of idhh 2, 2 of idhh 2"), ([5, 4, 3, 2, 1], "2, 3")])
def test_a_warning_names_the_household_where_idperson_repeats(ids, named):
    Path("system.yaml").write_text(MODEL.replace("draw#1, footnotes: [key: k]", "1 / (idhh - 2)"))
    found = tbsql.run("system.yaml", pd.DataFrame({"idhh": HOUSEHOLDS, "idperson": ids, "dwt": 1})).problems
    assert any(f"(2 cases: idperson {named})" in problem.message for problem in found)
