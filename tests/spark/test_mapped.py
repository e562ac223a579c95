"""A worker maps the data for itself."""

from pathlib import Path

import tbsql

MAPPING = """
join: {beside: weights.csv, by: position}
columns: {idhh: [area, home], dwt: weight, drgn1: {from: area, recode: {North: 1, South: 2}}}
persons:
  filer: {columns: {dag: 40, yem: {from: pay, per: year}}}
  child: {count: children, columns: {dag: 5, idmother: filer}}
"""


def test_units_become_persons_on_spark(context):
    Path("returns.csv").write_text("area,home,pay,children\nNorth,1,36000,1\nSouth,1,1200,0\n")
    Path("weights.csv").write_text("weight\n10\n20\n")
    Path("map.yaml").write_text(MAPPING)
    tbsql.run("teach_2024", "returns.csv", map="map.yaml", engine="spark", db="runs.duckdb", name="a")
    query = """SELECT idperson, idmother, dwt, yem, drgn1
               FROM a.persons JOIN a.mapped_columns USING (idhh, idperson) ORDER BY 1"""
    assert tbsql.query(query, db="runs.duckdb").to_numpy().tolist() == [
        [101, 0, 10, 3000, 1],
        [102, 101, 10, 0, 1],
        [201, 0, 20, 100, 2],
    ]
