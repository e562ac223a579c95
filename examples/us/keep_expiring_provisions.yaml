description: Keep two provisions of 2025 that are due to lapse
measures:
  deduction for seniors:
    from: 2029
    set: {$senior_deduction: 6000}
  higher cap on state and local taxes:
    from: 2030
    set:
      $salt_cap: {separate: 20812, other: 41624} # as in 2029
      $salt_phaseout_rate: 30%
