# Two people have no wage. The engine says so for each.
# tbsql warns: 2 cases
# tbsql gives a_s: 1 1 0 0 1 1
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - ArithOp: {formula: yem / yem, output_var: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
