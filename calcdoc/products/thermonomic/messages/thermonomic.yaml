track_shear_resistance:
  sv: skenans tvärkraftsbärförmåga
  nb: skinnens skjærkapasitet
  en: shear resistance of the track
thermonomic.material:
  sv: 'Gyproc THERMOnomic, slitsade reglar THR och skenor THS: kallformat stål med $f_y$ = 350 MPa, förzinkning
    Z275 (korrosivitetsklass C2).'
  nb: 'Gyproc THERMOnomic, slissede stendere THR og skinner THS: kaldformet stål med $f_y$ = 350 MPa, sinkbelegg
    Z275 (korrosivitetsklasse C2).'
  en: 'Gyproc THERMOnomic, slotted THR studs and THS tracks: cold-formed steel with $f_y$ = 350 MPa, zinc coating
    Z275 (corrosivity class C2).'
thermonomic.deep:
  sv: profilhöjderna 245 och 250 mm ligger utanför publicerade data. De antas ha samma flänsar och slitsar
    som 220 mm.
  nb: profilhøydene 245 og 250 mm ligger utenfor publiserte data. De antas å ha samme flenser og slisser som
    220 mm.
  en: the depths of 245 and 250 mm lie outside the published data. They are taken to have the same flanges
    and slots as 220 mm.
thermonomic.fire:
  sv: vid brand räknas en fläns som stagad, enligt BKR-utgåvans regel för REI 30 och REI 60. Stålets temperatur
    beräknas inte.
  nb: ved brann regnes én flens som avstivet, etter BKR-utgavens regel for REI 30 og REI 60. Stålets temperatur
    beregnes ikke.
  en: in fire one flange counts as braced, by the BKR edition's rule for REI 30 and REI 60. The steel's temperature
    is not calculated.
thermonomic.examples:
  sv: exemplen
  nb: eksemplene
  en: the examples
thermonomic.from_depth:
  sv: '{source}, värde för {depth} mm'
  nb: '{source}, verdi for {depth} mm'
  en: '{source}, value for {depth} mm'
thermonomic.in_class:
  sv: '{what}, säkerhetsklass {number}'
  nb: '{what}, svensk säkerhetsklass {number}'
  en: '{what}, safety class {number}'
thermonomic.not_public:
  sv: inget offentligt värde finns för {profile}; det står i Gyprocs tabeller.
  nb: det finnes ingen offentlig verdi for {profile}; den står i Gyprocs tabeller.
  en: no value is public for {profile}; Gyproc's tables have it.
thermonomic.not_public_one_flange:
  sv: inget offentligt värde finns för {profile} med en stagad fläns; det står i Gyprocs tabeller.
  nb: det finnes ingen offentlig verdi for {profile} med én avstivet flens; den står i Gyprocs tabeller.
  en: no value is public for {profile} with one flange braced; Gyproc's tables have it.
thermonomic.not_public_track:
  sv: ingen tillförlitlig deformationsfaktor är publicerad för skenan {profile}.
  nb: ingen pålitelig deformasjonsfaktor er publisert for skinnen {profile}.
  en: no credible deflection factor is public for the track {profile}.
thermonomic.other_maker:
  sv: inget värde är angivet för {profile} vid denna spännvidd och stagning.
  nb: ingen verdi er oppgitt for {profile} ved denne spennvidden og avstivningen.
  en: no value is supplied for {profile} at this span and bracing.
thermonomic.wrong_era:
  sv: inga värden för THERMOnomic är kända enligt {rules}.
  nb: ingen verdier for THERMOnomic er kjent etter {rules}.
  en: no values for THERMOnomic are known to {rules}.
thermonomic.concentrated:
  sv: ingen bärförmåga för koncentrerad last är publicerad för slitsade profiler.
  nb: ingen kapasitet for konsentrert last er publisert for slissede profiler.
  en: no resistance to a concentrated load is published for slotted profiles.
thermonomic.angle_needed:
  sv: 'skenans bärförmåga överskrids: vinkel THV erfordras'
  nb: 'skinnens kapasitet overskrides: vinkel THV er nødvendig'
  en: 'the track is too weak: a THV angle is needed'
thermonomic.angle:
  sv: där förteckningen anger vinkel THV fästs regeln med den direkt i bjälklaget i båda ändar, för hela upplagsreaktionen.
  nb: der tabellen viser vinkel THV, festes stenderen med den direkte i etasjeskilleren i begge ender, for hele
    oppleggskraften.
  en: where the schedule shows a THV angle, it fixes the stud straight to the floor at both ends, for the whole
    reaction.
thermonomic.stiffeners:
  sv: 'varje slitsad profil har livavstyvning i båda ändar: kopplingsbeslag THK eller vinkel THV.'
  nb: 'hvert slisset profil har stegavstiver i begge ender: koblingsbeslag THK eller vinkel THV.'
  en: 'every slotted profile has a web stiffener at both ends: a THK bracket or a THV angle.'
