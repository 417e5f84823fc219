type.shear_wall:
  sv: stabiliserande vägg
  nb: avstivende vegg
  en: shear wall
type.bracing:
  sv: stomstabilisering
  nb: vindavstiving
  en: bracing
frame.timber:
  sv: träreglar
  nb: trestendere
  en: timber studs
build_up.shear_wall:
  sv: '{frame} c {spacing}, {boards}'
  nb: '{frame} c/c {spacing}, {boards}'
  en: '{frame} at {spacing}, {boards}'
build_up.bracing:
  sv: 'stabiliserande väggar: {count}'
  nb: 'avstivende vegger: {count}'
  en: 'shear walls: {count}'
screws_at:
  sv: skruv c {spacing}
  nb: skruer c/c {spacing}
  en: screws at {spacing}
anchors_at:
  sv: '{what}, c {spacing}'
  nb: '{what}, c/c {spacing}'
  en: '{what}, at {spacing}'
wall_intro:
  sv: '{build_up}. Skivbredd {width}. {formula} Lagen betecknas med sida (A, B) och nummer från stommen och
    utåt.'
  nb: '{build_up}. Platebredde {width}. {formula} Lagene betegnes med side (A, B) og nummer fra stenderen
    og utover.'
  en: '{build_up}. Boards {width} wide. {formula} Layers are named by side (A, B) and number, from the frame
    outward.'
formula.standard:
  sv: Stående skivor på stående reglar.
  nb: Stående plater på stående stendere.
  en: Standing boards on vertical studs.
formula.taped:
  sv: Med hopskruvade skarvar räknas väggen i 1200 mm breda enheter.
  nb: Med sammenskrudde skjøter regnes veggen i 1200 mm brede enheter.
  en: With its joints screwed together, the wall counts in units of 1200 mm.
formula.ergonomic:
  sv: 'Ergonomic-vägg: faktorn 0,95, och bara hela skivor räknas.'
  nb: 'Ergonomic-vegg: faktoren 0,95, og bare hele plater regnes med.'
  en: 'An Ergonomic wall: the factor 0.95, and whole boards only.'
formula.horizontal:
  sv: 'Stående skivor på liggande reglar: faktorn 0,34, och bara hela skivor räknas.'
  nb: 'Stående plater på liggende stendere: faktoren 0,34, og bare hele plater regnes med.'
  en: 'Standing boards on horizontal studs: the factor 0.34, and whole boards only.'
formula.none:
  sv: Handboken har ingen formel för denna uppbyggnad.
  nb: Håndboken har ingen formel for denne oppbygningen.
  en: The handbook has no formula for this build-up.
heading.racking:
  sv: skivor och skruvar
  nb: plater og skruer
  en: boards and screws
heading.anchorage:
  sv: förankring
  nb: forankring
  en: anchorage
heading.end_stud:
  sv: tryckt ändregel
  nb: trykket endestender
  en: end stud in compression
heading.all_walls:
  sv: samtliga väggar
  nb: alle vegger
  en: all walls
wall_heading:
  sv: vägg {wall}, typ {type}
  nb: vegg {wall}, type {type}
  en: wall {wall}, type {type}
segment_heading:
  sv: 'väggdel {number}: {name}'
  nb: 'veggdel {number}: {name}'
  en: 'segment {number}: {name}'
racking_force:
  sv: dimensionerande horisontalkraft
  nb: dimensjonerende horisontalkraft
  en: design horizontal force
largest_share:
  sv: väggens största andel av kraften
  nb: veggens største andel av kraften
  en: the wall's largest share
unit_width:
  sv: väggenhetens bredd
  nb: veggenhetens bredde
  en: width of a wall unit
segment_length:
  sv: längd, väggdel {number}
  nb: lengde, veggdel {number}
  en: length of segment {number}
whole_boards:
  sv: hela skivor
  nb: hele plater
  en: whole boards
part_board:
  sv: delskivans bredd
  nb: delplatens bredde
  en: width of the part board
segment_units:
  sv: väggenheter i väggdelen
  nb: veggenheter i veggdelen
  en: units in the segment
wall_units:
  sv: väggenheter i väggen
  nb: veggenheter i veggen
  en: units in the wall
units.quarter:
  sv: väggenheter $n_i$ i varje väggdel. En delskiva med minst halv bredd räknas som 0,25 enhet, en smalare
    inte alls.
  nb: veggenheter $n_i$ i hver veggdel. En delplate med minst halv bredde regnes som 0,25 enhet, en smalere
    ikke i det hele tatt.
  en: the units $n_i$ in each segment. A part board of at least half width counts as 0.25 of a unit, a narrower
    one not at all.
