"""Which inputs move a check's ratio most."""

import math
from dataclasses import dataclass, replace

from compliance.engine.result import Result
from compliance.engine.trace import Step
from compliance.project.model import Element, Given
from compliance.review.variants import Key, Variants, label, linked

_NUDGE = 0.001


@dataclass(frozen=True)
class Influence:
    name: str
    elasticity: float  # the relative change of the ratio over that of the input


def influences(result: Result, trace: Step, most: int = 5) -> list[Influence]:
    """For the trace of a check that has a ratio: the numbers that the project gives, by their effect on it."""
    if not (trace.verdict and trace.verdict.ratio):
        return []
    nudged: dict[Key, Given] = {}
    for step in trace.walk():
        if (given := step.given) and step.value and step.value.type.base == "number":
            value = given.value
            if isinstance(value, float):
                nudged[step.element, step.rule.name] = Given(value * (1 + _NUDGE), "", given.place)
            elif isinstance(value, tuple):
                nudged[step.element, step.rule.name] = Given(tuple(v * (1 + _NUDGE) for v in value), "", given.place)
    elements = [_in_case(element, trace) for element in linked(result.project, [trace.element])]
    base, *trials = Variants(result.project, elements, [{}, *({key: given} for key, given in nudged.items())]).trials()
    check = (trace.element, trace.rule.name)
    found = [
        Influence(label(key, trace.element), (trial.ratios[check] / base.ratios[check] - 1) / _NUDGE)
        for key, trial in zip(nudged, trials, strict=True)
    ]
    found = [item for item in found if math.isfinite(item.elasticity) and abs(item.elasticity) >= 0.005]
    return sorted(found, key=lambda item: -abs(item.elasticity))[:most]


def _in_case(element: Element, trace: Step) -> Element:
    """The traced element with only the traced case, since a changed value replaces that of every case."""
    if element.id != trace.element or trace.case is None:
        return element
    case = list(element.cases).index(trace.case)
    own = {name: given for name in element.by_case if (given := element.source(name, case))}
    return replace(element, given=element.given | own, by_case={}, cases=(trace.case,))
