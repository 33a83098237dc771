package org.yicun.internal.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;

/** Gathers comments and words into sentences, for the formats that have no rows of their own. */
final class SentenceBuilder {
  private final LineReader lines;
  private final Consumer<String> reader;
  private final Deque<Sentence> ready = new ArrayDeque<>();
  private final List<String> comments = new ArrayList<>();
  private final List<Word> words = new ArrayList<>();
  private long firstLine;

  /** Takes a reader of one line, which adds what the line holds to this builder. */
  SentenceBuilder(LineReader lines, Consumer<String> reader) {
    this.lines = lines;
    this.reader = reader;
  }

  /** Reads up to the end of a sentence. What is left at the end may be only comments. */
  @Nullable Sentence next() {
    while (ready.isEmpty()) {
      String line = lines.next();
      if (line == null) {
        end();
        if (!comments.isEmpty()) {
          handOn(lines.lineNumber());
        }
        break;
      }
      reader.accept(line);
    }
    return ready.poll();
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

  private void handOn(long line) {
    ready.add(
        Sentence.of(lines.name(), line, words).withHeader(Header.NONE.withComments(comments)));
    comments.clear();
    words.clear();
  }
}
