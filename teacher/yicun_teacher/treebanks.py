"""Finds the treebanks that a recipe names, and keeps their held-out sentences out of training."""

from collections.abc import Iterable
from pathlib import Path

from yicun_teacher import conllu, files, own_data
from yicun_teacher.conllu import Sentence
from yicun_teacher.errors import InputError
from yicun_teacher.recipe import TeacherRecipe

_OWN_REPEATS = 3
"""Each of our own sentences stands for a construction that the treebanks lack."""


def _key(text: str) -> str:
    return "".join(filter(str.isalnum, text)).lower()


class Treebanks:
    """A folder with a folder for each treebank."""

    def __init__(self, folder: Path, held_out: Iterable[str] = ()) -> None:
        self.folder = folder
        self._held_out = set(map(_key, held_out))
        for split in ("dev", "test"):
            for path in folder.glob(f"*/{split}.conllu*"):
                self._held_out.update(_key(sentence.text()) for sentence in conllu.read(path))

    def is_held_out(self, sentence: Sentence) -> bool:
        """Tells whether any `dev` or `test` has a sentence, whatever its case and punctuation."""
        return _key(sentence.text()) in self._held_out

    def dev(self, name: str) -> Path | None:
        """Returns a treebank's `dev` file, if it has one."""
        return files.find(self.folder / name, "dev.conllu")

    def training(self, recipe: TeacherRecipe, convention: str) -> list[Sentence]:
        """Returns a convention's sentences. Its first treebank keeps its published split."""
        first, *others = (self._read(recipe, name) for name in recipe.conventions[convention])
        first += [s for sentences in others for s in sentences if not self.is_held_out(s)]
        if convention in recipe.without_xpos:
            for sentence in first:
                for word in sentence.words:
                    word.xpos = conllu.BLANK
        return first

    def _read(self, recipe: TeacherRecipe, name: str) -> list[Sentence]:
        if name.endswith(".txt"):
            sentences = own_data.read_sentences(recipe.path.parent / name) * _OWN_REPEATS
            return [Sentence(sentence.words, True) for sentence in sentences]
        path = files.find(self.folder / name, "train.conllu", "all.conllu")
        if path is None:
            raise InputError(f"{recipe.path}: {self.folder / name} has no train.conllu")
        sentences = conllu.read(path)
        for sentence in sentences:
            if any(word.head == conllu.NO_HEAD for word in sentence.words):
                raise InputError(f"{path}: a word has no head in: {sentence.text()}")
        if not sentences:
            raise InputError(f"{path}: it holds no sentences")
        return sentences
