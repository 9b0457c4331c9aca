format: 1
document:
  id: civil-protection-code
  title: Кодекс цивільного захисту України
