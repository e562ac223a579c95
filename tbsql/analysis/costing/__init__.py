"""What reforms cost: scoring variants, balancing a package, and sharing out its effects."""
