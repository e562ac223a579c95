- policy: bsa_teach
  description: Social assistance, withdrawn as the family's net income rises
  functions:
    - Elig:
        elig_cond: dag >= 18 & !IsInEducation
        tax_unit: tu_family
    - BenCalc:
        who_must_be_elig: one_adult
        groups:
          - {comp_cond: IsHead, comp_perElig: $bsa_head}
          - {comp_cond: IsPartner, comp_perElig: $bsa_partner}
          - {comp_cond: IsDepChild, comp_perElig: $bsa_child}
        withdraw_base: il_means
        withdraw_rate: $bsa_taper
        output_var: bsa_s
        tax_unit: tu_family
