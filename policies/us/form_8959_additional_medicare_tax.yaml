# Form 8959: Additional Medicare Tax.
- policy: additional_medicare_tax
  description: The further Medicare tax on high earnings
  functions:
    - DefConst:
        $additional_medicare_rate: {value: 0.9%, description: Additional Medicare Tax rate, source: §3101(b)(2)}
        $additional_medicare_threshold:
          description: Earnings above which the Additional Medicare Tax is due
          unit: USD
          source: §3101(b)(2), §1401(b)(2)
          by: filing_status
          value: {joint: 250000, separate: 125000, other: 200000}

    - Worksheet:
        description: Form 8959
        tax_unit: tu_return
        # Departure: wages are those of box 1 of Form W-2, after elective deferrals, and not those of box 5.
        wages_over_threshold: max(0, wages - $additional_medicare_threshold) # line 6
        threshold_left: max(0, $additional_medicare_threshold - wages) # line 11
        se_earnings_over_threshold: max(0, se_net_earnings - threshold_left) # line 12
        tscmc_s: $additional_medicare_rate * (wages_over_threshold + se_earnings_over_threshold) # line 18
