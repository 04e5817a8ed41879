kind: floor_vibration

tables:
  least_frequency:
    title: {en: Least frequency by occupancy, fa: حداقل بسامد بر حسب کاربری}
    clause: Table 9-19-4
    basis: source
    keys: {occupancy: word}
    columns: {fn: Hz}
    rows:
      - [residential, 5]
      - [office, 5]
      - [retail, 4]
      - [assembly_fixed_seats, 4]
      - [parking, 4]
      - [assembly_open, 8.5]
      - [gym, 9.5]
      - [workshop, 9.5]

quantities:
  fn_min: {title: {en: Least frequency, fa: حداقل بسامد}, value: least_frequency(occupancy)}

checks:
  min_frequency:
    title: {en: Least frequency, fa: حداقل بسامد کف}
    clause: Table 9-19-4
    basis: source
    when: fit_out != 'full_partitions' and has_entry(least_frequency(occupancy))
    require: fn >= fn_min
