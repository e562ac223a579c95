# The limit would give 1.
# tbsql warns: limits on the constant
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefConst: {$c: 5}
      - ArithOp: {formula: $c#1, footnotes: [uplim: 1], output_var: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
