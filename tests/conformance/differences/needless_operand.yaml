# NegToZero takes no operand.
# tbsql gives yem: 1000 500.5 0 0 2000 750
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - IlVarOp: {operator_il: ils_origy, operation: negtozero, operand: 2}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, yem], tax_unit: tu_person}
