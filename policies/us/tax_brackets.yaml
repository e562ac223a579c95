# The rates and brackets of the Tax Rate Schedules.
- policy: tax_brackets
  description: The ordinary rates, and the taxable income at which each ends
  functions:
    - DefConst:
        $rate_1: {value: 10%, description: First income tax rate, source: §1(j)(2)}
        $rate_2: {value: 12%, description: Second income tax rate, source: §1(j)(2)}
        $rate_3: {value: 22%, description: Third income tax rate, source: §1(j)(2)}
        $rate_4: {value: 24%, description: Fourth income tax rate, source: §1(j)(2)}
        $rate_5: {value: 32%, description: Fifth income tax rate, source: §1(j)(2)}
        $rate_6: {value: 35%, description: Sixth income tax rate, source: §1(j)(2)}
        $top_rate: {value: 37%, description: Top income tax rate, source: §1(j)(2)}

        $bracket_1_top: &bracket
          description: Top of the first bracket
          source: §1(j)(2), (3)
          by: filing_status
          index: $f_prices
          lag: 1
          value:
            2022: {single: 10275, joint: 20550, separate: 10275, head_of_household: 14650, surviving_spouse: 20550}
            2023: {single: 11000, joint: 22000, separate: 11000, head_of_household: 15700, surviving_spouse: 22000}
            2024: {single: 11600, joint: 23200, separate: 11600, head_of_household: 16550, surviving_spouse: 23200}
            2025: {single: 11925, joint: 23850, separate: 11925, head_of_household: 17000, surviving_spouse: 23850}
            2026: {single: 12400, joint: 24800, separate: 12400, head_of_household: 17700, surviving_spouse: 24800}
        $bracket_2_top:
          <<: *bracket
          description: Top of the second bracket
          value:
            2022: {single: 41775, joint: 83550, separate: 41775, head_of_household: 55900, surviving_spouse: 83550}
            2023: {single: 44725, joint: 89450, separate: 44725, head_of_household: 59850, surviving_spouse: 89450}
            2024: {single: 47150, joint: 94300, separate: 47150, head_of_household: 63100, surviving_spouse: 94300}
            2025: {single: 48475, joint: 96950, separate: 48475, head_of_household: 64850, surviving_spouse: 96950}
            2026: {single: 50400, joint: 100800, separate: 50400, head_of_household: 67450, surviving_spouse: 100800}
        $bracket_3_top:
          <<: *bracket
          description: Top of the third bracket
          value:
            2022: {single: 89075, joint: 178150, separate: 89075, head_of_household: 89050, surviving_spouse: 178150}
            2023: {single: 95375, joint: 190750, separate: 95375, head_of_household: 95350, surviving_spouse: 190750}
            2024: {single: 100525, joint: 201050, separate: 100525, head_of_household: 100500, surviving_spouse: 201050}
            2025: {single: 103350, joint: 206700, separate: 103350, head_of_household: 103350, surviving_spouse: 206700}
            2026: {single: 105700, joint: 211400, separate: 105700, head_of_household: 105700, surviving_spouse: 211400}
        $bracket_4_top:
          <<: *bracket
          description: Top of the fourth bracket
          value:
            2022: {single: 170050, joint: 340100, separate: 170050, head_of_household: 170050, surviving_spouse: 340100}
            2023: {single: 182100, joint: 364200, separate: 182100, head_of_household: 182100, surviving_spouse: 364200}
            2024: {single: 191950, joint: 383900, separate: 191950, head_of_household: 191950, surviving_spouse: 383900}
            2025: {single: 197300, joint: 394600, separate: 197300, head_of_household: 197300, surviving_spouse: 394600}
            2026: {single: 201775, joint: 403550, separate: 201775, head_of_household: 201750, surviving_spouse: 403550}
        $bracket_5_top:
          <<: *bracket
          description: Top of the fifth bracket
          value:
            2022: {single: 215950, joint: 431900, separate: 215950, head_of_household: 215950, surviving_spouse: 431900}
            2023: {single: 231250, joint: 462500, separate: 231250, head_of_household: 231250, surviving_spouse: 462500}
            2024: {single: 243725, joint: 487450, separate: 243725, head_of_household: 243700, surviving_spouse: 487450}
            2025: {single: 250525, joint: 501050, separate: 250525, head_of_household: 250500, surviving_spouse: 501050}
            2026: {single: 256225, joint: 512450, separate: 256225, head_of_household: 256200, surviving_spouse: 512450}
        # Departure: for those who file separately in 2023, the law has 346875, which is half the joint amount.
        $bracket_6_top:
          <<: *bracket
          description: Taxable income at which the top rate starts
          value:
            2022: {single: 539900, joint: 647850, separate: 323925, head_of_household: 539900, surviving_spouse: 647850}
            2023: {single: 578125, joint: 693750, separate: 578125, head_of_household: 578100, surviving_spouse: 693750}
            2024: {single: 609350, joint: 731200, separate: 365600, head_of_household: 609350, surviving_spouse: 731200}
            2025: {single: 626350, joint: 751600, separate: 375800, head_of_household: 626350, surviving_spouse: 751600}
            2026: {single: 640600, joint: 768700, separate: 384350, head_of_household: 640600, surviving_spouse: 768700}
