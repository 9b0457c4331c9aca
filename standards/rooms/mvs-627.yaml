format: 1
document:
  id: mvs-627
  title: 'Про затвердження Порядку управління ризиками виникнення надзвичайних ситуацій техногенного характеру та
    пожеж : наказ МВС України від 31.07.2023 № 627, зареєстрований 14.08.2023 за № 1397/40453'
  short: Наказ МВС № 627
formulas:
  scenario_class:
    title: Прийнятність ризику за сценаріями
    editions:
      - clause: п. 10 Порядку
        evidence: read
        judges: scenario_risk
        against: legal_classes
