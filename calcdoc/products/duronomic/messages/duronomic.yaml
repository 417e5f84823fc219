duronomic.material:
  sv: 'Gyproc DUROnomic, reglar GFR och skenor GFS: kallformat stål med $f_y$ = 350 MPa, godstjocklek 1,2 mm, förzinkning
    Z275 (korrosivitetsklass C2).'
  nb: 'Gyproc DUROnomic, stendere GFR og skinner GFS: kaldformet stål med $f_y$ = 350 MPa, godstykkelse 1,2 mm,
    sinkbelegg Z275 (korrosivitetsklasse C2).'
  en: 'Gyproc DUROnomic, GFR studs and GFS tracks: cold-formed steel with $f_y$ = 350 MPa, 1.2 mm thick, zinc coating
    Z275 (corrosivity class C2).'
duronomic.no_composite:
  sv: skivorna stagar profilerna men räknas inte in i deras bärförmåga.
  nb: platene avstiver profilene, men regnes ikke med i kapasiteten.
  en: the boards brace the profiles but add nothing to their resistance.
duronomic.zeta_counts_boards:
  sv: handbokens $zeta$ för reglar med båda flänsarna stagade är 5–29 % lägre än för enbart stålet och tycks
    räkna med skivorna. Utan deras medverkan blir utböjningen större.
  nb: håndbokens $zeta$ for stendere med begge flensene avstivet er 5–29 % lavere enn for stålet alene og
    ser ut til å regne med platene. Uten deres medvirkning blir utbøyningen større.
  en: the handbook's $zeta$ for studs with both flanges braced is 5–29 % below that of the bare steel, and
    seems to count on the boards. Without them the deflection is larger.
duronomic.axial_calculated:
  sv: $N_Rd$ är beräknad enligt EN 1993-1-3 med knäckningskurva b, inte avläst i handbokens diagram. Metoden ger
    17,7 och 39,6 kN där handbokens exempel anger 18 och 43 kN.
  nb: $N_Rd$ er beregnet etter EN 1993-1-3 med knekkurve b, ikke avlest fra håndbokens diagram. Metoden gir 17,7
    og 39,6 kN der håndbokens eksempler leser av 18 og 43 kN.
  en: $N_Rd$ is calculated to EN 1993-1-3 on buckling curve b, not read from the handbook's diagram. The method
    gives 17.7 and 39.6 kN where the handbook's examples read 18 and 43 kN.
duronomic.centroid_shift:
  sv: det effektiva tvärsnittets tyngdpunktsförskjutning längs flänsarna antas tas upp av skivorna. Förskjutningen
    längs livet, 0,4–0,9 mm, försummas; den skulle sänka $N_Rd$ med 2–3 % vid 2,8 m.
  nb: det effektive tverrsnittets tyngdepunktsforskyvning langs flensene antas tatt opp av platene. Forskyvningen
    langs steget, 0,4–0,9 mm, er neglisjert; den ville senket $N_Rd$ med 2–3 % ved 2,8 m.
  en: the shift of the effective centroid along the flanges is taken to be carried by the boards. The shift
    along the web, 0.4–0.9 mm, is neglected; it would lower $N_Rd$ by 2–3 % at 2.8 m.
duronomic.axial_one_flange:
  sv: $N_Rd$ med en stagad fläns är beräknad enligt EN 1993-1-3 helt utan stagning från skivan, på säker sida.
    Inget publicerat värde finns att jämföra med. Tyngdpunktsförskjutningen längs livet försummas.
  nb: $N_Rd$ med én avstivet flens er beregnet etter EN 1993-1-3 helt uten avstivning fra platen, på sikker
    side. Det finnes ingen publisert verdi å sammenligne med. Tyngdepunktsforskyvningen langs steget er neglisjert.
  en: $N_Rd$ with one flange braced is calculated to EN 1993-1-3 with no restraint from the board, on the
    safe side. There is no published value to compare with. The shift of the centroid along the web is neglected.
duronomic.free_flange:
  sv: med en stagad fläns räknas den fria flänsen som tryckt, oavsett lastriktning.
  nb: med én avstivet flens regnes den frie flensen som trykket, uansett lastretning.
  en: with one flange braced, the free flange is taken to be in compression whichever way the load acts.
