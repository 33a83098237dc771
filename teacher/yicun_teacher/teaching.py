"""The first step of a recipe: the trained teacher, and its parses of the `dev` sets."""

import itertools
import logging
from pathlib import Path

import torch

from yicun_teacher import conllu, training
from yicun_teacher.classes import Classes
from yicun_teacher.conllu import Sentence
from yicun_teacher.errors import InputError
from yicun_teacher.files import replacing
from yicun_teacher.labelling import label
from yicun_teacher.network import Teacher
from yicun_teacher.recipe import TeacherRecipe
from yicun_teacher.treebanks import Treebanks

_LOG = logging.getLogger(__name__)

PASSAGE_PIECES = 120
"""The teacher labels a paragraph in passages of at most about so many pieces."""


def trained_teacher(recipe: TeacherRecipe, treebanks: Treebanks, folder: Path) -> Teacher:
    """Loads the teacher from its folder, or else trains it there."""
    data = {name: treebanks.training(recipe, name) for name in recipe.conventions}
    torch.manual_seed(1)
    teacher = Teacher(recipe, Classes(data))
    weights, state = folder / "weights.pt", folder / "checkpoint.pt"
    stamp = repr((recipe.encoder, recipe.layers, {name: len(own) for name, own in data.items()}))
    stamp_file = folder / "data.txt"
    if (weights.exists() or state.exists()) and stamp_file.read_text() != stamp:
        raise InputError(f"{folder}: it was trained on other data; delete it to train afresh")
    if weights.exists():
        teacher.load_state_dict(torch.load(weights), strict=False)
    else:
        _LOG.info("training the teacher in %s", folder)
        with replacing(stamp_file) as temporary:
            temporary.write_text(stamp)
        training.train(teacher, recipe, data, state)
        with replacing(weights) as temporary:
            torch.save(teacher.learned(), temporary)
        state.unlink(missing_ok=True)
    return teacher.eval()


def parse_treebank(teacher: Teacher, convention: str, path: Path, *, cut: bool) -> list[Sentence]:
    """Parses a treebank's sentences. The teacher sees only their forms and spacing."""
    passages = teacher.reader.passages(conllu.read(path), itertools.repeat(PASSAGE_PIECES))
    labelled = label(teacher, passages, teacher.classes.conventions[convention], cut=cut)
    return [sentence for sentences in labelled for sentence in sentences]
