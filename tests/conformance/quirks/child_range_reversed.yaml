# The range from 1 to 0 holds the first child.
# tbsql warns: is raised to that
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - Elig: {elig_cond: IsNtoMchild#1, footnotes: [{n: 1, m: 0}], output_var: a_s, tax_unit: tu_home}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
