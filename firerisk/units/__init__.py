"""Numbers and units: as people type them, as pint checks them, as a report prints them."""
