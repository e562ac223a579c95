"""A flat tax on five people: small enough that every expected figure can be worked by hand."""

import json
from pathlib import Path

import duckdb

PEOPLE = """\
idhh	idperson	idpartner	dag	dgn	dwt	yem
7	701	702	40	1	10	1000
7	702	701	38	0	10	500.02
3	301	0	70	0	20	0
5	501	0	30	1	30	3000
5	502	0	5	0	30	0
"""
WAGES = [1000, 500.02, 0, 3000, 0]

SYSTEM = """\
system: toy
year: 2020
currency_label: EUR
variables:
  tin_s: {label: "The state's tax", monetary: yes}
spine:
  - policy: definitions
    functions:
      - DefTu: {name: tu_person, type: IND}
      - DefTu: {name: tu_home, type: HH}
      - DefIl: {name: ils_origy, yem: +}
      - DefIl: {name: ils_tax, tin_s: +}
      - DefIl: {name: ils_dispy, ils_origy: +, ils_tax: -}
  - policy: tax
    functions:
      - DefConst: {$rate: 0.25, $allowance: 0}
      - ArithOp: {formula: (yem - $allowance) * $rate, lowlim: 0, output_var: tin_s, tax_unit: tu_person}
  - policy: output
    functions:
"""
PERSONS = "var: [idhh, idperson, dwt, dag, yem, tin_s], il: [ils_origy, ils_tax, ils_dispy], tax_unit: tu_person"
HOMES = "var: [idhh, tin_s], tax_unit: tu_home"


def write(outputs=None):
    """Write toy.yaml and people.txt in the working folder. `outputs` gives each file name its parameters."""
    outputs = {"out": PERSONS} if outputs is None else outputs
    lines = [f"      - DefOutput: {{file: {json.dumps(file)}, {rest}}}\n" for file, rest in outputs.items()]
    Path("toy.yaml").write_text(SYSTEM + "".join(lines), encoding="utf-8")
    Path("people.txt").write_text(PEOPLE)
    return "toy.yaml", "--data", "people.txt"


def plain(query, db="tbsql.duckdb"):
    """Ask DuckDB itself, as a user with no tbsql would."""
    with duckdb.connect(db, read_only=True) as connection:
        return connection.execute(query).fetchall()


def command_in_child(words, pipe, largest_file=None):
    """The target of a process that runs `tbsql WORDS`, and tells `pipe` when it starts work and when it stores."""
    import resource
    import signal
    import sys

    from tbsql.cli.app import app
    from tbsql.store import saving

    def save(*arguments, **keywords):
        pipe.send("storing")
        real_save(*arguments, **keywords)
        pipe.send("stored")

    real_save, saving.save = saving.save, save
    signal.signal(signal.SIGINT, signal.default_int_handler)
    sys.stdout = sys.stderr = Path(f"said_{words[-1]}.log").open("w", buffering=1)  # noqa: SIM115
    if largest_file:
        resource.setrlimit(resource.RLIMIT_FSIZE, (largest_file, largest_file))
    pipe.send("started")
    app(words)
