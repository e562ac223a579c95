description: A child tax credit of $3,000 from 2027, indexed from then on. The limit on its refundable part stays.
from: 2027
set:
  $ctc_amount: 3000
