"""The audit file: its schema, its checks, and its inputs by name."""
