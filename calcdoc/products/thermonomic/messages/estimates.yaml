basis.estimated:
  sv: uppskattat
  nb: anslått
  en: estimated
work.estimate:
  sv: uppskattning
  nb: anslag
  en: estimate
estimate.value_of:
  sv: värde för {profile}
  nb: verdi for {profile}
  en: value for {profile}
estimate.not_accepted:
  sv: Kravet klaras med ett uppskattat värde, som gäller först när konstruktören godtar det med raden '{line}'.
  nb: Kravet oppfylles med en anslått verdi, som først gjelder når den prosjekterende godtar den med linjen '{line}'.
  en: The requirement is met with an estimated value, which counts only once the engineer accepts it with the
    line '{line}'.
estimate.unused:
  sv: '''{name}'' under ''accept'' används inte av någon kontroll.'
  nb: '''{name}'' under ''accept'' brukes ikke av noen kontroll.'
  en: '''{name}'' under ''accept'' is not used by any check.'
estimate.track_deflection:
  sv: skenan THS har ingen tillförlitlig publicerad $zeta$. Den uppskattas till regelns $zeta$ gånger kvoten mellan
    regelns och skenans $M_Rd$, dock minst 1,5 gånger regelns (track_deflection).
  nb: skinnen THS har ingen pålitelig publisert $zeta$. Den anslås til stenderens $zeta$ ganger forholdet mellom
    stenderens og skinnens $M_Rd$, men minst 1,5 ganger stenderens (track_deflection).
  en: the track THS has no credible published $zeta$. It is estimated as the stud's $zeta$ times the ratio of
    the stud's $M_Rd$ to the track's, and at least 1.5 times the stud's (track_deflection).
estimate.deep_stud_axial:
  sv: $N_Rd$ är bara publicerad för THR 145. En högre regel uppskattas bära minst lika mycket som THR 145 med
    samma godstjocklek (deep_stud_axial).
  nb: $N_Rd$ er bare publisert for THR 145. En høyere stender anslås å bære minst like mye som THR 145 med samme
    godstykkelse (deep_stud_axial).
  en: $N_Rd$ is published for THR 145 only. A deeper stud is estimated to carry at least as much as THR 145 of
    its thickness (deep_stud_axial).
estimate.depth_interpolation:
  sv: mellan profilhöjderna 145 och 220 mm uppskattas $M_Rd$, $V_Rd$ och $zeta$ med en rät linje, $V_Rd$ minskad
    med 2 % och $zeta$ ökad med 20 % (depth_interpolation).
  nb: mellom profilhøydene 145 og 220 mm anslås $M_Rd$, $V_Rd$ og $zeta$ med en rett linje, $V_Rd$ redusert med
    2 % og $zeta$ økt med 20 % (depth_interpolation).
  en: between the depths of 145 and 220 mm, $M_Rd$, $V_Rd$ and $zeta$ are estimated by a straight line, with $V_Rd$
    lowered by 2 % and $zeta$ raised by 20 % (depth_interpolation).
estimate.exceeded:
  sv: 'Tillräcklig bärförmåga är inte visad: kravet klaras inte med det uppskattade värdet. Välj en kraftigare
    profil, eller ange Gyprocs värde under ''supplied''.'
  nb: 'Tilstrekkelig kapasitet er ikke påvist: kravet oppfylles ikke med den anslåtte verdien. Velg et kraftigere
    profil, eller oppgi Gyprocs verdi under ''supplied''.'
  en: 'Not shown to be adequate: the requirement is not met with the estimated value. Take a heavier profile,
    or give Gyproc''s value under ''supplied''.'
