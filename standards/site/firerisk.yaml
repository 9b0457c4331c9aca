format: 1
document:
  id: firerisk
  title: Припущення та уточнення методики, прийняті в програмі firerisk
  short: Припущення програми
formulas:
  potential_risk_bound:
    title: Імовірність відмови хоча б однієї системи будівлі
    symbol: ε′_{в.о.б}
    takes:
      failures:
        title: Імовірність відмови системи
        symbol: F_{i}
    editions:
      - evidence: assumed
        note: Див. уточнення D13.
        cases:
          - expression: 1 - product(1 - failures)
          - variant: nothing
            expression: 0
            reason: жодна система не має ненульової ймовірності відмови
        departures: [D13]
  territory_risk_bound:
    title: Імовірність відмови хоча б однієї системи на території
    symbol: ε′_{в.о.т}
    takes:
      failures:
        title: Імовірність відмови системи
        symbol: F_{i}
    editions:
      - evidence: assumed
        note: Див. уточнення D13.
        cases:
          - expression: 1 - product(1 - failures)
          - variant: nothing
            expression: 0
            reason: жодна система не має ненульової ймовірності відмови
        departures: [D13]
  recommended_cost:
    title: Сума витрат на рекомендовані плани
    symbol: ΔВ
    unit: грн
    takes:
      plan_costs:
        title: Витрати на план будівлі
        symbol: ΔВ_{i}
        unit: грн
    editions:
      - evidence: assumed
        note: Сума за будівлями.
        expression: sum(plan_costs)
