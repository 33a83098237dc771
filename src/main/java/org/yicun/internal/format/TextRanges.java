package org.yicun.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;

/**
 * Where the tokens and words of a sentence stand in their document's text, in code points. For a
 * sentence without running text, these are the ranges that its file gives, or else those in a text
 * that is rebuilt with a sentence to a line.
 *
 * @param text the text from its first token to its last
 * @param tokens the range of each token
 * @param words the range of each word. Words that spell their token divide it, and others share it
 */
record TextRanges(String text, List<TextRange> tokens, List<TextRange> words) {
  /** The attribute in which UDPipe writes a token's range into MISC. */
  static final String KEY = "TokenRange";

  private static final Pattern RANGE = Pattern.compile("(\\d{1,18}):(\\d{1,18})");

  /** The offset of a first character, and the offset after a last one. */
  record TextRange(long start, long end) {
    @Override
    public String toString() {
      return start + ":" + end;
    }
  }

  /** Finds the ranges of a sentence that has words. */
  static TextRanges of(Sentence sentence, OutputPosition position) {
    boolean hasText = sentence.has(Layer.TEXT);
    Excerpt excerpt = hasText ? sentence.excerpt() : rebuilt(sentence.text(), position.offset());
    String text = excerpt.text().substring(excerpt.begin(), excerpt.end());
    List<TextRange> tokens = ranges(sentence.tokens(), excerpt);
    List<TextRange> words =
        tokens.size() == sentence.size() ? tokens : ranges(sentence.wordTokens(), excerpt);
    TextRanges found = new TextRanges(text, tokens, words);
    List<TextRange> given = hasText ? null : given(sentence);
    return given == null ? found : found.movedTo(given, sentence.tokens());
  }

  private static Excerpt rebuilt(String text, long offset) {
    return new Excerpt(text, 0, text.length(), 0, offset, false);
  }

  private static List<TextRange> ranges(List<SurfaceToken> tokens, Excerpt sentence) {
    List<TextRange> ranges = new ArrayList<>(tokens.size());
    int length = sentence.text().length();
    Excerpt at = sentence;
    for (SurfaceToken token : tokens) {
      // A CAS may have a token that reaches out of its text.
      int begin = Math.max(0, Math.min(token.begin(), length));
      at = at.at(begin, Math.max(begin, Math.min(token.end(), length)));
      ranges.add(new TextRange(at.codePointOffset(), at.codePointOffsetOf(at.end())));
    }
    return ranges;
  }

  /** Returns the ranges in a file's MISC, or null unless every token has one. */
  private static @Nullable List<TextRange> given(Sentence sentence) {
    List<TextRange> ranges = new ArrayList<>();
    int before = 0;
    for (SurfaceToken token : sentence.tokens()) {
      String misc = token.words() > 1 ? rangeMisc(sentence, before) : sentence.misc(before + 1);
      String value = Sentence.attribute(misc, KEY);
      Matcher range = value == null ? null : RANGE.matcher(value);
      if (range == null || !range.matches()) {
        return null;
      }
      ranges.add(new TextRange(Long.parseLong(range.group(1)), Long.parseLong(range.group(2))));
      before += token.words();
    }
    return ranges;
  }

  private static String rangeMisc(Sentence sentence, int after) {
    return ConllExtras.of(sentence).lines().stream()
        .filter(line -> line.after() == after && line.lastWord() > after)
        .map(line -> line.columns()[Columns.MISC])
        .findFirst()
        .orElse("");
  }

  /** A token that keeps its length keeps its division among its words. */
  private TextRanges movedTo(List<TextRange> given, List<SurfaceToken> surface) {
    List<TextRange> moved = new ArrayList<>(words.size());
    for (int i = 0; i < given.size(); i++) {
      TextRange token = given.get(i);
      long shift = token.start - tokens.get(i).start;
      boolean isAsLong = token.end - tokens.get(i).end == shift;
      for (TextRange word : words.subList(moved.size(), moved.size() + surface.get(i).words())) {
        moved.add(isAsLong ? new TextRange(word.start + shift, word.end + shift) : token);
      }
    }
    return new TextRanges(text, given, moved);
  }

  /** Returns the range of the whole sentence. */
  TextRange whole() {
    return new TextRange(tokens.get(0).start, tokens.get(tokens.size() - 1).end);
  }
}
