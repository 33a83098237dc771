"""The files that say how a teacher and a language's models are made."""

import tomllib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

from yicun_teacher.errors import InputError
from yicun_teacher.files import read_lines


@dataclass(frozen=True)
class TeacherRecipe:
    """A teacher, which several languages may share. `docs/teachers.md` explains the keys."""

    path: Path
    encoder: str
    conventions: dict[str, list[str]]
    words: dict[str, int] = field(default_factory=dict)
    without_xpos: list[str] = field(default_factory=list)
    layers: int = 9
    frozen: int = 2
    epochs: int = 3
    minutes: int = 150
    characters: bool = False


@dataclass(frozen=True)
class Recipe:
    """A language, whose code is the name of the folder that holds the file."""

    path: Path
    teacher: str
    text: dict[str, int]
    students: dict[str, list[str]]
    name: str = ""
    licence: str = ""
    minutes: int = 120
    headlines: bool = False
    notes: str = ""

    @property
    def language(self) -> str:
        """Returns the language's code, which is also the name of its convention."""
        return self.path.resolve().parent.name

    def read_teacher(self) -> TeacherRecipe:
        """Reads the teacher's recipe."""
        teacher = read(TeacherRecipe, self.path.parent / self.teacher)
        if self.language not in teacher.conventions:
            raise InputError(f"{teacher.path}: no convention is named {self.language!r}")
        return teacher


R = TypeVar("R", Recipe, TeacherRecipe)


def read(kind: type[R], path: Path) -> R:
    """Reads a recipe, and checks its keys and their types."""
    try:
        values = tomllib.loads("\n".join(read_lines(path)))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: {error}") from error
    types = get_type_hints(kind)
    for key, value in values.items():
        if key not in types or key == "path":
            raise InputError(f"{path}: unknown key {key!r}")
        if not _is_of(value, types[key]):
            name = str(types[key]) if get_args(types[key]) else types[key].__name__
            raise InputError(f"{path}: {key!r} must be of the type {name}")
    try:
        return kind(path, **values)
    except TypeError as error:
        raise InputError(f"{path}: a key is missing: {str(error).split(': ')[-1]}") from error


def _is_of(value: Any, kind: Any) -> bool:
    if type(value) is not (get_origin(kind) or kind):
        return False
    if isinstance(value, dict | list):
        items = value.values() if isinstance(value, dict) else value
        return all(_is_of(item, get_args(kind)[-1]) for item in items)
    return True
