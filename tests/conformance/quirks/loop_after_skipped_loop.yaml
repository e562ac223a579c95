# The second loop makes three passes, from the count 0.
# tbsql warns: right after a skipped loop
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefConst: {$c: 5}
      - Loop: {loop_id: o, first_pol: skipped, last_pol: skipped, num_iterations: 0}
      - Loop: {loop_id: i, first_pol: body, last_pol: body, num_iterations: 2}
  - policy: skipped
    functions:
      - ArithOp: {formula: 9, output_var: a_s, tax_unit: tu_person}
  - policy: body
    functions:
      - ArithOp: {formula: a_s * 10 + loopcount_i + 1, output_var: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
