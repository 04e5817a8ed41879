# Expected values were computed from the formulas by a separate script.
# One case for each row of the system and soil tables, so that words and marks are held as well as numbers.
- id: seismic-tables-system-2800-bearing-special-wall
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: bearing_special_wall, seismic_zone: very_high, importance: very_high, hn: 9 m, n_stories: 3}
    - {id: b, kind: building, system: bearing_special_wall, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: bearing, a.R: 5, a.Omega0: 2.5, a.Cd: 5, a.hn_max: 50 m, a.special_seismic: true, b.raised: false, b.hn_max: 50 m}
  verdicts: {a.system_permitted: pass, a.bearing_wall_share: not_applicable, b.system_permitted: fail}
- id: seismic-tables-system-2800-bearing-intermediate-wall
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: bearing_intermediate_wall, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: bearing_intermediate_wall, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: bearing, a.R: 4, a.Omega0: 2.5, a.Cd: 4, a.hn_max: 50 m, a.special_seismic: true, b.raised: false, b.hn_max: 50 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: not_applicable, b.system_permitted: fail}
- id: seismic-tables-system-2800-bearing-ordinary-wall
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: bearing_ordinary_wall, importance: very_high}
    - {id: b, kind: building, system: bearing_ordinary_wall, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: bearing, a.R: 3.5, a.Omega0: 2.5, a.Cd: 3.5, a.hn_max: unlimited, a.special_seismic: false, b.raised: false, b.hn_max: 15 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: not_applicable, b.system_permitted: fail}
- id: seismic-tables-system-2800-bearing-masonry-wall
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: bearing_masonry_wall, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: bearing_masonry_wall, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: bearing, a.R: 3, a.Omega0: 2.5, a.Cd: 3, a.hn_max: 15 m, a.special_seismic: true, b.raised: false, b.hn_max: 15 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: not_applicable, b.system_permitted: fail}
- id: seismic-tables-system-2800-bearing-cfs-strap
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: bearing_cfs_strap, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: bearing_cfs_strap, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: bearing, a.R: 4, a.Omega0: 2, a.Cd: 3.5, a.hn_max: 15 m, a.special_seismic: true, b.raised: false, b.hn_max: 15 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: not_applicable, b.system_permitted: fail}
- id: seismic-tables-system-2800-bearing-cfs-sheathed
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: bearing_cfs_sheathed, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: bearing_cfs_sheathed, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: bearing, a.R: 5.5, a.Omega0: 3, a.Cd: 4, a.hn_max: 15 m, a.special_seismic: true, b.raised: false, b.hn_max: 15 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: not_applicable, b.system_permitted: fail}
- id: seismic-tables-system-2800-bearing-shotcrete-panel
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: bearing_shotcrete_panel, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: bearing_shotcrete_panel, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: bearing, a.R: 3, a.Omega0: 2, a.Cd: 3, a.hn_max: 10 m, a.special_seismic: true, b.raised: false, b.hn_max: 10 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: not_applicable, b.system_permitted: fail}
- id: seismic-tables-system-2800-frame-special-wall
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: frame_special_wall, seismic_zone: very_high, importance: very_high, hn: 9 m, n_stories: 3, wall_gravity_share: 0.487}
    - {id: b, kind: building, system: frame_special_wall, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: frame, a.R: 6, a.Omega0: 2.5, a.Cd: 5, a.hn_max: 50 m, a.special_seismic: true, b.raised: true, b.hn_max: 75 m}
  verdicts: {a.system_permitted: pass, a.bearing_wall_share: pass, b.system_permitted: pass}
- id: seismic-tables-system-2800-frame-intermediate-wall
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: frame_intermediate_wall, seismic_zone: very_high, importance: very_high, wall_gravity_share: 0.487}
    - {id: b, kind: building, system: frame_intermediate_wall, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: frame, a.R: 5, a.Omega0: 2.5, a.Cd: 4, a.hn_max: 35 m, a.special_seismic: true, b.raised: false, b.hn_max: 35 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: pass, b.system_permitted: fail}
- id: seismic-tables-system-2800-frame-ordinary-wall
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: frame_ordinary_wall, importance: very_high, wall_gravity_share: 0.487}
    - {id: b, kind: building, system: frame_ordinary_wall, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: frame, a.R: 4, a.Omega0: 2.5, a.Cd: 3, a.hn_max: unlimited, a.special_seismic: false, b.raised: false, b.hn_max: 15 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: pass, b.system_permitted: fail}
- id: seismic-tables-system-2800-frame-masonry-wall
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: frame_masonry_wall, seismic_zone: very_high, importance: very_high, wall_gravity_share: 0.487}
    - {id: b, kind: building, system: frame_masonry_wall, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: frame, a.R: 3, a.Omega0: 2.5, a.Cd: 2.5, a.hn_max: 15 m, a.special_seismic: true, b.raised: false, b.hn_max: 15 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: pass, b.system_permitted: fail}
- id: seismic-tables-system-2800-frame-ebf
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: frame_ebf, seismic_zone: very_high, importance: very_high, hn: 9 m, n_stories: 3}
    - {id: b, kind: building, system: frame_ebf, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: frame, a.R: 7, a.Omega0: 2, a.Cd: 4, a.hn_max: 50 m, a.special_seismic: true, b.raised: true, b.hn_max: 75 m}
  verdicts: {a.system_permitted: pass, a.bearing_wall_share: not_applicable, b.system_permitted: pass}
