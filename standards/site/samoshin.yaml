format: 1
document:
  id: samoshin
  title: Самошин Д. А. Расчет пожарных рисков для общественных, жилых и административных зданий
  short: Самошин
values:
  potential_risk_limit:
    title: Допустимий потенційний ризик будівлі
    symbol: '[ε_{в.о.б}]'
    override: stricter
    editions:
      - value: 1e-5
        evidence: quoted
        quoted_in: hulida-movchan
        note: >-
          Не є українською нормою: за словами статті, джерело спирається на законодавство Росії.
  territory_risk_limit:
    title: Допустимий потенційний ризик території
    symbol: '[ε_{в.о.т}]'
    override: stricter
    editions:
      - value: 1e-6
        evidence: quoted
        quoted_in: hulida-movchan
        note: >-
          Не є українською нормою: за словами статті, джерело спирається на законодавство Росії.
  social_risk_limit:
    title: Допустимий соціальний ризик
    symbol: '[ε_{в.о.с}]'
    override: stricter
    editions:
      - value: 1e-7
        evidence: quoted
        quoted_in: hulida-movchan
        note: >-
          Не є українською нормою: за словами статті, джерело спирається на законодавство Росії.
  individual_risk_limit:
    title: Допустимий індивідуальний ризик у приміщенні
    symbol: '[ε_{в.о.і}]'
    override: stricter
    editions:
      - value: 1e-6
        evidence: quoted
        quoted_in: hulida-movchan
        note: >-
          Не є українською нормою: за словами статті, джерело спирається на законодавство Росії.
          Узято сувору межу наведеного в статті діапазону від 10⁻⁶ до 10⁻⁴.
