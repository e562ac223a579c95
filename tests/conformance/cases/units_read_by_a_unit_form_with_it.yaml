# tu_home reads tu_child through a level. Where nobody uses tu_home yet, tu_child is not formed either.
system: xx_2020
year: 2020
spine:
  - include: ../common.yaml
  - policy: test_xx
    functions:
      - DefTu: {name: tu_child, type: IND, depchildcond: a_s > 0}
      - DefTu: {name: tu_home, type: HH, depchildcond: IsDepChild#1, footnotes: [level: tu_child]}
      - InitVars: {a_s: 0, sel_s: dag > 60}
      - ArithOp: {who_must_be_elig: one, formula: dag#1, footnotes: [level: tu_home], output_var: b_s, tax_unit: tu_household}
      - InitVars: {a_s: 1}
      - Elig: {elig_cond: IsDepChild, output_var: c_s, tax_unit: tu_child}
  - policy: output_xx
    functions:
      - DefOutput: {file: out, var: [idperson, b_s, c_s], tax_unit: tu_individual}
