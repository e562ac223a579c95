# Only the first household's first row is 40 years old. EUROMOD drops 201 and 202 too.
# tbsql warns: does not test this run_cond for each household
# tbsql gives idperson: 102 103 201 202 301
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DropUnit: {run_cond: dag = 40, drop_cond: dag > 39, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, dct], tax_unit: tu_person}
