format: 1
document:
  id: kmu-303
  title: 'Про припинення заходів державного нагляду (контролю) в умовах воєнного стану : постанова Кабінету Міністрів
    України від 13.03.2022 № 303'
  short: Постанова КМУ № 303
formulas:
  inspections_are_suspended:
    title: Планові перевірки припинено
    editions:
      - from: 2026-07-14
        clause: п. 1
        evidence: read
        condition: inspections_suspended > 0
values:
  inspections_suspended:
    title: Планові перевірки припинено на період воєнного стану (1 — так)
    override: never
    editions:
      - from: 2026-07-14
        value: 1
        clause: п. 1
        evidence: read
        # Коли воєнний стан скасують, цій редакції дають дату «until».
        note: Текст від 14.07.2026.
