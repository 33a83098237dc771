"""Reads the sentences and the irregular words that were written for a language."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from yicun_teacher.conllu import BLANK, Sentence, Word
from yicun_teacher.errors import InputError
from yicun_teacher.files import read_lines

_IDEOGRAPH = re.compile("[\u4e00-\u9fff]")


def _entries(path: Path) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(read_lines(path), 1):
        if line.strip() and not line.startswith("#"):
            yield number, line


def read_sentences(path: Path) -> list[Sentence]:
    """Reads a `sentences.txt`, whose format `models/README.md` gives."""
    sentences = []
    for number, line in _entries(path):
        try:
            sentences.append(_sentence(line))
        except ValueError as error:
            raise InputError(f"{path}:{number}: not a tree: {error}") from error
    return sentences


def _sentence(line: str) -> Sentence:
    items = [item.split("/") for item in line.split()]
    width = max(map(len, items))
    roots = [number for number, fields in enumerate(items, 1) if fields[-1] == "root"]
    if len(roots) != 1:
        raise ValueError(f"it has {len(roots)} roots")
    words = []
    for form, *fields in items:
        if len(fields) <= 1 and all(unicodedata.category(c)[0] in "PS" for c in form):
            xpos = re.sub("[?!]", ".", form) if width == 5 else BLANK
            fields = ["PUNCT", xpos, fields[0] if fields else str(roots[0]), "punct"]
        elif len(fields) + 1 != width or width not in (4, 5):
            raise ValueError(f"{form} has {len(fields) + 1} fields")
        xpos = fields[1] if len(fields) == 4 else BLANK
        word = Word(form, BLANK, fields[0], xpos, BLANK, int(fields[-2]), fields[-1])
        if not 0 <= word.head <= len(items):
            raise ValueError(f"the head of {form} is no word of the sentence")
        word.space_after = not _IDEOGRAPH.search(line)
        words.append(word)
    return Sentence(words)


def read_lemmas(path: Path) -> list[Word]:
    """Reads a `lemmas.txt`: a line `[UPOS XPOS FEATS]...` names the columns of those below it."""
    words: list[Word] = []
    columns: list[list[str]] = []
    for number, line in _entries(path):
        if line.startswith("["):
            columns = [tags.split() for tags in re.findall(r"\[(.*?)](?=\s|$)", line)]
            if any(len(tags) != 3 for tags in columns):
                raise InputError(f"{path}:{number}: a column needs UPOS, XPOS and features")
            continue
        for paradigm in line.split(","):
            lemma, *cells = paradigm.split() or [""]
            if len(cells) != len(columns):
                raise InputError(f"{path}:{number}: {lemma!r} needs {len(columns)} forms")
            for cell, (upos, xpos, features) in zip(cells, columns, strict=True):
                forms = [] if cell == "-" else cell.split("/")
                words += [Word(form, lemma, upos, xpos, features, 0, "root") for form in forms]
    return words