duronomic.interpolation:
  sv: mellan två spännvidder i tabell 2–6 interpoleras 1/$q_Rd$ linjärt. En rät linje i $q_Rd$ självt skulle ligga
    över kurvan.
  nb: mellom to spennvidder i tabell 2–6 interpoleres 1/$q_Rd$ lineært. En rett linje i $q_Rd$ selv ville ligget
    over kurven.
  en: between two spans of tables 2–6, 1/$q_Rd$ is interpolated on a straight line. A straight line in $q_Rd$
    itself would lie above the curve.
duronomic.shear_95:
  sv: handbokens tabell 11 saknar profilhöjden 95 mm. Värdet är beräknat med den metod som återger tabellens
    övriga värden inom 0,4 %.
  nb: håndbokens tabell 11 mangler profilhøyden 95 mm. Verdien er beregnet med metoden som gjengir tabellens
    øvrige verdier innenfor 0,4 %.
  en: the handbook's table 11 lacks the depth of 95 mm. The value is calculated by the method that gives the
    table's other values within 0.4 %.
duronomic.table_12:
  sv: DUROnomic-kapitlets tabell 12 upprepar tabell 11 och används inte. Bärförmågan för koncentrerad last är
    beräknad enligt EN 1993-1-3.
  nb: tabell 12 i DUROnomic-kapitlet gjentar tabell 11 og brukes ikke. Kapasiteten for konsentrert last er beregnet
    etter EN 1993-1-3.
  en: the handbook's table 12 is a copy of table 11 by mistake and is not used. The resistance to a concentrated
    load is calculated to EN 1993-1-3.
duronomic.boxed_angle:
  sv: raden för boxade reglar med vinkel i tabell 13 upprepar raden för skruvade och används inte. I stället används
    dubbla värdet för en regel.
  nb: raden for stendere i kasseprofil med vinkel i tabell 13 gjentar raden for skrudde og brukes ikke. I stedet
    brukes dobbel verdi for én stender.
  en: table 13's row for boxed studs with angles repeats the screwed row and is not used. Twice the value for
    one stud is used instead.
duronomic.track_moment:
  sv: momentbärförmågan för GFS är tillverkarens värde och är inte oberoende bekräftad; en enkel beräkning
    enligt EN 1993-1-5 ger 1–31 % mindre.
  nb: momentkapasiteten for GFS er produsentens verdi og er ikke uavhengig bekreftet; en enkel beregning etter
    EN 1993-1-5 gir 1–31 % mindre.
  en: the moment resistance of GFS is the maker's value and is not independently confirmed; a plain calculation
    to EN 1993-1-5 gives 1–31 % less.
duronomic.track_needs_both:
  sv: handboken ger värden för skenor bara med båda flänsarna stagade.
  nb: håndboken gir verdier for skinner bare med begge flensene avstivet.
  en: the handbook gives values for tracks only with both flanges braced.
duronomic.track_axial:
  sv: ingen normalkraftsbärförmåga är känd för en skena.
  nb: ingen normalkraftkapasitet er kjent for en skinne.
  en: no axial resistance is known for a track.
duronomic.screws_too_close:
  sv: handbokens värden gäller skruvavstånd 100–300 mm, inte {spacing}.
  nb: håndbokens verdier gjelder skrueavstand 100–300 mm, ikke {spacing}.
  en: the handbook's values are for screws at 100–300 mm, not {spacing}.
duronomic.load_near_end:
  sv: en koncentrerad last står högst {distance} från upplaget, där formeln för last i fält inte gäller.
  nb: en konsentrert last står høyst {distance} fra opplegget, der formelen for last i felt ikke gjelder.
  en: a concentrated load is within {distance} of the support, where the formula for a load in the span does
    not hold.
duronomic.splice_loaded:
  sv: En skarvad profil får inte bära axiallast.
  nb: Et skjøtt profil skal ikke bære aksiallast.
  en: A spliced stud must not carry axial load.
duronomic.splice_unloaded:
  sv: Den skarvade profilen bär ingen axiallast.
  nb: Det skjøtte profilet bærer ingen aksiallast.
  en: The spliced stud carries no axial load.
