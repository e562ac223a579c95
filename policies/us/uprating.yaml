- policy: uprating
  description: Age the amounts in the data from their own year to the tax year
  functions:
    - Uprate:
        dataset: "*"
        yem: $f_wages
        elective_deferrals: $f_wages
        tips: $f_wages
        overtime_pay: $f_wages
        business_w2_wages: $f_wages
        farm_profit: $f_farm
        taxable_interest: $f_interest
        exempt_interest: $f_interest
        ordinary_dividends: $f_dividends
        qualified_dividends: $f_dividends
        short_term_gain: $f_gains
        long_term_gain: $f_gains
        section_1250_gain: $f_gains
        collectibles_gain: $f_gains
        gain_distributions: $f_gains
        other_gains: $f_gains
        partnership_income: $f_schedule_e_profit
        partner_earnings: $f_schedule_e_profit
        farm_rent: $f_schedule_e_profit
        business_property: 1

        medical_expenses: $f_medical_prices
        self_employed_health: $f_medical_prices
        hsa_contributions: $f_medical_prices
        interest_paid: $f_interest_paid
        foreign_tax_credit: $f_corporate_profits
        business_credit: $f_corporate_profits

        social_security: $f_social_security
        unemployment_compensation: $f_unemployment
        ssi: $f_ssi
        snap: $f_snap
        tanf: $f_tanf
        wic: $f_wic
        housing_assistance: $f_housing
        veterans_benefits: $f_veterans
        medicare: $f_medicare
        medicaid: $f_medicaid
        other_benefits: $f_other_benefits

        groups:
          - {factor_condition: yse >= 0, yse: $f_business_profit}
          - {factor_condition: yse < 0, yse: $f_business_loss}
          - {factor_condition: schedule_e_income >= 0, schedule_e_income: $f_schedule_e_profit}
          - {factor_condition: schedule_e_income < 0, schedule_e_income: $f_schedule_e_loss}

        def_factor: $f_income # every other amount follows personal income
