# 202 is 17, and becomes head because she is the partner of the first row.
system: xx_2020
year: 2020
datasets: {few_odd_links: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefTu: {name: tu, type: SUBGROUP, members: Partner, depchildcond: dag < 18, nochildifpartner: yes}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: idperson, groups: [{unitinfo_tu: tu, unitinfo_id: [HeadID, IsOwnChild]}], tax_unit: tu_person}
