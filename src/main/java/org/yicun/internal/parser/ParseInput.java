package org.yicun.internal.parser;

import java.util.List;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Constraints;
import org.yicun.internal.tree.ParsedTree;

/** A sentence to parse: its words, after a tag reading, and arcs that every tree must hold. */
public final class ParseInput {
  private final List<Word> words;
  private final Arcs given;
  private final Constraints constraints;

  /**
   * Checks the given arcs, so that a fault shows at its own sentence and not in a batch.
   *
   * @throws YicunException if no tree can hold the given arcs; the message has no file name
   */
  public ParseInput(List<Word> words, Arcs given) {
    this.words = words;
    this.given = given;
    this.constraints = Constraints.of(given);
  }

  /** Creates the input of a sentence that has no given arcs. */
  public ParseInput(List<Word> words) {
    this(words, Arcs.none(words.size()));
  }

  /** Returns the words. */
  public List<Word> words() {
    return words;
  }

  /** Returns the arcs as they were given. */
  public Arcs given() {
    return given;
  }

  /** Returns the arcs that bind a search. Some projective tree with one root holds them. */
  public Arcs fixed() {
    return constraints.searchArcs();
  }

  /** Returns a tree that a search found, with every given arc in it. */
  public Arcs restore(Arcs found) {
    return constraints.restore(found);
  }

  /**
   * Does the same for a tree with confidences. A given arc gets 1, unless its label was left to the
   * parser, and a word that had to make way for a given arc gets 0.
   */
  ParsedTree restore(ParsedTree found) {
    Arcs tree = restore(found.arcs());
    if (found.confidence() == null) {
      return new ParsedTree(tree, null);
    }
    float[] confidence = found.confidence().clone();
    for (int word = 1; word <= tree.size(); word++) {
      if (given.head(word) == Arcs.NO_HEAD) {
        confidence[word] = tree.head(word) == found.arcs().head(word) ? confidence[word] : 0;
      } else if (given.head(word) == 0 || !given.label(word).isEmpty()) {
        confidence[word] = 1;
      }
    }
    return new ParsedTree(tree, confidence);
  }
}
