"""The editable copy: the report's own HTML, carried over into a Word document."""
