description: The whole child tax credit is paid even to families with no earnings and no tax, as it was in 2021.
from: 2027
set:
  refundable_ctc/refundable_ctc: min(ctc_unused, ctc_children * $ctc_amount)
