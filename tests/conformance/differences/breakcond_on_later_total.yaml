# The weights add up to 85, so two passes take the total past 100.
# tbsql gives a_s: 2 2 2 2 2 2
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefConst: {$c: 5}
      - Loop: {loop_id: o, first_pol: body, last_pol: body, breakcond: $s_a_s > 100}
  - policy: body
    functions:
      - ArithOp: {formula: a_s + 1, output_var: a_s, tax_unit: tu_person}
      - Totals: {agg: a_s, varname_sum: $s, tax_unit: tu_person}
      - InitVars: {b_s: 0}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
