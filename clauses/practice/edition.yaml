title: {en: Good practice, fa: توصیه‌های اجرایی}
note:
  en: Advice from guides and textbooks. It takes the constants of the project's concrete code.
  fa: توصیه‌های راهنماها و کتاب‌ها، با ثابت‌های آیین‌نامهٔ بتن پروژه.
role: practice
advisory: true