units.whole:
  sv: väggenheter $n_i$ i varje väggdel. Bara hela skivor räknas.
  nb: veggenheter $n_i$ i hver veggdel. Bare hele plater regnes med.
  en: the units $n_i$ in each segment. Only whole boards count.
fastener_value:
  sv: 'lag {label}: {board} med {fastener}'
  nb: 'lag {label}: {board} med {fastener}'
  en: 'layer {label}: {board} with {fastener}'
design_value:
  sv: dimensionerande värde
  nb: dimensjonerende verdi
  en: design value
from_class_2:
  sv: omräknat från säkerhetsklass 2
  nb: omregnet fra svensk säkerhetsklass 2
  en: converted from safety class 2
spacing_given:
  sv: fästdonsavstånd, lag {label}
  nb: festeavstand, lag {label}
  en: fastener spacing, layer {label}
spacing_chosen:
  sv: avstånd i lag {label}, valt för minsta antal skruvar
  nb: avstand i lag {label}, valgt for færrest skruer
  en: spacing of layer {label}, chosen for the fewest screws
layer_resistance:
  sv: lag {label}, per väggenhet
  nb: lag {label}, per veggenhet
  en: layer {label}, per unit
unit_resistance:
  sv: alla lag, per väggenhet
  nb: alle lag, per veggenhet
  en: all layers, per unit
racking_resistance:
  sv: väggens bärförmåga
  nb: veggens kapasitet
  en: resistance of the wall
force_per_unit:
  sv: kraft per väggenhet
  nb: kraft per veggenhet
  en: force per unit
side_share:
  sv: kraft på sida {side}
  nb: kraft på side {side}
  en: force in side {side}
board_thickness:
  sv: skivtjocklek
  nb: platetykkelse
  en: board thickness
segment_force:
  sv: kraft i väggdel {number}
  nb: kraft i veggdel {number}
  en: force in segment {number}
end_force:
  sv: ändkraft, väggdel {number}
  nb: endekraft, veggdel {number}
  en: end force, segment {number}
end_force_characteristic:
  sv: ändkraft av karakteristisk vind
  nb: endekraft av karakteristisk vind
  en: end force of the characteristic wind
restraint:
  sv: mothåll
  nb: stabiliserende last
  en: restraint
hold_down_resistance:
  sv: förankringens bärförmåga
  nb: forankringens kapasitet
  en: resistance of the hold-down
sliding_resistance:
  sv: bärförmåga mot glidning
  nb: kapasitet mot glidning
  en: resistance to sliding
one_anchor:
  sv: bärförmåga per fästdon
  nb: kapasitet per festemiddel
  en: resistance of one anchor
anchor_spacing:
  sv: avstånd mellan fästdon
  nb: avstand mellom festemidlene
  en: spacing of the anchors
anchors_in_segment:
  sv: bärförmåga mot glidning, väggdel {number}
  nb: kapasitet mot glidning, veggdel {number}
  en: resistance to sliding, segment {number}
uplift_caption:
  sv: krafter i varje väggdel. Vinden blåser åt båda håll, så båda ändarna förankras.
  nb: krefter i hver veggdel. Vinden blåser begge veier, så begge endene forankres.
  en: the forces in each segment. Wind blows both ways, so both ends are held down.
buckling_length:
  sv: knäcklängd
  nb: knekklengde
  en: buckling length
end_load_width:
  sv: ändregelns lastbredd
  nb: endestenderens lastbredde
  en: load width of the end stud
check.racking:
  sv: skivverkan
  nb: skivevirkning
  en: racking
check.screw_spacing:
  sv: skruvavstånd
  nb: skrueavstand
  en: screw spacing
check.symmetry:
  sv: symmetri
  nb: symmetri
  en: symmetry
check.end_stud:
  sv: ändregel
  nb: endestender
  en: end stud
check.sliding:
  sv: glidning
  nb: glidning
  en: sliding
check.sheet_buckling:
  sv: skivbuckling
  nb: plateknekking
  en: buckling of the board
check.stability:
  sv: planens stabilitet
  nb: planens stabilitet
  en: stability of the plan
check.equilibrium:
  sv: jämvikt i kraft och moment
  nb: likevekt i kraft og moment
  en: equilibrium of force and moment
symmetric:
  sv: Båda sidor är lika, som XR och ER kräver.
  nb: Begge sider er like, slik XR og ER krever.
  en: Both sides are alike, as XR and ER require.
unsymmetric:
  sv: XR och ER ska ha samma skivor och skruvning på båda sidor; annars vrids reglarna.
  nb: XR og ER skal ha samme plater og skruing på begge sider; ellers vrir stenderne seg.
  en: XR and ER must have the same boards and screws on both sides, or the studs twist.
