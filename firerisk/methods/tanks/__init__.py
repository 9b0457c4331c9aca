"""The limit state of a tank."""
