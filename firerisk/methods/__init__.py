"""Fire safety: one module for each subject, with no I/O. Formulas are declared first, then used."""
