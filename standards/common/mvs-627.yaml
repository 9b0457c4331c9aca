format: 1
document:
  id: mvs-627
  title: >-
    Про затвердження Порядку управління ризиками виникнення надзвичайних ситуацій техногенного характеру
    та пожеж : наказ МВС України від 31.07.2023 № 627, зареєстрований 14.08.2023 за № 1397/40453
  short: Наказ МВС № 627
values:
  legal_classes:
    title: Шкала прийнятності ризику
    symbol: ε
    editions:
      - from: 2023-11-27
        scale:
          - class: absolutely_acceptable
            title: абсолютно прийнятний
            up_to: 1e-8 1/рік
          - class: acceptable
            title: прийнятний
            below: 1e-6 1/рік
          - class: conditionally_acceptable
            title: умовно прийнятний
            up_to: 1e-5 1/рік
          - class: absolutely_unacceptable
            title: абсолютно неприйнятний
        clause: п. 10 Порядку
        evidence: read
        note: >-
          Пункт не називає одиниці; значення віднесено до року. На проміжку від 10⁻⁶ до 10⁻⁵ його діапазони
          перекриваються; узято суворіший клас. Дату набрання чинності взято з вторинного джерела.
formulas:
  legal_class:
    title: Прийнятність ризику за методикою
    editions:
      - clause: п. 10 Порядку
        evidence: read
        judges: risk
        against: legal_classes
  control_legal_class:
    title: Прийнятність ризику за контрольною оцінкою
    editions:
      - clause: п. 10 Порядку
        evidence: read
        judges: control_risk
        against: legal_classes
