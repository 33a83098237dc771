"""The fourth step of a recipe: the teacher's and the students' scores from running text."""

from functools import cache
from pathlib import Path

from yicun_teacher import conllu, files
from yicun_teacher.command_line import yicun
from yicun_teacher.run import Run
from yicun_teacher.silver import label_text
from yicun_teacher.teaching import trained_teacher

_PARAGRAPH_SENTENCES = 10
_PARSERS = ("pipeline", "arc-eager")


def paragraphs(path: Path) -> list[str]:
    """Returns a treebank's text in its own paragraphs, or else in runs of ten sentences."""
    sentences = conllu.read(path)
    is_marked = any(sentence.starts_paragraph for sentence in sentences[1:])
    texts: list[str] = []
    for number, sentence in enumerate(sentences):
        starts = sentence.starts_paragraph if is_marked else number % _PARAGRAPH_SENTENCES == 0
        if starts or not texts:
            texts.append("")
        is_wide = "\u2e80" <= sentence.text()[-1] <= "\u9fff" or sentence.text()[-1] in "！？）"
        texts[-1] += sentence.text() + ("" if is_wide else " ")
    return [text.rstrip() for text in texts]


def score(run: Run, split: str) -> None:
    """Parses the text of each treebank's `dev` or `test`, and keeps what `eval` prints of it."""
    teacher = cache(lambda: trained_teacher(run.teacher, run.treebanks, run.teacher_folder))
    students = [kind for kind in _PARSERS if kind in run.recipe.students]
    for name in run.sources:
        gold = files.find(run.treebanks.folder / name, f"{split}.conllu")
        for system in ["teacher", *students]:
            report = run.folder / "scores" / f"{name}-{split}-{system}.txt"
            if gold is None or report.exists():
                continue
            text, parsed = run.folder / "text.txt", report.with_suffix(".conllu")
            if system == "teacher":
                conllu.write(parsed, label_text(teacher(), run, paragraphs(gold)))
            else:
                files.write_text(text, "\n\n".join(paragraphs(gold)) + "\n")
                yicun("parse", *_models(run, system), "--confidence", "--output", parsed, text)
            files.write_text(report, yicun("eval", gold, parsed))


def _models(run: Run, kind: str) -> list[str | Path]:
    pipeline = run.model("pipeline")
    flags: list[str | Path] = ["--model", run.model(kind), "--tagger-model", pipeline]
    if "--from-xpos" not in run.recipe.students["pipeline"]:
        flags += ["--segmenter-model", pipeline]
    return [*flags, "--input-format", "text"]
