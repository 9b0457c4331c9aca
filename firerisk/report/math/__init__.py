"""Typesetting formulas. WeasyPrint has no MathML, so the layout is done here from the font's metrics."""
