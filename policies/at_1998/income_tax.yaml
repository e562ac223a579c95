- policy: tin_at
  description: Income tax, before the child tax credit (§2.2.11 to §2.2.20)
  functions:
    - DefConst:
        description: The schedule's marginal rates, and the top of each band
        $tin_rate1: {value: 10%, unit: share of income, source: "Table 6", description: First rate of income tax}
        $tin_rate2: {value: 22%, unit: share of income, source: "Table 6", description: Second rate of income tax}
        $tin_rate3: {value: 32%, unit: share of income, source: "Table 6", description: Third rate of income tax}
        $tin_rate4: {value: 42%, unit: share of income, source: "Table 6", description: Fourth rate of income tax}
        $tin_rate5: {value: 50%, unit: share of income, source: "Table 6", description: Top rate of income tax}
        $tin_limit1: {value: 50000#y, unit: ATS a year, source: "Table 6", description: Top of the first tax band}
        $tin_limit2: {value: 150000#y, unit: ATS a year, source: "Table 6", description: Top of the second tax band}
        $tin_limit3: {value: 300000#y, unit: ATS a year, source: "Table 6", description: Top of the third tax band}
        $tin_limit4: {value: 700000#y, unit: ATS a year, source: "Table 6", description: Top of the fourth tax band}

    - DefConst:
        $tin_rounding:
          value: 100#y
          unit: ATS a year
          source: "§2.2.11"
          description: The schedule's base is rounded to the nearest multiple of this
        $tin_credit_general:
          value: 8840#y
          unit: ATS a year
          source: "§2.2.12"
          description: General credit, Allgemeiner Absetzbetrag
        $tin_credit_taper_start:
          value: 200000#y
          unit: ATS a year
          source: "§2.2.12"
          description: Income at which the general credit starts to fall
        $tin_credit_taper_end:
          value: 500000#y
          unit: ATS a year
          source: "§2.2.12"
          description: Income at which it is gone
        $tin_credit_single_earner:
          value: 5000#y
          unit: ATS a year
          source: "§2.2.13"
          description: Single earners' credit, Alleinverdienerabsetzbetrag
        $tin_credit_lone_parent:
          value: 5000#y
          unit: ATS a year
          source: "§2.2.14"
          description: Lone parents' credit, Alleinerzieherabsetzbetrag
        $tin_credit_wage:
          value: 1500#y
          unit: ATS a year
          source: "§2.2.15"
          description: Wage earners' credit, Arbeitnehmerabsetzbetrag
        $tin_credit_commuter:
          value: 4000#y
          unit: ATS a year
          source: "§2.2.16, reading 10"
          description: Commuters' credit, Verkehrsabsetzbetrag, which every employee gets
        $tin_credit_pensioner:
          value: 5500#y
          unit: ATS a year
          source: "§2.2.17, reading 10"
          description: Pensioners' credit, Pensionistenabsetzbetrag
        $tin_credit_cap:
          value: 22%
          unit: share of taxable wages and pensions
          source: "§2.2.15 to §2.2.17"
          description: Cap on each of the last three credits
        $tin_reduction_limit:
          value: 9400#y
          unit: ATS a year
          source: "§2.2.18"
          description: A tax below this is cut by its distance from it
        $tin_refund_parent:
          value: 2000#y
          unit: ATS a year
          source: "§2.2.13, §2.2.14"
          description: Most that is refunded of the credit of a lone parent, or a single earner with a child
        $tin_refund_share:
          value: 10%
          unit: share of own contributions
          source: "§2.2.15"
          description: Most that is refunded of the wage earners' credit
        $tinsp_rate:
          value: 6%
          unit: share of net special pay
          source: "§2.2.19"
          description: Flat tax on special pay
        $tinsp_allowance:
          value: 8500#y
          unit: ATS a year
          source: "§2.2.19"
          description: Net special pay that is free of it
        $tinsp_cap:
          value: 30%
          unit: share of gross special pay above the exempt amount
          source: "§2.2.19, reading 11"
          description: Cap on the flat tax

    - DefIl: {description: Unemployment benefit is not taxed but raises the rate, name: il_rate_base, tintb_s: +, bun: +}

    - DefVar:
        i_rounded_base: 0
        i_schedule_tax: 0
        i_credits: 0
        i_wage_credit: 0
        i_after_credits: 0
        i_refund_limit: 0

    - ArithOp:
        description: Halves are rounded up, which SchedCalc's round_base would not do
        formula: il_rate_base
        round_to: $tin_rounding
        output_var: i_rounded_base
        tax_unit: tu_individual_at

    - SchedCalc:
        base: i_rounded_base
        groups:
          - {band_uplim: $tin_limit1, band_rate: $tin_rate1}
          - {band_uplim: $tin_limit2, band_rate: $tin_rate2}
          - {band_uplim: $tin_limit3, band_rate: $tin_rate3}
          - {band_uplim: $tin_limit4, band_rate: $tin_rate4}
          - {band_rate: $tin_rate5}
        output_var: i_schedule_tax
        tax_unit: tu_individual_at

    - BenCalc:
        description: The general credit
        groups:
          - {comp_cond: 1, comp_perElig: $tin_credit_general}
        withdraw_base: il_rate_base
        withdraw_start: $tin_credit_taper_start
        withdraw_end: $tin_credit_taper_end
        output_var: i_credits
        tax_unit: tu_individual_at

    - BenCalc:
        description: The wage earners' credit, kept apart because it can be refunded
        groups:
          - {comp_cond: yem > 0, comp_perElig: $tin_credit_wage, comp_uplim: $tin_credit_cap * i_taxable_pay}
        output_add_var: i_credits
        result_var: i_wage_credit
        tax_unit: tu_individual_at

    - BenCalc:
        description: The other credits
        groups:
          - {comp_cond: i_single_earner, comp_perElig: $tin_credit_single_earner}
          - {comp_cond: i_lone_parent, comp_perElig: $tin_credit_lone_parent}
          - {comp_cond: yem > 0, comp_perElig: $tin_credit_commuter, comp_uplim: $tin_credit_cap * i_taxable_pay}
          - {comp_cond: yem = 0, comp_perElig: $tin_credit_pensioner, comp_uplim: $tin_credit_cap * i_taxable_pay}
        output_add_var: i_credits
        tax_unit: tu_individual_at

    - ArithOp: {formula: i_schedule_tax - i_credits, output_var: i_after_credits, tax_unit: tu_individual_at}

    - BenCalc:
        description: The most that is refunded when the credits exceed the tax (reading 10)
        groups:
          - {comp_cond: i_lone_parent | i_single_earner & i_children > 0, comp_perElig: $tin_refund_parent}
          - {comp_cond: yem > 0, comp_perElig: i_wage_credit, comp_uplim: $tin_refund_share * ils_sicdy}
        output_var: i_refund_limit
        tax_unit: tu_individual_at

    - BenCalc:
        description: A small tax is reduced, and a negative one refunded within that limit
        groups:
          - comp_cond: i_after_credits >= 0
            comp_perElig: i_after_credits - max(0, $tin_reduction_limit - i_after_credits)
            comp_lowlim: 0
          - comp_cond: i_after_credits < 0
            comp_perElig: i_after_credits
            comp_lowlim: -i_refund_limit
        output_var: tin_s
        tax_unit: tu_individual_at

    - ArithOp:
        description: The flat tax on special pay
        formula: min($tinsp_rate * (i_flat_net - $tinsp_allowance), $tinsp_cap * (i_flat_gross - $tin_special_exempt))
        lowlim: 0
        output_var: tinsp_s
        tax_unit: tu_individual_at

    - ArithOp: {formula: tinsp_s, output_add_var: tin_s, tax_unit: tu_individual_at}

    - ArithOp:
        description: Progressionsvorbehalt, the average rate with unemployment benefit applied to the income without it
        formula: if(bun > 0 & tin_s > 0, tin_s * tintb_s / il_rate_base, tin_s)
        output_var: tin_s
        tax_unit: tu_individual_at
