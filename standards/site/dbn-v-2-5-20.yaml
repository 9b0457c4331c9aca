format: 1
document:
  id: dbn-v-2-5-20
  title: ДБН В.2.5-20-2001. Газопостачання
  short: ДБН В.2.5-20-2001
values:
  gas_appliance_mtbf:
    title: Напрацювання на відмову газових приладів
    symbol: T_{г.п}
    editions:
      - value: 10 років
        evidence: quoted
        quoted_in: hulida-movchan
        note: Чи чинне це видання, не звірено.