- id: seismic-tables-system-2800-frame-brbf
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: frame_brbf, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: frame_brbf, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: frame, a.R: 7, a.Omega0: 2.5, a.Cd: 5, a.hn_max: 50 m, a.special_seismic: true, b.raised: false, b.hn_max: 50 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: not_applicable, b.system_permitted: fail}
- id: seismic-tables-system-2800-frame-scbf
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: frame_scbf, seismic_zone: very_high, importance: very_high, hn: 9 m, n_stories: 3}
    - {id: b, kind: building, system: frame_scbf, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: frame, a.R: 5.5, a.Omega0: 2, a.Cd: 5, a.hn_max: 50 m, a.special_seismic: true, b.raised: true, b.hn_max: 75 m}
  verdicts: {a.system_permitted: pass, a.bearing_wall_share: not_applicable, b.system_permitted: pass}
- id: seismic-tables-system-2800-frame-ocbf
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: frame_ocbf, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: frame_ocbf, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: frame, a.R: 3.5, a.Omega0: 2, a.Cd: 3.5, a.hn_max: 15 m, a.special_seismic: true, b.raised: false, b.hn_max: 15 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: not_applicable, b.system_permitted: fail}
- id: seismic-tables-system-2800-moment-special-concrete
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: moment_special_concrete, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: moment_special_concrete, seismic_zone: low, importance: medium, soil_type: II, height_increase: true, torsion_class: none}
  values: {a.family: moment, a.R: 7.5, a.Omega0: 3, a.Cd: 5.5, a.hn_max: 200 m, a.special_seismic: true, b.raised: false, b.hn_max: 200 m}
  verdicts: {a.system_permitted: pass, a.bearing_wall_share: not_applicable, b.system_permitted: pass}
- id: seismic-tables-system-2800-moment-special-steel
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: moment_special_steel, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: moment_special_steel, seismic_zone: low, importance: medium, soil_type: II, height_increase: true, torsion_class: none}
  values: {a.family: moment, a.R: 7.5, a.Omega0: 3, a.Cd: 5.5, a.hn_max: 200 m, a.special_seismic: true, b.raised: false, b.hn_max: 200 m}
  verdicts: {a.system_permitted: pass, a.bearing_wall_share: not_applicable, b.system_permitted: pass}
- id: seismic-tables-system-2800-moment-intermediate-concrete
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: moment_intermediate_concrete, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: moment_intermediate_concrete, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: moment, a.R: 5, a.Omega0: 3, a.Cd: 4.5, a.hn_max: 35 m, a.special_seismic: true, b.raised: false, b.hn_max: 35 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: not_applicable, b.system_permitted: fail}
- id: seismic-tables-system-2800-moment-ordinary-concrete
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: moment_ordinary_concrete, importance: very_high}
    - {id: b, kind: building, system: moment_ordinary_concrete, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: moment, a.R: 3, a.Omega0: 3, a.Cd: 2.5, a.hn_max: unlimited, a.special_seismic: false, b.raised: false, b.hn_max: 15 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: not_applicable, b.system_permitted: fail}
- id: seismic-tables-system-2800-moment-intermediate-steel
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: moment_intermediate_steel, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: moment_intermediate_steel, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: moment, a.R: 5, a.Omega0: 3, a.Cd: 4, a.hn_max: 50 m, a.special_seismic: true, b.raised: false, b.hn_max: 50 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: not_applicable, b.system_permitted: fail}
- id: seismic-tables-system-2800-moment-ordinary-steel
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: moment_ordinary_steel, importance: very_high}
    - {id: b, kind: building, system: moment_ordinary_steel, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: moment, a.R: 3.5, a.Omega0: 3, a.Cd: 3, a.hn_max: unlimited, a.special_seismic: false, b.raised: false, b.hn_max: 15 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: not_applicable, b.system_permitted: fail}
- id: seismic-tables-system-2800-dual-special-special-wall
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: dual_special_special_wall, seismic_zone: very_high, importance: very_high, wall_gravity_share: 0.512}
    - {id: b, kind: building, system: dual_special_special_wall, seismic_zone: low, importance: medium, soil_type: II, height_increase: true, torsion_class: none}
  values: {a.family: dual, a.R: 7.5, a.Omega0: 2.5, a.Cd: 5.5, a.hn_max: 200 m, a.special_seismic: true, b.raised: false, b.hn_max: 200 m}
  verdicts: {a.system_permitted: pass, a.bearing_wall_share: fail, b.system_permitted: pass}
- id: seismic-tables-system-2800-dual-special-ebf
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: dual_special_ebf, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: dual_special_ebf, seismic_zone: low, importance: medium, soil_type: II, height_increase: true, torsion_class: none}
  values: {a.family: dual, a.R: 7.5, a.Omega0: 2.5, a.Cd: 4, a.hn_max: 200 m, a.special_seismic: true, b.raised: false, b.hn_max: 200 m}
  verdicts: {a.system_permitted: pass, a.bearing_wall_share: not_applicable, b.system_permitted: pass}
- id: seismic-tables-system-2800-dual-special-scbf
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: dual_special_scbf, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: dual_special_scbf, seismic_zone: low, importance: medium, soil_type: II, height_increase: true, torsion_class: none}
  values: {a.family: dual, a.R: 7, a.Omega0: 2.5, a.Cd: 5.5, a.hn_max: 200 m, a.special_seismic: true, b.raised: false, b.hn_max: 200 m}
  verdicts: {a.system_permitted: pass, a.bearing_wall_share: not_applicable, b.system_permitted: pass}
