# No function here looks at all households at once. The recorded answer is that of one run.
# tbsql gives a_s: 123
system: xx_2020
year: 2020
datasets: {units_random: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - Loop: {loop_id: o, first_pol: body, last_pol: body, num_iterations: 3}
  - policy: body
    functions:
      - ArithOp: {formula: a_s * 10 + loopcount_o, output_var: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