no_formula:
  sv: handboken har ingen formel för {width} breda skivor på denna stomme med c {spacing}.
  nb: håndboken har ingen formel for {width} brede plater på disse stenderne med c/c {spacing}.
  en: the handbook has no formula for boards {width} wide on these studs at {spacing}.
too_high:
  sv: väggen är {height} hög; metoden gäller till {most}.
  nb: veggen er {height} høy; metoden gjelder til {most}.
  en: the wall is {height} high; the method holds up to {most}.
too_damp:
  sv: värdena för {board} gäller inte i klimatklass {number}.
  nb: verdiene for {board} gjelder ikke i klimaklasse {number}.
  en: the values for {board} do not hold in service class {number}.
no_fastener_values:
  sv: handboken har inget förbandsvärde för dessa skivor på denna stomme.
  nb: håndboken har ingen festemiddelkapasitet for disse platene på disse stenderne.
  en: the handbook has no fastener value for these boards on this frame.
no_force:
  sv: 'ingen kraft är angiven, så bara bärförmågan redovisas: $H_Rd$ = {resistance}.'
  nb: 'ingen kraft er oppgitt, så bare kapasiteten vises: $H_Rd$ = {resistance}.'
  en: 'no force is given, so only the resistance is shown: $H_Rd$ = {resistance}.'
no_spacing_suffices:
  sv: inget tillåtet skruvavstånd räcker. Den starkaste skruvningen redovisas.
  nb: ingen tillatt skrueavstand er tilstrekkelig. Den sterkeste skruingen vises.
  en: no permitted screw spacing suffices. The strongest arrangement is shown.
frame_unloaded:
  sv: ingen kraft förs genom skivorna till stommen, så lyftkraft, glidning och ändregel kontrolleras inte.
  nb: ingen kraft føres gjennom platene til stenderne, så løftekraft, glidning og endestender kontrolleres
    ikke.
  en: no force passes through the boards to the frame, so uplift, sliding and the end stud are not checked.
layer_without_value:
  sv: handboken har inget förbandsvärde för {board} som lag {label} på denna stomme. Laget räknas inte med.
  nb: håndboken har ingen festemiddelkapasitet for {board} som lag {label} på disse stenderne. Laget regnes
    ikke med.
  en: the handbook has no fastener value for {board} as layer {label} on this frame. The layer is not counted.
least_spacing_assumed:
  sv: handboken ger inget minsta skruvavstånd för {board}; 80 mm antas, som för de andra Glasroc-skivorna.
  nb: håndboken gir ingen minste skrueavstand for {board}; 80 mm antas, som for de andre Glasroc-platene.
  en: the handbook gives no least screw spacing for {board}; 80 mm is assumed, as for the other Glasroc boards.
fastener_conversion:
  sv: inga eurokodvärden för Gyprocs skivförband är kända. Handbokens karakteristiska värde räknas om med
    $k_mod$ och $gamma_M,f$; det är konstruktörens antagande, inte tillverkarens värde.
  nb: ingen eurokodeverdier for Gyprocs plateforbindelser er kjent. Håndbokens karakteristiske verdi regnes
    om med $k_mod$ og $gamma_M,f$; dette er den prosjekterendes antakelse, ikke produsentens verdi.
  en: no Eurocode values are known for Gyproc's board fasteners. The handbook's characteristic value is converted
    with $k_mod$ and $gamma_M,f$; this is the designer's assumption, not the maker's value.
no_hold_down:
  sv: ingen förankring är angiven.
  nb: ingen forankring er oppgitt.
  en: no hold-down is given.
no_anchors:
  sv: inga fästdon mot glidning är angivna.
  nb: ingen festemidler mot glidning er oppgitt.
  en: no anchors against sliding are given.
half_segment_restrains:
  sv: vertikal last på halva väggdelens längd räknas till den ände som lyfter.
  nb: vertikal last på halve veggdelens lengde regnes til enden som løftes.
  en: the vertical load on half of a segment's length is counted at the end that lifts.
no_timber_sill:
  sv: stabiliserande väggar med stålstomme står på betong eller stål, så något sylltryck kontrolleras inte.
  nb: avstivende vegger med stålstendere står på betong eller stål, så svilltrykk kontrolleres ikke.
  en: shear walls with a steel frame stand on concrete or steel, so no bearing on a sill is checked.
end_stud.supply:
  sv: normalkraftsbärförmågan för THR som ändregel måste anges.
  nb: normalkraftkapasiteten for THR som endestender må oppgis.
  en: the axial resistance of THR as an end stud has to be supplied.
end_stud.no_size:
  sv: ändregelns dimension är inte angiven.
  nb: endestenderens dimensjon er ikke oppgitt.
  en: the size of the end stud is not given.
