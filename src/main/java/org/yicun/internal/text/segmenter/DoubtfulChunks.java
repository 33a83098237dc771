package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.List;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.text.labeller.CharacterKind;
import org.yicun.internal.text.labeller.Lexicon;
import org.yicun.internal.text.labeller.Spelling;

/**
 * Picks the chunks between spaces that the tokenizer must look at, in a script with spaces. Most
 * chunks are a known word and nothing else, and those are tokens as they stand.
 *
 * @param divided the chunks of letters alone that the treebank cuts at times, such as "cannot"
 */
record DoubtfulChunks(Lexicon divided) {

  static DoubtfulChunks learn(List<Passage> passages) {
    List<Lexicon.Entry> entries = new ArrayList<>();
    for (Passage passage : passages) {
      List<Span> spans = Passage.spans(passage.pieces());
      for (int first = 0, end = 1; end <= spans.size(); end++) {
        if (end == spans.size() || spans.get(end - 1).end() < spans.get(end).begin()) {
          String chunk =
              new Span(spans.get(first).begin(), spans.get(end - 1).end()).of(passage.text());
          if (end > first + 1 && chunk.codePoints().allMatch(Character::isLetter)) {
            entries.add(new Lexicon.Entry(new Spelling(chunk).key(), ""));
          }
          first = end;
        }
      }
    }
    return new DoubtfulChunks(Lexicon.learn(List.of(entries)));
  }

  static DoubtfulChunks read(ModelInput in) {
    return new DoubtfulChunks(Lexicon.read(in));
  }

  void write(ModelOutput out) {
    divided.write(out);
  }

  /** Returns the ranges of graphemes that may hold several tokens. */
  List<Span> inDoubt(Graphemes text, Lexicon lexicon) {
    List<Span> chunks = new ArrayList<>();
    for (int from = 0, to; from < text.size(); from = to) {
      to = text.chunkEnd(from);
      int key = 0;
      boolean letters = true;
      for (int i = from; i < to; i++) {
        key = Spelling.extend(key, CharacterKind.fold(text.base(i)));
        letters &= Character.isLetter(text.base(i));
      }
      boolean whole =
          letters
              && lexicon.classOf(key) != Lexicon.UNKNOWN
              && divided.classOf(key) == Lexicon.UNKNOWN;
      if (to > from + 1 && !whole) {
        chunks.add(new Span(from, to));
      }
    }
    return chunks;
  }
}
