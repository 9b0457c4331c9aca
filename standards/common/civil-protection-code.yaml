format: 1
document:
  id: civil-protection-code
  title: Кодекс цивільного захисту України
  amendments:
    - {title: Редакція Кодексу від 01.01.2027, from: 2027-01-01, note: Її тексту не звірено.}
