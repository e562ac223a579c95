# The limit is 600.
# tbsql gives a_s: 600 500.5 0 0 600 600
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - SetDefault: {dataset: "*", a_s: yem#1, footnotes: [uplim: 600]}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
