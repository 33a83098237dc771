"""Rewrites some short silver sentences in styles that raw text lacks, and keeps their trees."""

import random
import re
from collections.abc import Callable
from dataclasses import replace

from yicun_teacher.conllu import BLANK, Sentence, Word

_LONGEST = 13
_EMOJI = "😀😂😊😍😭😡😅🤔🥰👍🙏🎉🔥✨💯🌸🐱🍜"
_FINAL_MARKS = set(".!?。！？")


def _without(sentence: Sentence, drop: Callable[[Word], bool]) -> Sentence:
    """Returns a copy without some words. Those with dependents or in a multiword token stay."""
    heads = {word.head for word in sentence.words}
    numbers = {0: 0}
    kept: list[Word] = []
    for number, word in enumerate(sentence.words, 1):
        if number in heads or word.head == 0 or word.token or word.continues or not drop(word):
            kept.append(word)
            numbers[number] = len(kept)
    words = [replace(word, head=numbers[word.head], misc="") for word in kept]
    return Sentence(words, sentence.starts_paragraph)


def as_chat(sentence: Sentence, shuffler: random.Random) -> Sentence:
    """Now and then drops a short sentence's last mark, or puts an emoji in its place."""
    last = sentence.words[-1]
    if len(sentence.words) > _LONGEST or last.form not in _FINAL_MARKS or last.head == 0:
        return sentence
    draw = shuffler.randrange(40)
    if draw < 3:
        return _without(sentence, lambda word: word is last)
    if draw == 3:
        emoji = shuffler.choice(_EMOJI)
        xpos = "NFP" if last.xpos == "." else last.xpos
        symbol = Word(emoji, emoji, "SYM", xpos, BLANK, last.head, "discourse")
        return Sentence([*sentence.words[:-1], symbol], sentence.starts_paragraph)
    return sentence


def as_headline(sentence: Sentence, shuffler: random.Random) -> Sentence | None:
    """Drops the articles and the full stop of a short English sentence in the present tense."""
    words = sentence.words
    root = next(number for number, word in enumerate(words, 1) if word.head == 0)
    if (
        len(words) > _LONGEST
        or words[root - 1].upos != "VERB"
        or words[root - 1].xpos not in ("VBZ", "VBP")
        or not any(word.head == root and word.label == "nsubj" for word in words)
        or any(re.fullmatch("PRP|EX|W.*|``", word.xpos) or word.token for word in words)
    ):
        return None
    headline = _without(sentence, lambda word: word.form.lower() in ("the", "a", "an", "."))
    title_case = shuffler.random() < 0.6
    for place, word in enumerate(headline.words):
        is_minor = word.upos in ("ADP", "CCONJ", "SCONJ", "PART") and len(word.form) < 4
        if place == 0 or (title_case and not is_minor):
            word.form = word.form[0].upper() + word.form[1:]
    headline.starts_paragraph = True
    return headline
