"""YAML and JSON as people save them, read with line numbers and checked against a schema."""
