- policy: tsc_teach
  description: Social contributions. Wages and profits each have their own ceiling
  functions:
    - ArithOp:
        formula: $sic_employee * min(yem, $sic_ceiling)
        output_var: tscee_s
        tax_unit: tu_individual
    - ArithOp:
        formula: $sic_self_employed * min(yse, $sic_ceiling)
        lowlim: 0 # a loss brings no refund
        output_var: tscse_s
        tax_unit: tu_individual
    - ArithOp:
        formula: $sic_employer * yem
        output_var: tscer_s
        tax_unit: tu_individual
