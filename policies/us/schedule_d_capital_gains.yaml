# Schedule D: capital gains and losses. The tax on them is in form_1040_tax.yaml.
- policy: capital_gains
  description: The net capital gain, or the loss that may be deducted
  functions:
    - DefConst:
        $capital_loss_limit:
          description: Most net capital loss that may be deducted
          unit: USD
          source: §1211(b)
          by: filing_status
          value: {separate: 1500, other: 3000}

    - Worksheet:
        description: Schedule D, part III
        tax_unit: tu_return
        net_gain: short_term_gain + long_term_gain # line 16
        capital_gain: max(net_gain, -$capital_loss_limit) # line 21
        net_long_term_gain: max(0, min(long_term_gain, net_gain)) # §1222(11)
