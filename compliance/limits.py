"""Hard limits on input, each well above real use."""

YAML_BYTES = 64 * 2**20
YAML_DEPTH = 40
YAML_NODES = 5_000_000  # counted with aliases expanded
FORMULA_CHARACTERS = 4_000
FORMULA_DEPTH = 60
FORMULA_NODES = 20_000  # counted with named functions expanded
LIST_ITEMS = 2_000
REFERENCE_CHAIN = 200
VALUE_CHARACTERS = 200
