format: 1
document:
  id: kupap
  title: Кодекс України про адміністративні правопорушення
  short: КУпАП
formulas:
  fine:
    title: Штраф за порушення вимог пожежної безпеки
    editions:
      - clause: ст. 175
        evidence: read
        procedure: межі штрафу для посадової особи
        reads: [official_fine_min, official_fine_max]
values:
  official_fine_min:
    title: Найменший штраф для посадової особи, у неоподатковуваних мінімумах доходів громадян
    override: never
    editions:
      - value: 200
        clause: ст. 175
        evidence: read
        note: Текст звірено в листопаді 2026 року; від кількості порушень штраф не залежить.
  official_fine_max:
    title: Найбільший штраф для посадової особи, у неоподатковуваних мінімумах доходів громадян
    override: never
    editions:
      - value: 300
        clause: ст. 175
        evidence: read
