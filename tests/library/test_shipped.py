from collections import defaultdict

import pytest

from compliance.library.browsing import rules_for
from compliance.library.editions import offered
from compliance.library.library import open_library
from compliance.library.ruleset import ruleset

LIBRARY = open_library()


@pytest.mark.parametrize("name", LIBRARY.kind_names)
def test_every_rule_has_a_title_in_both_languages(name):
    codes = {code.edition: code for code in LIBRARY.codes.values() if offered(code, LIBRARY.scopes(name))}
    untitled = set()
    for kind in (ruleset(LIBRARY, (code,)).kind(name) for code in codes.values()):
        parts = (kind.variables, kind.checks, kind.manual, kind.functions, kind.tables)
        untitled |= {rule.name for part in parts for rule in (kind, *part.values()) if not rule.title.fa}
    assert untitled == set()


def test_input_has_one_dimension_on_every_kind():
    meanings = defaultdict(dict)
    for name in LIBRARY.kind_names:
        for variable in rules_for(LIBRARY, [name]).kind(name).inputs.values():
            meanings[variable.name][variable.type.base, variable.type.dimension] = name
    assert {name: list(kinds.values()) for name, kinds in meanings.items() if len(kinds) > 1} == {}
