# It would end after 1,500 passes.
# tbsql refuses: 1,000 passes
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefConst: {$c: 5}
      - Loop: {loop_id: o, first_pol: body, last_pol: body, breakcond: loopcount_o >= 1500}
  - policy: body
    functions:
      - ArithOp: {formula: a_s + 1, output_var: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
