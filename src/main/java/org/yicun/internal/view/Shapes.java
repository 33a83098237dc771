package org.yicun.internal.view;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yicun.data.Word;

/** The parts that dependency and constituency trees share. */
final class Shapes {
  static final int MARGIN = 12;

  /** The height of a word's box, which holds its form and its tag. */
  static final int WORD_HEIGHT = 42;

  static final int LABEL_HEIGHT = 16;

  private static final int WORD_PADDING = 5;
  private static final int LABEL_PADDING = 5;
  private static final double BOLD = 1.08;

  private Shapes() {}

  /** Returns the tag that is shown: the coarse one if there is one, as it is the shorter. */
  static String tag(Word word) {
    return word.upos() != null ? word.upos() : Objects.requireNonNullElse(word.xpos(), "");
  }

  /** Returns the width of a word with a line under it, such as its tag. */
  static int wordWidth(Word word, String subscript) {
    int form = Typesetting.width(word.form(), Typesetting.WORD_SIZE);
    return Math.max(form, Typesetting.width(subscript, Typesetting.TAG_SIZE)) + 2 * WORD_PADDING;
  }

  /** Draws a word, given the middle of its box's upper edge. */
  static void word(
      Markup out, int number, Word word, String subscript, String classes, int x, int top) {
    int width = wordWidth(word, subscript);
    out.open("g", "class", classes("word", classes), "data-word", number);
    title(out, details(word));
    out.empty("rect", "x", x - width / 2, "y", top, "width", width, "height", WORD_HEIGHT, "rx", 6);
    out.element("text", word.form(), "x", x, "y", top + 20);
    out.element("text", subscript, "class", "tag", "x", x, "y", top + 36);
    out.close("g").raw("\n");
  }

  /** Lists what the picture has no room for: the lemma, the fine tag and the features. */
  private static String details(Word word) {
    if (word.lemma() == null && word.features() == null) {
      return "";
    }
    return Stream.of(
            word.lemma() == null ? null : "lemma " + word.lemma(), word.xpos(), word.features())
        .filter(Objects::nonNull)
        .collect(Collectors.joining(" · "));
  }

  /** Gives the open group a text that pointing at it shows, unless the text is empty. */
  static void title(Markup out, String text) {
    if (!text.isEmpty()) {
      out.element("title", text);
    }
  }

  static int labelWidth(String label) {
    return (int) (Typesetting.width(label, Typesetting.LABEL_SIZE) * BOLD) + 2 * LABEL_PADDING;
  }

  /** Joins the class names that are not empty. */
  static String classes(String... names) {
    return Stream.of(names).filter(name -> !name.isEmpty()).collect(Collectors.joining(" "));
  }
}
