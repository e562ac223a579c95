# The file's first line is a title.
# tbsql warns: skips none
# tbsql gives a_s: 1 -1 -1 5 -1 -1
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefInput: {file: titled, ignorenrows: 1, path: "&/", repbyempath: "&", rowmergevar: dag, defaultifnomatch: -1}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