- id: seismic-tables-system-2800-dual-intermediate-special-wall
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: dual_intermediate_special_wall, seismic_zone: very_high, importance: very_high, wall_gravity_share: 0.512}
    - {id: b, kind: building, system: dual_intermediate_special_wall, seismic_zone: low, importance: medium, soil_type: II, height_increase: true, torsion_class: none}
  values: {a.family: dual, a.R: 6.5, a.Omega0: 2.5, a.Cd: 5, a.hn_max: 70 m, a.special_seismic: true, b.raised: false, b.hn_max: 70 m}
  verdicts: {a.system_permitted: pass, a.bearing_wall_share: fail, b.system_permitted: pass}
- id: seismic-tables-system-2800-dual-intermediate-intermediate-wall
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: dual_intermediate_intermediate_wall, seismic_zone: very_high, importance: very_high, wall_gravity_share: 0.512}
    - {id: b, kind: building, system: dual_intermediate_intermediate_wall, seismic_zone: low, importance: medium, soil_type: II, height_increase: true, torsion_class: none}
  values: {a.family: dual, a.R: 6, a.Omega0: 2.5, a.Cd: 4.5, a.hn_max: 50 m, a.special_seismic: true, b.raised: false, b.hn_max: 50 m}
  verdicts: {a.system_permitted: fail, a.bearing_wall_share: fail, b.system_permitted: pass}
- id: seismic-tables-system-2800-dual-intermediate-ebf
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: dual_intermediate_ebf, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: dual_intermediate_ebf, seismic_zone: low, importance: medium, soil_type: II, height_increase: true, torsion_class: none}
  values: {a.family: dual, a.R: 6, a.Omega0: 2.5, a.Cd: 5, a.hn_max: 70 m, a.special_seismic: true, b.raised: false, b.hn_max: 70 m}
  verdicts: {a.system_permitted: pass, a.bearing_wall_share: not_applicable, b.system_permitted: pass}
- id: seismic-tables-system-2800-dual-intermediate-scbf
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: dual_intermediate_scbf, seismic_zone: very_high, importance: very_high}
    - {id: b, kind: building, system: dual_intermediate_scbf, seismic_zone: low, importance: medium, soil_type: II, height_increase: true, torsion_class: none}
  values: {a.family: dual, a.R: 6, a.Omega0: 2.5, a.Cd: 5, a.hn_max: 70 m, a.special_seismic: true, b.raised: false, b.hn_max: 70 m}
  verdicts: {a.system_permitted: pass, a.bearing_wall_share: not_applicable, b.system_permitted: pass}
- id: seismic-tables-system-2800-cantilever-special
  origin: computed
  codes: [std2800-4, practice]
  elements:
    - {id: a, kind: building, system: cantilever_special, seismic_zone: very_high, importance: very_high, hn: 9 m, n_stories: 3}
    - {id: b, kind: building, system: cantilever_special, seismic_zone: low, importance: medium, soil_type: II, hn: 48 m, n_stories: 16, height_increase: true, torsion_class: none}
  values: {a.family: cantilever, a.R: 2, a.Omega0: 1.5, a.Cd: 2, a.hn_max: 10 m, a.special_seismic: true, b.raised: false, b.hn_max: 10 m}
  verdicts: {a.system_permitted: pass, a.bearing_wall_share: not_applicable, b.system_permitted: fail}
- id: seismic-tables-system-asce-bearing-special-wall
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: bearing_special_wall, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: bearing_special_wall, sdc: C}
    - {id: in_D, kind: building, system: bearing_special_wall, sdc: D}
    - {id: in_E, kind: building, system: bearing_special_wall, sdc: E}
    - {id: in_F, kind: building, system: bearing_special_wall, sdc: F}
    - {id: in_D_up, kind: building, system: bearing_special_wall, sdc: D, height_increase: true, torsion_class: none}
    - {id: in_F_up, kind: building, system: bearing_special_wall, sdc: F, height_increase: true, torsion_class: none}
  values: {in_B.R: 5, in_B.Omega0: 2.5, in_B.Cd: 5, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: 160 ft, in_E.hn_max: 160 ft, in_F.hn_max: 100 ft, in_D_up.hn_max: 240 ft, in_F_up.hn_max: 160 ft}
  verdicts: {in_B.flat_slab_system: pass}
- id: seismic-tables-system-asce-bearing-ordinary-wall
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: bearing_ordinary_wall, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: bearing_ordinary_wall, sdc: C}
    - {id: in_D, kind: building, system: bearing_ordinary_wall, sdc: D}
    - {id: in_E, kind: building, system: bearing_ordinary_wall, sdc: E}
    - {id: in_F, kind: building, system: bearing_ordinary_wall, sdc: F}
    - {id: in_D_up, kind: building, system: bearing_ordinary_wall, height_increase: true, torsion_class: none}
  values: {in_B.R: 4, in_B.Omega0: 2.5, in_B.Cd: 4, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: pass, in_D.system_permitted: fail, in_E.system_permitted: fail, in_F.system_permitted: fail}
- id: seismic-tables-system-asce-frame-special-wall
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: frame_special_wall, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: frame_special_wall, sdc: C}
    - {id: in_D, kind: building, system: frame_special_wall, sdc: D}
    - {id: in_E, kind: building, system: frame_special_wall, sdc: E}
    - {id: in_F, kind: building, system: frame_special_wall, sdc: F}
    - {id: in_D_up, kind: building, system: frame_special_wall, sdc: D, height_increase: true, torsion_class: none}
    - {id: in_F_up, kind: building, system: frame_special_wall, sdc: F, height_increase: true, torsion_class: none}
  values: {in_B.R: 6, in_B.Omega0: 2.5, in_B.Cd: 5, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: 160 ft, in_E.hn_max: 160 ft, in_F.hn_max: 100 ft, in_D_up.hn_max: 240 ft, in_F_up.hn_max: 160 ft}
  verdicts: {in_B.flat_slab_system: pass}
