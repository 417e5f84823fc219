own.angular_frequency:
  sv: en vinkelfrekvens i rad/s används som en frekvens i Hz, eller tvärtom. Dividera rad/s med 2·π för att få Hz,
    som i f = omega/(2*pi).
  nb: en vinkelfrekvens i rad/s brukes som en frekvens i Hz, eller omvendt. Divider rad/s med 2·π for å få Hz, som i
    f = omega/(2*pi).
  en: an angular frequency in rad/s is taken for a frequency in Hz, or the reverse. Divide rad/s by 2·π to get Hz, as
    in f = omega/(2*pi).
own.exponent_on_unit:
  sv: exponenten i {value} gäller bara enheten. Skriv {raised} om det är avsikten, eller {whole} för att upphöja en
    längd.
  nb: eksponenten i {value} gjelder bare enheten. Skriv {raised} hvis det er meningen, eller {whole} for å opphøye en
    lengde.
  en: the exponent in {value} applies to the unit alone. Write {raised} if that is meant, or {whole} to raise a length.
own.solved:
  sv: kravet löst som en likhet
  nb: kravet løst som en likhet
  en: the requirement solved as an equation
own.greatest:
  sv: största värde som uppfyller kravet, avrundat nedåt
  nb: største verdi som oppfyller kravet, avrundet nedover
  en: greatest value that meets the requirement, rounded down
own.least:
  sv: minsta värde som uppfyller kravet, avrundat uppåt
  nb: minste verdi som oppfyller kravet, avrundet oppover
  en: least value that meets the requirement, rounded up
own.substituted:
  sv: kontroll genom insättning av {symbol}
  nb: kontroll ved innsetting av {symbol}
  en: check by substituting {symbol}
own.described:
  sv: '{words}: {what}'
  nb: '{words}: {what}'
  en: '{words}: {what}'
