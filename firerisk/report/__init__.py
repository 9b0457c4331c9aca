"""From a trace to a document. Nothing here computes a result."""
