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
 * @param dividesNew whether it cuts so many that an unknown one may be cut too
 * @param marks those that the treebank nearly always parts from the end of a word
 */
record DoubtfulChunks(Lexicon divided, boolean dividesNew, String marks) {
  private static final String MARKS = ",.:;?!)";

  /** A shorter word may be an abbreviation. */
  private static final int SHORTEST_BEFORE_STOP = 4;

  /** What happens at most once in so many times is an error of annotation. */
  private static final int RARE_MARK = 25;

  private static final int RARE_DIVISION = 5000;

  static DoubtfulChunks learn(List<Passage> passages) {
    List<Lexicon.Entry> entries = new ArrayList<>();
    int[] parted = new int[MARKS.length()];
    int[] attached = new int[MARKS.length()];
    long chunks = 0;
    for (Passage passage : passages) {
      List<Span> spans = Passage.spans(passage.pieces());
      for (int first = 0, end = 1; end <= spans.size(); end++) {
        if (end == spans.size() || spans.get(end - 1).end() < spans.get(end).begin()) {
          String chunk =
              new Span(spans.get(first).begin(), spans.get(end - 1).end()).of(passage.text());
          String start = chunk.substring(0, chunk.length() - 1);
          int mark = MARKS.indexOf(chunk.charAt(start.length()));
          if (end > first + 1 && isLetters(chunk)) {
            entries.add(new Lexicon.Entry(new Spelling(chunk).key(), ""));
          } else if (mark >= 0 && start.length() >= SHORTEST_BEFORE_STOP && isLetters(start)) {
            (end > first + 1 ? parted : attached)[mark]++;
          }
          first = end;
          chunks++;
        }
      }
    }
    StringBuilder marks = new StringBuilder();
    for (int mark = 0; mark < parted.length; mark++) {
      marks.append(
          parted[mark] > RARE_MARK * attached[mark] ? MARKS.substring(mark, mark + 1) : "");
    }
    long kinds = entries.stream().distinct().count();
    return new DoubtfulChunks(
        Lexicon.learn(List.of(entries)), kinds * RARE_DIVISION > chunks, marks.toString());
  }

  private static boolean isLetters(String text) {
    return text.codePoints().allMatch(Character::isLetter);
  }

  static DoubtfulChunks read(ModelInput in) {
    return in.version() < 3
        ? new DoubtfulChunks(Lexicon.read(in), true, "")
        : new DoubtfulChunks(Lexicon.read(in), in.readCount(1) == 1, in.readString());
  }

  void write(ModelOutput out) {
    divided.write(out);
    out.writeCount(dividesNew ? 1 : 0);
    out.writeString(marks);
  }

  /**
   * Returns the ranges of graphemes that may hold several tokens. Where a chunk is surely a word
   * and a mark, it settles that instead.
   */
  List<Span> inDoubt(Graphemes text, Lexicon lexicon, Boundaries settled) {
    List<Span> chunks = new ArrayList<>();
    for (int from = 0, to; from < text.size(); from = to) {
      to = text.chunkEnd(from);
      int last = text.base(to - 1);
      int end = marks.indexOf(last) >= 0 ? to - 1 : to;
      int key = 0;
      for (int i = from; i < end; i++) {
        key = Spelling.extend(key, CharacterKind.fold(text.base(i)));
      }
      boolean isKnown = lexicon.classOf(key) != Lexicon.UNKNOWN;
      boolean whole =
          text.isLetters(from, end)
              && (isKnown || !dividesNew)
              && divided.classOf(key) == Lexicon.UNKNOWN;
      if (whole && end < to) {
        whole =
            !settled.isJoined(end)
                && lexicon.classOf(Spelling.extend(key, last)) == Lexicon.UNKNOWN
                && (last != '.' || (isKnown && end - from >= SHORTEST_BEFORE_STOP));
      }
      if (whole) {
        settled.cutUnlessJoined(end);
      } else if (to > from + 1) {
        chunks.add(new Span(from, to));
      }
    }
    return chunks;
  }
}
