"""Expressions and the trace. Knows nothing about fire."""
