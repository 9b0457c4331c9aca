"""Explaining, verifying and comparing traces and norms."""
