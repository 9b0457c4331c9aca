format: 1
document:
  id: kmu-715
  title: >-
    Про затвердження критеріїв, за якими оцінюється ступінь ризику від провадження господарської діяльності
    та визначається періодичність здійснення планових заходів державного нагляду (контролю) у сфері техногенної
    та пожежної безпеки Державною службою з надзвичайних ситуацій : постанова КМУ від 05.09.2018 № 715
    (зі змінами за постановою № 1395, текст від 21.12.2022)
  short: Постанова КМУ № 715
facts:
  last_inspection_was_clean: {title: Остання планова перевірка не виявила суттєвих порушень}
formulas:
  clean_inspection_period:
    title: Проміжок між плановими перевірками після перевірки без порушень
    symbol: T_{под}
    unit: рік
    takes:
      period: {title: Проміжок за ступенем ризику, symbol: 'T_{пер}', unit: рік}
    editions:
      - from: 2022-12-21
        clause: п. 6
        evidence: read
        expression: clean_inspection_factor * period
        note: За високого ступеня ризику проміжок не збільшують.
values:
  clean_inspection_factor:
    title: У скільки разів збільшують проміжок після перевірки без порушень
    symbol: k
    override: never
    editions:
      - from: 2022-12-21
        value: 2
        clause: п. 6
        evidence: read