duronomic.boards:
  sv: '{flanges} på GFR stagas av gipsskivor, minst så styva som 12,5 mm Gyproc Normal, skruvade högst c {spacing}.'
  nb: '{flanges} på GFR avstives av gipsplater, minst like stive som 12,5 mm Gyproc Normal, skrudd høyst c/c {spacing}.'
  en: GFR is braced on {flanges} by gypsum boards at least as stiff as 12.5 mm Gyproc Normal, screwed at {spacing}
    or closer.
duronomic.secondaries:
  sv: '{flanges} på GFR stagas av sekundärprofiler S 25/85 högst c {spacing}, med två skruvar QPBT 16 i varje
    korsning. Sekundärerna förankras i en fast punkt.'
  nb: '{flanges} på GFR avstives av sekundærprofiler S 25/85 høyst c/c {spacing}, med to skruer QPBT 16 i
    hvert kryss. Sekundærprofilene forankres i et fast punkt.'
  en: GFR is braced on {flanges} by S 25/85 secondaries at {spacing} or closer, with two QPBT 16 screws at
    each crossing. The secondaries are anchored to a fixed point.
duronomic.support_screwed:
  sv: i varje ände skruvas båda flänsarna på GFR till skenan, så att änden inte kan vrida sig.
  nb: i hver ende skrus begge flensene på GFR til skinnen, slik at enden ikke kan vri seg.
  en: at each end both flanges of GFR are screwed to the track, so that the end cannot twist.
duronomic.support_angle:
  sv: i varje ände fästs GFR med en vinkel per profil, skruvad i livet med tre skruvar QPB, så att änden inte
    kan vrida sig.
  nb: i hver ende festes GFR med én vinkel per profil, skrudd i steget med tre skruer QPB, slik at enden ikke
    kan vri seg.
  en: at each end GFR is fixed with one angle per profile, screwed to the web with three QPB screws, so that
    the end cannot twist.
duronomic.track_held:
  sv: skenor över och under öppningar stagas i båda flänsar av de anslutande reglarna och ligger an minst
    30 mm i varje ände.
  nb: skinner over og under åpninger avstives i begge flenser av de tilstøtende stenderne og har minst 30 mm
    opplegg i hver ende.
  en: tracks over and under openings are braced in both flanges by the adjoining studs, and bear on at least
    30 mm at each end.
duronomic.boxing:
  sv: boxade reglar läggs i varandra i hela sin längd och skruvas ihop med fyra skruvar QPBT 16 c 600 mm.
  nb: stendere i kasseprofil legges i hverandre i hele lengden og skrus sammen med fire skruer QPBT 16 c/c 600 mm.
  en: boxed studs are nested over their whole length and joined with four QPBT 16 screws every 600 mm.
duronomic.load_over_studs:
  sv: vertikal last förs in rakt över reglarna, eller genom en avväxling. Toppskenan bär ingen last mellan
    reglarna.
  nb: vertikal last føres inn rett over stenderne, eller gjennom en fordelingsbjelke. Toppskinnen bærer ingen
    last mellom stenderne.
  en: vertical load is brought in straight over the studs, or through a spreader beam. The top track carries
    no load between the studs.
duronomic.bearing:
  sv: en koncentrerad last ligger an mot minst {length} av regelns längd.
  nb: en konsentrert last ligger an mot minst {length} av stenderens lengde.
  en: a concentrated load bears on at least {length} of the stud.
duronomic.splice_screws:
  sv: varje omlottläggning fästs med 4 + 4 skruvar QPBT 16, 25 mm från profiländen och högst 8 mm från hörnen.
    Ett skarvstycke har två omlottläggningar.
  nb: hvert omlegg festes med 4 + 4 skruer QPBT 16, 25 mm fra profilenden og høyst 8 mm fra hjørnene. Et skjøtestykke
    har to omlegg.
  en: each lap is fixed with 4 + 4 QPBT 16 screws, 25 mm from the end of the profile and at most 8 mm from
    the corners. A splice piece has two laps.
