title: {en: SDI C-2017, fa: SDI C-2017}
extends: sdi-c-2011
stand_in: sdi-c-2017
