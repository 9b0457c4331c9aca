"""The figures of a report, as SVG. Each also reads in black and white."""
