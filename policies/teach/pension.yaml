- policy: poanc_teach
  description: A basic pension for everyone of pension age
  functions:
    - Elig:
        elig_cond: dag >= $pension_age
        tax_unit: tu_individual
    - ArithOp:
        who_must_be_elig: one
        formula: $pension
        output_var: poanc_s
        tax_unit: tu_individual
