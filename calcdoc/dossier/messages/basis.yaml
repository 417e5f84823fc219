basis.structure:
  sv: bärverkets verkningssätt
  nb: bæresystem og statisk virkemåte
  en: how the structure works
basis.members_only:
  sv: handlingen gäller enskilda bärverksdelar och är en del av byggnadens konstruktionsdokumentation.
  nb: dokumentet gjelder enkelte konstruksjonsdeler og er en del av byggets dokumentasjon.
  en: this document concerns single members, and is a part of the building's structural documentation.
basis.fire_not_shown:
  sv: brandkravet {requirement} är angivet, men ingen handling som visar att det uppfylls (basis.fire.shown_in).
  nb: brannkravet {requirement} er oppgitt, men ikke noe dokument som viser at det er oppfylt (basis.fire.shown_in).
  en: the fire requirement {requirement} is given, but no document that shows it to be met (basis.fire.shown_in).
basis.earthquake_unused:
  sv: 'basis.earthquake används inte: {rules} har inga kriterier för jordbävning.'
  nb: 'basis.earthquake brukes ikke: {rules} har ingen kriterier for jordskjelv.'
  en: 'basis.earthquake is not used: {rules} has no criteria for earthquake.'
scope.covers:
  sv: omfattar
  nb: omfatter
  en: covers
scope.leaves:
  sv: omfattar inte
  nb: omfatter ikke
  en: does not cover
scope.others:
  sv: dimensioneras av andra
  nb: prosjekteres av andre
  en: designed by others
scope.open:
  sv: uppgifter som saknas
  nb: opplysninger som mangler
  en: not yet stated
accepted_estimates:
  sv: godtagna uppskattningar
  nb: godtatte anslag
  en: accepted estimates
statement.open:
  sv: ej angivet
  nb: ikke oppgitt
  en: not stated
statement.premises:
  sv: förutsättningar för dimensionering och utförande
  nb: forutsetninger for prosjektering og utførelse
  en: premises for design and execution
statement.premises_are_here:
  sv: detta kapitel och villkoren för utförandet
  nb: dette kapitlet og kravene til utførelse
  en: this chapter and the conditions of execution
statement.description:
  sv: bärverkets verkningssätt
  nb: bæresystem og statisk virkemåte
  en: how the structure works
statement.see_structure:
  sv: se avsnitt 2.1
  nb: se avsnitt 2.1
  en: see section 2.1
statement.rules:
  sv: regelverk och dimensioneringssystem
  nb: regelverk og prosjekteringsgrunnlag
  en: rules and design system
statement.ground:
  sv: grundförhållanden
  nb: grunnforhold
  en: ground conditions
statement.robustness:
  sv: åtgärder mot oproportionerliga skador
  nb: robusthet
  en: robustness
statement.working_life:
  sv: avsedd livslängd
  nb: dimensjonerende brukstid
  en: working life
statement.years:
  sv: '{number} år'
  nb: '{number} år'
  en: '{number} years'
statement.durability:
  sv: hur livslängden uppnås
  nb: bestandighet
  en: durability
statement.fire:
  sv: brandkrav
  nb: brannkrav
  en: fire requirement
statement.fire_shown:
  sv: '{requirement}; redovisas i: {document}'
  nb: '{requirement}; dokumentert i: {document}'
  en: '{requirement}; shown in: {document}'
statement.fire_not_shown:
  sv: '{requirement}; handling som visar att kravet uppfylls är inte angiven'
  nb: '{requirement}; dokumentasjon er ikke oppgitt'
  en: '{requirement}; no document that shows it is given'
statement.earthquake:
  sv: jordbävning
  nb: jordskjelv
  en: earthquake
statement.left_out:
  sv: får utelämnas
  nb: påvisning kan utelates
  en: may be left out
statement.not_left_out:
  sv: får inte utelämnas enligt de prövade kriterierna
  nb: kan ikke utelates etter kriteriene som er prøvd
  en: cannot be left out by the criteria tried
statement.tiltaksklasse:
  sv: tiltaksklasse
  nb: tiltaksklasse
  en: project class (tiltaksklasse)
statement.PKK:
  sv: projekteringskontrollklass (PKK)
  nb: prosjekteringskontrollklasse (PKK)
  en: design supervision class (PKK)
