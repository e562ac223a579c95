"""What a system is lowered to: a graph of values, each a piece of SQL."""
