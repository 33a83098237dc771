"""Counts verbs with their objects in Udapi, as the search suite does in Yicun.

Usage: python3 udapi_count.py CORPUS.conllu TABLE.tsv
"""

import sys
from collections import Counter

from udapi.block.read.conllu import Conllu


def main(corpus: str, table: str) -> None:
    counts: Counter[tuple[str, str]] = Counter()
    with open(corpus, encoding="utf-8") as lines:
        reader = Conllu(filehandle=lines)
        while (tree := reader.read_tree()) is not None:
            for word in tree.descendants:
                if word.deprel == "obj" and word.parent.upos == "VERB":
                    counts[word.parent.lemma, word.lemma] += 1
    with open(table, "w", encoding="utf-8") as out:
        for (verb, noun), count in counts.most_common():
            print(verb, noun, count, sep="\t", file=out)


if __name__ == "__main__":
    main(*sys.argv[1:])
