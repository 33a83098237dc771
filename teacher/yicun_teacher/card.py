"""The last step of a recipe: the card, which says what the models learned from."""

from pathlib import Path

from yicun_teacher import conllu, files
from yicun_teacher.errors import InputError
from yicun_teacher.run import Run

_CREDITS = "credits.tsv"
_COLUMNS = 5
_HOLDS = {
    "pipeline": "What takes plain text to tags, features, lemmas and the high-order parser's trees",
    "arc-eager": "The fast parser, for words with UPOS, XPOS or both",
    "coordination": "The recognizer of coordination",
}


def _credits(path: Path) -> dict[str, list[str]]:
    """Returns the title, kind, licence and credit of each source that the file has."""
    found = {}
    for number, line in enumerate(files.read_lines(path) if path.exists() else [], 1):
        if line and not line.startswith("#"):
            name, *cells = line.split("\t")
            if len(cells) != _COLUMNS - 1:
                raise InputError(f"{path}:{number}: expected {_COLUMNS} columns")
            found[name] = cells
    return found


def _table(title: str, names: list[str], known: dict[str, list[str]]) -> str:
    rows = [known.get(name, [name, "", "Not recorded", "Not recorded"]) for name in names]
    header = [[title, "Kind", "Licence", "Credit"], ["---"] * 4]
    return "".join("| " + " | ".join(cells) + " |\n" for cells in header + rows)


def write_card(run: Run) -> None:
    """Writes the card beside the models."""
    recipe, teacher = run.recipe, run.teacher
    known = _credits(recipe.path.resolve().parent.with_name(_CREDITS))
    treebanks = [name for name in run.sources if not name.endswith(".txt")]
    others = [
        name
        for names in teacher.conventions.values()
        for name in names
        if name not in run.sources and not name.endswith(".txt")
    ]
    gold, silver = (
        sum(len(sentence.words) for sentence in conllu.read(path))
        for path in (run.gold(), run.silver)
    )
    parts = [
        f"# {recipe.name or recipe.language}\n",
        "| File | Holds |\n| --- | --- |\n"
        + "".join(f"| `{kind}.yicun` | {_HOLDS.get(kind, kind)} |\n" for kind in recipe.students),
        f"The models are licensed under {recipe.licence}.\n" if recipe.licence else "",
        "## Treebanks\n",
        f"The models learned from {gold:,} annotated words, and follow the conventions of"
        f" {known.get(treebanks[0], treebanks)[0]}."
        + (
            " Some are model-labelled sentences of our own.\n" if treebanks != run.sources else "\n"
        ),
        _table("Treebank", treebanks, known),
        "## Text that the teacher parsed\n",
        f"They also learned from {silver:,} words of this text.\n",
        _table("Text", [f"{recipe.language}-{kind}" for kind in recipe.text], known),
        "## The teacher\n",
        "The teacher is a pretrained encoder, fine-tuned on the treebanks above"
        + (" and on those below" if others else "")
        + ". The models hold no part of it.\n",
        _table("Source", [teacher.encoder, *others], known),
        recipe.notes,
    ]
    files.write_text(run.folder / "models" / "README.md", "\n".join(filter(None, parts)))
