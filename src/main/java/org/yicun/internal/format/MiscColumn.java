package org.yicun.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yicun.internal.format.TextRanges.TextRange;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;

/** Puts together the attributes that CoNLL-U has in MISC. No attributes are the empty string. */
public final class MiscColumn {
  private static final String NO_SPACE = "SpaceAfter=No";

  private MiscColumn() {}

  /** Returns those of each word, without a parser's confidence. */
  public static List<String> ofWords(Sentence sentence) {
    List<String> cells = new ArrayList<>(sentence.size());
    for (SurfaceToken token : sentence.tokens()) {
      // A file's own MISC says all that its tokens do.
      String spacing = sentence.carried() == null && token.words() == 1 ? spacing(token) : "";
      for (int i = 0; i < token.words(); i++) {
        String own = sentence.misc(cells.size() + 1);
        cells.add(own.isEmpty() || spacing.isEmpty() ? own.concat(spacing) : own + "|" + spacing);
      }
    }
    return cells;
  }

  /** Returns the attribute that says what follows a token, if it needs one. */
  static String spacing(SurfaceToken token) {
    return token.spaceAfter() ? "" : NO_SPACE;
  }

  /** Returns attributes with a token's range in place of any that they had. */
  static String withRange(String attributes, TextRange range) {
    String item = TextRanges.KEY + "=" + range;
    if (attributes.isEmpty() || attributes.equals(Columns.BLANK)) {
      return item;
    }
    List<String> items = Arrays.asList(attributes.split("\\|"));
    return items.contains(item)
        ? attributes
        : Stream.concat(
                items.stream().filter(old -> !old.startsWith(TextRanges.KEY + "=")),
                Stream.of(item))
            .collect(Collectors.joining("|"));
  }
}
