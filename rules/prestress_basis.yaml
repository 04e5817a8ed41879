group: prestress_basis

functions:
  no_prestress_rules:
    title: {en: Basis of a prestressed design, fa: مبنای طراحی عضو پیش‌تنیده}
    value: >-
      unknown('Topic 9 (1399) has no provisions for prestressed members. Add an ACI 318 edition (aci318m-19 is closest
      to it), keep Topic 6 and Standard 2800 for loads, and agree this basis, and the standing of Publication 250,
      with the reviewing authority.', 'مبحث نهم (۱۳۹۹) ضابطه‌ای برای اعضای پیش‌تنیده ندارد. یکی از ویرایش‌های ACI 318
      را بیفزایید (aci318m-19 نزدیک‌ترین است)، بارها را از مبحث ششم و استاندارد ۲۸۰۰ بگیرید، و این مبنا و جایگاه
      نشریهٔ ۲۵۰ را با مرجع کنترل توافق کنید.')
