table_number:
  sv: tabell {number}
  nb: tabell {number}
  en: table {number}
example_number:
  sv: exempel {number}
  nb: eksempel {number}
  en: example {number}
work.duronomic:
  sv: DUROnomic
  nb: DUROnomic
  en: DUROnomic
work.duronomic.full:
  sv: 'DUROnomic: Gyproc Handbok 10, kapitlet om dimensionering av Gyproc DUROnomic, 1 februari 2023.'
  nb: 'DUROnomic: Gyproc Handbok 10 (svensk utgave), kapitlet om dimensjonering av Gyproc DUROnomic, 1. februar
    2023.'
  en: 'DUROnomic: Gyproc Handbok 10 (Swedish), the chapter on designing with Gyproc DUROnomic, 1 February
    2023.'
work.thermonomic_bkr:
  sv: THERMOnomic (BKR)
  nb: THERMOnomic (BKR)
  en: THERMOnomic (BKR)
work.thermonomic_bkr.full:
  sv: 'THERMOnomic (BKR): Gyproc Handbok, BKR-utgåvan, kapitel 4.3.4 om ytterväggar med THERMOnomic.'
  nb: 'THERMOnomic (BKR): Gyproc Handbok (svensk), BKR-utgaven, kapittel 4.3.4 om yttervegger med THERMOnomic.'
  en: 'THERMOnomic (BKR): Gyproc Handbok (Swedish), BKR edition, chapter 4.3.4 on THERMOnomic external walls.'
work.bfs:
  sv: BFS 2024:6
  nb: BFS 2024:6
  en: BFS 2024:6
work.bfs.full:
  sv: 'BFS 2024:6: Boverkets föreskrifter och allmänna råd om bärförmåga, stadga och beständighet i byggnader
    m.m.'
  nb: 'BFS 2024:6: Boverkets föreskrifter och allmänna råd om bärförmåga, stadga och beständighet i byggnader
    m.m.'
  en: 'BFS 2024:6: Boverkets föreskrifter och allmänna råd om bärförmåga, stadga och beständighet i byggnader
    m.m.'
work.bfs.cover:
  sv: BFS 2024:6 med eurokoderna
  nb: BFS 2024:6 med eurokodene
  en: BFS 2024:6 with the Eurocodes
work.bfs.basis:
  sv: dimensioneringen följer BFS 2024:6 och SS-EN 1990–1995 med svenska nationella val. Bruksgränstillstånd kombineras
    enligt SS-EN 1990.
  nb: prosjekteringen følger svenske BFS 2024:6 og SS-EN 1990–1995 med svenske nasjonale valg. Bruksgrensetilstanden
    kombineres etter SS-EN 1990.
  en: the design follows BFS 2024:6, and SS-EN 1990 to 1995 with the Swedish national choices. Serviceability is combined
    as in SS-EN 1990.
work.eks:
  sv: EKS
  nb: EKS
  en: EKS
work.eks.full:
  sv: 'EKS: Boverkets konstruktionsregler, BFS 2011:10 med ändringar till och med BFS 2022:4 (EKS 12).'
  nb: 'EKS: Boverkets konstruktionsregler, BFS 2011:10 med endringer til og med BFS 2022:4 (EKS 12).'
  en: 'EKS: Boverkets konstruktionsregler, BFS 2011:10 as amended up to BFS 2022:4 (EKS 12).'
work.eks.cover:
  sv: EKS med eurokoderna; för ansökan eller anmälan före 2026-07-01
  nb: EKS med eurokodene; for søknad eller melding før 01.07.2026
  en: EKS with the Eurocodes; for applications made before 2026-07-01
work.eks.basis:
  sv: dimensioneringen följer Boverkets konstruktionsregler EKS och eurokoderna. EKS får användas när ansökan
    eller anmälan kom in före 2026-07-01.
  nb: prosjekteringen følger de svenske konstruksjonsreglene EKS og eurokodene. EKS kan brukes når søknaden
    eller meldingen kom inn før 01.07.2026.
  en: the design follows the Swedish EKS and the Eurocodes. EKS may be used where the application or notification
    arrived before 2026-07-01.
work.tek17:
  sv: TEK17
  nb: TEK17
  en: TEK17
