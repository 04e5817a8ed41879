# An interior slab-column joint, cut down to show the syntax.
kind: demo_joint
title: {en: Interior joint, fa: اتصال میانی}

inputs:
  c1: {dimension: length, title: Column side along direction 1}
  c2: {dimension: length, title: Column side along direction 2}
  d: {dimension: length, title: Effective depth}
  fc: {dimension: stress, title: Concrete strength}
  support: {one_of: [column, wall], default: column, title: What carries the slab}
  Vu: {dimension: force, per_case: true, title: Factored shear}
  Mu1: {dimension: moment, per_case: true, default: 0 kN*m, title: Unbalanced moment in direction 1}
  Mu2: {dimension: moment, per_case: true, default: 0 kN*m, title: Unbalanced moment in direction 2}

quantities:
  b1: {title: Side of the critical section, value: c1 + d}
  b2: {title: Side of the critical section, value: c2 + d}
  b0: {title: Critical perimeter, value: 2 * (b1 + b2)}
  J1: {title: Section property, value: d * b1^3 / 6 + b1 * d^3 / 6 + d * b2 * b1^2 / 2}
  J2: {title: Section property, value: d * b2^3 / 6 + b2 * d^3 / 6 + d * b1 * b2^2 / 2}
  beta:
    title: Column aspect ratio
    value: max(c1, c2) / min(c1, c2)
