kind: diaphragm

quantities:
  rigidity:
    value:
      - {if: compact, then: "'rigid'"}
      - {if: given(delta_diaphragm) and deflection_ratio > 2, then: "'flexible'"}
      - {else: "'semi_rigid'"}

checks:
  diaphragm_model: {clause: 12.3.1, basis: source}
