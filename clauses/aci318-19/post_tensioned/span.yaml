kind: pt_span

checks:
  min_precompression: {clause: 8.6.2.1, basis: secondary}
  tendon_spacing: {clause: 8.7.2.3, basis: secondary}
  min_cover:
    clauses:
      - {if: corrosive, clause: 20.5.1.4.2, basis: secondary}
      - {clause: 20.5.1.3.2, basis: secondary}
  temperature_precompression: {clause: 24.4.4.1, basis: secondary}
  temperature_tendon_spacing: {clause: 7.7.6.3.1, basis: secondary}
  temperature_reinforcement: {clause: "24.4.3.2, 7.7.6.3.2", basis: secondary}
