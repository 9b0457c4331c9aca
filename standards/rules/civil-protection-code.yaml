format: 1
document:
  id: civil-protection-code
  title: Кодекс цивільного захисту України
facts:
  is_private_firm: {title: Суб’єкт господарювання приватної форми власності}
  is_newly_started: {title: Підприємство новостворене або щойно почало використовувати об’єкт}
requirements:
  declaration:
    title: Декларацію відповідності подано
    subject: site
    topic: organisation
    urgency: soon
    editions:
      - from: 2026-09-08
        clause: ст. 57, ч. 2, 4
        evidence: read
        text: Новостворене підприємство починає роботу, а суб’єкт господарювання — використання об’єкта нерухомості
          на підставі декларації відповідності матеріально-технічної бази вимогам пожежної безпеки. За високого
          ступеня ризику потрібен також позитивний висновок оцінки протипожежного стану.
        applies: is_newly_started and not is_exempt
        asks:
          is_exempt: {title: Об’єкт належить до винятків}
        exceptions: Декларація не потрібна, зокрема, для об’єкта, прийнятого в експлуатацію після будівництва,
          реконструкції, реставрації чи капітального ремонту, і для орендованого об’єкта, на який її зареєстрував
          власник.
        remedy: Подати декларацію відповідності.
formulas:
  insurance_is_open:
    title: Страхування відповідальності може замінити планові перевірки
    editions:
      - from: 2026-09-08
        clause: ст. 66, ч. 2
        evidence: read
        condition: is_private_firm and not has_high_hazard_building
        reads: [insured_periods, insurance_covers, court_may_stop_work]
values:
  court_may_stop_work:
    title: Будь-яке порушення є підставою звернутися до суду щодо зупинення роботи (1 — так)
    override: never
    editions:
      - from: 2026-09-08
        value: 1
        clause: ст. 70
        evidence: read
        note: Текст від 08.09.2026; редакції, що діє з 01.01.2027, не звірено.
  insured_periods:
    title: Найдовший строк без планових перевірок для застрахованого
    rows:
      low: незначний ступінь ризику
      medium: середній ступінь ризику
    editions:
      - from: 2026-09-08
        table:
          low: 10 років
          medium: 6 років
        clause: ст. 66, ч. 2
        evidence: read
  insurance_covers:
    title: Найменша страхова сума, у мінімальних заробітних платах
    rows:
      low: незначний ступінь ризику
      medium: середній ступінь ризику
    editions:
      - from: 2026-09-08
        table:
          low: 2000
          medium: 3000
        clause: ст. 66, ч. 2
        evidence: read
