kind: tendon

checks:
  max_tendon_length:
    title: {en: Length that one jack serves, fa: طول سهم هر جک}
    clause: Aalami
    basis: recalled
    require: l_stressed <= 120 ft