- id: seismic-tables-system-asce-frame-ordinary-wall
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: frame_ordinary_wall, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: frame_ordinary_wall, sdc: C}
    - {id: in_D, kind: building, system: frame_ordinary_wall, sdc: D}
    - {id: in_E, kind: building, system: frame_ordinary_wall, sdc: E}
    - {id: in_F, kind: building, system: frame_ordinary_wall, sdc: F}
    - {id: in_D_up, kind: building, system: frame_ordinary_wall, height_increase: true, torsion_class: none}
  values: {in_B.R: 5, in_B.Omega0: 2.5, in_B.Cd: 4.5, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: pass, in_D.system_permitted: fail, in_E.system_permitted: fail, in_F.system_permitted: fail}
- id: seismic-tables-system-asce-frame-coupled-wall
  origin: computed
  codes: [asce7-22, practice]
  elements:
    - {id: in_B, kind: building, system: frame_coupled_wall, sdc: B, flat_slab: true, wall_gravity_share: 0.487}
    - {id: in_C, kind: building, system: frame_coupled_wall, sdc: C}
    - {id: in_D, kind: building, system: frame_coupled_wall, sdc: D}
    - {id: in_E, kind: building, system: frame_coupled_wall, sdc: E}
    - {id: in_F, kind: building, system: frame_coupled_wall, sdc: F}
    - {id: in_D_up, kind: building, system: frame_coupled_wall, sdc: D, height_increase: true, torsion_class: none}
    - {id: in_F_up, kind: building, system: frame_coupled_wall, sdc: F, height_increase: true, torsion_class: none}
  values: {in_B.R: 8, in_B.Omega0: 2.5, in_B.Cd: 8, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: 160 ft, in_E.hn_max: 160 ft, in_F.hn_max: 100 ft, in_B.family: frame, in_D_up.hn_max: 240 ft, in_F_up.hn_max: 160 ft}
  verdicts: {in_B.flat_slab_system: pass, in_B.bearing_wall_share: pass}
- id: seismic-tables-system-asce-frame-ebf
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: frame_ebf, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: frame_ebf, sdc: C}
    - {id: in_D, kind: building, system: frame_ebf, sdc: D}
    - {id: in_E, kind: building, system: frame_ebf, sdc: E}
    - {id: in_F, kind: building, system: frame_ebf, sdc: F}
    - {id: in_D_up, kind: building, system: frame_ebf, sdc: D, height_increase: true, torsion_class: none}
    - {id: in_F_up, kind: building, system: frame_ebf, sdc: F, height_increase: true, torsion_class: none}
  values: {in_B.R: 8, in_B.Omega0: 2, in_B.Cd: 4, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: 160 ft, in_E.hn_max: 160 ft, in_F.hn_max: 100 ft, in_D_up.hn_max: 240 ft, in_F_up.hn_max: 160 ft}
  verdicts: {in_B.flat_slab_system: pass}
- id: seismic-tables-system-asce-frame-brbf
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: frame_brbf, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: frame_brbf, sdc: C}
    - {id: in_D, kind: building, system: frame_brbf, sdc: D}
    - {id: in_E, kind: building, system: frame_brbf, sdc: E}
    - {id: in_F, kind: building, system: frame_brbf, sdc: F}
    - {id: in_D_up, kind: building, system: frame_brbf, sdc: D, height_increase: true, torsion_class: none}
    - {id: in_F_up, kind: building, system: frame_brbf, sdc: F, height_increase: true, torsion_class: none}
  values: {in_B.R: 8, in_B.Omega0: 2.5, in_B.Cd: 5, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: 160 ft, in_E.hn_max: 160 ft, in_F.hn_max: 100 ft, in_D_up.hn_max: 240 ft, in_F_up.hn_max: 160 ft}
  verdicts: {in_B.flat_slab_system: pass}
- id: seismic-tables-system-asce-frame-scbf
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: frame_scbf, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: frame_scbf, sdc: C}
    - {id: in_D, kind: building, system: frame_scbf, sdc: D}
    - {id: in_E, kind: building, system: frame_scbf, sdc: E}
    - {id: in_F, kind: building, system: frame_scbf, sdc: F}
    - {id: in_D_up, kind: building, system: frame_scbf, sdc: D, height_increase: true, torsion_class: none}
    - {id: in_F_up, kind: building, system: frame_scbf, sdc: F, height_increase: true, torsion_class: none}
  values: {in_B.R: 6, in_B.Omega0: 2, in_B.Cd: 5, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: 160 ft, in_E.hn_max: 160 ft, in_F.hn_max: 100 ft, in_D_up.hn_max: 240 ft, in_F_up.hn_max: 160 ft}
  verdicts: {in_B.flat_slab_system: pass}
