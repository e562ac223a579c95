# Each person's result changes the unit that the next one reads.
# tbsql refuses: IsStatic
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefTu: {name: tu, type: HH, depchildcond: a_s > 0, isstatic: no}
      - ArithOp: {formula: 1 + nDepChildrenInTu#1, footnotes: [level: tu], output_var: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
