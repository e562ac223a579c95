# A function that acts on everyone does not form its unit if its run_cond is false. A unit formed earlier stays.
system: xx_2020
year: 2020
spine:
  - include: ../common.yaml
  - policy: test_xx
    functions:
      - DefConst: {$off: 0}
      - InitVars: {inc_s: 0}
      - Totals: {varname_sum: $sum, agg: yem, tax_unit: tu_individual}
      - DefTu: {name: tu_drop, type: SUBGROUP, members: Partner & OwnDepChild, depchildcond: dag < 25 & inc_s < 300}
      - DefTu: {name: tu_keep, type: SUBGROUP, members: Partner & OwnDepChild, depchildcond: dag < 25 & inc_s < 300}
      - DefTu: {name: tu_totals, type: SUBGROUP, members: Partner & OwnDepChild, depchildcond: dag < 25 & inc_s < 300}
      - DefTu: {name: tu_cumulative, type: SUBGROUP, members: Partner & OwnDepChild, depchildcond: dag < 25 & inc_s < 300}
      - DefTu: {name: tu_output, type: SUBGROUP, members: Partner & OwnDepChild, depchildcond: dag < 25 & inc_s < 300}
      - DefTu: {name: tu_info, type: SUBGROUP, members: Partner & OwnDepChild, depchildcond: dag < 25 & inc_s < 300}
      - DefTu: {name: tu_total_false, type: SUBGROUP, members: Partner & OwnDepChild, depchildcond: dag < 25 & inc_s < 300}
      - DefTu: {name: tu_total_true, type: SUBGROUP, members: Partner & OwnDepChild, depchildcond: dag < 25 & inc_s < 300}
      - DefTu: {name: tu_runs, type: SUBGROUP, members: Partner & OwnDepChild, depchildcond: dag < 25 & inc_s < 300}
      - DefTu: {name: tu_earlier, type: SUBGROUP, members: Partner & OwnDepChild, depchildcond: dag < 25 & inc_s < 300}
      - DropUnit: {run_cond: $off = 1, drop_cond: dag > 75, tax_unit: tu_drop}
      - KeepUnit: {run_cond: $off = 1, keep_cond: dag > 75, tax_unit: tu_keep}
      - Totals: {run_cond: $off = 1, varname_sum: $never, agg: yem, tax_unit: tu_totals}
      - CumulativeSum: {run_cond: $off = 1, summingvar: yem, outputvar: x_s, groups: [{sortingvar: dag}], tax_unit: tu_cumulative}
      - DefOutput: {run_cond: $off = 1, file: never, var: idperson, groups: [{unitinfo_tu: tu_info, unitinfo_id: HeadID}], tax_unit: tu_output}
      - DropUnit: {run_cond: $sum_yem < 0, drop_cond: dag > 75, tax_unit: tu_total_false}
      - DropUnit: {run_cond: $sum_yem > 0, drop_cond: dag > 200, tax_unit: tu_total_true}
      - DropUnit: {run_cond: $off = 0, drop_cond: dag > 200, tax_unit: tu_runs}
      - ArithOp: {formula: 1, output_var: y_s, tax_unit: tu_earlier}
      - DropUnit: {run_cond: $off = 1, drop_cond: dag > 75, tax_unit: tu_earlier}
      - ArithOp: {formula: dag * 25, output_var: inc_s, tax_unit: tu_individual}
  - policy: output_xx
    functions:
      - DefOutput:
          file: out
          var: [idperson]
          groups:
            - {unitinfo_tu: tu_drop, unitinfo_id: [IsDepChild]}
            - {unitinfo_tu: tu_keep, unitinfo_id: [IsDepChild]}
            - {unitinfo_tu: tu_totals, unitinfo_id: [IsDepChild]}
            - {unitinfo_tu: tu_cumulative, unitinfo_id: [IsDepChild]}
            - {unitinfo_tu: tu_output, unitinfo_id: [IsDepChild]}
            - {unitinfo_tu: tu_info, unitinfo_id: [IsDepChild]}
            - {unitinfo_tu: tu_total_false, unitinfo_id: [IsDepChild]}
            - {unitinfo_tu: tu_total_true, unitinfo_id: [IsDepChild]}
            - {unitinfo_tu: tu_runs, unitinfo_id: [IsDepChild]}
            - {unitinfo_tu: tu_earlier, unitinfo_id: [IsDepChild]}
          tax_unit: tu_individual
