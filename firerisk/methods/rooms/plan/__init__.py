"""The cheapest measures that get everyone out in time at an acceptable risk."""
