# The condition holds.
# tbsql gives a_s: 2 2 2 2 2 2
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefConst: {$c: 5}
      - Scale: {run_cond: $c = 5, factorparameter: 2}
      - InitVars: {a_s: 1#m}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
