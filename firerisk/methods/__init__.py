"""Fire safety, by subject, with no I/O. The formulas are in the standards files; here is the order of work."""
