"""Checking a site against the requirements of the knowledge base."""
