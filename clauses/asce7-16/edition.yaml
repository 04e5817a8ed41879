title: {en: ASCE 7-16, fa: ASCE 7-16}
role: [seismic, loads]
