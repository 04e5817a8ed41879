title: {en: Topic 9 (1399), fa: مبحث نهم (۱۳۹۹)}
extends: aci318m-19
constants: si