thermonomic.not_on_slots:
  sv: ingen last förs in direkt mot slitsarna.
  nb: ingen last føres inn direkte mot slissene.
  en: no load bears directly on the slots.
thermonomic.both_flanges:
  sv: slitsade reglar stagas på båda sidor av gipsskivor skruvade högst c 300 mm, eller på ena sidan av tvärgående
    THZ högst c 450 mm.
  nb: slissede stendere avstives på begge sider av gipsplater skrudd høyst c/c 300 mm, eller på den ene siden
    av tverrgående THZ høyst c/c 450 mm.
  en: slotted studs are braced on both sides by gypsum boards screwed at 300 mm or closer, or on one of the
    sides by THZ profiles at 450 mm or closer.
thermonomic.one_flange:
  sv: slitsade reglar stagas på ena sidan av gipsskivor skruvade högst c 300 mm.
  nb: slissede stendere avstives på den ene siden av gipsplater skrudd høyst c/c 300 mm.
  en: slotted studs are braced on one side by gypsum boards screwed at 300 mm or closer.
thermonomic.boxing:
  sv: boxade slitsade reglar läggs i varandra och skruvas ihop i hela sin längd.
  nb: slissede stendere i kasseprofil legges i hverandre og skrus sammen i hele lengden.
  en: boxed slotted studs are nested and screwed together over their whole length.
thermonomic.centric:
  sv: axiallasten förs in lika på regelns båda flänsar, och regeln är understödd i hela sin bredd.
  nb: aksiallasten føres inn likt på begge stenderens flenser, og stenderen er understøttet i hele bredden.
  en: the axial load bears equally on both of the stud's flanges, and the stud is supported over its whole
    depth.
thermonomic.eccentric:
  sv: axiallasten angriper inte längre ut än vid regelns fläns.
  nb: aksiallasten angriper ikke lenger ut enn ved stenderens flens.
  en: the axial load bears no farther out than the stud's flange.
thermonomic.not_on_free_flange:
  sv: ingen axiallast förs in excentriskt på en ostagad fläns.
  nb: ingen aksiallast føres inn eksentrisk på en uavstivet flens.
  en: no axial load bears eccentrically on an unbraced flange.
thermonomic.boxed_doubles:
  sv: två boxade slitsade reglar antas bära dubbelt så mycket som en, som i eurokodkapitlets exempel.
  nb: to slissede stendere i kasseprofil antas å bære dobbelt så mye som én, som i eurokodekapitlets eksempel.
  en: two boxed slotted studs are taken to carry twice as much as one, as in the Eurocode chapter's example.
thermonomic.wide_spacing:
  sv: THERMOnomic monteras c 450 eller 600 mm. Här står reglarna glesare; visa att beklädnaden stagar dem.
  nb: THERMOnomic monteres c/c 450 eller 600 mm. Her står stenderne lenger fra hverandre; vis at kledningen
    avstiver dem.
  en: THERMOnomic is built at 450 or 600 mm. These studs stand farther apart; show that the lining braces
    them.
thermonomic.class_advice:
  sv: handboken rekommenderar säkerhetsklass 3 för en bärande vägg.
  nb: håndboken anbefaler svensk säkerhetsklass 3 for en bærende vegg.
  en: the handbook recommends safety class 3 for a load-bearing wall.
thermonomic.borrowed_interaction:
  sv: för slitsade profiler lånas villkoret för moment och koncentrerad last från DUROnomic-kapitlet.
  nb: for slissede profiler er vilkåret for moment og konsentrert last lånt fra DUROnomic-kapitlet.
  en: for slotted profiles, the rule for moment with a concentrated load is borrowed from the DUROnomic chapter.
thermonomic.older_zeta:
  sv: $zeta$ är en elastisk egenskap och hämtas ur BKR-utgåvan. Profilen antas vara oförändrad sedan dess.
  nb: $zeta$ er en elastisk egenskap og er hentet fra BKR-utgaven. Profilet antas å være uendret siden da.
  en: $zeta$ is an elastic property and is taken from the BKR edition. The profile is taken to be unchanged
    since.
outside_own_table:
  sv: tabellen {table} når inte spännvidden {span} för {profile} och används inte där.
  nb: tabellen {table} dekker ikke spennvidden {span} for {profile} og brukes ikke der.
  en: the table {table} does not reach the span of {span} for {profile}, and is not used there.
thermonomic.too_eccentric:
  sv: tabellvärdena gäller för en excentricitet på högst {most}.
  nb: tabellverdiene gjelder for en eksentrisitet på høyst {most}.
  en: the tables' values hold for an eccentricity of at most {most}.
thermonomic.zeta_counts_boards:
  sv: eurokodkapitlets $zeta$ räknar troligen med att skivorna bidrar till styvheten.
  nb: eurokodekapitlets $zeta$ regner trolig med at platene bidrar til stivheten.
  en: the Eurocode chapter's $zeta$ probably counts on the boards for part of the stiffness.
