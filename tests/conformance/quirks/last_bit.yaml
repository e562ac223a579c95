# 1,000 is 5 whole steps of 200.
# tbsql warns: missed by a rounding error
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - ArithOp: {formula: floor((yem * 61 / 12 - 60000#y) / 200#y), output_var: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
