# The condition holds.
# tbsql gives a_s: 2 2 2 2 2 2
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - ArithOp: {id: f, formula: 1, output_var: a_s, tax_unit: tu_person}
      - ChangeParam: {run_cond: GetSystemYear > 2000, groups: [{param_id: "@f.formula", param_newval: 2}]}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
