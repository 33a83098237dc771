"""The command that runs a language's recipe."""

import argparse
import logging
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

import torch

from yicun_teacher import files, recipe
from yicun_teacher.card import write_card
from yicun_teacher.errors import InputError
from yicun_teacher.run import Run
from yicun_teacher.scores import score
from yicun_teacher.silver import make_silver
from yicun_teacher.students import train_students
from yicun_teacher.teaching import trained_teacher
from yicun_teacher.treebanks import Treebanks


def _teach(run: Run) -> None:
    if not run.silver.exists():
        trained_teacher(run.teacher, run.treebanks, run.teacher_folder)


_STEPS: dict[str, Callable[[Run], None]] = {
    "teacher": _teach,
    "silver": make_silver,
    "students": train_students,
    "dev": lambda run: score(run, "dev"),
    "card": write_card,
    "test": lambda run: score(run, "test"),
}


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="models/retrain",
        description="Trains a teacher, lets it parse raw text, and trains a language's models."
        " What is already in WORK is not made again, so a run that was killed goes on.",
    )
    add = parser.add_argument
    add("language", type=Path, metavar="LANGUAGE", help="the folder that has recipe.toml")
    add("treebanks", type=Path, metavar="TREEBANKS", help="a folder for each treebank")
    add("text", type=Path, metavar="TEXT", help="a file for each kind of raw text")
    add("work", type=Path, metavar="WORK", help="the folder for all that is made")
    add("--step", action="append", choices=_STEPS, help="run only this (default: all but test)")
    add("--threads", type=int, default=torch.get_num_threads(), help="the teacher's threads")
    add("--held-out", type=Path, metavar="FILE", help="more sentences not to learn from")
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Runs the steps, and returns the exit status."""
    options = _parser().parse_args(arguments)
    logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%H:%M")
    logging.getLogger("yicun_teacher").setLevel(logging.INFO)
    torch.set_num_threads(max(1, options.threads))
    torch.set_flush_denormal(True)
    try:
        language = recipe.read(recipe.Recipe, options.language / "recipe.toml")
        if "pipeline" not in language.students:
            raise InputError(f"{language.path}: the students must include 'pipeline'")
        held_out = files.read_lines(options.held_out) if options.held_out else []
        run = Run(language, Treebanks(options.treebanks, held_out), options.text, options.work)
        for name, step in _STEPS.items():
            if name in options.step if options.step else name != "test":
                step(run)
    except InputError as error:
        print(f"retrain: {error}", file=sys.stderr)
        return 1
    return 0