- id: seismic-tables-system-asce-frame-ocbf
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: frame_ocbf, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: frame_ocbf, sdc: C}
    - {id: in_D, kind: building, system: frame_ocbf, sdc: D}
    - {id: in_E, kind: building, system: frame_ocbf, sdc: E}
    - {id: in_F, kind: building, system: frame_ocbf, sdc: F}
    - {id: in_D_up, kind: building, system: frame_ocbf, height_increase: true, torsion_class: none}
  values: {in_B.R: 3.25, in_B.Omega0: 2, in_B.Cd: 3.25, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: 35 ft, in_E.hn_max: 35 ft, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: pass, in_F.system_permitted: fail}
- id: seismic-tables-system-asce-moment-special-concrete
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: moment_special_concrete, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: moment_special_concrete, sdc: C}
    - {id: in_D, kind: building, system: moment_special_concrete, sdc: D}
    - {id: in_E, kind: building, system: moment_special_concrete, sdc: E}
    - {id: in_F, kind: building, system: moment_special_concrete, sdc: F}
    - {id: in_D_up, kind: building, system: moment_special_concrete, height_increase: true, torsion_class: none}
  values: {in_B.R: 8, in_B.Omega0: 3, in_B.Cd: 5.5, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: unlimited, in_E.hn_max: unlimited, in_F.hn_max: unlimited, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: fail}
- id: seismic-tables-system-asce-moment-special-steel
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: moment_special_steel, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: moment_special_steel, sdc: C}
    - {id: in_D, kind: building, system: moment_special_steel, sdc: D}
    - {id: in_E, kind: building, system: moment_special_steel, sdc: E}
    - {id: in_F, kind: building, system: moment_special_steel, sdc: F}
    - {id: in_D_up, kind: building, system: moment_special_steel, height_increase: true, torsion_class: none}
  values: {in_B.R: 8, in_B.Omega0: 3, in_B.Cd: 5.5, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: unlimited, in_E.hn_max: unlimited, in_F.hn_max: unlimited, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: fail}
- id: seismic-tables-system-asce-moment-intermediate-concrete
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: moment_intermediate_concrete, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: moment_intermediate_concrete, sdc: C}
    - {id: in_D, kind: building, system: moment_intermediate_concrete, sdc: D}
    - {id: in_E, kind: building, system: moment_intermediate_concrete, sdc: E}
    - {id: in_F, kind: building, system: moment_intermediate_concrete, sdc: F}
    - {id: in_D_up, kind: building, system: moment_intermediate_concrete, height_increase: true, torsion_class: none}
  values: {in_B.R: 5, in_B.Omega0: 3, in_B.Cd: 4.5, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: pass, in_D.system_permitted: fail, in_E.system_permitted: fail, in_F.system_permitted: fail}
- id: seismic-tables-system-asce-moment-ordinary-concrete
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: moment_ordinary_concrete, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: moment_ordinary_concrete, sdc: C}
    - {id: in_D, kind: building, system: moment_ordinary_concrete, sdc: D}
    - {id: in_E, kind: building, system: moment_ordinary_concrete, sdc: E}
    - {id: in_F, kind: building, system: moment_ordinary_concrete, sdc: F}
    - {id: in_D_up, kind: building, system: moment_ordinary_concrete, height_increase: true, torsion_class: none}
  values: {in_B.R: 3, in_B.Omega0: 3, in_B.Cd: 2.5, in_B.hn_max: unlimited, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: pass, in_C.system_permitted: fail, in_D.system_permitted: fail, in_E.system_permitted: fail, in_F.system_permitted: fail}
- id: seismic-tables-system-asce-moment-intermediate-steel
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: moment_intermediate_steel, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: moment_intermediate_steel, sdc: C}
    - {id: in_D, kind: building, system: moment_intermediate_steel, sdc: D}
    - {id: in_E, kind: building, system: moment_intermediate_steel, sdc: E}
    - {id: in_F, kind: building, system: moment_intermediate_steel, sdc: F}
    - {id: in_D_up, kind: building, system: moment_intermediate_steel, height_increase: true, torsion_class: none}
  values: {in_B.R: 4.5, in_B.Omega0: 3, in_B.Cd: 4, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: 35 ft, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: pass, in_E.system_permitted: fail, in_F.system_permitted: fail}
- id: seismic-tables-system-asce-moment-ordinary-steel
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: moment_ordinary_steel, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: moment_ordinary_steel, sdc: C}
    - {id: in_D, kind: building, system: moment_ordinary_steel, sdc: D}
    - {id: in_E, kind: building, system: moment_ordinary_steel, sdc: E}
    - {id: in_F, kind: building, system: moment_ordinary_steel, sdc: F}
    - {id: in_D_up, kind: building, system: moment_ordinary_steel, height_increase: true, torsion_class: none}
  values: {in_B.R: 3.5, in_B.Omega0: 3, in_B.Cd: 3, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: pass, in_D.system_permitted: fail, in_E.system_permitted: fail, in_F.system_permitted: fail}
- id: seismic-tables-system-asce-dual-special-special-wall
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: dual_special_special_wall, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: dual_special_special_wall, sdc: C}
    - {id: in_D, kind: building, system: dual_special_special_wall, sdc: D}
    - {id: in_E, kind: building, system: dual_special_special_wall, sdc: E}
    - {id: in_F, kind: building, system: dual_special_special_wall, sdc: F}
    - {id: in_D_up, kind: building, system: dual_special_special_wall, height_increase: true, torsion_class: none}
  values: {in_B.R: 7, in_B.Omega0: 2.5, in_B.Cd: 5.5, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: unlimited, in_E.hn_max: unlimited, in_F.hn_max: unlimited, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: fail}
