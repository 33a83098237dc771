"""Sentences, and their form as CoNLL-U."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from yicun_teacher.errors import InputError
from yicun_teacher.files import read_lines, write_text

BLANK = "_"
NO_HEAD = -1
COLUMNS = 10


@dataclass(slots=True)
class Word:
    """A syntactic word. The first word of a multiword token also describes that token."""

    form: str
    lemma: str = BLANK
    upos: str = BLANK
    xpos: str = BLANK
    features: str = BLANK
    head: int = NO_HEAD
    label: str = BLANK
    space_after: bool = True
    token: str = ""
    """The form of the multiword token that starts here."""
    continues: bool = False
    """Whether it is a later word of a multiword token."""
    misc: str = ""


@dataclass(slots=True)
class Sentence:
    """The words of a sentence, whose heads count from 1."""

    words: list[Word]
    starts_paragraph: bool = False

    def tokens(self) -> list[list[Word]]:
        """Groups the words by token."""
        tokens: list[list[Word]] = []
        for word in self.words:
            if word.continues and tokens:
                tokens[-1].append(word)
            else:
                tokens.append([word])
        return tokens

    def text(self) -> str:
        """Returns what the tokens spell."""
        return "".join(
            (words[0].token or words[0].form) + (" " if words[0].space_after else "")
            for words in self.tokens()
        ).rstrip(" ")

    def is_only_tagged(self) -> bool:
        """Tells whether blank features mean 'not annotated', since there are no lemmas either."""
        return all(word.lemma == BLANK and word.features == BLANK for word in self.words)


def read(path: Path) -> list[Sentence]:
    """Reads a file, without its empty nodes and enhanced arcs."""
    sentences: list[Sentence] = []
    rows: list[tuple[int, str]] = []
    for number, line in enumerate([*read_lines(path), ""], 1):
        if line.strip():
            rows.append((number, line))
        elif any(not row.startswith("#") for _, row in rows):
            sentences.append(_sentence(path, rows))
            rows = []
    return sentences


def _sentence(path: Path, rows: list[tuple[int, str]]) -> Sentence:
    sentence = Sentence([], any(row.startswith(("# newpar", "# newdoc")) for _, row in rows))
    rows = [(number, row) for number, row in rows if not row.startswith("#")]
    size = sum(row.split("\t")[0].isdecimal() for _, row in rows)
    token: list[str] = []
    token_end = 0
    for number, row in rows:
        cells = row.split("\t")
        if len(cells) != COLUMNS:
            raise InputError(f"{path}:{number}: expected {COLUMNS} columns, found {len(cells)}")
        first, _, last = cells[0].partition("-")
        position = len(sentence.words) + 1
        if "." in cells[0]:
            continue
        if first != str(position) or not (last or "0").isdecimal():
            raise InputError(f"{path}:{number}: expected the ID {position}, found {cells[0]!r}")
        if last:
            token, token_end = cells, int(last)
            continue
        if cells[6] != BLANK and not (cells[6].isdecimal() and int(cells[6]) <= size):
            raise InputError(f"{path}:{number}: the head {cells[6]!r} is no word of the sentence")
        head = NO_HEAD if cells[6] == BLANK else int(cells[6])
        word = Word(cells[1], cells[2], cells[3], cells[4], cells[5], head, cells[7])
        word.space_after = "SpaceAfter=No" not in (token or cells)[9].split("|")
        word.token = token[1] if token else ""
        word.continues = not token and position <= token_end
        sentence.words.append(word)
        token = []
    return sentence


def render(sentence: Sentence) -> str:
    """Returns a sentence's lines, and the blank one after them."""
    lines = ["# newpar"] if sentence.starts_paragraph else []
    lines.append("# text = " + sentence.text())
    number = 0
    for words in sentence.tokens():
        spacing = "" if words[0].space_after else "SpaceAfter=No"
        if len(words) > 1:
            span = f"{number + 1}-{number + len(words)}"
            lines.append("\t".join([span, words[0].token, *[BLANK] * 7, spacing or BLANK]))
            spacing = ""
        for word in words:
            number += 1
            head = BLANK if word.head == NO_HEAD else str(word.head)
            misc = "|".join(filter(None, [word.misc, spacing])) or BLANK
            cells = [word.form, word.lemma, word.upos, word.xpos, word.features, head, word.label]
            lines.append("\t".join([str(number), *cells, BLANK, misc]))
    return "\n".join(lines) + "\n\n"


def write(path: Path, sentences: Iterable[Sentence]) -> None:
    """Writes a file."""
    write_text(path, "".join(map(render, sentences)))
