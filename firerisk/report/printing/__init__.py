"""From parts of HTML to the pages of a PDF. It knows nothing of what they say, so a worker loads little."""
