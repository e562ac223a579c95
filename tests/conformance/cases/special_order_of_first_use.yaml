# A vargroup's order: footnotes first, then single parameters as written, then groups. A count prepares its unit early.
system: xx_2020
year: 2020
spine:
  - include: ../common.yaml
  - policy: test_xx
    functions:
      - DefTu: {name: tu_a, type: HH, headdefinc: bun}
      - BenCalc:
          groups: [{comp_pertu: yse#2, comp_cond: IsDisabled}]
          output_var: b_s
          lowlim: nPersInUnit * poa
          footnotes: {2: {uplim: xhc}}
          tax_unit: tu_a
      - InitVars: {c_s: lhw, a_s: yiy}
      - Totals: {agg: [dhr, yem], varname_max: $max, varname_sum: $sum, tax_unit: tu_individual}
      - IlArithOp:
          {base_ilname: ils_earns, out_ilname: il_o, out_postfix: o_s, formula: 1, forcenonmonetaryoutput: yes}
  - policy: output_xx
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: idhh, vargroup: ["???", "????_s", "$???_???"], tax_unit: tu_household}
