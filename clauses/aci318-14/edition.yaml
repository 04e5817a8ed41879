title: {en: ACI 318-14, fa: ACI 318-14}
extends: aci318-08
printings: {aci318-14: us, aci318m-14: si, aci318mks-14: mks}
