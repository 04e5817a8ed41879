title: {en: Topic 9 (1392), fa: مبحث نهم (۱۳۹۲)}
note:
  en: Only four rules for prestressed members are held. They are not a full design.
  fa: تنها چهار ضابطهٔ اعضای پیش‌تنیده آمده است و طراحی کامل نیست.
role: concrete
constants: si
partial: true
