"""Turns runs of sentences into the encoder's input."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

from transformers import PreTrainedTokenizerBase

from yicun_teacher.conllu import Sentence, Word

MOST_PIECES = 400
"""A longer sentence is neither learned from nor labelled."""

_MOST_PIECES_IN_A_WORD = 8


@dataclass(slots=True)
class Passage:
    """Consecutive sentences, as units that each have some of the encoder's pieces."""

    sentences: list[Sentence]
    units: list[Word]
    """The words, or the characters in a language where the teacher finds the words."""
    pieces: list[list[int]]

    def length(self) -> int:
        """Returns the number of pieces."""
        return sum(map(len, self.pieces))


class Reader:
    """Makes passages with one encoder's tokenizer."""

    def __init__(self, tokenizer: PreTrainedTokenizerBase, characters: bool) -> None:
        self.tokenizer = tokenizer
        self.characters = characters
        self._pieces = cache(self._spell)

    def _spell(self, form: str) -> list[int]:
        tokenizer = self.tokenizer
        # A Chinese vocabulary has no capitals and few kinds of quotation mark.
        for text in (form, form.lower().translate(str.maketrans("“”‘’—…", "\"\"''-.", ""))):
            pieces: list[int] = tokenizer.encode(" " + text, add_special_tokens=False)
            if pieces and tokenizer.unk_token_id not in pieces:
                break
        if len(pieces) > 1 and tokenizer.convert_ids_to_tokens(pieces[0]) in ("▁", "Ġ"):
            pieces = pieces[1:]
        if len(pieces) > _MOST_PIECES_IN_A_WORD:
            half = _MOST_PIECES_IN_A_WORD // 2
            pieces = pieces[:half] + pieces[-half:]
        return pieces or [tokenizer.unk_token_id]

    def units(self, word: Word) -> list[Word]:
        """Returns a word's units, without its annotation."""
        bare = Word(word.form, space_after=word.space_after)
        if not self.characters:
            return [replace(bare, token=word.token, continues=word.continues)]
        *first, last = list(word.form)
        return [*(Word(c, space_after=False) for c in first), replace(bare, form=last)]

    def _passage(self, sentence: Sentence) -> Passage:
        units = [unit for word in sentence.words for unit in self.units(word)]
        return Passage([sentence], units, [self._pieces(unit.form) for unit in units])

    def passages(self, sentences: Sequence[Sentence], limits: Iterator[int]) -> list[Passage]:
        """Joins the sentences of a paragraph while a passage is within its limit of pieces."""
        passages: list[Passage] = []
        room = 0
        for sentence in sentences:
            passage = self._passage(sentence)
            length = passage.length()
            if length > MOST_PIECES:
                room = 0
            elif length <= room and not sentence.starts_paragraph:
                passages[-1].sentences.append(sentence)
                passages[-1].units += passage.units
                passages[-1].pieces += passage.pieces
                room -= length
            else:
                passages.append(passage)
                room = next(limits) - length
        return passages


def batches(
    passages: Sequence[Passage], pieces: int, shuffler: random.Random | None = None
) -> list[list[int]]:
    """Groups the indices of passages of like length, with about so many pieces in a group."""
    lengths = [passage.length() + 2 for passage in passages]
    noise = [shuffler.uniform(1, 1.1) if shuffler else 1 for _ in passages]
    groups: list[list[int]] = []
    for index in sorted(range(len(passages)), key=lambda i: lengths[i] * noise[i]):
        if not groups or (len(groups[-1]) + 0.5) * lengths[index] > pieces:
            groups.append([])
        groups[-1].append(index)
    return groups
