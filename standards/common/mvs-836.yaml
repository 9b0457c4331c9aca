format: 1
document:
  id: mvs-836
  title: Наказ МВС України від 13.10.2023 № 836
  short: Наказ МВС № 836
