# Concrete and reinforcement. The editions give the rest: Ec, lambda, the stress block, phi and k(n).
group: materials

inputs:
  fc, concrete_type, lambda, wc: {}

# These are results of every kind that has concrete, whether or not a check reads them.
quantities:
  Ec, Es, fr: {dimension: stress, sign: positive}
  beta1, alpha1: {dimension: number, sign: positive, at_most: 1}
