- policy: output_teach
  description: One row for each person
  functions:
    - DefOutput:
        file: teach_std
        var: [idhh, idperson, idpartner, idmother, idfather, dwt, dag, dgn, dec, les, yem, yse, yiy, poa, bun]
        vargroup: "*_s"
        ilgroup: ils_*
        tax_unit: tu_individual
