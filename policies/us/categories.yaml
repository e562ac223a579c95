filing_status: {single: 1, joint: 2, separate: 3, head_of_household: 4, surviving_spouse: 5}

# Qualifying children for the earned income credit. Three stands for three or more.
eic_children: {none: 0, one: 1, two: 2, three: 3}

itemises: {standard: 0, itemised: 1}

# FIPS codes
drgn1: {
  Alabama: 1, Alaska: 2, Arizona: 4, Arkansas: 5, California: 6, Colorado: 8, Connecticut: 9, Delaware: 10,
  District of Columbia: 11, Florida: 12, Georgia: 13, Hawaii: 15, Idaho: 16, Illinois: 17, Indiana: 18, Iowa: 19,
  Kansas: 20, Kentucky: 21, Louisiana: 22, Maine: 23, Maryland: 24, Massachusetts: 25, Michigan: 26, Minnesota: 27,
  Mississippi: 28, Missouri: 29, Montana: 30, Nebraska: 31, Nevada: 32, New Hampshire: 33, New Jersey: 34,
  New Mexico: 35, New York: 36, North Carolina: 37, North Dakota: 38, Ohio: 39, Oklahoma: 40, Oregon: 41,
  Pennsylvania: 42, Rhode Island: 44, South Carolina: 45, South Dakota: 46, Tennessee: 47, Texas: 48, Utah: 49,
  Vermont: 50, Virginia: 51, Washington: 53, West Virginia: 54, Wisconsin: 55, Wyoming: 56
}