- id: seismic-tables-system-asce-dual-special-ordinary-wall
  origin: computed
  codes: [asce7-16, practice]
  elements:
    - {id: in_B, kind: building, system: dual_special_ordinary_wall, sdc: B, flat_slab: true, wall_gravity_share: 0.487}
    - {id: in_C, kind: building, system: dual_special_ordinary_wall, sdc: C}
    - {id: in_D, kind: building, system: dual_special_ordinary_wall, sdc: D}
    - {id: in_E, kind: building, system: dual_special_ordinary_wall, sdc: E}
    - {id: in_F, kind: building, system: dual_special_ordinary_wall, sdc: F}
    - {id: in_D_up, kind: building, system: dual_special_ordinary_wall, height_increase: true, torsion_class: none}
  values: {in_B.R: 6, in_B.Omega0: 2.5, in_B.Cd: 5, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_B.family: dual, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: fail, in_D.system_permitted: fail, in_E.system_permitted: fail, in_F.system_permitted: fail, in_B.bearing_wall_share: pass}
- id: seismic-tables-system-asce-dual-special-coupled-wall
  origin: computed
  codes: [asce7-22, practice]
  elements:
    - {id: in_B, kind: building, system: dual_special_coupled_wall, sdc: B, flat_slab: true, wall_gravity_share: 0.512}
    - {id: in_C, kind: building, system: dual_special_coupled_wall, sdc: C}
    - {id: in_D, kind: building, system: dual_special_coupled_wall, sdc: D}
    - {id: in_E, kind: building, system: dual_special_coupled_wall, sdc: E}
    - {id: in_F, kind: building, system: dual_special_coupled_wall, sdc: F}
    - {id: in_D_up, kind: building, system: dual_special_coupled_wall, height_increase: true, torsion_class: none}
  values: {in_B.R: 8, in_B.Omega0: 2.5, in_B.Cd: 8, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: unlimited, in_E.hn_max: unlimited, in_F.hn_max: unlimited, in_B.family: dual, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: fail, in_B.bearing_wall_share: fail}
- id: seismic-tables-system-asce-dual-special-ebf
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: dual_special_ebf, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: dual_special_ebf, sdc: C}
    - {id: in_D, kind: building, system: dual_special_ebf, sdc: D}
    - {id: in_E, kind: building, system: dual_special_ebf, sdc: E}
    - {id: in_F, kind: building, system: dual_special_ebf, sdc: F}
    - {id: in_D_up, kind: building, system: dual_special_ebf, height_increase: true, torsion_class: none}
  values: {in_B.R: 8, in_B.Omega0: 2.5, in_B.Cd: 4, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: unlimited, in_E.hn_max: unlimited, in_F.hn_max: unlimited, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: fail}
- id: seismic-tables-system-asce-dual-special-scbf
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: dual_special_scbf, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: dual_special_scbf, sdc: C}
    - {id: in_D, kind: building, system: dual_special_scbf, sdc: D}
    - {id: in_E, kind: building, system: dual_special_scbf, sdc: E}
    - {id: in_F, kind: building, system: dual_special_scbf, sdc: F}
    - {id: in_D_up, kind: building, system: dual_special_scbf, height_increase: true, torsion_class: none}
  values: {in_B.R: 7, in_B.Omega0: 2.5, in_B.Cd: 5.5, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: unlimited, in_E.hn_max: unlimited, in_F.hn_max: unlimited, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: fail}
- id: seismic-tables-system-asce-dual-intermediate-special-wall
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: dual_intermediate_special_wall, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: dual_intermediate_special_wall, sdc: C}
    - {id: in_D, kind: building, system: dual_intermediate_special_wall, sdc: D}
    - {id: in_E, kind: building, system: dual_intermediate_special_wall, sdc: E}
    - {id: in_F, kind: building, system: dual_intermediate_special_wall, sdc: F}
    - {id: in_D_up, kind: building, system: dual_intermediate_special_wall, height_increase: true, torsion_class: none}
  values: {in_B.R: 6.5, in_B.Omega0: 2.5, in_B.Cd: 5, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: 160 ft, in_E.hn_max: 100 ft, in_F.hn_max: 100 ft, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: pass}
- id: seismic-tables-system-asce-dual-intermediate-ordinary-wall
  origin: computed
  codes: [asce7-16, practice]
  elements:
    - {id: in_B, kind: building, system: dual_intermediate_ordinary_wall, sdc: B, flat_slab: true, wall_gravity_share: 0.487}
    - {id: in_C, kind: building, system: dual_intermediate_ordinary_wall, sdc: C}
    - {id: in_D, kind: building, system: dual_intermediate_ordinary_wall, sdc: D}
    - {id: in_E, kind: building, system: dual_intermediate_ordinary_wall, sdc: E}
    - {id: in_F, kind: building, system: dual_intermediate_ordinary_wall, sdc: F}
    - {id: in_D_up, kind: building, system: dual_intermediate_ordinary_wall, height_increase: true, torsion_class: none}
  values: {in_B.R: 5.5, in_B.Omega0: 2.5, in_B.Cd: 4.5, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_B.family: dual, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: pass, in_D.system_permitted: fail, in_E.system_permitted: fail, in_F.system_permitted: fail, in_B.bearing_wall_share: pass}
