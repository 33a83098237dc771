"""The second step of a recipe: raw text that the teacher has cut and annotated."""

import itertools
import logging
import random
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache

from yicun_teacher import conllu, files, own_data, variants
from yicun_teacher.command_line import yicun
from yicun_teacher.conllu import Sentence, Word
from yicun_teacher.errors import InputError
from yicun_teacher.labelling import label
from yicun_teacher.network import Teacher, has_bfloat16
from yicun_teacher.quantising import quantise
from yicun_teacher.run import Run
from yicun_teacher.teaching import PASSAGE_PIECES, trained_teacher

_LOG = logging.getLogger(__name__)

_PART_SIZE = 40_000
_LONGEST_SENTENCE = 80
_SAMPLE_LINES = 8
_LEMMA_REPEATS = 3
"""Yicun's lemmatizer believes silver text that gives a form the same lemma so often."""


def _draw(run: Run, kind: str, size: int) -> list[str]:
    """Returns random lines of one kind of text, with so many words, or characters if unspaced."""
    name = f"{run.recipe.language}-{kind}.txt"
    path = files.find(run.text, name)
    if path is None:
        raise InputError(f"{run.recipe.path}: {run.text} has no {name}")
    lines = list(dict.fromkeys(filter(None, map(str.strip, files.read_lines(path)))))
    random.Random(1).shuffle(lines)
    unspaced = sum(line.count(" ") for line in lines) * 25 < sum(map(len, lines))
    totals = itertools.accumulate(len(line if unspaced else line.split()) for line in lines)
    return lines[: 1 + sum(total < size for total in totals)]


def _parts(run: Run) -> dict[str, list[str]]:
    """Shares out the text among parts of the same mix, after a sample for a person to read."""
    drawn = [_draw(run, kind, size) for kind, size in run.recipe.text.items()]
    short = ([line for line in lines if len(line) < 200] for lines in drawn)
    parts = {"sample": [line for lines in short for line in lines[:_SAMPLE_LINES]]}
    lines = list(itertools.chain(*drawn))
    random.Random(1).shuffle(lines)
    count = max(1, sum(run.recipe.text.values()) // _PART_SIZE)
    return parts | {str(part + 1): lines[part::count] for part in range(count)}


def label_text(teacher: Teacher, run: Run, lines: list[str]) -> list[Sentence]:
    """Annotates paragraphs. Yicun proposes their words and sentences, and the teacher decides."""
    text, cut = run.folder / "text.txt", run.folder / "cut.conllu"
    files.write_text(text, "\n\n".join(lines) + "\n")
    flags = ["--input-format", "text", "--output", str(cut)]
    yicun("parse", *run.cutter(), *flags, text)
    return _label(teacher, run, conllu.read(cut))


def _fast_teacher(run: Run) -> Teacher:
    teacher = trained_teacher(run.teacher, run.treebanks, run.teacher_folder)
    if not has_bfloat16():
        sentences = run.treebanks.training(run.teacher, run.recipe.language)
        sample = sentences[:: 1 + len(sentences) // 80]
        quantise(teacher.encoder, lambda: _label(teacher, run, sample))
    return teacher


def _label(teacher: Teacher, run: Run, sentences: list[Sentence]) -> list[Sentence]:
    passages = teacher.reader.passages(sentences, itertools.repeat(PASSAGE_PIECES))
    convention = teacher.classes.conventions[run.recipe.language]
    return list(itertools.chain(*label(teacher, passages, convention)))


def _labelled(run: Run, teacher: Callable[[], Teacher]) -> Iterator[Sentence]:
    """Yields the parts' sentences, and labels those parts that are missing while there is time."""
    parts = _parts(run)
    start = time.process_time()
    for name, lines in parts.items():
        path = run.folder / "parts" / f"{name}.conllu.gz"
        if not path.exists():
            if time.process_time() - start > 60 * run.recipe.minutes:
                _LOG.info("the time is up before part %s of %d", name, len(parts) - 1)
                return
            conllu.write(path, label_text(teacher(), run, lines))
            _LOG.info("labelled part %s of %d", name, len(parts) - 1)
        if name != "sample":
            yield from conllu.read(path)


def _varied(run: Run, sentences: Iterator[Sentence]) -> Iterator[Sentence]:
    """A sentence's variant follows its paragraph, which stays running text."""
    shuffler = random.Random(1)
    seen: set[str] = set()
    headlines: list[Sentence] = []
    for sentence in sentences:
        if sentence.starts_paragraph:
            yield from headlines
            headlines = []
        if len(sentence.words) <= _LONGEST_SENTENCE and sentence.text() not in seen:
            seen.add(sentence.text())
            yield variants.as_chat(sentence, shuffler)
            if run.recipe.headlines and (headline := variants.as_headline(sentence, shuffler)):
                headlines.append(headline)
    yield from headlines


def _with_lemmas(sentences: Iterator[Sentence], irregular: list[Word]) -> Iterator[Sentence]:
    """Corrects the teacher's lemma wherever the list has just one for a form with its tags."""
    lemmas: dict[tuple[str, str, str], set[str]] = defaultdict(set)
    for word in irregular:
        lemmas[word.form.lower(), word.upos, word.xpos].add(word.lemma)
    for sentence in sentences:
        for word in sentence.words:
            if len(listed := lemmas.get((word.form.lower(), word.upos, word.xpos), set())) == 1:
                (word.lemma,) = listed
        yield sentence


def make_silver(run: Run) -> None:
    """Writes the language's silver file, unless it is there."""
    if run.silver.exists():
        return
    lemmas = run.recipe.path.with_name("lemmas.txt")
    irregular = own_data.read_lemmas(lemmas) if lemmas.exists() else []
    labelled = _labelled(run, cache(lambda: _fast_teacher(run)))
    sentences = _varied(run, _with_lemmas(labelled, irregular))
    conllu.write(
        run.silver,
        itertools.chain(
            (sentence for sentence in sentences if not run.treebanks.is_held_out(sentence)),
            (Sentence([word], True) for word in irregular * _LEMMA_REPEATS),
        ),
    )
