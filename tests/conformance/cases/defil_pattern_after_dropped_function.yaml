# A function that never runs still takes what its footnotes name into use, so a pattern finds yem and yse, but not yiy.
system: xx_2020
year: 2020
spine:
  - include: ../common.yaml
  - policy: test_xx
    functions:
      - DefTu: {name: tu_a, type: HH, headdefinc: yem}
      - ArithOp:
          formula: yiy#1 + dag#2
          footnotes: [level: tu_a, uplim: yse]
          output_var: a_s
          run_cond: GetSystemYear < 2010
          tax_unit: tu_individual
      - DefIl: {name: il_a, groups: [regexp_def: y(em|se|iy)]}
  - policy: output_xx
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: idperson, il: il_a, tax_unit: tu_individual}
