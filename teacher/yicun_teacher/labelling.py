"""Lets a teacher cut and annotate passages."""

from collections.abc import Sequence
from dataclasses import replace

import torch
from torch import Tensor

from yicun_teacher.classes import Convention
from yicun_teacher.conllu import Sentence, Word
from yicun_teacher.network import INSIDE, SENTENCE_START, WORD_START, Teacher
from yicun_teacher.passages import Passage, batches
from yicun_teacher.trees import best_tree

_BATCH_PIECES = 1000
_LEAST_RIVAL = 0.05


@torch.inference_mode()
def label(
    teacher: Teacher, passages: Sequence[Passage], convention: Convention, *, cut: bool = True
) -> list[list[Sentence]]:
    """Returns each passage's sentences. Unless it may cut, it keeps their words and boundaries."""
    results: list[list[Sentence]] = [[] for _ in passages]
    for group in batches(passages, _BATCH_PIECES):
        own = [passages[index] for index in group]
        units = teacher.encode(own, convention)
        scores = teacher.score_boundaries(units).split([len(passage.units) for passage in own])
        sizes: list[int] = []
        for index, passage, rows in zip(group, own, scores, strict=True):
            starts = _starts(teacher, passage, rows) if cut else _given_starts(teacher, passage)
            results[index] = _sentences(passage, starts, sizes)
        _annotate(teacher, [s for i in group for s in results[i]], units, sizes, convention)
    return results


def _given_starts(teacher: Teacher, passage: Passage) -> list[int]:
    return [
        INSIDE if unit else WORD_START if place else SENTENCE_START
        for sentence in passage.sentences
        for place, word in enumerate(sentence.words)
        for unit in range(len(teacher.reader.units(word)))
    ]


def _starts(teacher: Teacher, passage: Passage, scores: Tensor) -> list[int]:
    starts = [SENTENCE_START]
    rows = scores.tolist()[1:]
    for before, unit, row in zip(passage.units, passage.units[1:], rows, strict=False):
        allowed = [WORD_START]
        if teacher.reader.characters and not before.space_after:
            allowed.append(INSIDE)
        if not unit.continues:
            allowed.append(SENTENCE_START)
        starts.append(max(allowed, key=row.__getitem__))
    return starts


def _sentences(passage: Passage, starts: list[int], sizes: list[int]) -> list[Sentence]:
    """Joins units into words and sentences, and appends the number of each word's units."""
    sentences: list[Sentence] = []
    for unit, start in zip(passage.units, starts, strict=True):
        if start == SENTENCE_START:
            sentences.append(Sentence([], not sentences and passage.sentences[0].starts_paragraph))
        words = sentences[-1].words
        if start == INSIDE:
            words[-1] = replace(unit, form=words[-1].form + unit.form)
            sizes[-1] += 1
        else:
            words.append(replace(unit))
            sizes.append(1)
    return sentences


def _annotate(
    teacher: Teacher,
    sentences: list[Sentence],
    units: Tensor,
    sizes: list[int],
    convention: Convention,
) -> None:
    scores = teacher.score_words(units, sizes, [len(s.words) for s in sentences], convention)
    words: list[Word] = []
    head_rows: list[int] = []
    for sentence, arcs in zip(sentences, scores.heads, strict=True):
        logs = arcs.log_softmax(1).double()
        heads = best_tree(logs.numpy())
        for place, (word, head, row) in enumerate(
            zip(sentence.words, heads, logs.exp().numpy(), strict=True)
        ):
            word.head = head
            column = head - 1 if head else place
            head_rows.append(len(words) + column)
            chosen, row[column] = row[column], 0
            rival = int(row.argmax())
            if row[rival] > _LEAST_RIVAL * chosen:
                share = row[rival] / (row[rival] + chosen)
                word.misc = f"Rival={0 if rival == place else rival + 1}:{share:.2f}"
        words += sentence.words
    labels = teacher.score_labels(scores, torch.tensor(head_rows), convention)
    labels[:, teacher.classes.label_numbers[convention.root_label]] = -torch.inf
    chosen_labels, chosen_tags = labels.argmax(1).tolist(), scores.tags.argmax(1).tolist()
    for word, number, tags, rules in zip(
        words, chosen_labels, chosen_tags, scores.rules, strict=True
    ):
        word.label = teacher.classes.labels[number] if word.head else convention.root_label
        word.upos, word.xpos, word.features = convention.combinations[tags]
        word.lemma = convention.lemma(word, rules)
