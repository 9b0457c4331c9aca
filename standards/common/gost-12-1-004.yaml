format: 1
document:
  id: gost-12-1-004
  title: ГОСТ 12.1.004-91
values:
  free_volume_share:
    title: Частка вільного об’єму приміщення
    symbol: k_{V}
    at_most: 1
    editions:
      - value: 0,8
        clause: додаток 2
        evidence: read
formulas:
  free_volume:
    title: Вільний об’єм приміщення
    symbol: V_{в}
    unit: м³
    editions:
      - clause: додаток 2
        evidence: read
        cases:
          - variant: given
            expression: fire_free_volume
          - expression: free_volume_share * length * width * height
