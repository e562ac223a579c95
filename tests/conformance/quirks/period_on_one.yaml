# A twelfth is meant.
# tbsql warns: loses its period
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - ArithOp: {formula: yem * 1#y, output_var: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