thermonomic.bound.M:
  sv: '$M_Rd$ för THERMOnomic är publicerad för några spännvidder. För andra används ett värde på säker sida:
    $M_Rd$ växer med spännvidden, och en kortare profil bär minst samma linjelast.'
  nb: '$M_Rd$ for THERMOnomic er publisert for noen spennvidder. For andre brukes en verdi på sikker side: $M_Rd$
    øker med spennvidden, og et kortere profil bærer minst samme linjelast.'
  en: 'THERMOnomic''s $M_Rd$ is public for a few spans. For others a safe-side bound is used: $M_Rd$ rises with
    the span, and a shorter member carries at least the same line load.'
thermonomic.bound.zeta:
  sv: '$zeta$ för THERMOnomic är publicerad för några spännvidder. För andra används ett värde på säker sida:
    $zeta$ minskar med spännvidden, men inte fortare än med dess kvadrat.'
  nb: '$zeta$ for THERMOnomic er publisert for noen spennvidder. For andre brukes en verdi på sikker side: $zeta$
    avtar med spennvidden, men ikke raskere enn med kvadratet av den.'
  en: 'THERMOnomic''s $zeta$ is public for a few spans. For others a safe-side bound is used: $zeta$ falls with
    the span, but no faster than with its square.'
thermonomic.bound.N:
  sv: $N_Rd$ för THR är publicerad för en längd. En kortare regel bär minst lika mycket, och för en längre faller
    $N_Rd$ högst som Eulerlasten.
  nb: $N_Rd$ for THR er publisert for én lengde. En kortere stender bærer minst like mye, og for en lengre faller
    $N_Rd$ høyst som Eulerlasten.
  en: THR's $N_Rd$ is public for one length. A shorter stud carries at least as much, and for a longer one $N_Rd$
    falls no faster than Euler's load.
thermonomic.bound.depth:
  sv: för en profilhöjd utan publicerade värden används närmast lägre höjds; en högre profil är inte svagare.
  nb: for en profilhøyde uten publiserte verdier brukes nærmeste lavere høydes; et høyere profil er ikke svakere.
  en: a depth without published values takes those of the next smaller one; a deeper profile is no weaker.
thermonomic.boards_and_thz:
  sv: slitsade reglar stagas på ena sidan av gipsskivor skruvade högst c {boards}, och på den andra av tvärgående
    THZ högst c {cross}.
  nb: slissede stendere avstives på den ene siden av gipsplater skrudd høyst c/c {boards}, og på den andre av
    tverrgående THZ høyst c/c {cross}.
  en: slotted studs are braced on one side by gypsum boards screwed at {boards} or closer, and on the other by
    THZ profiles at {cross} or closer.
thermonomic.infill:
  sv: reglarna är inte räknade för axiallast, inte heller för väggens egentyngd. Anslutningen upptill tar upp
    bjälklagets nedböjning utan att belasta dem.
  nb: stenderne er ikke regnet for aksiallast, heller ikke for veggens egenlast. Tilslutningen i toppen tar opp
    etasjeskillerens nedbøyning uten å belaste dem.
  en: the studs are not calculated for axial load, nor for the wall's own weight. The joint at their head takes
    up the floor's deflection without loading them.
thermonomic.light_cladding:
  sv: fasadbeklädnaden väger högst 50 kg/m², eftersom väggen är i säkerhetsklass 1.
  nb: fasadekledningen veier høyst 50 kg/m², siden veggen er i svensk säkerhetsklass 1.
  en: the cladding weighs at most 50 kg/m², since the wall is in safety class 1.
thermonomic.heavy_cladding:
  sv: '''cladding'' är {weight}, mer än 50 kg/m². Handboken rekommenderar då säkerhetsklass 2, men ''safety_class''
    är 1.'
  nb: '''cladding'' er {weight}, mer enn 50 kg/m². Håndboken anbefaler da svensk säkerhetsklass 2, men ''safety_class''
    er 1.'
  en: '''cladding'' is {weight}, more than 50 kg/m². The handbook then recommends safety class 2, but ''safety_class''
    is 1.'
thermonomic.over_support:
  sv: inget värde är publicerat för en slitsad regel över ett innerstöd; värdena för fritt upplagda reglar gäller
    inte där.
  nb: ingen verdi er publisert for en slisset stender over et mellomopplegg; verdiene for fritt opplagte stendere
    gjelder ikke der.
  en: no value is published for a slotted stud over an inner support; those for simple spans do not hold there.
thermonomic.angle_at_floors:
  sv: en genomgående regel fästs i varje bjälklag med en vinkel THV, som avstyvar livet.
  nb: en gjennomgående stender festes i hver etasjeskiller med en vinkel THV, som avstiver steget.
  en: a continuous stud is fixed to every floor with a THV angle, which stiffens its web.