statement.UKK:
  sv: utförandekontrollklass (UKK)
  nb: utførelseskontrollklasse (UKK)
  en: inspection class (UKK)
statement.geotechnical_category:
  sv: geoteknisk kategori
  nb: geoteknisk kategori
  en: geotechnical category
statement.execution_class:
  sv: utförandeklass
  nb: utførelsesklasse
  en: execution class
statement.fire_class:
  sv: brandteknisk klass
  nb: brannklasse
  en: fire class
statement.risk_class:
  sv: verksamhetsklass
  nb: risikoklasse
  en: occupancy class
statement.consequence_class:
  sv: konsekvensklass
  nb: konsekvensklasse
  en: consequence class
confirmed.factors:
  sv: 'konstruktören har bekräftat faktorerna och lastkombinationerna: {statement}'
  nb: 'den prosjekterende har bekreftet faktorene og lastkombinasjonene: {statement}'
  en: 'the engineer has confirmed the factors and the load combinations: {statement}'
confirmed.methods:
  sv: 'konstruktören har granskat metoderna: {statement}'
  nb: 'den prosjekterende har gjennomgått metodene: {statement}'
  en: 'the engineer has reviewed the methods: {statement}'
work.sak10:
  sv: SAK10
  nb: SAK10
  en: SAK10
work.sak10.full:
  sv: 'SAK10: den norska byggesaksforskriften.'
  nb: 'SAK10: Byggesaksforskriften.'
  en: 'SAK10: Norway''s regulations on building applications.'
work.ns_en1998:
  sv: NS-EN 1998-1 NA
  nb: NS-EN 1998-1 NA
  en: NS-EN 1998-1 NA
work.ns_en1998.full:
  sv: 'NS-EN 1998-1:2004+A1:2013+NA:2021: Prosjektering av konstruksjoner for seismisk påvirkning.'
  nb: 'NS-EN 1998-1:2004+A1:2013+NA:2021: Prosjektering av konstruksjoner for seismisk påvirkning.'
  en: 'NS-EN 1998-1:2004+A1:2013+NA:2021: Design of structures for earthquake resistance.'
type.earthquake:
  sv: jordbävning
  nb: jordskjelv
  en: earthquake
check.earthquake:
  sv: jordbävning får utelämnas
  nb: utelatelse av jordskjelv
  en: leaving out earthquake
factor.gamma_I_II:
  sv: seismisk faktor, klass II
  nb: seismisk faktor, klasse II
  en: importance factor, class II
factor.gamma_I_IIIa:
  sv: seismisk faktor, klass IIIa
  nb: seismisk faktor, klasse IIIa
  en: importance factor, class IIIa
earthquake.class:
  sv: seismisk klass {name}
  nb: seismisk klasse {name}
  en: seismic class {name}
earthquake.with_ground:
  sv: '{what}, marktyp {name}'
  nb: '{what}, grunntype {name}'
  en: '{what}, ground type {name}'
earthquake.intro:
  sv: '{what}. Det räcker att ett av kriterierna är uppfyllt. Kriterierna följer andrahandskällor, och det för
    spektralvärdet $S_d$ prövas inte.'
  nb: '{what}. Det er nok at ett av utelatelseskriteriene er oppfylt. Kriteriene følger sekundærkilder, og det
    for spektralverdien $S_d$ prøves ikke.'
  en: '{what}. It is enough that one criterion is met. The criteria follow secondary sources, and that for the
    spectral value $S_d$ is not tried.'
earthquake.reference:
  sv: referensvärde för berggrundens acceleration
  nb: referansespissverdi for berggrunnens akselerasjon
  en: reference peak ground acceleration
earthquake.soil:
  sv: markfaktor
  nb: forsterkningsfaktor
  en: soil factor
earthquake.design:
  sv: dimensionerande markacceleration
  nb: dimensjonerende grunnakselerasjon
  en: design ground acceleration
earthquake.on_soil:
  sv: kriterium med markfaktorn
  nb: kriterium med forsterkningsfaktoren
  en: criterion with the soil factor
earthquake.on_rock:
  sv: kriterium utan markfaktorn
  nb: kriterium uten forsterkningsfaktoren
  en: criterion without the soil factor
earthquake.class_one:
  sv: Byggnaden hör till seismisk klass I.
  nb: Bygget er i seismisk klasse I.
  en: The building is in seismic class I.
