# The coefficients on the square root of fc, named by their inch-pound value: k2 is 2 sqrt(fc) psi.
group: materials
as_needed: true

each:
  n:
    "0_6": {c: "{0.6 | 0.05 | 0.16}"}
    "0_75": {c: "{0.75 | 0.062 | 0.2}"}
    "1": {c: "{1 | 0.083 | 0.27}"}
    "1_5": {c: "{1.5 | 0.125 | 0.40}"}
    "1_7": {c: "{1.7 | 0.14 | 0.45}"}
    "2": {c: "{2 | 0.17 | 0.53}"}
    "3": {c: "{3 | 0.25 | 0.80}"}
    "3_5": {c: "{3.5 | 0.29 | 0.93}"}
    "4": {c: "{4 | 0.33 | 1.06}"}
    "4_5": {c: "{4.5 | 0.37 | 1.2}"}
    "5": {c: "{5 | 0.42 | 1.33}"}
    "6": {c: "{6 | 0.5 | 1.6}"}
    "6_5": {c: "{6.5 | 0.54 | 1.72}"}
    "7": {c: "{7 | 0.58 | 1.85}"}
    "7_5": {c: "{7.5 | 0.62 | 2.0}"}
    "8": {c: "{8 | 0.66 | 2.1}"}
    "10": {c: "{10 | 0.83 | 2.65}"}
    "12": {c: "{12 | 1.0 | 3.2}"}

functions:
  k<n>_at:
    title: {en: Strength coefficient at another concrete strength, fa: ضریب مقاومت برای مقاومت دیگری از بتن}
    of: [strength]
    value: <c> * root(strength)

quantities:
  k<n>:
    title: {en: Strength coefficient times the root of fc, fa: ضریب مقاومت در جذر مقاومت بتن}
    value: <c> * root(fc)
  k<n>_cap:
    title: {en: Strength coefficient times the capped root of fc, fa: ضریب مقاومت در جذر محدودشدهٔ مقاومت بتن}
    clause: 11.1.2
    basis: recalled
    value: <c> * min(root(fc), {100 psi | 8.3 MPa | 26.5 kgf/cm^2})
  k<n>_prestressed:
    title: {en: Strength coefficient with the cap for prestressed slabs, fa: ضریب مقاومت با حد دال پیش‌تنیده}
    value: <c> * min(root(fc), {70 psi | 5.8 MPa | 18.6 kgf/cm^2})
