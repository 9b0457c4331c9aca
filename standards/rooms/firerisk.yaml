format: 1
document:
  id: firerisk
  title: Припущення та уточнення методики, прийняті в програмі firerisk
  short: Припущення програми
