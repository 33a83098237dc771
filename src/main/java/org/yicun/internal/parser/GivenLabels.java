package org.yicun.internal.parser;

import java.util.function.Consumer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.ParsedTree;

/** Keeps the labels that a user gave to words without giving their heads. */
public final class GivenLabels {
  private GivenLabels() {}

  /**
   * Returns a parsed sentence with those labels. A word that has become the root keeps the root's
   * label, with a warning.
   *
   * @param given the arcs from before the parse
   */
  public static Sentence restore(Sentence parsed, Arcs given, Consumer<String> warnings) {
    if (!given.hasLabelWithoutHead()) {
      return parsed;
    }
    Sentence restored =
        parsed.parses().isEmpty()
            ? parsed.withArcs(restore(parsed.arcs(), given))
            : parsed.withParses(
                parsed.parses().stream()
                    .map(tree -> new ParsedTree(restore(tree.arcs(), given), tree.confidence()))
                    .toList());
    for (int word = 1; word <= given.size(); word++) {
      if (given.isLabelWithoutHead(word)
          && !restored.arcs().label(word).equals(given.label(word))) {
        warnings.accept(
            parsed.message(
                "word %d became the root, so its label %s is not kept; give its head too"
                    .formatted(word, given.label(word))));
      }
    }
    return restored;
  }

  private static Arcs restore(Arcs found, Arcs given) {
    Arcs tree = found.copy();
    for (int word = 1; word <= given.size(); word++) {
      if (given.isLabelWithoutHead(word) && tree.head(word) != 0) {
        tree.set(word, tree.head(word), given.label(word));
      }
    }
    return tree;
  }
}