duronomic.splice_secondaries:
  sv: intill varje skarv sätts extra sekundärprofiler S 25/85, med 1 + 1 skruv QPBT 16 i varje korsning.
  nb: ved hver skjøt settes ekstra sekundærprofiler S 25/85, med 1 + 1 skrue QPBT 16 i hvert kryss.
  en: extra S 25/85 secondaries stand next to each splice, with 1 + 1 QPBT 16 screws at each crossing.
duronomic.track_end:
  sv: för en skena som spänner som balk är ändupplaget beräknat med formeln för oavstyvad fläns i EN 1993-1-3,
    eftersom tabell 13 gäller en annan lastsituation. Valet av formel är inte kontrollerat mot standarden;
    värdet är lägre än alla skruvade upplag i tabell 13.
  nb: for en skinne som spenner som bjelke, er endeopplegget beregnet med formelen for uavstivet flens i EN
    1993-1-3, siden tabell 13 gjelder en annen lastsituasjon. Valget av formel er ikke kontrollert mot standarden;
    verdien er lavere enn alle skrudde opplegg i tabell 13.
  en: for a track that spans as a beam, the end support is calculated with the formula for a plain flange
    in EN 1993-1-3, since table 13 is for another case. The choice of formula has not been checked against
    the standard; its value is below every screwed support of table 13.
duronomic.short_span:
  sv: för liggande reglar vid öppningar kortare än 2 m räknas $zeta$ upp från tabellens första rad med kvadraten
    på längdförhållandet, på säker sida.
  nb: for losholter kortere enn 2 m regnes $zeta$ opp fra tabellens første rad med kvadratet av lengdeforholdet,
    på sikker side.
  en: for heads and sills shorter than 2 m, $zeta$ is raised from the table's first row by the square of the ratio
    of spans, on the safe side.
duronomic.critical_loads:
  sv: formlerna för vrid- och böjvridknäckning är inte kontrollerade mot standardens text.
  nb: formlene for torsjons- og bøyetorsjonsknekking er ikke kontrollert mot standardens tekst.
  en: the formulas for torsional and torsional-flexural buckling have not been checked against the standard's
    text.
duronomic.primaries:
  sv: '{flanges} på GFR stagas av primärprofiler P 45 högst c {spacing}, med två skruvar QPBT 16 i varje korsning.
    Primärerna förankras i en fast punkt.'
  nb: '{flanges} på GFR avstives av primærprofiler P 45 høyst c/c {spacing}, med to skruer QPBT 16 i hvert kryss.
    Primærprofilene forankres i et fast punkt.'
  en: GFR is braced on {flanges} by P 45 primaries at {spacing} or closer, with two QPBT 16 screws at each crossing.
    The primaries are anchored to a fixed point.
duronomic.primaries_one_flange:
  sv: tabellerna för en stagad fläns gäller skivor och S 25/85, inte P 45.
  nb: tabellene for én avstivet flens gjelder plater og S 25/85, ikke P 45.
  en: the tables for one braced flange are for boards and S 25/85, not for P 45.
duronomic.support_primary:
  sv: vid varje ände skruvas den fria flänsen på GFR till en primärprofil P 45, så att änden inte kan vrida sig.
  nb: ved hver ende skrus den frie flensen på GFR til et primærprofil P 45, slik at enden ikke kan vri seg.
  en: at each end the free flange of GFR is screwed to a P 45 primary, so that the end cannot twist.
duronomic.primary_support_unknown:
  sv: tabell 13 har inget värde för en ände som hålls av P 45.
  nb: tabell 13 har ingen verdi for en ende som holdes av P 45.
  en: table 13 has no value for an end that is held by P 45.
duronomic.free_flange_over_support:
  sv: den ostagade flänsen kan bli tryckt över ett innerstöd, och handboken har inget värde för det.
  nb: den uavstivede flensen kan få trykk over et mellomopplegg, og håndboken har ingen verdi for det.
  en: the free flange can be compressed over an inner support, and the handbook has no value for that.
support.primary:
  sv: fläns skruvad till P 45
  nb: flens skrudd til P 45
  en: flange screwed to P 45
support_resistance.primary:
  sv: upplagsbärförmåga, ände hållen av P 45
  nb: oppleggskapasitet, ende holdt av P 45
  en: resistance of an end held by P 45
