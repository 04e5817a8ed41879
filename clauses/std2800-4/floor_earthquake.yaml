group: floor_loads
covers: true

quantities:
  q_Ev:
    clause: 3-3-9
    basis: recalled
    value:
      - {if: vertical_sensitive, then: 0.6 * A * Ie * (q_dead + q_live)}
      - {if: A >= 0.35, then: 0.6 * A * Ie * q_dead}
      - {else: 0}
