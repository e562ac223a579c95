# Form 1040, lines 12 and 13b: the standard deduction or itemising, whichever gives less tax.
- policy: deduction
  description: The standard deduction or the itemised ones
  functions:
    - Choose:
        description: Itemise if that lowers the tax before credits (§63(e))
        choice_var: itemises
        option: [standard, itemised]
        minimise: tax_before_credits
        first_pol: deduction
        last_pol: alternative_minimum_tax
        tax_unit: tu_return

    - Worksheet:
        description: Form 1040, deductions
        tax_unit: tu_return
        deduction: if(itemises, itemised_deductions, standard_deduction) # line 12
        income_after_deductions: max(0, agi - deduction - additional_deductions)

        # Departure: the choice overlooks that state and local taxes do not count against the alternative minimum tax.
        # They are added back once it is made, in form_6251_alternative_minimum_tax.yaml.
        salt_added_back: 0
