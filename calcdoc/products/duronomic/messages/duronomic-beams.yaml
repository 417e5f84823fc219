section.W_y:
  sv: effektivt böjmotstånd
  nb: effektivt motstandsmoment
  en: effective section modulus
gfr.two_profiles:
  sv: två profiler
  nb: to profiler
  en: two profiles
gfr.effective_inertia:
  sv: effektivt tröghetsmoment
  nb: effektivt treghetsmoment
  en: effective second moment
gfr.flange_held:
  sv: en enkel GFR-balks tryckta fläns är skruvad till skivor med högst 300 mm eller till sekundärer med högst
    600 mm mellanrum, så att den inte kan vrida sig.
  nb: trykkflensen på en enkel GFR-bjelke er skrudd til plater med høyst 300 mm eller til sekundærer med høyst
    600 mm mellomrom, slik at den ikke kan vri seg.
  en: the compressed flange of a single GFR beam is screwed to boards at most 300 mm apart or to secondaries at
    most 600 mm apart, so that it cannot twist.
gfr.ends_screwed:
  sv: en GFR-balk skruvas med båda flänsarna till en skena vid varje ände.
  nb: en GFR-bjelke skrus med begge flenser til en skinne i hver ende.
  en: a GFR beam is screwed through both flanges to a track at each end.
gfr.closed_section:
  sv: ett boxat tvärsnitt är slutet och vippar inte.
  nb: et kassetverrsnitt er lukket og vipper ikke.
  en: a boxed section is closed, and does not buckle sideways.
gfr.on_timber:
  sv: 'trycket av en stålprofil mot trä räknas inte här; ange ''sill: none'' eller hänvisa under ''elsewhere''.'
  nb: 'trykket fra en stålprofil mot tre regnes ikke her; oppgi ''sill: none'' eller henvis under ''elsewhere''.'
  en: 'the pressure of a steel profile on timber is not calculated here; give ''sill: none'', or name a document
    under ''elsewhere''.'
gfr.flat_track:
  sv: inget värde är publicerat för en liggande skena. Ställ lasten över reglarna, eller hänvisa under 'elsewhere'.
  nb: ingen verdi er publisert for en liggende skinne. Plasser lasten over stenderne, eller henvis under 'elsewhere'.
  en: no value is published for a track that lies flat. Put the load over the studs, or name a document under
    'elsewhere'.
