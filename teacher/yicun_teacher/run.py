"""The inputs of one language's run, and the places of what it makes."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from yicun_teacher import conllu
from yicun_teacher.command_line import yicun
from yicun_teacher.recipe import Recipe, TeacherRecipe
from yicun_teacher.treebanks import Treebanks

_TINY = ["--size", "32", "--layers", "2", "--epochs", "1"]


@dataclass(frozen=True)
class Run:
    """A recipe with the folders of the treebanks, of the raw text and of the results."""

    recipe: Recipe
    treebanks: Treebanks
    text: Path
    work: Path

    @cached_property
    def teacher(self) -> TeacherRecipe:
        """Returns the teacher's recipe."""
        return self.recipe.read_teacher()

    @property
    def teacher_folder(self) -> Path:
        """Returns the teacher's folder, which the languages that it serves share."""
        return self.work / "teachers" / self.teacher.path.stem

    @property
    def folder(self) -> Path:
        """Returns the folder of all that is made for the language."""
        return self.work / self.recipe.language

    @property
    def silver(self) -> Path:
        """Returns the file of the silver sentences."""
        return self.folder / "silver.conllu.gz"

    @property
    def sources(self) -> list[str]:
        """Returns the names of the treebanks whose convention the models follow."""
        return self.teacher.conventions[self.recipe.language]

    def dev(self) -> list[Path]:
        """Returns those treebanks' `dev` files."""
        return [path for name in self.sources if (path := self.treebanks.dev(name))]

    def gold(self) -> Path:
        """Returns a file with their training sentences, which it writes if it is missing."""
        path = self.folder / "gold.conllu"
        if not path.exists():
            conllu.write(path, self.treebanks.training(self.teacher, self.recipe.language))
        return path

    def model(self, kind: str) -> Path:
        """Returns the file of a student."""
        return self.folder / "models" / f"{kind}.yicun"

    def cutter(self) -> list[str]:
        """Returns the flags with which `parse` cuts text as the treebanks do, and little more."""
        path = self.folder / "cutter.yicun"
        if not path.exists():
            own = [flag for flag in self.recipe.students["pipeline"] if flag == "--from-xpos"]
            flags = ["--language", self.recipe.language, *own, *_TINY]
            yicun("train", "pipeline", *flags, "--train", self.gold(), "--model", path)
        return ["--model", str(path)]
