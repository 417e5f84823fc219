formula.floor:
  sv: avrundat nedåt
  nb: avrundet nedover
  en: rounded down
formula.ceil:
  sv: avrundat uppåt
  nb: avrundet oppover
  en: rounded up
formula.otherwise:
  sv: annars
  nb: ellers
  en: otherwise
