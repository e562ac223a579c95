# The age 40 stands twice, 38 has text, and the line for 8 is short.
# tbsql warns: only the first row
# tbsql warns: counts as 0
# tbsql warns: fewer cells
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefInput: {file: by_age, path: "&/", repbyempath: "&", rowmergevar: dag, defaultifnomatch: -1}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
