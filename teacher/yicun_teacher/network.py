"""A pretrained encoder with outputs for boundaries, tags, lemma rules, heads and labels."""

from collections.abc import Sequence
from dataclasses import dataclass

import torch
from torch import Tensor, nn
from transformers import AutoConfig, AutoModel, AutoTokenizer

from yicun_teacher.classes import Classes, Convention
from yicun_teacher.errors import InputError
from yicun_teacher.passages import Passage, Reader
from yicun_teacher.recipe import TeacherRecipe

INSIDE, WORD_START, SENTENCE_START = range(3)

_ARC_WIDTH = 320
_HIDDEN_WIDTH = 384
_FARTHEST = 24
_DROPOUT = 0.2
_MASKED_SHARE = 0.06


def has_bfloat16() -> bool:
    """Tells whether the processor multiplies bfloat16 itself. Emulation is slower than float32."""
    return bool(torch.cpu._is_avx512_bf16_supported())


@dataclass
class WordScores:
    """The scores of the words of a batch of sentences, one sentence after another."""

    tags: Tensor
    rules: Tensor
    heads: list[Tensor]
    """For each sentence, a score by word and head. A word that is its own head is the root."""
    as_head: Tensor
    as_dependent: Tensor


def _hidden(inputs: int, outputs: int) -> nn.Module:
    return nn.Sequential(nn.Linear(inputs, outputs), nn.GELU(), nn.Dropout(_DROPOUT))


class Teacher(nn.Module):
    """Reads a passage once. The heads are biaffine, after Dozat and Manning (2017)."""

    def __init__(self, recipe: TeacherRecipe, classes: Classes) -> None:
        super().__init__()
        try:
            config = AutoConfig.from_pretrained(recipe.encoder)
            config.num_hidden_layers = min(config.num_hidden_layers, recipe.layers)
            config.hidden_dropout_prob = config.attention_probs_dropout_prob = 0.0
            self.encoder = AutoModel.from_pretrained(
                recipe.encoder, config=config, add_pooling_layer=False, attn_implementation="eager"
            )
            self.reader = Reader(AutoTokenizer.from_pretrained(recipe.encoder), recipe.characters)
        except (OSError, ValueError, TypeError) as error:
            raise InputError(f"{recipe.path}: cannot load {recipe.encoder}: {error}") from error
        self.encoder.embeddings.requires_grad_(False)
        self.encoder.encoder.layer[: recipe.frozen].requires_grad_(False)
        self.classes = classes
        width = config.hidden_size
        self.dropout = nn.Dropout(_DROPOUT)
        self.conventions = nn.Parameter(torch.zeros(len(classes.conventions), width))
        self.boundaries = nn.Sequential(_hidden(2 * width, 128), nn.Linear(128, 3))
        self.word_ends = nn.Linear(width, width, bias=False)
        nn.init.zeros_(self.word_ends.weight)
        self.morphology = _hidden(width, _HIDDEN_WIDTH)
        self.parts = nn.Linear(width + _HIDDEN_WIDTH, len(classes.parts))
        self.rules = nn.Linear(_HIDDEN_WIDTH, len(classes.rules))
        self.head = _hidden(width, _ARC_WIDTH)
        self.dependent = _hidden(width, _ARC_WIDTH)
        self.query = nn.Linear(_ARC_WIDTH, _ARC_WIDTH + 2 * _FARTHEST + 1)
        self.label_head = nn.Linear(width, _HIDDEN_WIDTH)
        self.label_dependent = nn.Linear(width, _HIDDEN_WIDTH)
        self.labels = nn.Sequential(
            nn.GELU(), nn.Dropout(_DROPOUT), nn.Linear(_HIDDEN_WIDTH, len(classes.labels))
        )

    def learned(self) -> dict[str, Tensor]:
        """Returns the weights that training changes."""
        return {name: p.data for name, p in self.named_parameters() if p.requires_grad}

    def encode(self, passages: Sequence[Passage], convention: Convention) -> Tensor:
        """Returns two vectors for each unit of some passages: its pieces' mean, and its last."""
        tokenizer = self.reader.tokenizer
        ids = torch.full(
            (len(passages), max(p.length() for p in passages) + 2), tokenizer.pad_token_id
        )
        inner = torch.zeros_like(ids, dtype=torch.bool)
        for row, passage in enumerate(passages):
            pieces = [piece for unit in passage.pieces for piece in unit]
            framed = [tokenizer.cls_token_id, *pieces, tokenizer.sep_token_id]
            ids[row, : len(framed)] = torch.tensor(framed)
            inner[row, 1 : len(pieces) + 1] = True
        present = ids != tokenizer.pad_token_id
        if self.training:
            ids[inner & (torch.rand(ids.shape) < _MASKED_SHARE)] = tokenizer.mask_token_id
        with torch.autocast("cpu", torch.bfloat16, enabled=has_bfloat16()):
            states = self.encoder(input_ids=ids, attention_mask=present).last_hidden_state
        sizes = torch.tensor([len(unit) for passage in passages for unit in passage.pieces])
        return _pool(states[inner].float() + self.conventions[convention.number], sizes)

    def score_boundaries(self, units: Tensor) -> Tensor:
        """Scores what starts at each unit. The first of a passage gets a meaningless score."""
        means = self.dropout(units[:, 0])
        scores: Tensor = self.boundaries(torch.cat([means.roll(1, 0), means], 1))
        return scores

    def score_words(
        self, units: Tensor, word_sizes: list[int], lengths: list[int], convention: Convention
    ) -> WordScores:
        """Scores sentences of so many words each, whose words have so many units each."""
        pooled = _pool(units[:, 0], torch.tensor(word_sizes)) if self.reader.characters else units
        words = self.dropout(pooled[:, 0] + self.word_ends(pooled[:, 1]) / 4)
        morphology = self.morphology(words)
        heads = self.head(words).split(lengths)
        queries = self.query(self.dependent(words)).split(lengths)
        return WordScores(
            self.parts(torch.cat([words, morphology], 1)) @ convention.parts / 2,
            self.rules(morphology),
            [_arcs(query, head) for query, head in zip(queries, heads, strict=True)],
            self.label_head(words),
            self.label_dependent(words),
        )

    def score_labels(self, scores: WordScores, heads: Tensor, convention: Convention) -> Tensor:
        """Scores the labels of each word's arc, given the row of its head in the batch."""
        labels: Tensor = self.labels(scores.as_head[heads] + scores.as_dependent)
        return labels.masked_fill(convention.lacks_label, -1e4)


def _pool(rows: Tensor, sizes: Tensor) -> Tensor:
    """Returns the mean and the last row of each run of rows."""
    owners = torch.repeat_interleave(torch.arange(len(sizes)), sizes)
    means = rows.new_zeros(len(sizes), rows.shape[1]).index_add(0, owners, rows) / sizes[:, None]
    return torch.stack([means, rows[sizes.cumsum(0) - 1]], 1)


def _arcs(queries: Tensor, heads: Tensor) -> Tensor:
    """A query also scores each distance to its head, and the distance 0 is the root's."""
    places = torch.arange(len(heads))
    distances = (places[None] - places[:, None]).clamp(-_FARTHEST, _FARTHEST) + _FARTHEST
    content = queries[:, :_ARC_WIDTH] @ heads.T / _ARC_WIDTH**0.25
    scores: Tensor = content * (distances != _FARTHEST) + queries[:, _ARC_WIDTH:].gather(
        1, distances
    )
    return scores
