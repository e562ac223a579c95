"""Put the US model, a sample of its inputs and their results under current law in what_if.duckdb.

Superset's Python runs this, so that the file is one that its own, older DuckDB can read. The what-if has a file of its
own, since a client that stays connected to tbsql.duckdb would block every run.
"""

from pathlib import Path

import duckdb

ONE_IN = 20  # tax units. On all of them, each move of the filter would take minutes and over 6 GB.

with duckdb.connect("what_if.duckdb") as db:
    db.execute(f"""
        ATTACH 'tbsql.duckdb' AS runs (READ_ONLY);
        CREATE SCHEMA IF NOT EXISTS us;
        CREATE OR REPLACE TABLE us.inputs AS FROM runs.us_2027.inputs WHERE idhh % {ONE_IN} = 0;
        CREATE OR REPLACE TABLE current_law AS
            SELECT idhh, count_if(dag < 17) AS children,
                   {ONE_IN} * any_value(dwt) AS weight, sum(ils_dispy) AS income
            FROM runs.us_2027.persons SEMI JOIN us.inputs USING (idhh) GROUP BY idhh;
    """)
    db.execute(Path("model.sql").read_text(encoding="utf-8"))
