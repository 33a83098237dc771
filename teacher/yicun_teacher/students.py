"""The third step of a recipe: Yicun's own models, trained on the treebanks and the silver text."""

from yicun_teacher.command_line import yicun
from yicun_teacher.run import Run


def train_students(run: Run) -> None:
    """Trains those of the recipe's models that are missing, in its order."""
    dev = [flag for path in run.dev() for flag in ("--dev", str(path))]
    for kind, flags in run.recipe.students.items():
        model = run.model(kind)
        if model.exists():
            continue
        model.parent.mkdir(parents=True, exist_ok=True)
        data = ["--train", str(run.gold()), *dev, "--silver", str(run.silver)]
        if kind == "arc-eager" and dev:
            data += ["--calibrate-with", str(run.model("pipeline"))]
        yicun("train", kind, "--language", run.recipe.language, *data, *flags, "--model", model)
