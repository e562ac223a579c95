# With the limit, nobody would be included.
# tbsql warns: Totals ignores footnotes
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - Totals: {agg: yem, varname_sum: $s, incl_cond: yem#1 > 0, footnotes: [uplim: 0], tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, $s_yem], tax_unit: tu_person}