end_stud.thin_outside:
  sv: handbokens 10 kN gäller XR och ER 70 med skivor på båda sidor, upp till 3 m höjd. Välj annars GFR.
  nb: håndbokens 10 kN gjelder XR og ER 70 med plater på begge sider, opp til 3 m høyde. Velg ellers GFR.
  en: the handbook's 10 kN is for XR and ER 70 boarded on both sides, up to 3 m high. Otherwise use GFR.
end_stud.thin:
  sv: ändreglar av XR eller ER är minst 70 mm och stagade av skivor på båda flänsarna.
  nb: endestendere av XR eller ER er minst 70 mm og avstivet av plater på begge flenser.
  en: end studs of XR or ER are at least 70 mm deep and braced by boards on both flanges.
end_stud.older_value:
  sv: handbokens 10 kN för XR och ER är ett dimensioneringsvärde från tiden före eurokoderna. Det antas ligga
    på säker sida även här; konstruktören ska bekräfta det.
  nb: håndbokens 10 kN for XR og ER er en dimensjonerende verdi fra før eurokodene. Den antas å ligge på sikker
    side også her; den prosjekterende skal bekrefte det.
  en: the handbook's 10 kN for XR and ER is a design value from before the Eurocodes. It is taken to be on
    the safe side here too; the engineer is to confirm this.
end_stud.load_width:
  sv: en ändregel bär den vertikala lasten på sin lastbredd. Vid en öppning utan angiven bredd ingår ingen
    last från avväxlingen.
  nb: en endestender bærer den vertikale lasten på sin lastbredde. Ved en åpning uten oppgitt bredde er last
    fra overdekningen ikke med.
  en: an end stud carries the vertical load on its load width. At an opening whose width is not given, no
    load from the lintel is included.
end_stud.with_leading:
  sv: den dimensionerande horisontalkraften läggs oreducerad till varje kombination av de vertikala lasterna.
  nb: den dimensjonerende horisontalkraften legges uredusert til hver kombinasjon av de vertikale lastene.
  en: the design horizontal force is added unreduced to every combination of the vertical loads.
method_a.width_factor:
  sv: breddfaktor
  nb: breddefaktor
  en: width factor
method_a.units:
  sv: 'väggenheter $n_i$ i varje väggdel: skivornas bredd gånger breddfaktorn, räknat i hela skivor.'
  nb: 'veggenheter $n_i$ i hver veggdel: platenes bredde ganger breddefaktoren, regnet i hele plater.'
  en: 'the units $n_i$ in each segment: the boards'' width times the width factor, counted in whole boards.'
method_a.needs_frame:
  sv: metod A kräver en stående regel under varje skivkant.
  nb: metode A krever en stående stender under hver platekant.
  en: method A needs a vertical stud under every board edge.
method_a.inner_studs:
  sv: enligt metod A är avståndet mellan fästdon i mittreglar högst det dubbla mot i kanterna.
  nb: etter metode A er festeavstanden i midtstendere høyst det dobbelte av den langs kantene.
  en: by method A, the fastener spacing on inner studs is at most twice that along the edges.
method_a.assumed:
  sv: enligt metod A räknas bara det inre laget, och av två olika sidor räknas den svagare till hälften. Förbandsvärdet
    ökas inte med faktorn 1,2.
  nb: etter metode A regnes bare det indre laget, og av to ulike sider regnes den svakeste med halvparten.
    Kapasiteten per festemiddel økes ikke med faktoren 1,2.
  en: by method A only the inner layer counts, and of two unlike sides the weaker counts by half. The fastener
    value is not raised by the factor 1.2.
method_a.wall:
  sv: '{wall} {method_a} mot {handbook}'
  nb: '{wall} {method_a} mot {handbook}'
  en: '{wall} {method_a} against {handbook}'
method_a.gives_less:
  sv: 'metod A i EN 1995-1-1 (9.2.4.2) skulle ge lägre bärförmåga än handbokens modell: {walls}.'
  nb: 'metode A i EN 1995-1-1 (9.2.4.2) ville gitt lavere kapasitet enn håndbokens modell: {walls}.'
  en: 'method A of EN 1995-1-1 (9.2.4.2) would give less than the handbook''s model: {walls}.'
method_a.less_in_general:
  sv: handbokens skivmodell används. Metod A i EN 1995-1-1 skulle ge lägre bärförmåga för en eller flera väggar;
    värdena står i respektive kapitel.
  nb: håndbokens skivemodell er brukt. Metode A i EN 1995-1-1 ville gitt lavere kapasitet for én eller flere
    vegger; verdiene står i det enkelte kapitlet.
  en: the handbook's racking model is used. Method A of EN 1995-1-1 would give less for one or more walls;
    the figures are in their chapters.
