"""The risks of an industrial site, the class of its inspections, and its totals."""
