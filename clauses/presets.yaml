presets:
  us: [aci318-19, asce7-22, sdi-c-2017, aisi-s100-07]
  iran: [topic9-1399, std2800-4, topic6-1398, sdi-c-2017, aisi-s100-07]
