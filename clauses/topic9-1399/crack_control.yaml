kind: crack_control

checks:
  crack_control_spacing: {clause: 9-19-3, basis: recalled}
  skin_reinforcement: {clause: 9-11-6-1, basis: recalled}
