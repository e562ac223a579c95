# Everyone over 39 gets a child, though they do not live alone.
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - InitVars: {a_s: dct}
      - AddHHMembers: {groups: [{add_who: child, parentcond: nPersInUnit = 1 & dag > 39}]}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
