"""The tags, labels and lemma rules that a teacher chooses among."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import TypeVar

import torch
from torch import Tensor

from yicun_teacher.conllu import BLANK, Sentence, Word
from yicun_teacher.lemmas import Rule, rule_between

UNTAUGHT = -100
"""The target that PyTorch's cross-entropy ignores."""

_FEWEST_FORMS = 2
_MOST_RULES = 3000
_RULES_TRIED = 12
_KNOWN_LEMMA_BONUS = 2.5

Tags = tuple[str, str, str]
T = TypeVar("T")
_rule = cache(rule_between)


def _numbered(items: Iterable[T]) -> dict[T, int]:
    return {item: number for number, item in enumerate(dict.fromkeys(items))}


def _parts(tags: Tags) -> list[str]:
    return ["upos " + tags[0], "xpos " + tags[1], *tags[2].split("|")]


def _combinations(sentences: Sequence[Sentence]) -> list[Tags]:
    complete = [s for s in sentences if not s.is_only_tagged()] or sentences
    return sorted({(w.upos, w.xpos, w.features) for s in complete for w in s.words})


class Classes:
    """The outputs of the network, which all conventions share."""

    def __init__(self, data: Mapping[str, Sequence[Sentence]]) -> None:
        words = [word for sentences in data.values() for s in sentences for word in s.words]
        pairs = sorted({(word.form, word.lemma) for word in words if word.lemma != BLANK})
        counts = Counter(_rule(*pair) for pair in pairs).most_common(_MOST_RULES)
        self.rules = [Rule("keep", "", "", "", "")]
        self.rules += [r for r, count in counts if count >= _FEWEST_FORMS and r != self.rules[0]]
        self.rule_numbers = _numbered(self.rules)
        self.labels = sorted({word.label for word in words})
        self.label_numbers = _numbered(self.labels)
        self.parts = _numbered(
            part for own in data.values() for tags in _combinations(own) for part in _parts(tags)
        )
        self.conventions = {
            name: Convention(number, own, self) for number, (name, own) in enumerate(data.items())
        }

    def rule_of(self, word: Word) -> int:
        """Returns the number of a word's rule, if it has one that is learned."""
        if word.lemma == BLANK:
            return UNTAUGHT
        return self.rule_numbers.get(_rule(word.form, word.lemma), UNTAUGHT)


class Convention:
    """The way of annotating that some treebanks of a language share."""

    def __init__(self, number: int, sentences: Sequence[Sentence], classes: Classes) -> None:
        words = [word for sentence in sentences for word in sentence.words]
        self.number = number
        self.combinations = _combinations(sentences)
        self.parts = torch.zeros(len(classes.parts), len(self.combinations))
        """Sums the scores of UPOS, XPOS and single features into those of the combinations."""
        for column, tags in enumerate(self.combinations):
            self.parts[[classes.parts[part] for part in _parts(tags)], column] = 1
        labels = {word.label for word in words}
        self.lacks_label = torch.tensor([label not in labels for label in classes.labels])
        roots = Counter(word.label for word in words if word.head == 0)
        self.root_label = roots.most_common(1)[0][0]
        self._rules = classes.rules
        self._agreeing: dict[tuple[str | None, ...], Tensor] = {}
        self._lexicon: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        for word in words:
            if word.lemma != BLANK:
                self._lexicon[word.form, word.upos][word.lemma] += 1
        self._lemmas = {(word.lemma, word.upos) for word in words}

    def agreeing(self, word: Word, has_features: bool) -> Tensor:
        """Marks the combinations that agree with a word's annotation, or all if none does."""
        xpos = None if word.xpos == BLANK else word.xpos
        key = word.upos, xpos, word.features if has_features else None
        if key not in self._agreeing:
            marks = torch.tensor(
                [
                    all(want in (None, have) for want, have in zip(key, tags, strict=True))
                    for tags in self.combinations
                ]
            )
            self._agreeing[key] = marks if marks.any() else ~marks
        return self._agreeing[key]

    def lemma(self, word: Word, scores: Tensor) -> str:
        """Chooses among the treebanks' lemmas for a tagged word, or else among the best rules."""
        if not self._lexicon:
            return BLANK
        listed = self._lexicon.get((word.form, word.upos), Counter())
        if len(listed) == 1:
            return next(iter(listed))
        best, best_score = listed.most_common(1)[0][0] if listed else word.form, -float("inf")
        values, numbers = scores.topk(min(_RULES_TRIED, len(scores)))
        for score, number in zip(values.tolist(), numbers.tolist(), strict=True):
            lemma = self._rules[number].apply(word.form)
            total = score + _KNOWN_LEMMA_BONUS * ((lemma, word.upos) in self._lemmas)
            if lemma and (not listed or lemma in listed) and total > best_score:
                best, best_score = lemma, total
        return best
