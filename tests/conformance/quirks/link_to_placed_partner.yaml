# 102 joins her mother's unit, yet her child 104 counts as the child of her partner 101.
system: xx_2020
year: 2020
datasets: {few_odd_links: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefTu: {name: tu, type: SUBGROUP, members: Partner & OwnChild}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: idperson, groups: [{unitinfo_tu: tu, unitinfo_id: [HeadID, IsOwnChild]}], tax_unit: tu_person}
