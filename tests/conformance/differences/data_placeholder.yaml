# The data set is called few.
# tbsql gives a_s: 3 3 3 3 3 3
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefConst: {$of_few: 3}
      - InitVars: {a_s: $of_=data=}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
