# b_s has the draws of seed 3, and e_s those of seed 1, as a_s has.
# tbsql warns: RandSeed ignores its run_cond
# tbsql warns: RandSeed ignores its false run_cond
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefConst: {$c: 5}
      - RandSeed: {seed: 1}
      - InitVars: {a_s: rand}
      - RandSeed: {run_cond: $c > 9, seed: 3}
      - InitVars: {b_s: rand}
      - RandSeed: {run_cond: 1 = 0, seed: 3}
      - InitVars: {e_s: rand}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s, b_s, e_s], tax_unit: tu_person}
