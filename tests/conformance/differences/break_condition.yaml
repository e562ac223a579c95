# The condition is false, so the run goes on.
# tbsql gives a_s: 1 1 1 1 1 1
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - Break: {run_cond: GetSystemYear < 2000}
      - InitVars: {a_s: 1}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
