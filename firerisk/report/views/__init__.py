"""The trace arranged for templates, the terminal and the web page. A view selects and words; it computes no result."""
