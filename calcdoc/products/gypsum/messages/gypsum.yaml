board.GN 13:
  sv: 'GN 13: Gyproc Normal, 12,5 mm.'
  nb: 'GN 13: Gyproc Normal, 12,5 mm.'
  en: 'GN 13: Gyproc Normal, 12.5 mm.'
board.GR 13:
  sv: 'GR 13: Gyproc Robust, 12,5 mm.'
  nb: 'GR 13: Gyproc Robust, 12,5 mm.'
  en: 'GR 13: Gyproc Robust, 12.5 mm.'
board.GF 15:
  sv: 'GF 15: Gyproc Protect F, 15,4 mm.'
  nb: 'GF 15: Gyproc Protect F, 15,4 mm.'
  en: 'GF 15: Gyproc Protect F, 15.4 mm.'
board.GHU 13:
  sv: 'GHU 13: Glasroc Hydro vindskyddsskiva, 12,5 mm, klimatklass 2.'
  nb: 'GHU 13: Glasroc Hydro vindtettingsplate, 12,5 mm, klimaklasse 2.'
  en: 'GHU 13: Glasroc Hydro wind-barrier board, 12.5 mm, service class 2.'
board.GHI 13:
  sv: 'GHI 13: Glasroc Hydro våtrumsskiva, 12,5 mm.'
  nb: 'GHI 13: Glasroc Hydro våtromsplate, 12,5 mm.'
  en: 'GHI 13: Glasroc Hydro wet-room board, 12.5 mm.'
board.GHI 15:
  sv: 'GHI 15: Glasroc Hydro våtrumsskiva, 15,5 mm.'
  nb: 'GHI 15: Glasroc Hydro våtromsplate, 15,5 mm.'
  en: 'GHI 15: Glasroc Hydro wet-room board, 15.5 mm.'
board.GU 9:
  sv: 'GU 9: Gyproc U vindskyddsskiva, 9,5 mm, klimatklass 2 (på trästomme antaget).'
  nb: 'GU 9: Gyproc U vindtettingsplate, 9,5 mm, klimaklasse 2 (antatt på trestendere).'
  en: 'GU 9: Gyproc U wind-barrier board, 9.5 mm, service class 2 (assumed on timber).'
least_spacing_assumed:
  sv: handboken ger inget minsta skruvavstånd för {board}; 80 mm antas, som för de andra Glasroc-skivorna.
  nb: håndboken gir ingen minste skrueavstand for {board}; 80 mm antas, som for de andre Glasroc-platene.
  en: the handbook gives no least screw spacing for {board}; 80 mm is assumed, as for the other Glasroc boards.
fastener_conversion:
  sv: inga eurokodvärden för Gyprocs skivförband är kända. Handbokens karakteristiska värde räknas om med $k_mod$
    och $gamma_M,f$; det är programmets antagande, inte tillverkarens värde.
  nb: ingen eurokodeverdier for Gyprocs plateforbindelser er kjent. Håndbokens karakteristiske verdi regnes om
    med $k_mod$ og $gamma_M,f$; dette er programmets antakelse, ikke produsentens verdi.
  en: no Eurocode values are known for Gyproc's board fasteners. The handbook's characteristic value is converted
    with $k_mod$ and $gamma_M,f$; this is the program's assumption, not the maker's value.
confirm_fastener_values:
  sv: förbandsvärdena kommer från en äldre utgåva av Gyproc Handbok och förutsätts gälla för dagens skivor och
    skruvar.
  nb: verdiene for festemidlene kommer fra en eldre utgave av Gyprocs håndbok og forutsettes å gjelde for dagens
    plater og skruer.
  en: the fastener values come from an older edition of the handbook. Confirm with the maker that they hold for
    today's boards and screws.
end_stud.thin:
  sv: ändreglar av XR eller ER är minst 70 mm och stagade av skivor på båda flänsarna.
  nb: endestendere av XR eller ER er minst 70 mm og avstivet av plater på begge flenser.
  en: end studs of XR or ER are at least 70 mm deep and braced by boards on both flanges.
end_stud.older_value:
  sv: handbokens 10 kN för XR och ER är ett dimensioneringsvärde från tiden före eurokoderna. Det antas ligga
    på säker sida även här.
  nb: håndbokens 10 kN for XR og ER er en dimensjonerende verdi fra før eurokodene. Den antas å ligge på sikker
    side også her.
  en: the handbook's 10 kN for XR and ER is a design value from before the Eurocodes. It is taken to be on the
    safe side here too; the engineer is to confirm this.
from_class_2:
  sv: omräknat från säkerhetsklass 2
  nb: omregnet fra svensk säkerhetsklass 2
  en: converted from safety class 2
end_stud.no_size:
  sv: ändregelns dimension är inte angiven; ange den som 'end_stud'.
  nb: endestenderens dimensjon er ikke oppgitt; oppgi den som 'end_stud'.
  en: the size of the end stud is not given; give it as 'end_stud'.
end_stud.thin_outside:
  sv: handbokens 10 kN gäller centriskt belastade XR och ER 70 med skivor på båda sidor, upp till 3 m höjd. Ange annars
    GFR som 'end_stud', eller 'N_Rd' under 'supplied'.
  nb: håndbokens 10 kN gjelder sentrisk belastede XR og ER 70 med plater på begge sider, inntil 3 m høyde. Oppgi ellers
    GFR som 'end_stud', eller 'N_Rd' under 'supplied'.
  en: the handbook's 10 kN is for XR and ER 70 under a centric load, boarded on both sides and up to 3 m high. Otherwise
    give GFR as 'end_stud', or 'N_Rd' under 'supplied'.
end_stud.no_bending:
  sv: ingen bärförmåga för böjning är känd för denna ändregel; ange en annan som 'end_stud'.
  nb: ingen kapasitet for bøyning er kjent for denne endestenderen; oppgi en annen som 'end_stud'.
  en: no resistance to bending is known for this end stud; give another as 'end_stud'.
