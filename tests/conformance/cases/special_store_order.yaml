# Store makes its copies in the order var, il, vargroup, ilgroup, however they are written.
system: xx_2020
year: 2020
spine:
  - include: ../common.yaml
  - policy: test_xx
    functions:
      - InitVars: {a_s: 1, b_s: 2, c_s: 3, d_s: 4}
      - DefIl: {name: il_a, a_s: +}
      - DefIl: {name: il_b, b_s: +}
      - Store: {postfix: k, vargroup: "c_?", ilgroup: "il_b*", il: il_a, var: d_s}
  - policy: output_xx
    functions:
      - DefOutput: {file: out, var: idhh, vargroup: "*_k", tax_unit: tu_household}
