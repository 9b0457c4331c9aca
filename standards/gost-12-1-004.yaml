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
