continuous.model:
  sv: profilerna räknas som kontinuerliga över fasta stöd, med lasten på de ogynnsammaste facken och knäcklängden
    lika med det längsta facket.
  nb: profilene regnes som kontinuerlige over faste opplegg, med lasten på de ugunstigste feltene og knekklengde
    lik det lengste feltet.
  en: members are continuous over rigid supports, with the load on the spans where it is worst, and a buckling
    length equal to the longest span.
continuous.as_simple_span:
  sv: handbokens värden för denna profil gäller ett fritt upplagt fack. Fältmoment och deformation räknas därför
    som för det längsta facket fritt upplagt, vilket är på säker sida.
  nb: håndbokens verdier for dette profilet gjelder ett fritt opplagt felt. Feltmoment og deformasjon regnes derfor
    som for det lengste feltet fritt opplagt, noe som er på sikker side.
  en: the handbook's values for this profile are for a simple span. The span moment and the deflection are therefore
    those of the longest span if simply supported, which is on the safe side.
continuous.span:
  sv: fack {number}
  nb: felt {number}
  en: span {number}
continuous.longest:
  sv: längsta facket
  nb: lengste felt
  en: longest span
continuous.factor:
  sv: faktor för {what}
  nb: faktor for {what}
  en: factor for the {what}
continuous.moment:
  sv: största moment
  nb: største moment
  en: greatest moment
continuous.support_moment:
  sv: stödmoment
  nb: støttemoment
  en: moment over a support
continuous.shear:
  sv: största tvärkraft
  nb: største skjærkraft
  en: greatest shear force
continuous.inner_reaction:
  sv: reaktion vid innerstöd
  nb: reaksjon ved mellomopplegg
  en: reaction at an inner support
continuous.end_reaction:
  sv: reaktion vid ändstöd
  nb: reaksjon ved endeopplegg
  en: reaction at an end
continuous.deflection:
  sv: deformation med kontinuitet
  nb: deformasjon med kontinuitet
  en: deflection when continuous
continuous.fixed:
  sv: '{profile} går oskarvad förbi innerstöden. Där hålls båda flänsarna mot vridning, och infästningen dimensioneras
    för {symbol} = {force}.'
  nb: '{profile} går uskjøtt forbi mellomoppleggene. Der holdes begge flenser mot vridning, og innfestingen dimensjoneres
    for {symbol} = {force}.'
  en: '{profile} runs past the inner supports without a splice. There both flanges are held against twisting,
    and the fixing is designed for {symbol} = {force}.'
continuous.fixing_unknown:
  sv: '''fixings'' gäller ändarna. Hänvisa under ''elsewhere'' för infästningen vid innerstöd.'
  nb: '''fixings'' gjelder endene. Henvis under ''elsewhere'' for innfestingen ved mellomopplegg.'
  en: '''fixings'' covers the ends. Name a document under ''elsewhere'' for the fixing at an inner support.'
support_moment_resistance:
  sv: momentbärförmåga över stöd
  nb: momentkapasitet over opplegg
  en: moment resistance over a support
check.support_moment:
  sv: stödmoment
  nb: støttemoment
  en: moment over a support
check.inner_support:
  sv: innerstöd
  nb: mellomopplegg
  en: inner support
check.inner_support_interaction:
  sv: moment och reaktion vid innerstöd
  nb: moment og reaksjon ved mellomopplegg
  en: moment with the reaction at an inner support
check.support_interaction:
  sv: normalkraft och stödmoment
  nb: aksialkraft og støttemoment
  en: axial force with the moment over a support
check.inner_fixing:
  sv: infästning vid innerstöd
  nb: innfesting ved mellomopplegg
  en: fixing at an inner support
