title: {en: ACI 318-19, fa: ACI 318-19}
extends: aci318-14
printings: {aci318-19: us, aci318m-19: si, aci318mks-19: mks}
stand_in: aci318m-19