work.tek17.full:
  sv: 'TEK17: Byggteknisk forskrift, § 10-2 om konstruksjonssikkerhet.'
  nb: 'TEK17: Byggteknisk forskrift, § 10-2 om konstruksjonssikkerhet.'
  en: 'TEK17: Byggteknisk forskrift, § 10-2 om konstruksjonssikkerhet.'
work.tek17.cover:
  sv: TEK17 med NS-EN och nationella bilagor
  nb: TEK17 med NS-EN og nasjonale tillegg
  en: TEK17 with NS-EN and the national annexes
work.tek17.basis:
  sv: dimensioneringen följer norska TEK17 § 10-2 med eurokoderna (NS-EN) och deras nationella bilagor.
  nb: prosjekteringen følger TEK17 § 10-2 med eurokodene (NS-EN) og deres nasjonale tillegg.
  en: the design follows the Norwegian TEK17 § 10-2 with the Eurocodes (NS-EN) and their national annexes.
work.bkr:
  sv: BKR
  nb: BKR
  en: BKR
work.bkr.full:
  sv: 'BKR: Boverkets konstruktionsregler, BFS 1993:58 med ändringar. Upphävd.'
  nb: 'BKR: Boverkets konstruktionsregler, BFS 1993:58 med endringer. Opphevet.'
  en: 'BKR: Boverkets konstruktionsregler, BFS 1993:58 as amended. Withdrawn.'
work.bkr.cover:
  sv: BKR (upphävd)
  nb: BKR (opphevet)
  en: BKR (withdrawn)
work.bkr.basis:
  sv: kontrollen följer de upphävda konstruktionsreglerna BKR, där säkerhetsklassen ingår i bärförmågan. Lastkombination
    4 (fri del av egentyngden) prövas inte.
  nb: kontrollen følger de opphevede svenske konstruksjonsreglene BKR, der klassen inngår i kapasiteten. Lastkombinasjon
    4 (fri del av egenlasten) prøves ikke.
  en: the check follows the withdrawn Swedish BKR, which has the safety class in the resistance. Load combination
    4 (the free part of the self-weight) is not tried.
work.en1990:
  sv: EN 1990
  nb: EN 1990
  en: EN 1990
work.en1990.full:
  sv: 'EN 1990: Eurokod, grundläggande dimensioneringsregler för bärverk.'
  nb: 'EN 1990: Eurokode, grunnlag for prosjektering av konstruksjoner.'
  en: 'EN 1990: Eurocode, basis of structural design.'
work.ns_en1990:
  sv: NS-EN 1990 NA
  nb: NS-EN 1990 NA
  en: NS-EN 1990 NA
work.ns_en1990.full:
  sv: 'NS-EN 1990:2002+A1:2005+NA:2016: Eurokode, grunnlag for prosjektering av konstruksjoner.'
  nb: 'NS-EN 1990:2002+A1:2005+NA:2016: Eurokode, grunnlag for prosjektering av konstruksjoner.'
  en: 'NS-EN 1990:2002+A1:2005+NA:2016: Eurokode, grunnlag for prosjektering av konstruksjoner.'
work.en1993_1_1:
  sv: EN 1993-1-1
  nb: EN 1993-1-1
  en: EN 1993-1-1
work.en1993_1_1.full:
  sv: 'EN 1993-1-1:2005: Stålkonstruktioner, allmänna regler och regler för byggnader.'
  nb: 'EN 1993-1-1:2005: Stålkonstruksjoner, allmenne regler og regler for bygninger.'
  en: 'EN 1993-1-1:2005: Steel structures, general rules and rules for buildings.'
work.en1993_1_3:
  sv: EN 1993-1-3
  nb: EN 1993-1-3
  en: EN 1993-1-3
work.en1993_1_3.full:
  sv: 'EN 1993-1-3:2006: Stålkonstruktioner, kallformade profiler och profilerad plåt.'
  nb: 'EN 1993-1-3:2006: Stålkonstruksjoner, kaldformede tynnplateprofiler.'
  en: 'EN 1993-1-3:2006: Steel structures, cold-formed members and sheeting.'
work.fitted:
  sv: härlett ur handbokens tabeller
  nb: utledet fra håndbokens tabeller
  en: inferred from the handbook's tables
