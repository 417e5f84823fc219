steel.material:
  sv: varmvalsat konstruktionsstål {grade}.
  nb: varmvalset konstruksjonsstål {grade}.
  en: hot-rolled structural steel {grade}.
steel.plastic_moment:
  sv: plastiskt moment, tvärsnittsklass 1 eller 2
  nb: plastisk moment, tverrsnittsklasse 1 eller 2
  en: plastic moment, class 1 or 2
steel.loaded_length:
  sv: effektiv belastad längd
  nb: effektiv belastet lengde
  en: effective loaded length
steel.imperfection:
  sv: imperfektionsfaktor
  nb: imperfeksjonsfaktor
  en: imperfection factor
steel.web_assumed:
  sv: livet räknas oavstyvat och som vid balkänden. Formlerna är inte jämförda med standarden. Det som stålbalken
    vilar på kontrolleras för sig.
  nb: steget regnes uten stivere og som ved bjelkeenden. Formlene er ikke sammenlignet med standarden. Det stålbjelken
    hviler på, kontrolleres for seg.
  en: the web is taken as unstiffened and as at the beam's end. The formulas have not been compared with the standard.
    What the steel beam rests on is checked separately.
steel.flange_free:
  sv: 'en stålbalk räknas bara med stagad tryckfläns; staga den och ange ''braced: top'' eller ''braced: both''.'
  nb: 'en stålbjelke regnes bare med fastholdt trykkflens; fasthold den og oppgi ''braced: top'' eller ''braced:
    both''.'
  en: 'a steel beam is calculated only with its compressed flange held; hold it, and give ''braced: top'' or ''braced:
    both''.'
steel.slender_web:
  sv: livet är i tvärsnittsklass 4 vid tryck; välj en annan 'section'.
  nb: steget er i tverrsnittsklasse 4 ved trykk; velg en annen 'section'.
  en: the web is of class 4 in compression; choose another 'section'.
steel.bent_post:
  sv: böjning av denna stålpelare räknas inte här; hänvisa under 'elsewhere'.
  nb: bøyning av denne stålsøylen regnes ikke her; henvis under 'elsewhere'.
  en: bending of this steel post is not calculated here; name a document under 'elsewhere'.
steel.end_plates:
  sv: stålpelarens fot- och topplåt räknas inte här; hänvisa under 'elsewhere'.
  nb: stålsøylens fot- og topplate regnes ikke her; henvis under 'elsewhere'.
  en: the steel post's end plates are not calculated here; name a document under 'elsewhere'.
work.en1993_1_5:
  sv: EN 1993-1-5
  nb: EN 1993-1-5
  en: EN 1993-1-5
work.en1993_1_5.full:
  sv: 'EN 1993-1-5:2006: Stålkonstruktioner, plåtbalkar.'
  nb: 'EN 1993-1-5:2006: Stålkonstruksjoner, plater påkjent i plateplanet.'
  en: 'EN 1993-1-5:2006: Steel structures, plated structural elements.'
work.en10365:
  sv: EN 10365
  nb: EN 10365
  en: EN 10365
steel.h:
  sv: höjd
  nb: høyde
  en: depth
steel.b:
  sv: flänsbredd
  nb: flensbredde
  en: flange width
steel.t_w:
  sv: livtjocklek
  nb: stegtykkelse
  en: web thickness
steel.t_f:
  sv: flänstjocklek
  nb: flenstykkelse
  en: flange thickness
steel.A:
  sv: area
  nb: areal
  en: area
steel.A_v:
  sv: skjuvarea
  nb: skjærareal
  en: shear area
steel.I_y:
  sv: tröghetsmoment, styv axel
  nb: treghetsmoment, sterk akse
  en: second moment, strong axis
steel.I_z:
  sv: tröghetsmoment, vek axel
  nb: treghetsmoment, svak akse
  en: second moment, weak axis
steel.W_pl:
  sv: plastiskt böjmotstånd
  nb: plastisk motstandsmoment
  en: plastic section modulus
work.en10365.full:
  sv: 'EN 10365: Varmvalsade I- och H-profiler, mått och massor.'
  nb: 'EN 10365: Varmvalsede I- og H-profiler, dimensjoner og masser.'
  en: 'EN 10365: Hot rolled I and H sections, dimensions and masses.'
