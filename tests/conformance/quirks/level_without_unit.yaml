# Only those who earn meet the condition, and not their households.
# tbsql warns: whatever its level
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefConst: {groups: [{condition: yem#2 > 0, $d: 1}], footnotes: {2: {level: tu_home}}}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, $d], tax_unit: tu_person}
