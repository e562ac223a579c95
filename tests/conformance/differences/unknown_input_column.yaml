# The file's column `note` is no variable.
# tbsql warns: is no variable
# tbsql gives a_s: 1 -1 -1 5 -1 -1
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefInput: {file: with_note, path: "&/", repbyempath: "&", rowmergevar: dag, defaultifnomatch: -1}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
