package org.yicun.internal.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;

/**
 * What a CoNLL file has of a sentence that the sentence's own values do not give back.
 *
 * @param format the file's format
 * @param lines the multiword tokens, the empty nodes and the comments among the words
 * @param rows the columns of a word, by its number, if they hold more or are spelled otherwise
 */
record ConllExtras(Format format, List<Line> lines, Map<Integer, String[]> rows)
    implements Sentence.Carried {
  static final ConllExtras NONE = new ConllExtras(Format.CONLLU, List.of(), Map.of());

  /** A line that is no word, with its number in the file and the number of words before it. */
  record Line(long number, int after, String[] columns) {
    boolean isComment() {
      return columns.length == 1;
    }

    boolean isEmptyNode() {
      return !isComment() && columns[Columns.ID].contains(".");
    }

    /** Returns the last word of a multiword token, and -1 for any other line. */
    int lastWord() {
      String id = columns[Columns.ID];
      return isComment() ? -1 : Cells.number(id.substring(id.indexOf('-') + 1));
    }
  }

  static ConllExtras of(Sentence sentence) {
    return sentence.carried() instanceof ConllExtras extras ? extras : NONE;
  }

  /** Returns a sentence whose tags have been respelled, which is still written as it was. */
  static Sentence respelled(Sentence sentence, List<Word> words) {
    ConllExtras old = of(sentence);
    Map<Integer, String[]> rows = new HashMap<>(old.rows);
    for (int word = 1; word <= words.size(); word++) {
      rows.putIfAbsent(word, ConllWriter.columns(word, sentence.words().get(word - 1), old.format));
    }
    long[] lines = IntStream.rangeClosed(1, words.size()).mapToLong(sentence::line).toArray();
    return sentence.withWords(words).carrying(new ConllExtras(old.format, old.lines, rows), lines);
  }
}