method_a.would_fail:
  sv: enligt metod A i EN 1995-1-1 skulle bärförmågan inte räcka för {walls}. Handbokens modell används.
  nb: etter metode A i EN 1995-1-1 ville kapasiteten ikke vært tilstrekkelig for {walls}. Håndbokens modell
    er brukt.
  en: by method A of EN 1995-1-1 the resistance would not suffice for {walls}. The handbook's model is used.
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
diaphragm_action:
  sv: bjälklag och tak utförs som styva skivor som når fram till varje stabiliserande vägg.
  nb: etasjeskillere og tak utføres som stive skiver som når fram til hver avstivende vegg.
  en: floors and roofs are built as stiff diaphragms that reach every shear wall.
force_into_top_plate:
  sv: bjälklaget fästs i väggens hammarband eller toppskena för väggens hela horisontalkraft.
  nb: etasjeskilleren festes til veggens toppsvill eller toppskinne for hele veggens horisontalkraft.
  en: the floor is fixed to the wall's top plate or top track for the wall's whole horizontal force.
top_plate_splices:
  sv: skarvar i hammarband och toppskenor utförs för att ta både drag och tryck.
  nb: skjøter i toppsviller og toppskinner utføres for å ta både strekk og trykk.
  en: splices in top plates and top tracks are made to take both tension and compression.
edge_screws:
  sv: varje lastupptagande skiva fästs längs alla fyra kanter med förteckningens avstånd, varken tätare eller
    glesare, och högst c {spacing} i mittreglar.
  nb: hver lastopptakende plate festes langs alle fire kanter med avstanden i listen, verken mindre eller
    større, og høyst c/c {spacing} i midtstendere.
  en: every load-bearing board is fixed along all four edges at the scheduled spacing, neither closer nor
    wider, and at {spacing} or closer on inner studs.
board_joints:
  sv: en liggande skivskarv skruvas som övriga kanter, mot T-kortling eller mot en träkortling minst 45 × 70 mm
    med bredsidan mot skivan.
  nb: en liggende plateskjøt skrus som de andre kantene, mot T-skjøtebånd eller mot kubbing minst 48 × 73 mm
    med bredsiden mot platen.
  en: a horizontal board joint is screwed like the other edges, to a T-strip or to timber blocking (Sweden
    45 × 70 mm, Norway 48 × 73 mm) with its wide face to the board.
stiff_hold_downs:
  sv: förankringen sitter i ändregeln vid varje väggslut och öppning där förteckningen visar lyftkraft, och
    är så styv att regeln inte lyfter.
  nb: forankringen sitter i endestenderen ved hver veggende og åpning der listen viser løftekraft, og er så
    stiv at stenderen ikke løfter seg.
  en: a hold-down is fixed to the end stud at every wall end and opening for which the schedule shows uplift,
    and is stiff enough that the stud does not rise.
corner_screws:
  sv: 'på stålstomme skruvas aldrig genom dubbel plåt. Ett skivhörn får två skruvar: en i regeln omkring 20 mm
    över skenan och en i skenan intill regeln. Vid en mittregel sätts skruven i skenan, vid sidan av regeln.'
  nb: 'på stålstendere skrus det aldri gjennom to lag stål. Et platehjørne får to skruer: én i stenderen omtrent
    20 mm over skinnen og én i skinnen ved siden av stenderen. Ved en midtstender settes skruen i skinnen,
    til side for stenderen.'
  en: 'on a steel frame no screw goes through two thicknesses of steel. A board''s corner gets two screws:
    one in the stud about 20 mm above the track, and one in the track beside the stud. At an inner stud the
    screw goes in the track, to one side of the stud.'
joints.taped:
  sv: där 900 mm breda skivor sitter på reglar c 600 mm skruvas varje långskarv utan regel ihop mot en T-kortling,
    i alla lag.
  nb: der 900 mm brede plater står på stendere c/c 600 mm, skrus hver langskjøt uten stender sammen mot T-skjøtebånd,
    i alle lag.
  en: where 900 mm boards stand on studs at 600 mm, every long joint without a stud is screwed together over
    a T-strip, in all layers.
joints.ergonomic:
  sv: Ergonomic-väggar har liggande EP-profiler. Med två lag skruvas det inre lagets skarvar utan regel ihop
    mot en T-kortling.
  nb: Ergonomic-vegger har liggende EP-profiler. Med to lag skrus det indre lagets skjøter uten stender sammen
    mot T-skjøtebånd.
  en: Ergonomic walls have horizontal EP profiles. With two layers, the inner layer's joints without a stud
    are screwed together over a T-strip.
