# Two seeds, and the same draws.
# tbsql warns: give the same draws
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - RandSeed: {seed: 202402291639}
      - InitVars: {a_s: rand}
      - RandSeed: {seed: -202402291642}
      - InitVars: {b_s: rand}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s, b_s], tax_unit: tu_person}
