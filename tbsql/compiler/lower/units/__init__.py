"""Assessment units: who belongs to which, when they are formed, and the sums over them."""
