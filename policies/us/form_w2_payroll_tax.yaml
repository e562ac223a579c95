# Form W-2, boxes 1 to 6: Social Security and Medicare taxes on wages.
- policy: payroll_tax
  description: The employee's and the employer's taxes on wages (FICA)
  functions:
    - DefConst:
        $ss_rate_employee: {value: 6.2%, description: Employee's Social Security tax rate, source: §3101(a)}
        $ss_rate_employer: {value: 6.2%, description: Employer's Social Security tax rate, source: §3111(a)}
        $medicare_rate_employee: {value: 1.45%, description: Employee's Medicare tax rate, source: §3101(b)(1)}
        $medicare_rate_employer: {value: 1.45%, description: Employer's Medicare tax rate, source: §3111(b)}
        $ss_wage_base:
          description: Most earnings that bear Social Security tax
          source: §3121(a)(1); Social Security Act §230
          index: $f_wage_index
          lag: 1
          value: {2022: 147000, 2023: 160200, 2024: 168600, 2025: 176100, 2026: 184500}

    - Worksheet:
        description: Form W-2
        tax_unit: tu_person
        wages: yem - elective_deferrals # box 1
        ss_wages: min(yem, $ss_wage_base) # box 3
        tscee_s: $ss_rate_employee * ss_wages + $medicare_rate_employee * yem # boxes 4 and 6
        tscer_s: $ss_rate_employer * ss_wages + $medicare_rate_employer * yem
