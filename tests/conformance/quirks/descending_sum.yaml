# The youngest comes first.
# tbsql warns: ascending all the same
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - CumulativeSum: {summingvar: dag, groups: [{sortingvar: dag, sortingasc: no}], outputvar: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