- id: seismic-tables-system-asce-dual-intermediate-scbf
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: dual_intermediate_scbf, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: dual_intermediate_scbf, sdc: C}
    - {id: in_D, kind: building, system: dual_intermediate_scbf, sdc: D}
    - {id: in_E, kind: building, system: dual_intermediate_scbf, sdc: E}
    - {id: in_F, kind: building, system: dual_intermediate_scbf, sdc: F}
    - {id: in_D_up, kind: building, system: dual_intermediate_scbf, height_increase: true, torsion_class: none}
  values: {in_B.R: 6, in_B.Omega0: 2.5, in_B.Cd: 5, in_B.hn_max: unlimited, in_C.hn_max: unlimited, in_D.hn_max: 35 ft, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: pass, in_E.system_permitted: fail, in_F.system_permitted: fail}
- id: seismic-tables-system-asce-cantilever-special
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: in_B, kind: building, system: cantilever_special, sdc: B, flat_slab: true}
    - {id: in_C, kind: building, system: cantilever_special, sdc: C}
    - {id: in_D, kind: building, system: cantilever_special, sdc: D}
    - {id: in_E, kind: building, system: cantilever_special, sdc: E}
    - {id: in_F, kind: building, system: cantilever_special, sdc: F}
    - {id: in_D_up, kind: building, system: cantilever_special, height_increase: true, torsion_class: none}
  values: {in_B.R: 2.5, in_B.Omega0: 1.25, in_B.Cd: 2.5, in_B.hn_max: 35 ft, in_C.hn_max: 35 ft, in_D.hn_max: 35 ft, in_E.hn_max: 35 ft, in_F.hn_max: 35 ft, in_D_up.raised: false}
  verdicts: {in_B.flat_slab_system: fail}
- id: seismic-tables-system-without-a-row-std2800-4
  origin: computed
  codes: [std2800-4]
  elements:
    - {id: S1, kind: building, system: frame_coupled_wall, seismic_zone: high, importance: medium, hn: 9 m, n_stories: 3}
    - {id: S2, kind: building, system: dual_special_ordinary_wall, seismic_zone: high, importance: medium, hn: 9 m, n_stories: 3}
    - {id: S3, kind: building, system: dual_special_coupled_wall, seismic_zone: high, importance: medium, hn: 9 m, n_stories: 3}
    - {id: S4, kind: building, system: dual_intermediate_ordinary_wall, seismic_zone: high, importance: medium, hn: 9 m, n_stories: 3}
  verdicts: {S1.system_permitted: incomplete, S2.system_permitted: incomplete, S3.system_permitted: incomplete, S4.system_permitted: incomplete}
- id: seismic-tables-system-without-a-row-asce7-16
  origin: computed
  codes: [asce7-16]
  elements:
    - {id: S1, kind: building, system: bearing_intermediate_wall, sdc: D, hn: 63 ft}
    - {id: S2, kind: building, system: bearing_masonry_wall, sdc: D, hn: 63 ft}
    - {id: S3, kind: building, system: bearing_cfs_strap, sdc: D, hn: 63 ft}
    - {id: S4, kind: building, system: bearing_cfs_sheathed, sdc: D, hn: 63 ft}
    - {id: S5, kind: building, system: bearing_shotcrete_panel, sdc: D, hn: 63 ft}
    - {id: S6, kind: building, system: frame_intermediate_wall, sdc: D, hn: 63 ft}
    - {id: S7, kind: building, system: frame_masonry_wall, sdc: D, hn: 63 ft}
    - {id: S8, kind: building, system: frame_coupled_wall, sdc: D, hn: 63 ft}
    - {id: S9, kind: building, system: dual_special_coupled_wall, sdc: D, hn: 63 ft}
    - {id: S10, kind: building, system: dual_intermediate_intermediate_wall, sdc: D, hn: 63 ft}
    - {id: S11, kind: building, system: dual_intermediate_ebf, sdc: D, hn: 63 ft}
  verdicts: {S1.system_permitted: incomplete, S2.system_permitted: incomplete, S3.system_permitted: incomplete, S4.system_permitted: incomplete, S5.system_permitted: incomplete, S6.system_permitted: incomplete, S7.system_permitted: incomplete, S8.system_permitted: incomplete, S9.system_permitted: incomplete, S10.system_permitted: incomplete, S11.system_permitted: incomplete}
- id: seismic-tables-system-without-a-row-asce7-22
  origin: computed
  codes: [asce7-22]
  elements:
    - {id: S1, kind: building, system: bearing_intermediate_wall, sdc: D, hn: 63 ft}
    - {id: S2, kind: building, system: bearing_masonry_wall, sdc: D, hn: 63 ft}
    - {id: S3, kind: building, system: bearing_cfs_strap, sdc: D, hn: 63 ft}
    - {id: S4, kind: building, system: bearing_cfs_sheathed, sdc: D, hn: 63 ft}
    - {id: S5, kind: building, system: bearing_shotcrete_panel, sdc: D, hn: 63 ft}
    - {id: S6, kind: building, system: frame_intermediate_wall, sdc: D, hn: 63 ft}
    - {id: S7, kind: building, system: frame_masonry_wall, sdc: D, hn: 63 ft}
    - {id: S8, kind: building, system: dual_intermediate_intermediate_wall, sdc: D, hn: 63 ft}
    - {id: S9, kind: building, system: dual_intermediate_ebf, sdc: D, hn: 63 ft}
  verdicts: {S1.system_permitted: incomplete, S2.system_permitted: incomplete, S3.system_permitted: incomplete, S4.system_permitted: incomplete, S5.system_permitted: incomplete, S6.system_permitted: incomplete, S7.system_permitted: incomplete, S8.system_permitted: incomplete, S9.system_permitted: incomplete}