earthquake.short_life:
  sv: Livslängden är högst {years} år.
  nb: Brukstiden er høyst {years} år.
  en: The working life is at most {years} years.
earthquake.low_on_soil:
  sv: $a_g$·$S$ är högst {limit}.
  nb: $a_g$·$S$ er høyst {limit}.
  en: $a_g$·$S$ is at most {limit}.
earthquake.low_on_rock:
  sv: $a_g$ är högst {limit}.
  nb: $a_g$ er høyst {limit}.
  en: $a_g$ is at most {limit}.
earthquake.not_left_out:
  sv: Inget prövat kriterium är uppfyllt. I klass II och IIIa prövas de med basis.earthquake.a_gR och S. Annars
    dimensioneras byggnaden för jordbävning, och handlingen anges med basis.earthquake.elsewhere.
  nb: Ingen av kriteriene som er prøvd, er oppfylt. I klasse II og IIIa prøves de med basis.earthquake.a_gR og
    S. Ellers må bygget dimensjoneres for jordskjelv, og dokumentet oppgis med basis.earthquake.elsewhere.
  en: No criterion that was tried is met. In classes II and IIIa they are tried with basis.earthquake.a_gR and
    S. Otherwise design for earthquake, and name the document under basis.earthquake.elsewhere.
earthquake.ground_assumed:
  sv: marktypen är någon av A–E. Annars anges basis.earthquake.ground_type.
  nb: grunntypen er en av A–E. Ellers oppgis basis.earthquake.ground_type.
  en: the ground type is one of A to E. Otherwise give basis.earthquake.ground_type.
appendix.methods:
  sv: 'bilaga: programmets beräkningsmetoder'
  nb: 'vedlegg: programmets beregningsmetoder'
  en: 'appendix: the program''s methods'
checklist.bfs:
  sv: fylls i av granskaren (BFS 2024:6, 1 kap. 17 §). I säkerhetsklass 2 och 3 görs kontrollen av någon som inte
    har deltagit i projekteringen.
  nb: fylles ut av den som kontrollerer (BFS 2024:6, 1 kap. 17 §). I svensk säkerhetsklass 2 og 3 gjøres kontrollen
    av en som ikke har deltatt i prosjekteringen.
  en: to be filled in by the checker (BFS 2024:6, 1 kap. 17 §). In safety classes 2 and 3 the check is made by
    someone who took no part in the design.
checklist.withdrawn:
  sv: fylls i av granskaren.
  nb: fylles ut av den som kontrollerer.
  en: to be filled in by the checker.
checklist.models_and_methods:
  sv: beräkningsmodeller och metoder är lämpliga
  nb: beregningsmodeller og metoder er egnet
  en: the models and methods are suitable
checklist.coordination:
  sv: projekteringen är samordnad
  nb: prosjekteringen er samordnet
  en: the design work is coordinated
checklist.equilibrium:
  sv: global jämvikt och stabilitet
  nb: global likevekt og stabilitet
  en: overall equilibrium and stability
checklist.critical:
  sv: kritiska delar och knutpunkter
  nb: kritiske komponenter og knutepunkter
  en: critical members and joints
checklist.complete:
  sv: beräkningar och ritningar finns
  nb: beregninger og tegninger foreligger
  en: calculations and drawings exist
checklist.agreement:
  sv: beräkningar och ritningar stämmer överens
  nb: samsvar mellom beregninger og tegninger
  en: calculations and drawings agree
checklist.function:
  sv: funktionskraven är uppfyllda
  nb: funksjonskravene er oppfylt
  en: the functional requirements are met
checklist.load_models:
  sv: lastantaganden och beräkningsmodeller
  nb: lastantakelser og beregningsmodeller
  en: the loads assumed and the models
checklist.material_properties:
  sv: materialegenskaper
  nb: materialegenskaper
  en: material properties
checklist.ground:
  sv: markundersökningarna är tillräckliga
  nb: grunnundersøkelsene er tilstrekkelige
  en: the ground investigations are sufficient
wind.terrain:
  sv: terrängtyp
  nb: terrengkategori
  en: terrain category
balance_even:
  sv: 'väggarna för ned all påförd last: {sums}.'
  nb: 'veggene fører ned all påført last: {sums}.'
  en: 'the walls take down all that is applied: {sums}.'
methods.general:
  sv: allmänt
  nb: generelt
  en: general
