format: 1
document:
  id: firerisk
  title: Припущення та уточнення методики, прийняті в програмі firerisk
  short: Припущення програми
formulas:
  exact_failure_probability:
    title: Імовірність граничного стану за заданими розподілами
    symbol: Q
    editions:
      - evidence: assumed
        note: Різниця двох нормально розподілених величин теж розподілена нормально.
        expression: Phi(-(strength_mean - stress_mean) / sqrt(strength_deviation ** 2 + stress_deviation ** 2))