- id: seismic-tables-soil-2800-i
  origin: computed
  codes: [std2800-4]
  elements:
    - {id: z1, kind: building, seismic_zone: very_high, soil_type: I, T: 0.05 s}
    - {id: z2, kind: building, seismic_zone: high, soil_type: I, T: 2 s}
    - {id: z3, kind: building, seismic_zone: moderate, soil_type: I, T: 0.3 s}
    - {id: z4, kind: building, seismic_zone: low, soil_type: I, T: 3 s}
  values: {z1.A: 0.35, z1.T0: 0.1 s, z1.Ts: 0.4 s, z1.S: 1.5, z1.S0: 1, z1.B1: 1.75, z1.N: 1, z1.B: 1.75, z2.A: 0.3, z2.T0: 0.1 s, z2.Ts: 0.4 s, z2.S: 1.5, z2.S0: 1, z2.B1: 0.5, z2.N: 1.3111, z2.B: 0.65556, z3.A: 0.25, z3.T0: 0.1 s, z3.Ts: 0.4 s, z3.S: 1.5, z3.S0: 1, z3.B1: 2.5, z3.N: 1, z3.B: 2.5, z4.A: 0.2, z4.T0: 0.1 s, z4.Ts: 0.4 s, z4.S: 1.5, z4.S0: 1, z4.B1: 0.33333, z4.N: 1.2889, z4.B: 0.42963}
- id: seismic-tables-soil-2800-ii
  origin: computed
  codes: [std2800-4]
  elements:
    - {id: z1, kind: building, seismic_zone: very_high, soil_type: II, T: 0.05 s}
    - {id: z2, kind: building, seismic_zone: high, soil_type: II, T: 2 s}
    - {id: z3, kind: building, seismic_zone: moderate, soil_type: II, T: 0.3 s}
    - {id: z4, kind: building, seismic_zone: low, soil_type: II, T: 3 s}
  values: {z1.A: 0.35, z1.T0: 0.1 s, z1.Ts: 0.5 s, z1.S: 1.5, z1.S0: 1, z1.B1: 1.75, z1.N: 1, z1.B: 1.75, z2.A: 0.3, z2.T0: 0.1 s, z2.Ts: 0.5 s, z2.S: 1.5, z2.S0: 1, z2.B1: 0.625, z2.N: 1.3, z2.B: 0.8125, z3.A: 0.25, z3.T0: 0.1 s, z3.Ts: 0.5 s, z3.S: 1.5, z3.S0: 1, z3.B1: 2.5, z3.N: 1, z3.B: 2.5, z4.A: 0.2, z4.T0: 0.1 s, z4.Ts: 0.5 s, z4.S: 1.5, z4.S0: 1, z4.B1: 0.41667, z4.N: 1.2857, z4.B: 0.53571}
- id: seismic-tables-soil-2800-iii
  origin: computed
  codes: [std2800-4]
  elements:
    - {id: z1, kind: building, seismic_zone: very_high, soil_type: III, T: 0.05 s}
    - {id: z2, kind: building, seismic_zone: high, soil_type: III, T: 2 s}
    - {id: z3, kind: building, seismic_zone: moderate, soil_type: III, T: 0.3 s}
    - {id: z4, kind: building, seismic_zone: low, soil_type: III, T: 3 s}
  values: {z1.A: 0.35, z1.T0: 0.15 s, z1.Ts: 0.7 s, z1.S: 1.75, z1.S0: 1.1, z1.B1: 1.65, z1.N: 1, z1.B: 1.65, z2.A: 0.3, z2.T0: 0.15 s, z2.Ts: 0.7 s, z2.S: 1.75, z2.S0: 1.1, z2.B1: 0.9625, z2.N: 1.2758, z2.B: 1.2279, z3.A: 0.25, z3.T0: 0.15 s, z3.Ts: 0.7 s, z3.S: 1.75, z3.S0: 1.1, z3.B1: 2.75, z3.N: 1, z3.B: 2.75, z4.A: 0.2, z4.T0: 0.15 s, z4.Ts: 0.7 s, z4.S: 1.75, z4.S0: 1.1, z4.B1: 0.64167, z4.N: 1.2788, z4.B: 0.82056}
- id: seismic-tables-soil-2800-iv
  origin: computed
  codes: [std2800-4]
  elements:
    - {id: z1, kind: building, seismic_zone: very_high, soil_type: IV, T: 0.05 s}
    - {id: z2, kind: building, seismic_zone: high, soil_type: IV, T: 2 s}
    - {id: z3, kind: building, seismic_zone: moderate, soil_type: IV, T: 0.3 s}
    - {id: z4, kind: building, seismic_zone: low, soil_type: IV, T: 3 s}
  values: {z1.A: 0.35, z1.T0: 0.15 s, z1.Ts: 1 s, z1.S: 1.75, z1.S0: 1.1, z1.B1: 1.65, z1.N: 1, z1.B: 1.65, z2.A: 0.3, z2.T0: 0.15 s, z2.Ts: 1 s, z2.S: 1.75, z2.S0: 1.1, z2.B1: 1.375, z2.N: 1.2333, z2.B: 1.6958, z3.A: 0.25, z3.T0: 0.15 s, z3.Ts: 1 s, z3.S: 2.25, z3.S0: 1.3, z3.B1: 3.25, z3.N: 1, z3.B: 3.25, z4.A: 0.2, z4.T0: 0.15 s, z4.Ts: 1 s, z4.S: 2.25, z4.S0: 1.3, z4.B1: 1.0833, z4.N: 1.2667, z4.B: 1.3722}
