from tools.interface import interface, recorded


def test_every_recorded_name_is_still_there_and_every_name_is_recorded():
    old, new = recorded(), interface()
    assert {part: names - new[part] for part, names in old.items() if names - new[part]} == {}
    assert new == old, "run `python tools/interface.py` to record the new names"
