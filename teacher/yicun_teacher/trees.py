"""Finds the best tree with one root, by Chu and Liu's and Edmonds's algorithm."""

import numpy as np
from numpy.typing import NDArray

Scores = NDArray[np.float64]
Heads = NDArray[np.int64]

_ROOT_COST = 1e6
"""More than any difference between two trees, so that the best tree has as few roots as it can."""


def best_tree(scores: Scores) -> list[int]:
    """Returns each word's head, from `scores[word, head]` whose diagonal scores the root."""
    size = len(scores)
    padded = np.full((size + 1, size + 1), -np.inf)
    padded[1:, 1:] = scores
    padded[1:, 0] = np.diagonal(scores)
    np.fill_diagonal(padded, -np.inf)
    heads = padded.argmax(1)
    if (heads[1:] == 0).sum() != 1 or _cycle(heads):
        padded[1:, 0] -= _ROOT_COST
        heads = _arborescence(padded)
    return [int(head) for head in heads[1:]]


def _cycle(heads: Heads) -> list[int]:
    """Returns the nodes of some cycle, or none."""
    visitor = [0] * len(heads)
    for start in range(1, len(heads)):
        node, path = start, []
        while node != 0 and not visitor[node]:
            visitor[node] = start
            path.append(node)
            node = int(heads[node])
        if node != 0 and visitor[node] == start:
            return path[path.index(node) :]
    return []


def _arborescence(scores: Scores) -> Heads:
    heads: Heads = scores.argmax(1)
    cycle = np.array(_cycle(heads), dtype=np.int64)
    if not len(cycle):
        return heads
    rest = np.setdiff1d(np.arange(len(scores)), cycle)
    entering = scores[np.ix_(cycle, rest)] - scores[cycle, heads[cycle]][:, None]
    leaving = scores[np.ix_(rest, cycle)]
    contracted = np.full((len(rest) + 1, len(rest) + 1), -np.inf)
    contracted[:-1, :-1] = scores[np.ix_(rest, rest)]
    contracted[-1, :-1] = entering.max(0)
    contracted[:-1, -1] = leaving.max(1)
    found = _arborescence(contracted)
    for place in range(1, len(rest)):
        inside = found[place] == len(rest)
        heads[rest[place]] = cycle[leaving[place].argmax()] if inside else rest[found[place]]
    heads[cycle[entering[:, found[-1]].argmax()]] = rest[found[-1]]
    return heads
