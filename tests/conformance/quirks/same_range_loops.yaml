# Each pass appends its two counts.
# tbsql warns: is not restarted
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefConst: {$c: 5}
      - Loop: {loop_id: o, first_pol: body, last_pol: body, num_iterations: 2}
      - Loop: {loop_id: i, first_pol: body, last_pol: body, num_iterations: 3}
  - policy: body
    functions:
      - ArithOp: {formula: a_s * 100 + loopcount_o * 10 + loopcount_i, output_var: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
