title: {en: AISI S100-07, fa: AISI S100-07}
role: sheet
constants: us
