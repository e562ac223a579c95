# The condition differs between people.
# tbsql refuses: cannot be personal
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - Totals: {run_cond: dag > 30, agg: yem, varname_sum: $s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, $s_yem], tax_unit: tu_person}