excluded.diaphragms:
  sv: bjälklagens och takets skivverkan, och deras infästning i väggarna.
  nb: skivevirkningen i etasjeskillere og tak, og innfestingen av dem i veggene.
  en: the floors and the roof as diaphragms, and their fixing to the walls.
excluded.out_of_plane:
  sv: 'vind tvärs de stabiliserande väggarna samtidigt med skivkraften: böjning i ändreglarna och tvärkraft
    i förankringarna.'
  nb: 'vind på tvers av de avstivende veggene samtidig med skivekraften: bøying i endestenderne og skjærkraft
    i forankringene.'
  en: 'wind across the shear walls at the same time as the racking force: bending in the end studs and shear
    in the hold-downs.'
excluded.drift:
  sv: stommens sidoförskjutning i bruksgränstillstånd.
  nb: bæresystemets sideforskyvning i bruksgrensetilstand.
  en: the sway of the building in service.
not_load_bearing:
  sv: ej medräknat
  nb: ikke medregnet
  en: not counted
schedule.boards:
  sv: skivor och skruvar i stabiliserande väggar
  nb: plater og skruer i avstivende vegger
  en: boards and screws of the shear walls
schedule.anchorage:
  sv: ändreglar och förankring
  nb: endestendere og forankring
  en: end studs and anchorage
column.wall:
  sv: vägg
  nb: vegg
  en: wall
column.wall_type:
  sv: typ
  nb: type
  en: type
column.along:
  sv: längs
  nb: langs
  en: along
column.at:
  sv: läge
  nb: plassering
  en: at
column.segments:
  sv: väggdelar
  nb: veggdeler
  en: segments
column.segment:
  sv: väggdel
  nb: veggdel
  en: segment
column.sides:
  sv: sidor
  nb: sider
  en: sides
column.whole_boards:
  sv: hela skivor
  nb: hele plater
  en: whole boards
column.side:
  sv: sida
  nb: side
  en: side
column.layer:
  sv: lag
  nb: lag
  en: layer
column.board:
  sv: skiva, bredd
  nb: plate, bredde
  en: board, width
column.fastener:
  sv: fästdon
  nb: festemiddel
  en: fastener
column.short_edge:
  sv: kortkant
  nb: kortkant
  en: short edge
column.long_edge:
  sv: långkant
  nb: langkant
  en: long edge
column.count:
  sv: antal per kortkant
  nb: antall per kortkant
  en: count per short edge
column.end_stud:
  sv: ändregel
  nb: endestender
  en: end stud
column.uplift:
  sv: lyftkraft
  nb: løftekraft
  en: uplift
column.hold_down:
  sv: förankring
  nb: forankring
  en: hold-down
column.shear:
  sv: tvärkraft
  nb: skjærkraft
  en: shear
column.anchors:
  sv: fästdon mot glidning
  nb: festemidler mot glidning
  en: anchors
column.screws:
  sv: skruv, mm
  nb: skruer, mm
  en: screws, mm
column.use.racking:
  sv: skivor
  nb: plater
  en: boards
column.use.uplift:
  sv: lyft
  nb: løft
  en: uplift
column.use.sliding:
  sv: glidning
  nb: glidning
  en: sliding
column.use.end_stud:
  sv: regel
  nb: stender
  en: stud
column.use.sill_bearing:
  sv: syll
  nb: svill
  en: sill
walls_caption:
  sv: skruvavstånd, horisontalkraft, bärförmåga, lyftkraft, tryck i ändregeln och utnyttjande. Markerade väggar
    redovisas i sin helhet nedan; de andra är räknade på samma sätt.
  nb: skrueavstand, horisontalkraft, kapasitet, løftekraft, trykk i endestenderen og utnyttelse. Markerte
    vegger vises i sin helhet nedenfor; de andre er beregnet på samme måte.
  en: screw spacing, horizontal force, resistance, uplift, compression in the end stud, and utilisations.
    Marked walls are worked in full below; the others are calculated in the same way.
weights.length:
  sv: 'väggarna, med antal väggenheter $n$ och ideell längd $L_i$: väggdelarnas längd gånger antalet skivklädda
    sidor.'
  nb: 'veggene, med antall veggenheter $n$ og ideell lengde $L_i$: veggdelenes lengde ganger antall platekledde
    sider.'
  en: 'the walls, with their units $n$ and ideal length $L_i$: the length of the segments times the number
    of boarded sides.'
weights.units:
  sv: 'väggarna, med antal väggenheter $n$ och $u_i$: väggenheterna gånger antalet skivklädda sidor.'
  nb: 'veggene, med antall veggenheter $n$ og $u_i$: veggenhetene ganger antall platekledde sider.'
  en: 'the walls, with their units $n$ and $u_i$: the units times the number of boarded sides.'
