title: {en: Topic 6 (1398), fa: مبحث ششم (۱۳۹۸)}
role: loads
