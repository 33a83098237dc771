package org.yicun.internal.eval;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.sentence.Sentence;

/** Checks that a treebank and a parser's output for it have the same sentences. */
public final class Alignment {
  private Alignment() {}

  static void requireBothEnd(@Nullable Sentence expected, @Nullable Sentence found) {
    Sentence extra = expected == null ? found : expected;
    if (extra != null) {
      throw extra.error("the other file ends before this sentence");
    }
  }

  static void requireSameSize(Sentence expected, Sentence found) {
    if (expected.size() != found.size()) {
      throw found.error(
          String.format(
              Locale.ROOT,
              "this sentence has %d words, but the one at %s:%d has %d",
              found.size(),
              expected.file(),
              expected.line(),
              expected.size()));
    }
  }
}
