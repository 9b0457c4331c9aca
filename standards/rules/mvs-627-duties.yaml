# The clauses and figures are the document's; the wording, `applies` and `check` are our reading.
# Each edition starts on the date of the text that was read.
format: 1
document:
  id: mvs-627
  title: 'Про затвердження Порядку управління ризиками виникнення надзвичайних ситуацій техногенного характеру
    та пожеж : наказ МВС України від 31.07.2023 № 627, зареєстрований 14.08.2023 за № 1397/40453'
  short: Наказ МВС № 627
requirements:
  risk_plan_review:
    title: План управління ризиками вчасно переглянуто
    subject: site
    topic: organisation
    urgency: planned
    duty: Перегляд плану управління ризиками
    editions:
      - from: 2023-11-27
        clause: п. 17
        evidence: read
        text: План управління ризиками переглядають щонайменше раз на {risk_plan_period}.
        applies: has_production and has_risk_plan
        check: last_review <= risk_plan_period
        asks:
          has_risk_plan: {title: Об’єкт має план управління ризиками}
          last_review: {title: Останній перегляд плану, kind: date, unit: міс}
        remedy: Переглянути план управління ризиками.
values:
  risk_plan_period:
    title: Періодичність перегляду плану управління ризиками
    override: never
    editions:
      - {from: 2023-11-27, value: 60 міс, clause: п. 17, evidence: read}
