package org.yicun.internal.view;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.internal.format.Confidences;
import org.yicun.internal.parser.incremental.Derivation;
import org.yicun.internal.parser.incremental.DerivationStep;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.tree.Heads;

/**
 * One sentence on a page.
 *
 * @param kind the kind of tree
 * @param words the words
 * @param labels the labels that search finds; in the order of the words or of the phrases
 * @param picture the tree, or null if the sentence is too long to draw
 * @param errors how the tree differs from the gold one, such as "2 wrong heads"
 * @param notes what else is unusual about it
 * @param derivation the steps that build it, or null
 * @param lifted the tree that the steps build, where that is not the one in the picture
 * @param leastConfidence the confidence of its most doubtful arc, or NaN
 */
public record Card(
    Kind kind,
    List<Word> words,
    List<String> labels,
    @Nullable Picture picture,
    List<String> errors,
    List<String> notes,
    @Nullable Derivation derivation,
    @Nullable Picture lifted,
    float leastConfidence) {

  /** The most words in a picture. */
  static final int MOST_WORDS = 2000;

  /** The most phrases in a picture. Marking their errors takes time in the square of this. */
  static final int MOST_PHRASES = 5000;

  /** The kinds of tree, each of which has its own legend. */
  public enum Kind {
    DEPENDENCY,
    CONSTITUENCY
  }

  /** Returns the card of a sentence that is over the limit of words, or else of phrases. */
  static Card tooLong(Kind kind, List<Word> words, List<String> labels, List<String> errors) {
    String note =
        "not drawn: over the limit of "
            + (words.size() > MOST_WORDS
                ? count(MOST_WORDS, "word")
                : count(MOST_PHRASES, "phrase"));
    return new Card(kind, words, labels, null, errors, List.of(note), null, null, Float.NaN);
  }

  /** Returns a number with its noun, such as "2,000 words". */
  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Adds a count to some remarks, unless it is zero. */
  static void remark(List<String> remarks, long number, String noun) {
    if (number > 0) {
      remarks.add(count(number, noun));
    }
  }

  /**
   * Writes the card. The browser takes the content of {@code noscript} as plain text, which is fast
   * to load, and the script draws it when it comes into view. Without scripts it is simply shown.
   */
  String toHtml(long number, String id, @Nullable String written) {
    String text = written == null || written.isEmpty() ? Typesetting.join(words) : written;
    Markup out = new Markup();
    out.open(
        "section",
        "id",
        "s" + number,
        "class",
        Shapes.classes(
            "sentence", kind.name().toLowerCase(Locale.ROOT), errors.isEmpty() ? "" : "has-errors"),
        "style",
        picture == null ? "" : "--height:" + picture.height() + "px",
        "data-words",
        words.stream().map(Word::form).collect(Collectors.joining("\t")),
        "data-labels",
        String.join("\t", labels),
        "data-confidence",
        Float.isNaN(leastConfidence) ? "" : Confidences.format(leastConfidence),
        "data-steps",
        derivation == null ? "" : steps(derivation));
    out.open("header").element("a", Long.toString(number), "href", "#s" + number);
    out.element("h2", text, "lang", Typesetting.language(text), "dir", "auto");
    errors.forEach(error -> out.element("span", error, "class", "error"));
    notes.forEach(note -> out.element("span", note, "class", "note"));
    if (!id.isEmpty()) {
      out.open("span", "class", "id", "title", id).element("bdi", id).close("span");
    }
    out.close("header");
    if (picture != null) {
      out.open("figure").open("noscript").raw(picture.inline()).close("noscript").close("figure");
    }
    if (lifted != null) {
      out.open("noscript", "class", "lifted").raw(lifted.inline()).close("noscript");
    }
    return out.close("section").raw("\n").toString();
  }

  /** Lists the system, its limit and every configuration, for stepper.js. */
  private static String steps(Derivation derivation) {
    TransitionSystem system = derivation.system();
    StringJoiner steps = new StringJoiner(";");
    steps.add(system.name() + " " + Derivation.mostComponents(system));
    for (DerivationStep step : derivation.steps()) {
      Arc arc = step.arc();
      steps.add(
          step.action(system)
              + numbers(step.depth(), step.top(), step.next(), step.wordsRead(), step.components())
              + (arc == null ? "" : numbers(arc.head(), arc.dependent())));
    }
    int root = Heads.roots(derivation.tree().heads())[0];
    return steps.add("done" + numbers(1, root, 0, derivation.tree().size(), 1)).toString();
  }

  private static String numbers(int... values) {
    return Arrays.stream(values).mapToObj(value -> " " + value).collect(Collectors.joining());
  }
}
