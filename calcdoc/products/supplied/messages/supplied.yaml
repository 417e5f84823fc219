other_maker.as_source:
  sv: '{profile} monteras, förstyvas och fästs in så som källan till de angivna värdena förutsätter.'
  nb: '{profile} monteres, avstives og festes slik kilden til de oppgitte verdiene forutsetter.'
  en: '{profile} is erected, stiffened and fixed as the source of the supplied values assumes.'
other_maker.braced:
  sv: reglar av annat fabrikat stagas i {flanges} med högst {spacing} mellan infästningarna.
  nb: stendere av annet fabrikat avstives i {flanges} med høyst {spacing} mellom innfestingene.
  en: another maker's studs are braced on {flanges}, with at most {spacing} between the fixings.
other_maker.boxing:
  sv: boxade reglar av annat fabrikat skruvas ihop i hela sin längd och belastas lika.
  nb: stendere i kasseprofil av annet fabrikat skrus sammen i hele lengden og belastes likt.
  en: another maker's boxed studs are screwed together over their whole length and loaded equally.
other_maker.wide_spacing:
  sv: reglarna står glesare än 600 mm; visa att beklädnaden stagar dem.
  nb: stenderne står med større avstand enn 600 mm; vis at kledningen avstiver dem.
  en: the studs stand more than 600 mm apart; show that the lining braces them.
other_maker.angle:
  sv: där förteckningen anger en vinkel fäster den regeln direkt i bjälklaget i båda ändar, och dimensioneras
    för hela reaktionen.
  nb: der tabellen viser en vinkel, fester den stenderen direkte til dekket i begge ender, og dimensjoneres for
    hele reaksjonen.
  en: where the schedule shows an angle, it fixes the stud straight to the floor at both ends, and is designed
    for the whole reaction.
other_maker.angle_needed:
  sv: 'skenans bärförmåga överskrids: vinkel erfordras'
  nb: 'skinnens kapasitet overskrides: vinkel er nødvendig'
  en: 'the track is too weak: an angle is needed'
other_maker.fixing:
  sv: enligt tillverkaren
  nb: etter produsentens anvisning
  en: as the maker prescribes
