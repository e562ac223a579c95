# add_who: other has no hhcond.
# tbsql gives idperson: 101 102 103 104 201 202 203 301 302
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - InitVars: {a_s: dct}
      - AddHHMembers: {groups: [{add_who: other, dag: 3}]}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, dct], tax_unit: tu_person}
