format: 1
document:
  id: hulida-movchan
  title: Гуліда Е. М., Мовчан І. О. Оцінювання пожежного ризику для споруд виробничого призначення
  short: Гуліда, Мовчан
values:
  critical_temperature:
    title: Критична температура
    symbol: t_{к}
    override: stricter
    editions:
      - value: 70 °C
        clause: текст перед (21)
        evidence: read
