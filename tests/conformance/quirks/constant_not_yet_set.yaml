# The formula reads 2, which is set only after it.
# tbsql warns: value of its last definition
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefConst: {$c: 5}
      - DefConst: {run_cond: $c > 9, $d: 1}
      - ArithOp: {formula: $d, output_var: a_s, tax_unit: tu_person}
      - DefConst: {$d: 2}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
