# A three-storey Norwegian block of flats in timber.
# The site's values and the anchors' resistances are examples; take real ones from the standards and the makers.
format: 1
rules: TEK17
reliability_class: 2
project:
  name: Lavblokk med seks leiligheter
  number: RIB-B-001
  property: gnr. 12, bnr. 345
  client: Tiltakshaveren
  date: 20.12.2026
  revision: "01"
  status: TIL KONTROLL
  prepared_by: Rådgivende ingeniør bygg
  checked_by: Kontrolløren

site:
  snow: 3,5 kN/m²
  snow_rise: {above: 150 m, step: 1.0 kN/m², at_most: 6.5 kN/m²}
  altitude: 180 m
  wind_speed: 22 m/s
  terrain: III
  source: Kommunetabellene i de nasjonale tilleggene (eksempelverdier)

building:
  length: 18 m
  width: 10 m
  plinth: 0,3 m
  storeys: [2.9 m, 2.9 m, 2.8 m]
  roof: {shape: duopitch, pitch: 18°, overhang: 0.6 m, verge: 0 m, weight: 0.8 kN/m², snow_guards: true}
  floors: {weight: 1.0 kN/m², category: A, partitions: 0.5 kN/m²}
  wall_weight: 0,5 kN/m²

parts:
  - &langvegg
    id: YV3
    name: Langvegger, 3. etasje
    type: stud_wall
    storey: 3
    facade: [south, north]
    carries: {roof: 5.6 m}
    height: 2,5 m
    spacing: 600 mm
    stud: 48xauto C24
    service_class: 2
    deflection_limit: L/300
    hold_down: {capacity: 5 kN, source: Hullplater i begge ender (eksempelverdi)}
    openings:
      - {id: V1, at: 3.6 m, width: 1.2 m, height: 1.3 m, sill_height: 0.8 m}
      - {id: V2, at: 8.4 m, width: 1.2 m, height: 2.1 m}
      - {id: V3, at: 13.2 m, width: 1.2 m, height: 1.3 m, sill_height: 0.8 m}
  - {<<: *langvegg, id: YV2, name: "Langvegger, 2. etasje", storey: 2, carries: {floor: 2.5 m}}
  - {<<: *langvegg, id: YV1, name: "Langvegger, 1. etasje", storey: 1, carries: {floor: 2.5 m}}

  - {<<: *langvegg, id: GV3, name: "Gavler, 3. etasje", facade: [west, east], carries: {}, openings: []}
  - {<<: *langvegg, id: GV2, name: "Gavler, 2. etasje", storey: 2, facade: [west, east], carries: {}, openings: []}
  - {<<: *langvegg, id: GV1, name: "Gavler, 1. etasje", storey: 1, facade: [west, east], carries: {}, openings: []}

  - &midtvegg
    id: IV2
    name: Bærevegg, 2. etasje
    type: stud_wall
    storey: 2
    facade: internal
    length: 18 m
    carries: {floor: 5 m}
    weight: 0,4 kN/m²
    height: 2,5 m
    spacing: 600 mm
    stud: GFR auto
    deflection_limit: L/300
  - {<<: *midtvegg, id: IV1, name: "Bærevegg, 1. etasje", storey: 1, carries: {floor: 5 m, walls: IV2}, partition: "A 0,5 kN/m"}

  - &avstivning
    id: 3. etasje
    type: bracing
    storey: 3
    height: 2,5 m
    hold_down: {capacity: 40 kN, source: Gjennomgående strekkstag (eksempelverdi)}
    anchors: {capacity: 5 kN, spacing: 600 mm, source: Skrue eller bolt M12 (eksempelverdi)}
    end_studs: 3
    wall_types:
      yttervegg: {spacing: 600 mm, board_width: 1200 mm, sides: [[{board: GU 9, screws: auto}], [{board: GR 13, screws: auto}]]}
      skillevegg: {frame: 48x123 C24, spacing: 600 mm, board_width: 1200 mm, sides: [[{board: GR 13, screws: auto}], [{board: GR 13, screws: auto}]]}
    walls:
      - {id: S, wall_type: yttervegg, along: x, at: 0 m, start: 0 m, segments: [3.6 m, 3.6 m, 3.6 m, 3.6 m], gaps: [1.2 m, 1.2 m, 1.2 m]}
      - {id: N, wall_type: yttervegg, along: x, at: 10 m, start: 0 m, segments: [3.6 m, 3.6 m, 3.6 m, 3.6 m], gaps: [1.2 m, 1.2 m, 1.2 m]}
      - {id: V, wall_type: yttervegg, along: y, at: 0 m, start: 0 m, segments: [10 m]}
      - {id: Ø, wall_type: yttervegg, along: y, at: 18 m, start: 0 m, segments: [10 m]}
      - {id: T1, wall_type: skillevegg, along: y, at: 7.7 m, start: 0 m, segments: [4.8 m]}
      - {id: T2, wall_type: skillevegg, along: y, at: 10.3 m, start: 0 m, segments: [4.8 m]}
  - {<<: *avstivning, id: 2. etasje, storey: 2}
  - {<<: *avstivning, id: 1. etasje, storey: 1}
