# ACI 318 has no rule for vibration. It supplies the modulus.
kind: floor_vibration
