package org.yicun.internal.view;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.internal.format.Confidences;
import org.yicun.internal.parser.incremental.Derivation;
import org.yicun.internal.parser.incremental.DerivationStep;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Heads;

/**
 * One sentence on a page.
 *
 * @param kind the kind of tree
 * @param words the words
 * @param labels the labels that search finds
 * @param picture the tree, or null if the sentence is too long to draw
 * @param errors how the tree differs from the gold one, such as "2 wrong heads"
 * @param notes what else is unusual about it
 * @param steps the steps that build it, or null
 * @param diagram what the picture of a dependency tree shows, or null
 */
public record Card(
    Kind kind,
    List<Word> words,
    Labels labels,
    @Nullable Picture picture,
    List<String> errors,
    List<String> notes,
    @Nullable Steps steps,
    @Nullable DependencyDiagram diagram) {

  /** The most words in a picture. */
  static final int MOST_WORDS = 2000;

  /** The most phrases in a picture. Marking their errors takes time in the square of this. */
  static final int MOST_PHRASES = 5000;

  /** The kinds of tree, each of which has its own legend. */
  public enum Kind {
    DEPENDENCY,
    CONSTITUENCY
  }

  /**
   * The labels of a sentence.
   *
   * @param own those of its tree, in the order of the words or of the phrases
   * @param others the gold and the enhanced ones
   */
  record Labels(List<String> own, List<String> others) {}

  /**
   * The transitions of a tree.
   *
   * @param lifted the tree that they build, where that is not the one in the picture
   */
  record Steps(Derivation derivation, @Nullable Picture lifted) {}

  /** Returns the card of a sentence that is over the limit of words, or else of phrases. */
  static Card tooLong(Kind kind, List<Word> words, Labels labels, List<String> errors) {
    String note =
        "not drawn: over the limit of "
            + (words.size() > MOST_WORDS
                ? count(MOST_WORDS, "word")
                : count(MOST_PHRASES, "phrase"));
    return new Card(kind, words, labels, null, errors, List.of(note), null, null);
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
  String toHtml(long number, Sentence sentence) {
    String id = Objects.requireNonNullElse(sentence.header().id(), "");
    String text = Typesetting.text(sentence);
    Markup out = new Markup();
    out.open(
        "section",
        "id",
        "s" + number,
        "class",
        classes(),
        "style",
        picture == null
            ? ""
            : "--width:" + picture.width() + "px;--height:" + picture.height() + "px",
        "data-words",
        words.stream().map(Word::form).collect(Collectors.joining("\t")),
        "data-labels",
        String.join("\t", labels.own),
        "data-other-labels",
        String.join("\t", labels.others),
        "data-tokens",
        MultiwordToken.of(sentence).stream()
            .map(token -> token.first() + " " + token.last() + " " + token.form())
            .collect(Collectors.joining("\t")),
        "data-confidence",
        leastConfidence(),
        "data-steps",
        steps == null ? "" : list(steps.derivation));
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
    if (steps != null && steps.lifted != null) {
      out.open("noscript", "class", "lifted").raw(steps.lifted.inline()).close("noscript");
    }
    return out.close("section").raw("\n").toString();
  }

  /** Returns the classes by which the legend and the filter know what the card shows. */
  private String classes() {
    return Shapes.classes(
        "sentence",
        kind.name().toLowerCase(Locale.ROOT),
        errors.isEmpty() ? "" : "has-errors",
        diagram != null && diagram.numbers().anyMatch(diagram::isMiscut) ? "has-miscuts" : "",
        diagram != null && !diagram.enhanced().isEmpty() ? "has-enhanced" : "",
        diagram != null && diagram.hits().count() > 0 ? "has-matches" : "");
  }

  /** Returns the confidence of the most doubtful arc, or empty. */
  private String leastConfidence() {
    return diagram == null
        ? ""
        : diagram
            .numbers()
            .mapToObj(diagram::confidenceOf)
            .filter(value -> !value.isNaN())
            .min(Float::compare)
            .map(Confidences::format)
            .orElse("");
  }

  /** Lists the system, its limit and every configuration, for stepper.js. */
  private static String list(Derivation derivation) {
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
