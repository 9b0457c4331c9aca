"""The papers' workshop: one box, its fire and loss, its risk, and what to buy."""