distribution.length:
  sv: bjälklaget är styvt i sitt plan, och en väggs styvhet är proportionell mot dess ideella längd. Tvärväggarna
    tar vridning bara om väggarna längs kraften står i en linje.
  nb: etasjeskilleren er stiv i sitt plan, og en veggs stivhet er proporsjonal med dens ideelle lengde. Tverrveggene
    tar vridning bare når veggene langs kraften står på én linje.
  en: the floor is stiff in its plane, and a wall's stiffness is proportional to its ideal length. The cross
    walls take twist only if the walls along the force stand in one line.
distribution.units:
  sv: bjälklaget är styvt i sitt plan. Kraften fördelas lika på alla väggenheter längs den, och tvärväggarna
    tar vridningen.
  nb: etasjeskilleren er stiv i sitt plan. Kraften fordeles likt på alle veggenheter langs den, og tverrveggene
    tar vridningen.
  en: the floor is stiff in its plane. The force is shared equally by all units along it, and the cross walls
    take the twist.
force_along:
  sv: kraft längs {axis}
  nb: kraft langs {axis}
  en: force along {axis}
storey_force:
  sv: dimensionerande kraft
  nb: dimensjonerende kraft
  en: design force
line_of_action:
  sv: kraftens läge
  nb: kraftens angrepslinje
  en: line of action
resultant:
  sv: resultant
  nb: resultant
  en: resultant
centre_of_stiffness:
  sv: styvhetscentrum
  nb: stivhetssenter
  en: centre of stiffness
force_eccentricity:
  sv: excentricitet
  nb: eksentrisitet
  en: eccentricity
share_of:
  sv: kraft i {wall}; övriga i tabellen
  nb: kraft i {wall}; de andre i tabellen
  en: force in {wall}; the others in the table
squared:
  sv: '{base}²'
  nb: '{base}²'
  en: '{base}²'
sum.L:
  sv: summa ideell längd
  nb: sum ideell lengde
  en: sum of ideal lengths
sum.u:
  sv: summa väggenheter
  nb: sum veggenheter
  en: sum of units
sum.S:
  sv: statiskt moment, ur tabellen
  nb: statisk moment, fra tabellen
  en: first moment, from the table
sum.J:
  sv: vridstyvhet, ur tabellen
  nb: vridningsstivhet, fra tabellen
  en: torsional stiffness, from the table
sum.H:
  sv: summa kraft
  nb: sum kraft
  en: sum of forces
sum.M:
  sv: summa moment om origo
  nb: sum moment om origo
  en: sum of moments about the origin
distribution_caption:
  sv: fördelning på väggarna längs {axis}. Där $rho_i$ visas är det avståndet från styvhetscentrum.
  nb: fordeling på veggene langs {axis}. Der $rho_i$ vises, er det avstanden fra stivhetssenteret.
  en: the shares of the walls along {axis}. Where $rho_i$ is shown, it is the distance from the centre of
    stiffness.
twist_caption:
  sv: tvärväggarna tar vridningen som ett kraftpar; $rho_i$ är avståndet från deras styvhetscentrum.
  nb: tverrveggene tar vridningen som et kraftpar; $rho_i$ er avstanden fra deres stivhetssenter.
  en: the cross walls take the twist as a couple; $rho_i$ is the distance from their centre of stiffness.
no_wall_along:
  sv: Ingen vägg längs {axis} kan ta kraften.
  nb: Ingen vegg langs {axis} kan ta kraften.
  en: No wall along {axis} can take the force.
no_wall_for_twist:
  sv: Kraften längs {axis} går inte genom väggarnas linje, och inga två parallella väggar kan ta vridningen.
  nb: Kraften langs {axis} går ikke gjennom veggenes linje, og ingen to parallelle vegger kan ta vridningen.
  en: The force along {axis} misses the line of the walls, and no two parallel walls can take the twist.
twist_needs_length:
  sv: Kraften längs {axis} ger en vridning som inga tvärväggar kan ta. Lägg till tvärväggar eller fördela
    efter längd.
  nb: Kraften langs {axis} gir en vridning som ingen tverrvegger kan ta. Legg til tverrvegger eller fordel
    etter lengde.
  en: The force along {axis} gives a twist that no cross walls can take. Add cross walls, or distribute by
    length.
no_force_along:
  sv: ingen kraft längs {axis} är angiven, så stabiliteten i den riktningen är inte kontrollerad.
  nb: ingen kraft langs {axis} er oppgitt, så stabiliteten i den retningen er ikke kontrollert.
  en: no force along {axis} is given, so stability in that direction is not checked.
