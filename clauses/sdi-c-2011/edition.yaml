title: {en: SDI C-2011, fa: SDI C-2011}
role: deck
constants: us
