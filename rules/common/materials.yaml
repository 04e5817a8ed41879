# Concrete and reinforcement. The editions give the rest: Ec, lambda, the stress block, phi and k(n).
group: materials

inputs:
  fc, concrete_type, lambda, wc: {}