figure.elevation:
  sv: elevation
  nb: oppriss
  en: elevation
figure.plan:
  sv: plan
  nb: plan
  en: plan
plan_label:
  sv: '{wall}: {force}, {utilisation}'
  nb: '{wall}: {force}, {utilisation}'
  en: '{wall}: {force}, {utilisation}'
legend.boards:
  sv: 'mörk skiva räknas helt, ljus till en fjärdedel, vit inte alls. Svart kil: förankring.'
  nb: 'mørk plate regnes fullt, lys med en fjerdedel, hvit ikke i det hele tatt. Svart kile: forankring.'
  en: 'a dark board counts in full, a light one by a quarter, a white one not at all. Black wedge: hold-down.'
legend.method_a:
  sv: 'mörk skiva är hel, ljus är en medräknad delskiva, vit räknas inte. Svart kil: förankring.'
  nb: 'mørk plate er hel, lys er en medregnet delplate, hvit regnes ikke. Svart kile: forankring.'
  en: 'a dark board is whole, a light one is a part board that counts, a white one does not count. Black wedge:
    hold-down.'
legend.gaps:
  sv: Öppningar utan angiven bredd är ritade schematiskt.
  nb: Åpninger uten oppgitt bredde er tegnet skjematisk.
  en: Openings without a given width are drawn schematically.
legend.plan:
  sv: 'väggar med dimensionerande kraft och högsta utnyttjande. Romb: styvhetscentrum. Krafterna verkar åt
    båda håll.'
  nb: 'vegger med dimensjonerende kraft og høyeste utnyttelse. Rombe: stivhetssenter. Kreftene virker begge
    veier.'
  en: 'walls with their design force and highest utilisation. Diamond: the centre of stiffness. The forces
    act both ways.'
legend.centred:
  sv: Väggar utan angiven startpunkt är ritade mitt på sin linje.
  nb: Vegger uten oppgitt startpunkt er tegnet midt på sin linje.
  en: Walls without a given start are drawn in the middle of their line.
confirm_fastener_values:
  sv: förbandsvärdena kommer från en äldre handboksutgåva. Kontrollera med tillverkaren att de gäller för
    dagens skivor och skruvar.
  nb: verdiene for festemidlene kommer fra en eldre utgave av håndboken. Kontroller med produsenten at de
    gjelder for dagens plater og skruer.
  en: the fastener values come from an older edition of the handbook. Confirm with the maker that they hold
    for today's boards and screws.
swedish_limits:
  sv: höjdgränsen 4 m och regeln att exakt halv skiva räknas kommer från det svenska kapitlet om samma modell.
  nb: høydegrensen på 4 m og regelen om at nøyaktig halv plate regnes med, kommer fra det svenske kapitlet
    om samme modell.
  en: the height limit of 4 m, and the rule that exactly half a board counts, come from the Swedish chapter
    on the same model.
end_stud.below_guideline:
  sv: 'ändregeln {profile} är klenare än handbokens riktlinje för 3–4 m höga väggar: GFR 70, eller trä 45 × 120
    (Norge 48 × 123).'
  nb: 'endestenderen {profile} er mindre enn håndbokens retningslinje for 3–4 m høye vegger: GFR 70, eller
    tre 48 × 123 (Sverige 45 × 120).'
  en: 'the end stud {profile} is below the handbook''s guideline for walls 3–4 m high: GFR 70, or timber 45 × 120
    (Norway 48 × 123).'
end_stud.narrow:
  sv: '{profile} är smalare än de 45 mm som rekommenderas för reglar i en stabiliserande vägg.'
  nb: '{profile} er smalere enn de 45 mm som anbefales for stendere i en avstivende vegg.'
  en: '{profile} is narrower than the 45 mm recommended for the studs of a shear wall.'
end_load_width_at_gap:
  sv: 'lastbredd: halva öppningen och halva regelavståndet'
  nb: 'lastbredde: halve åpningen og halve stenderavstanden'
  en: 'load width: half the gap and half a stud spacing'
end_force_here:
  sv: omräknad till denna vägg
  nb: omregnet til denne veggen
  en: as it acts on this wall
as_design_value:
  sv: '{what}, dimensionerande'
  nb: '{what}, dimensjonerende'
  en: '{what}, design value'
end_stud.is_jamb:
  sv: där en ändregel också är sidoregel gäller det största antalet reglar i de två förteckningarna.
  nb: der en endestender også er sidestender, gjelder det største antallet stendere i de to listene.
  en: where an end stud is also a jamb, the larger number of studs in the two schedules applies.
storey.inner_walls:
  sv: innerväggars tyngd, {walls}
  nb: innerveggenes tyngde, {walls}
  en: weight of internal walls, {walls}
