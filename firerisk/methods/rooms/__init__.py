"""A building described room by room: critical times, people's flows, a scenario for each room, and the plan."""
