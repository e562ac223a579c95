# The threshold lies above the upper limit. As a constant, in b_s, it is ignored.
# tbsql warns: even outside the limits
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefConst: {$c: 5}
      - DefConst: {$t: 9}
      - ArithOp: {formula: yem, threshold: 9, uplim: $c, output_var: a_s, tax_unit: tu_person}
      - ArithOp: {formula: yem, threshold: $t, uplim: $c, output_var: b_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s, b_s], tax_unit: tu_person}
