package org.yicun.internal.chunk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.UniversalTags;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Subtrees;

/**
 * Finds the base noun phrases of a Universal Dependencies tree. A chunk is a nominal with the
 * determiners, numbers, adjectives, possessors and parts of its name that stand beside it. It lacks
 * the nominal's adposition, its conjuncts and the phrases and clauses that follow it. Chunks never
 * overlap. The rules read only universal tags and relations, so they serve every language.
 */
public final class NounChunks {
  /** A chunk, by the numbers of its head, its first word and its last word. */
  public record Found(int head, int first, int last) {}

  private static final Set<String> NOUNS = Set.of("NOUN", "PROPN", "PRON");
  private static final Set<String> LIKE_NOUNS = Set.of("NUM", "DET", "SYM", "X", "");
  private static final Set<String> ARGUMENTS =
      Set.of("nsubj", "obj", "iobj", "obl", "nmod", "appos");
  private static final Set<String> NAME_PARTS = Set.of("flat", "compound", "fixed", "goeswith");
  private static final Set<String> FUNCTION_WORDS = Set.of("fixed", "case", "mark");
  private static final Set<String> MODIFIERS = Set.of("det", "amod", "nummod", "clf");

  /** What may stand between a noun and an earlier modifier, as in "the then king". */
  private static final Set<String> BETWEEN = Set.of("punct", "advmod", "acl", "nmod", "dep");

  private static final String OPENING = "\"“„«‘([（「『《";
  private static final String CLOSING = "\"”“»’)]）」』》";

  private final List<Word> words;
  private final Arcs arcs;
  private final Subtrees tree;
  private final BitSet taken = new BitSet();

  /** The words whose subtree has a nominal or a clause below its top. */
  private final BitSet heavy = new BitSet();

  private NounChunks(Sentence sentence) {
    this.words = sentence.words();
    this.arcs = sentence.arcs();
    this.tree = new Subtrees(arcs.heads());
  }

  /** Returns the chunks of a sentence in which every word has a head, in their order. */
  public static List<Found> of(Sentence sentence) {
    return new NounChunks(sentence).find();
  }

  private List<Found> find() {
    int[] order = tree.topDown();
    for (int i = order.length - 1; i >= 0; i--) {
      int word = order[i];
      if (heavy.get(word) || isNominal(word) || arcs.baseLabel(word).endsWith("cl")) {
        heavy.set(arcs.head(word));
      }
    }
    List<Found> chunks = new ArrayList<>();
    for (int word : order) {
      if (!taken.get(word) && isNominal(word)) {
        int first = first(word);
        int last = closed(first, last(word));
        taken.set(first, last + 1);
        chunks.add(new Found(word, first, last));
      }
    }
    chunks.sort(Comparator.comparingInt(Found::first));
    return chunks;
  }

  /** A word with no universal tag is judged by its relation and its determiner alone. */
  private boolean isNominal(int word) {
    String tag = tag(word);
    String label = arcs.baseLabel(word);
    if (NOUNS.contains(tag)) {
      // A subtype of expl is a clitic that belongs to its verb, as French "se" does.
      return !FUNCTION_WORDS.contains(label) && !arcs.label(word).startsWith("expl:");
    }
    if (tag.equals("PART")) {
      // Chinese treebanks make a suffix the head of its noun.
      return hasChild(word, "compound");
    }
    boolean isArgument =
        ARGUMENTS.contains(label)
            || (label.equals("conj") && ARGUMENTS.contains(arcs.baseLabel(arcs.head(word))));
    return (LIKE_NOUNS.contains(tag) && isArgument) || hasChild(word, "det");
  }

  private int first(int head) {
    int[] children = tree.children(head);
    int wanted = head;
    for (int i = children.length - 1; i >= 0; i--) {
      int child = children[i];
      if (child < head && modifiesFromTheLeft(child)) {
        wanted = Math.min(wanted, tree.first(child));
      } else if (child < head && !BETWEEN.contains(arcs.baseLabel(child))) {
        break;
      }
    }
    int first = head;
    while (first > wanted && isFree(head, first - 1)) {
      first--;
    }
    while (first < head && isOuterMark(first)) {
      first++;
    }
    return first;
  }

  /** A noun before the head is part of the chunk unless an adposition sets it apart. */
  private boolean modifiesFromTheLeft(int word) {
    String label = arcs.baseLabel(word);
    return MODIFIERS.contains(label)
        || NAME_PARTS.contains(label)
        || arcs.label(word).equals("nmod:poss")
        || (label.equals("nmod") && !hasChild(word, "case"));
  }

  /** The preposition of a possessor, as in "for John's sake", may have been attached to it. */
  private boolean isOuterMark(int word) {
    String label = arcs.baseLabel(word);
    return label.equals("case")
        || label.equals("cc")
        || (label.equals("punct") && !isOneOf(OPENING, word));
  }

  private int last(int head) {
    int wanted = head;
    // The later parts of a name may hang from the first, or each from the one before.
    for (int part = head, next; part > 0; part = next) {
      next = 0;
      for (int child : tree.children(part)) {
        String label = arcs.baseLabel(child);
        if (child < part || label.equals("punct")) {
          continue;
        }
        if (NAME_PARTS.contains(label)) {
          wanted = Math.max(wanted, child);
          next = child;
        } else if (modifiesFromTheRight(child) && !isAfterComma(child)) {
          wanted = Math.max(wanted, tree.last(child));
        } else {
          break;
        }
      }
    }
    int last = head;
    while (last < wanted && isFree(head, last + 1)) {
      last++;
    }
    while (last > head && arcs.baseLabel(last).equals("punct")) {
      last--;
    }
    return last;
  }

  private boolean modifiesFromTheRight(int word) {
    boolean isPossessive =
        arcs.baseLabel(word).equals("nmod") && tag(word).equals("PRON") && !hasChild(word, "case");
    return !heavy.get(word) && (isPossessive || MODIFIERS.contains(arcs.baseLabel(word)));
  }

  private boolean isAfterComma(int word) {
    int first = tree.first(word);
    return isOneOf(",(", first) || (first > 1 && isOneOf(",(", first - 1));
  }

  /** Takes in the quotation mark or bracket that closes one which the chunk has opened. */
  private int closed(int first, int last) {
    int open = -1;
    for (int word = first; word <= last; word++) {
      if (open >= 0 && isOneOf(CLOSING.substring(open, open + 1), word)) {
        open = -1;
      } else if (open < 0 && isOneOf(OPENING, word)) {
        open = OPENING.indexOf(words.get(word - 1).form());
      }
    }
    boolean closes =
        open >= 0
            && last < words.size()
            && !taken.get(last + 1)
            && isOneOf(CLOSING.substring(open, open + 1), last + 1);
    return closes ? last + 1 : last;
  }

  private boolean isFree(int head, int word) {
    return tree.contains(head, word) && !taken.get(word);
  }

  private boolean isOneOf(String marks, int word) {
    String form = words.get(word - 1).form();
    return form.length() == 1 && marks.contains(form);
  }

  private boolean hasChild(int word, String label) {
    for (int child : tree.children(word)) {
      if (arcs.baseLabel(child).equals(label)) {
        return true;
      }
    }
    return false;
  }

  private String tag(int word) {
    return UniversalTags.of(words.get(word - 1));
  }
}
