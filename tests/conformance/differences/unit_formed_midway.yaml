# Only 102 reads the unit, after 101 has been given 0 in place of 1.
# tbsql warns: EUROMOD may see the new one
# tbsql gives a_s: 0 3 0 0 0 0
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefTu: {name: tu, type: HH, depchildcond: a_s > 0}
      - InitVars: {a_s: 1, sel_s: dag = 38}
      - ArithOp: {who_must_be_elig: one, formula: nDepChildrenInTu#1, footnotes: [level: tu], output_var: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
