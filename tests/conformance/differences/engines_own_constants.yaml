# The system defines one constant.
# tbsql gives $c: 5 5 5 5 5 5
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefConst: {$c: 5}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, vargroup: "$*", tax_unit: tu_person}
