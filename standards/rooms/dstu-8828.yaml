format: 1
document:
  id: dstu-8828
  title: ДСТУ 8828:2019
values:
  room_critical_temperature:
    title: Гранично допустима температура
    symbol: t_{гр}
    override: stricter
    editions:
      - value: 60 °C
        evidence: quoted
        quoted_in: відкритий калькулятор github.com/renderlex/fire-zone-calculator
        note: З текстом стандарту не звірено; пункт невідомий.
  visibility_distance:
    title: Найменша допустима видимість
    symbol: l_{вид}
    override: never
    editions:
      - value: 20 м
        evidence: quoted
        quoted_in: відкритий калькулятор github.com/renderlex/fire-zone-calculator
        note: З текстом стандарту не звірено; пункт невідомий.
