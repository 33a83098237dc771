package org.yicun.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.yicun.data.Word;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;

/** Gathers comments and words into sentences, for the formats that have no rows of their own. */
final class SentenceBuilder {
  private final LineReader lines;
  private final Consumer<Sentence> ended;
  private final List<String> comments = new ArrayList<>();
  private final List<Word> words = new ArrayList<>();
  private long firstLine;

  SentenceBuilder(LineReader lines, Consumer<Sentence> ended) {
    this.lines = lines;
    this.ended = ended;
  }

  /** Ends the sentence, and gives the next one a comment or a title. */
  void comment(String text) {
    end();
    ReaderLimits.checkRows(comments.size(), lines);
    comments.add(Comments.line(text));
  }

  void add(Word word) {
    ReaderLimits.checkWords(words.size(), lines);
    firstLine = words.isEmpty() ? lines.lineNumber() : firstLine;
    words.add(word);
  }

  /** Hands on the sentence, if it has a word. */
  void end() {
    if (!words.isEmpty()) {
      handOn(firstLine);
    }
  }

  /** Hands on what is left, which may be only comments. */
  void endInput() {
    end();
    if (!comments.isEmpty()) {
      handOn(lines.lineNumber());
    }
  }

  private void handOn(long line) {
    ended.accept(
        Sentence.of(lines.name(), line, words).withHeader(Header.NONE.withComments(comments)));
    comments.clear();
    words.clear();
  }
}
