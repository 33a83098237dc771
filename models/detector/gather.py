#!/usr/bin/env python3
"""Gathers the text that the language detector is trained, tuned and tested on.

    gather.py TREEBANKS TEXT WORDFREQ_WHEEL LINGUA_CRATES UDHR_FOLDER WORK

README.md in this folder says where each comes from. It writes, under WORK:

    train/own/CODE.txt, .tsv      text and word frequencies of Yicun's languages
    train/other/CODE.txt, .tsv    the same for the languages that must not be taken for them
    dev/SET/CODE.txt, test/...    a sentence on each line, or in the set udhr a paragraph

A file that exists is kept, so Apertium runs only once.
"""
import gzip
import html
import random
import re
import subprocess
import sys
import unicodedata
import zipfile
from collections import Counter
from pathlib import Path

import msgpack

TREEBANKS, TEXT, WHEEL, CRATES, UDHR, WORK = map(Path, sys.argv[1:])
NAMES = Path(__file__).parents[2] / "src/main/resources/org/yicun/internal/language/names.txt"

KINDS = ("translations", "tatoeba", "commonvoice", "wikipedia")
CHARACTERS_OF_A_KIND = 600_000
WORDFREQ_CODES = {"nb": "no", "fil": "tl"}

# A near language is learned from translations of its neighbour's text, so that the two differ in
# their language alone, and not in their topics. Each has the pair, the source and its characters.
TRANSLATED = {
    "af": [("nld-afr", "nl", 900_000)],
    "ast": [("spa-ast", "es", 400_000)],
    "gl": [("es-gl", "es", 700_000), ("pt-gl", "pt", 300_000)],
    "nn": [("nob-nno", "no", 250_000)],
    "oc": [("ca-oc", "ca", 400_000)],
}

# The little real Serbian in Latin letters must not drown in what is made from Croatian.
REPEATS = {"sr-Latn": 4}

# Lingua's Malay is mostly Indonesian, and Bosnian cannot be told from its two neighbours.
UNUSED = ("malay", "bosnian")

SERBIAN_LATIN = str.maketrans(
    dict(zip("абвгдђежзијклљмнњопрстћуфхцчџш",
             "a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š".split())))


def write(name, make):
    path = WORK / name
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("".join(line + "\n" for line in make()), encoding="utf-8")


def read(path):
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8") as lines:
        return [line.strip() for line in lines]


def sample(lines, characters):
    random.Random(1).shuffle(lines)
    for line in lines:
        characters -= len(line)
        if characters < 0:
            return
        yield line


def own_text(code):
    files = [TEXT / f"{code}-{kind}.txt.gz" for kind in KINDS]
    lines = [line for f in files if f.exists() for line in sample(read(f), CHARACTERS_OF_A_KIND)]
    if code == "zh":
        lines += convert(["opencc", "-c", "s2tw"], lines).splitlines()
    if code == "hr":
        lines += sentences(TREEBANKS / "hr_set/train.conllu.gz")
    if code in ("ro", "tr"):
        # These are often typed without their accents.
        lines += [re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", line)).replace("ı", "i")
                  for line in lines[::2]]
    return lines


def sentences(treebank):
    return [line[9:] for line in read(treebank) if line.startswith("# text = ")]


def convert(command, lines):
    return subprocess.run(command, input="\n".join(lines), capture_output=True, encoding="utf-8",
                          check=True).stdout


def translations(code):
    if code == "sr-Latn":
        yield from (re.sub(r"\w+", lambda word: eastern(word[0]), line) for line in own_text("hr"))
    for pair, source, characters in TRANSLATED.get(code, []):
        output = convert(["apertium", pair], sample(own_text(source), characters))
        # Apertium marks the words that it could not translate.
        yield from re.sub(r"[*#@]\w+", "", output).splitlines()


def frequencies(wheel, name):
    """Bin i of a list of wordfreq has the words whose frequency is 10 ** (-i / 100)."""
    bins = msgpack.unpackb(gzip.decompress(wheel.read(name)))[1:]
    return {word: 10 ** (-i / 100) for i, words in enumerate(bins) for word in words}


def counts(lines):
    return Counter(re.findall(r"[^\W\d]+", " ".join(lines).lower()))


