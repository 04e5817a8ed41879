"""Looking at a library when no project names the codes."""

from collections.abc import Iterable, Sequence

from compliance.language.wording import Phrase
from compliance.library.drafts import KindDraft
from compliance.library.editions import Code, offered
from compliance.library.library import Library
from compliance.library.ruleset import Ruleset, ruleset


def rules_for(library: Library, kinds: Sequence[str], codes: Iterable[str] | None = None) -> Ruleset:
    """The rules of `codes`; or else, for each role, a code that covers the kinds: the stand-in, or a preset's."""
    if codes:
        return ruleset(library, library.expand(codes))
    preset = [code for names in reversed(library.presets.values()) for code in library.expand(names)]
    candidates = [*library.stand_ins, *preset, *reversed(library.codes.values())]
    chosen: dict[str, Code] = {}
    for kind in kinds:
        scopes = library.scopes(kind)
        covering = [code for code in candidates if not code.edition.settings.partial and offered(code, scopes)]
        for code in [code for code in covering if not code.edition.advisory] or covering:
            chosen.setdefault(code.edition.roles[0], code)
    return ruleset(library, tuple(chosen.values()))


def kind_title(library: Library, kind: str) -> Phrase:
    titles = (source.content.title for source in library.rules.about(("kind", kind)))
    return next((title.phrase for title in titles if title), Phrase(kind))


def input_names(library: Library, kind: str) -> list[str]:
    """The same under every code."""
    return [name for name, draft in KindDraft(library, kind, [], []).sections["variables"].items() if draft.is_input]
