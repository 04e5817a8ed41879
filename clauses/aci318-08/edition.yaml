title: {en: ACI 318-08, fa: ACI 318-08}
printings: {aci318-08: us, aci318m-08: si, aci318mks-08: mks}
role: concrete
fallback_role: loads