def eastern(word):
    """Gives a Croatian word the regular Serbian form, as in vrijeme and vreme."""
    word = re.sub(r"ije(?=[^aeiou]\w)(?!g$)|(?<=[bcdmprstv])je(?!k[at])", "e", word)
    return re.sub(r"ira(?=[lnto])", "ova", word).replace("europ", "evrop").replace("opć", "opšt")


def divide_serbo_croatian(both, serbian_text):
    """Splits wordfreq's one list: what Croatian text has far less of than expected is Serbian."""
    seen = counts(own_text("hr") + read(TEXT / "hr-fiction.txt.gz"))
    in_serbian = counts(serbian_text)
    size = seen.total()
    twins = {eastern(word) for word in both if eastern(word) != word}
    croatian, serbian = {}, Counter()
    for word, frequency in both.items():
        share = (seen[word] + 0.5) / (frequency * size + 0.5)
        ratio = share / 2 if share < 0.15 else 1
        if seen[word] > 2 or word not in twins:
            croatian[word] = frequency * ratio
        serbian[word if in_serbian[word] else eastern(word)] += frequency * (2 - ratio)
    return croatian, serbian


def add_topics(malay, indonesian):
    """Gives Malay the words of the Indonesian text, as far as the two lists share them."""
    text = counts(own_text("id"))
    size = text.total()
    return {word: (f + text[word] / size * min(2, f / indonesian.get(word, f))) / 2
            for word, f in malay.items()}


def train(lines):
    return [line for i, line in enumerate(lines) if i % 5 < 3]


def main():
    codes = {}
    for line in read(NAMES):
        names = unicodedata.normalize("NFD", line.lower()).replace("\u030a", "").split(", ")
        codes.update((name, names[0]) for name in names)
    own = sorted({file.name[:2] for file in TEXT.glob("*.txt.gz")})
    folder = lambda code: f"train/{'own' if code in own else 'other'}/{code}"

    with zipfile.ZipFile(WHEEL) as wheel:
        lists = {WORDFREQ_CODES.get(match[1], match[1]): frequencies(wheel, match[0])
                 for match in re.finditer(r"wordfreq/data/small_(\w+)\.msgpack\.gz",
                                          " ".join(wheel.namelist()))}
    web = {codes[name]: read(crate / "testdata/sentences.txt")
           for crate in CRATES.glob("lingua-*-language-model-*")
           if (name := crate.name.split("-")[1]) not in UNUSED}
    web["sr-Latn"] = [re.sub(r"\w+", lambda word: word[0].lower().translate(SERBIAN_LATIN)
                             if word[0].islower() else
                             word[0].lower().translate(SERBIAN_LATIN).title(), line)
                      for line in web["sr"]]
    lists["hr"], lists["sr-Latn"] = divide_serbo_croatian(lists.pop("sh"), train(web["sr-Latn"]))
    lists["ms"] = add_topics(lists["ms"], lists["id"])
    for code, words in lists.items():
        write(folder(code) + ".tsv", lambda: (f"{word}\t{f:.3g}" for word, f in words.items()))
    for code, lines in web.items():
        write(f"dev/web/{code}.txt", lambda: lines[3::5])
        write(f"test/web/{code}.txt", lambda: lines[4::5])
    for code in {*web, *TRANSLATED, *own}:
        write(folder(code) + ".txt", lambda: own_text(code) if code in own
              else [*train(web.get(code, [])) * REPEATS.get(code, 1), *translations(code)])

    for part in ("dev", "test"):
        for file in TREEBANKS.glob(f"*/{part}.conllu*"):
            write(f"{part}/treebanks/{file.parent.name.replace('_', '-')}.txt",
                  lambda: sentences(file))
    for file in UDHR.glob("*.html"):
        page = file.read_text(encoding="utf-8")
        iso = re.search(r'data-iso6393="(\w*)"', page)[1]
        code = codes.get(iso, iso)
        paragraphs = [html.unescape(p) for p in re.findall(r"<p>(.*?)</p>", page)]
        half = len(paragraphs) // 2
        write(f"dev/udhr/{code}-{file.stem}.txt", lambda: paragraphs[:half])
        write(f"test/udhr/{code}-{file.stem}.txt", lambda: paragraphs[half:])


main()
