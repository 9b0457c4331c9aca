"""Working an audit's inputs and the norms of its date into a trace. Knows nothing about fire."""
