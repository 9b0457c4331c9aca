# Two offices on one corridor: the neighbours are in time only if the door is shut.
format: 1
audit: {number: '1', date: 2026-12-20, customer: x, organisation: x}
site: {name: x, address: x}
buildings:
  - id: b
    name: b
    rooms:
      - {id: fire, name: fire, use: office, length: 6 м, width: 4 м, height: 3 м, exits: [{width: 0.9 м, to: corridor}]}
      - {id: next, name: next, use: office, length: 6 м, width: 4 м, height: 3 м, people: 3, occupied_per_day: 8 год, exits: [{width: 0.9 м, to: corridor}]}
    ways:
      - {id: corridor, name: c, kind: level, length: 30 м, width: 2 м, door: 1.2 м, to: outside}
