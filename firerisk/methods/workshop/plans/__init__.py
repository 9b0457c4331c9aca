"""What to buy: the exact plans, the paper's random search, and what stands in their way."""
