import itertools
import random
from pathlib import Path

import numpy as np
import pytest

from yicun_teacher import conllu, own_data, recipe, variants
from yicun_teacher.conllu import Sentence, Word
from yicun_teacher.errors import InputError
from yicun_teacher.lemmas import rule_between
from yicun_teacher.treebanks import Treebanks
from yicun_teacher.trees import best_tree

MODELS = Path(__file__).parents[2] / "models"

CONLLU = """# newpar
# text = Vou ao mar.
1\tVou\tir\tVERB\t_\tMood=Ind\t0\troot\t_\t_
2-3\tao\t_\t_\t_\t_\t_\t_\t_\t_
2\ta\ta\tADP\t_\t_\t4\tcase\t_\t_
3\to\to\tDET\t_\t_\t4\tdet\t_\t_
4\tmar\tmar\tNOUN\t_\t_\t1\tobl\t_\tSpaceAfter=No
5\t.\t.\tPUNCT\t_\t_\t1\tpunct\t_\t_

"""


def is_tree(heads):
    def reaches_root(word):
        for _ in heads:
            word = heads[word - 1] if word else 0
        return word == 0

    return list(heads).count(0) == 1 and all(map(reaches_root, range(1, len(heads) + 1)))


def test_best_tree_agrees_with_brute_force():
    generator = np.random.default_rng(1)
    for size in [1, 2, 3, 4, 5] * 12:
        scores = generator.normal(size=(size, size))

        def total(heads, scores=scores):
            return sum(scores[word, head - 1 if head else word] for word, head in enumerate(heads))

        trees = filter(is_tree, itertools.product(range(size + 1), repeat=size))
        assert best_tree(scores) == list(max(trees, key=total))


def test_rule_turns_its_form_into_its_lemma():
    shuffler = random.Random(1)
    for _ in range(500):
        form, lemma = ("".join(shuffler.choices("abü", k=shuffler.randint(1, 7))) for _ in "12")
        for cased in (lemma, lemma.capitalize()):
            assert rule_between(form.capitalize(), cased).apply(form.capitalize()) == cased


def test_rule_carries_over_to_another_word():
    assert rule_between("gemacht", "machen").apply("gesagt") == "sagen"
    assert rule_between("Cities", "city").apply("run") is None


@pytest.mark.parametrize("saved", [CONLLU, "\ufeff" + CONLLU.replace("\n", "\r\n"), CONLLU.strip()])
def test_conllu_comes_back_however_it_was_saved(tmp_path, saved):
    (tmp_path / "a.conllu").write_bytes(saved.encode())
    assert "".join(map(conllu.render, conllu.read(tmp_path / "a.conllu"))) == CONLLU


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b"\t4\tdet", b"\t9\tdet", ":6: the head"),
        (b"4\tmar\t", b"7\tmar\t", ":7: expected the ID 4"),
        (b"\tADP\t", b" ADP\t", ":5: expected 10 columns"),
        (b"\tir\t", b"\t\xe9\t", ":3: not UTF-8"),
    ],
)
def test_faulty_conllu_is_refused_with_its_line(tmp_path, old, new, message):
    (tmp_path / "a.conllu").write_bytes(CONLLU.encode().replace(old, new))
    with pytest.raises(InputError, match="a.conllu" + message):
        conllu.read(tmp_path / "a.conllu")


def test_held_out_sentence_is_known_in_any_case_and_punctuation(tmp_path):
    (tmp_path / "pt").mkdir()
    (tmp_path / "pt" / "test.conllu").write_text(CONLLU)
    treebanks = Treebanks(tmp_path, ["Hello there"])
    held_out = [
        treebanks.is_held_out(Sentence([Word(form) for form in text.split()]))
        for text in ("vou ao MAR !", "hello , there", "Vou ao rio")
    ]
    assert held_out == [True, True, False]


@pytest.mark.parametrize(
    "path", sorted(MODELS.glob("*/sentences.txt")), ids=lambda p: p.parent.name
)
def test_own_sentences_are_trees_whose_labels_fit_their_tags(path):
    tags = {"punct": "PUNCT", "cc": "CCONJ", "aux": "AUX", "cop": "AUX", "nummod": "NUM"}
    for sentence in own_data.read_sentences(path):
        assert is_tree([word.head for word in sentence.words]), sentence.text()
        for word in sentence.words:
            assert tags.get(word.label, word.upos) == word.upos, sentence.text()


def test_lemma_file_gives_a_word_for_each_form(tmp_path):
    path = tmp_path / "lemmas.txt"
    path.write_text("[VERB VBD Tense=Past] [VERB VBN _]\nslay slew slain, dive dove/dived -\n")
    assert [(w.form, w.lemma, w.xpos) for w in own_data.read_lemmas(path)] == [
        ("slew", "slay", "VBD"),
        ("slain", "slay", "VBN"),
        ("dove", "dive", "VBD"),
        ("dived", "dive", "VBD"),
    ]


def test_headline_keeps_its_tree(tmp_path):
    path = tmp_path / "sentences.txt"
    path.write_text(
        "The/DET/DT/2/det city/NOUN/NN/3/nsubj bans/VERB/VBZ/0/root cars/NOUN/NNS/3/obj ."
    )
    headline = variants.as_headline(own_data.read_sentences(path)[0], random.Random(1))
    assert [(word.form, word.head) for word in headline.words] == [
        ("City", 2),
        ("Bans", 0),
        ("Cars", 2),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('encoder = "x"\nlayer = 3', "unknown key 'layer'"),
        ('encoder = "x"\n[conventions]\nen = "en_ewt"', "'conventions' must be of the type"),
        ('encoder = "x"', "a key is missing: 'conventions'"),
        ("encoder = x", "line 1"),
    ],
)
def test_faulty_recipe_is_refused_with_the_cause(tmp_path, text, message):
    (tmp_path / "t.toml").write_text(text)
    with pytest.raises(InputError, match="t.toml: .*" + message):
        recipe.read(recipe.TeacherRecipe, tmp_path / "t.toml")


@pytest.mark.parametrize("path", sorted(MODELS.glob("*/recipe.toml")), ids=lambda p: p.parent.name)
def test_every_source_of_a_bundled_recipe_has_its_credit(path):
    language = recipe.read(recipe.Recipe, path)
    teacher = language.read_teacher()
    treebanks = itertools.chain(*teacher.conventions.values())
    sources = {teacher.encoder, *(name for name in treebanks if not name.endswith(".txt"))}
    sources |= {f"{language.language}-{kind}" for kind in language.text}
    credited = {line.split("\t")[0] for line in (MODELS / "credits.tsv").read_text().splitlines()}
    assert sources <= credited
