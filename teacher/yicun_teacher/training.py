"""Fine-tunes a teacher. A run that was killed goes on from its last checkpoint."""

import logging
import random
import time
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import torch
from torch import Tensor
from torch.nn.functional import cross_entropy

from yicun_teacher.classes import UNTAUGHT, Convention
from yicun_teacher.conllu import Sentence
from yicun_teacher.files import replacing
from yicun_teacher.network import INSIDE, SENTENCE_START, WORD_START, Teacher
from yicun_teacher.passages import Passage, batches
from yicun_teacher.recipe import TeacherRecipe

_LOG = logging.getLogger(__name__)

_BATCH_PIECES = 400
_LONGEST_PASSAGE = 90
_ENCODER_RATE = 1e-4
_OUTPUT_RATE = 1.5e-3
_WARM_UP = 0.06
_RULE_WEIGHT = 0.5
_CHECKPOINT_SECONDS = 240

Step = tuple[str, list[Passage]]


def loss_of(teacher: Teacher, passages: Sequence[Passage], convention: Convention) -> Tensor:
    """Returns the loss of all outputs, summed over the words of some annotated passages."""
    classes = teacher.classes
    boundaries: list[int] = []
    sizes: list[int] = []
    for passage in passages:
        first = len(boundaries)
        for sentence in passage.sentences:
            for place, word in enumerate(sentence.words):
                sizes.append(len(teacher.reader.units(word)))
                boundaries.append(WORD_START if place else SENTENCE_START)
                boundaries += [INSIDE] * (sizes[-1] - 1)
        boundaries[first] = UNTAUGHT
    sentences = [sentence for passage in passages for sentence in passage.sentences]
    words = [word for sentence in sentences for word in sentence.words]
    units = teacher.encode(passages, convention)
    scores = teacher.score_words(units, sizes, [len(s.words) for s in sentences], convention)
    loss = _sum(teacher.score_boundaries(units), boundaries)
    loss += _RULE_WEIGHT * _sum(scores.rules, [classes.rule_of(word) for word in words])
    head_rows: list[int] = []
    agreeing: list[Tensor] = []
    for sentence, arcs in zip(sentences, scores.heads, strict=True):
        heads = [word.head - 1 if word.head else i for i, word in enumerate(sentence.words)]
        loss += _sum(arcs, heads)
        head_rows += [len(agreeing) + head for head in heads]
        has_features = not sentence.is_only_tagged()
        agreeing += [convention.agreeing(word, has_features) for word in sentence.words]
    labels = [classes.label_numbers[word.label] if word.head else UNTAUGHT for word in words]
    loss += _sum(teacher.score_labels(scores, torch.tensor(head_rows), convention), labels)
    right = scores.tags.masked_fill(~torch.stack(agreeing), -1e4)
    return loss + (scores.tags.logsumexp(1) - right.logsumexp(1)).sum()


def _sum(scores: Tensor, targets: list[int]) -> Tensor:
    return cross_entropy(scores, torch.tensor(targets), reduction="sum")


def _limits(shuffler: random.Random) -> Iterator[int]:
    while True:
        yield shuffler.randint(0, _LONGEST_PASSAGE)


def _steps(
    teacher: Teacher, recipe: TeacherRecipe, data: Mapping[str, Sequence[Sentence]]
) -> list[Step]:
    """Lists the batches of all epochs. A convention with a limit gets another sample in each."""
    shuffler = random.Random(1)
    steps: list[Step] = []
    for _ in range(recipe.epochs):
        epoch: list[Step] = []
        for name, sentences in data.items():
            passages = teacher.reader.passages(sentences, _limits(shuffler))
            groups = batches(passages, _BATCH_PIECES, shuffler)
            words = sum(len(sentence.words) for sentence in sentences)
            share = min(1, recipe.words.get(name, words) / words)
            groups = shuffler.sample(groups, max(1, round(share * len(groups))))
            epoch += [(name, [passages[i] for i in group]) for group in groups]
        shuffler.shuffle(epoch)
        steps += epoch
    return steps


def train(
    teacher: Teacher, recipe: TeacherRecipe, data: Mapping[str, Sequence[Sentence]], state: Path
) -> None:
    """Trains until the epochs or the minutes are used up, with the rate falling toward that end."""
    learned = [(name, p) for name, p in teacher.named_parameters() if p.requires_grad]
    groups = [
        {"params": [p for name, p in learned if name.startswith("encoder.") == is_encoder]}
        for is_encoder in (True, False)
    ]
    optimizer = torch.optim.AdamW(groups, betas=(0.9, 0.98), weight_decay=0.01, fused=True)
    steps = _steps(teacher, recipe, data)
    first, seconds = 0, 0.0
    if state.exists():
        saved = torch.load(state)
        teacher.load_state_dict(saved["weights"], strict=False)
        optimizer.load_state_dict(saved["optimizer"])
        first, seconds = saved["step"], saved["seconds"]
        _LOG.info("resuming at step %d", first)
    teacher.train()
    start = time.process_time() - seconds
    last_save, losses, pieces = seconds, 0.0, 0
    for number in range(first, len(steps)):
        done = max((number + 0.5) / len(steps), seconds / (60 * recipe.minutes))
        if done >= 1:
            _LOG.info("the time is up after %d of %d steps", number, len(steps))
            break
        for group, rate in zip(optimizer.param_groups, (_ENCODER_RATE, _OUTPUT_RATE), strict=True):
            group["lr"] = rate * min(done / _WARM_UP, (1 - done) / (1 - _WARM_UP))
        name, passages = steps[number]
        torch.manual_seed(number)
        loss = loss_of(teacher, passages, teacher.classes.conventions[name])
        torch.autograd.backward(loss / _BATCH_PIECES)
        torch.nn.utils.clip_grad_norm_([p for _, p in learned], 2.0)
        optimizer.step()
        optimizer.zero_grad()
        losses += loss.item()
        pieces += sum(passage.length() for passage in passages)
        seconds = time.process_time() - start
        if seconds - last_save >= _CHECKPOINT_SECONDS:
            report = number + 1, len(steps), losses / pieces, pieces / (seconds - last_save)
            _LOG.info("step %d of %d: loss %.3f, %.0f pieces a second", *report)
            saved = {"weights": teacher.learned(), "optimizer": optimizer.state_dict()}
            with replacing(state) as temporary:
                torch.save(saved | {"step": number + 1, "seconds": seconds}, temporary)
            last_save, losses, pieces = seconds, 0.0, 0
    teacher.eval()
