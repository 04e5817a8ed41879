import pytest
import yaml

import compliance


@pytest.fixture
def imported(tmp_path):
    """Import files, fill in the project as a user would, and check it."""

    def imported(*paths, units=None, codes="iran", cases=(), **filled):
        project = yaml.safe_load(compliance.import_exports(paths, tmp_path, codes, units).text)
        project["exports"]["cases"] |= dict(cases)
        (tmp_path / "project.yaml").write_text(yaml.safe_dump(project | filled), encoding="utf-8")
        return compliance.check(tmp_path / "project.yaml")

    return imported


@pytest.fixture
def values():
    """An element's value in each of its cases, in a unit of `size` N, mm and s."""

    def values(result, element, name, size=1.0):
        number = result.run.number_of(element)
        cases = result.project.elements[number].cases
        return [float(result.run.value(number, name, case)) / size for case in range(len(cases))]

    return values