work.statics:
  sv: balkteori
  nb: bjelketeori
  en: beam theory
work.design_file:
  sv: indatafilen
  nb: inndatafilen
  en: the design file
work.project_choice:
  sv: projektkrav
  nb: prosjektkrav
  en: the project's choice
work.bracing_se:
  sv: Gyproc Handbok 4.3.1
  nb: Gyproc Handbok 4.3.1 (svensk)
  en: Gyproc Handbok 4.3.1
work.bracing_se.full:
  sv: 'Gyproc Handbok 4.3.1: BKR-utgåvans kapitel om stomstabilisering med gipsskivor.'
  nb: 'Gyproc Handbok 4.3.1 (svensk): BKR-utgavens kapittel om avstivning med gipsplater.'
  en: 'Gyproc Handbok 4.3.1: the Swedish BKR edition''s chapter on bracing with gypsum boards.'
work.bracing_no:
  sv: Gyproc Håndbok 4.3.1 (norsk)
  nb: Gyproc Håndbok 4.3.1
  en: Gyproc Håndbok 4.3.1
work.bracing_no.full:
  sv: 'Gyproc Håndbok 4.3.1 (norsk): kapitlet om vindstabilisering, i utgåvan för NS 3470.'
  nb: 'Gyproc Håndbok 4.3.1: kapitlet om vindavstiving med gipsplater, i utgaven for NS 3470.'
  en: 'Gyproc Håndbok 4.3.1: the Norwegian chapter on bracing with gypsum boards, in the edition for NS 3470.'
work.ns3470:
  sv: NS 3470
  nb: NS 3470
  en: NS 3470
work.ns3470.full:
  sv: 'NS 3470-1: norsk standard för träkonstruktioner. Upphävd.'
  nb: 'NS 3470-1: Prosjektering av trekonstruksjoner. Trukket tilbake.'
  en: 'NS 3470-1: the Norwegian standard for timber structures. Withdrawn.'
work.ns3470.cover:
  sv: NS 3470 (upphävd)
  nb: NS 3470 (trukket tilbake)
  en: NS 3470 (withdrawn)
work.ns3470.basis:
  sv: kontrollen följer den upphävda norska standarden NS 3470. Alla laster är angivna som dimensionerande
    värden.
  nb: kontrollen følger den tilbaketrukne standarden NS 3470. Alle laster er oppgitt som dimensjonerende verdier.
  en: the check follows the withdrawn Norwegian standard NS 3470. All loads are given as design values.
work.en1995:
  sv: EN 1995-1-1
  nb: EN 1995-1-1
  en: EN 1995-1-1
work.en1995.full:
  sv: 'EN 1995-1-1:2004: Träkonstruktioner, gemensamma regler och regler för byggnader.'
  nb: 'EN 1995-1-1:2004: Trekonstruksjoner, allmenne regler og regler for bygninger.'
  en: 'EN 1995-1-1:2004: Timber structures, common rules and rules for buildings.'
work.ns_en1995:
  sv: NS-EN 1995-1-1 NA
  nb: NS-EN 1995-1-1 NA
  en: NS-EN 1995-1-1 NA
work.ns_en1995.full:
  sv: 'NS-EN 1995-1-1 NA: värdena följer bilagan från 2010; vad NA:2024 ändrar är inte känt.'
  nb: 'NS-EN 1995-1-1 NA: verdiene følger tillegget fra 2010; hva NA:2024 endrer, er ikke kjent.'
  en: 'NS-EN 1995-1-1 NA: the values follow the annex of 2010; what NA:2024 changes is not known.'
work.en338:
  sv: EN 338
  nb: EN 338
  en: EN 338
work.en338.full:
  sv: 'EN 338:2016: Konstruktionsvirke, hållfasthetsklasser.'
  nb: 'EN 338:2016: Konstruksjonstrevirke, fasthetsklasser.'
  en: 'EN 338:2016: Structural timber, strength classes.'
work.designers_assumption:
  sv: programmets antagande
  nb: programmets antakelse
  en: the program's assumption
work.thermonomic:
  sv: THERMOnomic
  nb: THERMOnomic
  en: THERMOnomic
