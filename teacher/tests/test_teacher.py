"""Trains a tiny encoder of random weights on a toy language."""

import itertools
import os
import random
from dataclasses import replace
from pathlib import Path

import pytest
import torch
from transformers import BertConfig, BertModel, BertTokenizer

from yicun_teacher import conllu, recipe, training
from yicun_teacher.conllu import Sentence, Word
from yicun_teacher.labelling import label
from yicun_teacher.main import main
from yicun_teacher.quantising import quantise
from yicun_teacher.teaching import trained_teacher
from yicun_teacher.treebanks import Treebanks

NOUNS = ["dog", "cat", "bird", "goat", "cow", "hen"]
VERBS = {"met": "meet", "liked": "like", "fed": "feed"}


def toy_sentences(count, seed, spaced=True):
    shuffler = random.Random(seed)

    def noun(label):
        # Random weights know nothing of word order, so the nouns themselves show their role.
        lemma = shuffler.choice(NOUNS[:3] if label == "nsubj" else NOUNS[3:])
        plural = shuffler.random() < 0.5
        features = "Number=Plur" if plural else "Number=Sing"
        return Word(lemma + "s" * plural, lemma, "NOUN", "N", features, 2, label, spaced)

    def sentence():
        verb = shuffler.choice(list(VERBS))
        words = [noun("nsubj"), Word(verb, VERBS[verb], "VERB", "V", "_", 0, "root", spaced)]
        words += [noun("obj"), Word(".", ".", "PUNCT", ".", "_", 2, "punct", spaced)]
        words[2].space_after = False
        return Sentence(words)

    return [sentence() for _ in range(count)]


def prepare(folder, *, characters=False, epochs=25):
    letters = "abcdefghijklmnopqrstuvwxyz."
    pieces = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", "##s", *letters, *NOUNS, *VERBS]
    BertTokenizer(vocab={p: i for i, p in enumerate(pieces)}).save_pretrained(folder / "encoder")
    torch.manual_seed(1)
    sizes = {"hidden_size": 48, "num_hidden_layers": 2, "num_attention_heads": 2}
    config = BertConfig(vocab_size=len(pieces), intermediate_size=48, **sizes)
    BertModel(config).save_pretrained(folder / "encoder")
    treebank = folder / "treebanks" / "toy"
    conllu.write(treebank / "train.conllu", toy_sentences(150, 1, not characters))
    conllu.write(treebank / "dev.conllu.gz", toy_sentences(6, 2, not characters))
    (folder / "teacher.toml").write_text(
        f'encoder = "{folder / "encoder"}"\nfrozen = 0\nepochs = {epochs}\n'
        f'characters = {str(characters).lower()}\n[conventions]\nxx = ["toy"]\n'
    )
    return recipe.read(recipe.TeacherRecipe, folder / "teacher.toml")


def train(folder, own):
    return trained_teacher(own, Treebanks(folder / "treebanks"), folder / "teacher")


@pytest.fixture(autouse=True)
def quick_learning(monkeypatch):
    monkeypatch.setattr(training, "_ENCODER_RATE", 3e-3)
    monkeypatch.setattr(training, "_LONGEST_PASSAGE", 45)
    torch.set_num_threads(1)


@pytest.mark.parametrize("characters", [False, True])
def test_teacher_finds_boundaries_and_every_column(tmp_path, characters):
    teacher = train(tmp_path, prepare(tmp_path, characters=characters))
    gold = toy_sentences(2, 3, not characters)
    words = [Word(w.form, space_after=w.space_after) for s in gold for w in s.words]
    uncut = [Word("".join(w.form for w in words), space_after=False)] if characters else words
    passages = teacher.reader.passages([Sentence(uncut)], itertools.repeat(100))

    def labelled():
        (found,) = label(teacher, passages, teacher.classes.conventions["xx"])
        return [[replace(word, misc="") for word in sentence.words] for sentence in found]

    assert labelled() == [sentence.words for sentence in gold]
    quantise(teacher.encoder, labelled)
    assert labelled() == [sentence.words for sentence in gold]


def test_killed_training_resumes_to_the_same_weights(tmp_path, monkeypatch):
    own = prepare(tmp_path, epochs=2)
    whole = trained_teacher(own, Treebanks(tmp_path / "treebanks"), tmp_path / "whole").learned()
    monkeypatch.setattr(training, "_CHECKPOINT_SECONDS", 0)
    calls, loss_of = itertools.count(), training.loss_of

    def dying(*arguments):
        if next(calls) == 3:
            raise KeyboardInterrupt
        return loss_of(*arguments)

    monkeypatch.setattr(training, "loss_of", dying)
    with pytest.raises(KeyboardInterrupt):
        train(tmp_path, own)
    assert (tmp_path / "teacher" / "checkpoint.pt").exists()
    resumed = train(tmp_path, own).learned()
    assert all(torch.equal(weights, resumed[name]) for name, weights in whole.items())


def test_recipe_gives_models_scores_and_a_card(tmp_path, monkeypatch):
    monkeypatch.setenv(
        "YICUN", os.environ.get("YICUN", str(Path(__file__).parents[2] / "bin/yicun"))
    )
    prepare(tmp_path)
    (tmp_path / "text").mkdir()
    lines = [sentence.text() for sentence in toy_sentences(60, 4) + toy_sentences(6, 2)]
    (tmp_path / "text" / "xx-farm.txt").write_text("\n".join(lines))
    (tmp_path / "xx").mkdir()
    (tmp_path / "xx" / "lemmas.txt").write_text("[NOUN N Number=Plur]\nox oxen\n")
    (tmp_path / "xx" / "recipe.toml").write_text(
        'teacher = "../teacher.toml"\n[text]\nfarm = 1000\n[students]\n'
        'pipeline = ["--size", "32", "--epochs", "8"]\narc-eager = []\n'
    )
    folders = [str(tmp_path / name) for name in ("xx", "treebanks", "text", "work")]
    assert main([*folders, "--threads", "1"]) == 0

    made = tmp_path / "work" / "xx"
    silver = {sentence.text() for sentence in conllu.read(made / "silver.conllu.gz")}
    assert {"oxen", *lines[:60]} & silver > {"oxen"}
    assert not silver & set(lines[60:])
    for system in ("teacher", "pipeline", "arc-eager"):
        assert "LAS 100.00" in (made / "scores" / f"toy-dev-{system}.txt").read_text()
    assert "| xx-farm |" in (made / "models" / "README.md").read_text()
