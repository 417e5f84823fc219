framing.caption:
  sv: stomplan, plan {number}
  nb: bæresystem, {number}. etasje
  en: framing plan, storey {number}
framing.legend:
  sv: mått i mm mellan centrumlinjer. Mörka väggar är stabiliserande, tunna är icke bärande. Pilarna visar
    spännriktningen för bjälklag och tak över planet.
  nb: mål i mm mellom senterlinjer. Mørke vegger er avstivende, tynne er ikke bærende. Pilene viser
    spennretningen for bjelkelag og tak over etasjen.
  en: dimensions in mm between centre lines. Dark walls brace the building, and thin ones carry nothing. The
    arrows show the span of the floors and roofs over the storey.
framing.legend_with_hold_downs:
  sv: mått i mm mellan centrumlinjer. Mörka väggar är stabiliserande, tunna är icke bärande. Pilarna visar
    spännriktningen för bjälklag och tak över planet. En triangel är en förankring mot lyft.
  nb: mål i mm mellom senterlinjer. Mørke vegger er avstivende, tynne er ikke bærende. Pilene viser
    spennretningen for bjelkelag og tak over etasjen. En trekant er en forankring mot løft.
  en: dimensions in mm between centre lines. Dark walls brace the building, and thin ones carry nothing. The
    arrows show the span of the floors and roofs over the storey. A triangle is a hold-down.
