# Parameters that can be repeated take their variables into use name by name, in the order in which the names first come.
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: test_xx
    functions:
      - DefTu: {name: tu_1, type: SUBGROUP, depchildcond: qunit1_s > 1}
      - DefTu: {name: tu_2, type: SUBGROUP, depchildcond: qunit2_s > 1}
      - DefTu: {name: tu_3, type: SUBGROUP, depchildcond: qunit3_s > 1}
      - DefTu: {name: tu_4, type: SUBGROUP, depchildcond: qunit4_s > 1}
      - DefIl: {name: il_1, qlist1_s: +}
      - DefIl: {name: il_2, qlist2_s: +}
      - DefIl: {name: il_3, qlist3_s: +}
      - DefIl: {name: il_4, qlist4_s: +}
      - UnitLoop: {loop_id: u, first_pol: store_xx, last_pol: store_xx, elig_unit: tu_person}
  - policy: store_xx
    functions:
      - Store:
          postloop: u
          groups:
            - {il_level: tu_1, il: il_1}
            - {var: qvar1_s, var_level: tu_2}
            - {il: il_2, il_level: tu_3}
            - {var: qvar2_s, var_level: tu_4}
  - policy: output_xx
    functions:
      - DefOutput: {file: out, groups: [{il: il_3}, {var: qvar3_s}, {il: il_4}, {var: qvar4_s}], tax_unit: tu_person}
      - DefOutput: {file: out, vargroup: "q*_s", tax_unit: tu_person}