work.thermonomic.full:
  sv: 'THERMOnomic: Gyproc Handbok, kapitlet om dimensionering av Gyproc THERMOnomic, 1 februari 2023, utan
    tabell 1–11.'
  nb: 'THERMOnomic: Gyproc Handbok (svensk utgave), kapitlet om dimensjonering av Gyproc THERMOnomic, 1. februar
    2023, uten tabell 1–11.'
  en: 'THERMOnomic: Gyproc Handbok (Swedish), the chapter on designing with Gyproc THERMOnomic, 1 February
    2023, without its tables 1–11.'
work.here:
  sv: denna handling
  nb: dette dokumentet
  en: this document
work.en1991_1_4:
  sv: EN 1991-1-4
  nb: EN 1991-1-4
  en: EN 1991-1-4
work.en1991_1_4.full:
  sv: 'EN 1991-1-4:2005: Laster på bärverk, vindlast.'
  nb: 'EN 1991-1-4:2005: Laster på konstruksjoner, vindlaster.'
  en: 'EN 1991-1-4:2005: Actions on structures, wind actions.'
work.en1991_1_3:
  sv: EN 1991-1-3
  nb: EN 1991-1-3
  en: EN 1991-1-3
work.en1991_1_3.full:
  sv: 'EN 1991-1-3:2003: Laster på bärverk, snölast.'
  nb: 'EN 1991-1-3:2003: Laster på konstruksjoner, snølaster.'
  en: 'EN 1991-1-3:2003: Actions on structures, snow loads.'
work.ns_en1991_1_4:
  sv: NS-EN 1991-1-4 NA
  nb: NS-EN 1991-1-4 NA
  en: NS-EN 1991-1-4 NA
work.ns_en1991_1_4.full:
  sv: 'NS-EN 1991-1-4:2005+NA:2009: Laster på konstruksjoner, vindlaster.'
  nb: 'NS-EN 1991-1-4:2005+NA:2009: Laster på konstruksjoner, vindlaster.'
  en: 'NS-EN 1991-1-4:2005+NA:2009: Laster på konstruksjoner, vindlaster.'
work.ns_en1991_1_3:
  sv: NS-EN 1991-1-3 NA
  nb: NS-EN 1991-1-3 NA
  en: NS-EN 1991-1-3 NA
work.ns_en1991_1_3.full:
  sv: 'NS-EN 1991-1-3:2003+A1:2015+NA:2018: Laster på konstruksjoner, snølaster.'
  nb: 'NS-EN 1991-1-3:2003+A1:2015+NA:2018: Laster på konstruksjoner, snølaster.'
  en: 'NS-EN 1991-1-3:2003+A1:2015+NA:2018: Laster på konstruksjoner, snølaster.'
work.ns_en1991_1_1:
  sv: NS-EN 1991-1-1 NA
  nb: NS-EN 1991-1-1 NA
  en: NS-EN 1991-1-1 NA
work.ns_en1991_1_1.full:
  sv: 'NS-EN 1991-1-1:2002+NA:2019: Laster på konstruksjoner, egenlaster og nyttelaster.'
  nb: 'NS-EN 1991-1-1:2002+NA:2019: Laster på konstruksjoner, egenlaster og nyttelaster.'
  en: 'NS-EN 1991-1-1:2002+NA:2019: Laster på konstruksjoner, egenlaster og nyttelaster.'
see_section:
  sv: se avsnitt {number}
  nb: se avsnitt {number}
  en: see section {number}
see_chapter:
  sv: se kapitel {number}, {part}
  nb: se kapittel {number}, {part}
  en: see chapter {number}, {part}
work.ns_en1993_1_3:
  sv: NS-EN 1993-1-3 NA
  nb: NS-EN 1993-1-3 NA
  en: NS-EN 1993-1-3 NA
work.ns_en1993_1_3.full:
  sv: 'NS-EN 1993-1-3:2006+NA:2015: Stålkonstruksjoner, kaldformede tynnplateprofiler.'
  nb: 'NS-EN 1993-1-3:2006+NA:2015: Stålkonstruksjoner, kaldformede tynnplateprofiler.'
  en: 'NS-EN 1993-1-3:2006+NA:2015: Stålkonstruksjoner, kaldformede tynnplateprofiler.'
