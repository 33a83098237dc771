"""The rules that turn a form into its lemma."""

from difflib import SequenceMatcher
from typing import NamedTuple


class Rule(NamedTuple):
    """Replaces a prefix and a suffix of a form, after it has kept or changed the letter case."""

    case: str
    old_prefix: str
    new_prefix: str
    old_suffix: str
    new_suffix: str

    def apply(self, form: str) -> str | None:
        """Returns the lemma, or None if the rule does not fit the form."""
        lower = form.lower()
        start, end = len(self.old_prefix), len(lower) - len(self.old_suffix)
        if start > end or not lower.startswith(self.old_prefix):
            return None
        if not lower.endswith(self.old_suffix):
            return None
        kept = form if self.case == "keep" and len(form) == len(lower) else lower
        lemma = self.new_prefix + kept[start:end] + self.new_suffix
        return (lemma.capitalize() if self.case == "title" else lemma) or None


def rule_between(form: str, lemma: str) -> Rule:
    """Returns a rule for the pair. Its result may differ from an oddly cased lemma in case."""
    old, new = form.lower(), lemma.lower()
    start, new_start, size = SequenceMatcher(None, old, new, autojunk=False).find_longest_match()
    common = next(
        (i for i, (a, b) in enumerate(zip(old, new, strict=False)) if a != b),
        min(len(old), len(new)),
    )
    if common + 1 >= size:
        start, new_start, size = 0, 0, common
    edit = old[:start], new[:new_start], old[start + size :], new[new_start + size :]
    rules = [Rule(case, *edit) for case in ("lower", "keep", "title")]
    return next((rule for rule in rules if rule.apply(form) == lemma), rules[1])
