package org.yicun.internal.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.yicun.data.Arc;
import org.yicun.data.YicunException;

/**
 * Arcs that a parser must keep. A projective search is bound by {@link #searchArcs}, which some
 * projective tree with one root always extends; {@link #restore} then puts back the arcs that had
 * to be lifted for it.
 */
public final class Constraints {
  /** The most ancestors at which a crossing arc is tried. No real tree is so deep. */
  private static final int MOST_LIFTS = 100;

  private final Arcs given;
  private final Arcs search;

  private Constraints(Arcs given, Arcs search) {
    this.given = given;
    this.search = search;
  }

  /** Checks that some tree holds the given arcs, and lifts those that no projective tree holds. */
  public static Constraints of(Arcs given) {
    if (given.count() == 0) {
      return new Constraints(given, given);
    }
    int[] roots = Heads.roots(given.heads());
    if (roots.length > 1) {
      throw new YicunException(
          "words " + roots[0] + " and " + roots[1] + " are both given as root");
    }
    int onCycle = Heads.findCycle(given.heads());
    if (onCycle != 0) {
      throw new YicunException("the given arcs form a cycle through word " + onCycle);
    }
    return new Constraints(given, lift(given));
  }

  /** Returns the arcs that bind the search. */
  public Arcs searchArcs() {
    return search;
  }

  /**
   * Admits the arcs shortest first, after the root's. One that does not fit those before it is
   * tried at its given ancestors in turn, and is left to the parser if none fits.
   */
  private static Arcs lift(Arcs given) {
    NestedArcs search = new NestedArcs(given.size());
    List<Arc> arcs = new ArrayList<>(given.toList());
    arcs.sort(Comparator.comparing(a -> a.head() == 0 ? 0 : Math.abs(a.head() - a.dependent())));
    List<Arc> crossing = new ArrayList<>();
    for (Arc arc : arcs) {
      if (!search.add(arc.head(), arc.dependent(), arc.label())) {
        crossing.add(arc);
      }
    }
    for (Arc arc : crossing) {
      int head = given.head(arc.head());
      for (int lifts = 0; head > 0 && lifts < MOST_LIFTS; lifts++, head = given.head(head)) {
        if (search.add(head, arc.dependent(), arc.label())) {
          break;
        }
      }
    }
    return search.arcs();
  }

  /** Returns the parser's tree with every given arc in it; the result is still one tree. */
  public Arcs restore(Arcs parsed) {
    if (given.count() == 0) {
      return parsed;
    }
    Arcs tree = parsed.copy();
    int[] shortcuts = given.heads().clone();
    for (Arc arc : given.toList()) {
      int word = arc.dependent();
      if (tree.head(word) != arc.head() && closesCycle(tree, shortcuts, arc)) {
        int free = firstFree(tree, shortcuts, arc.head());
        tree.heads()[free] = tree.head(word);
        if (tree.head(word) == 0) {
          String rootLabel = tree.label(word);
          tree.labels()[word] = tree.label(free);
          tree.labels()[free] = rootLabel;
        }
      }
      tree.set(word, arc.head(), arc.label().isEmpty() ? tree.label(word) : arc.label());
    }
    return tree;
  }

  private boolean closesCycle(Arcs tree, int[] shortcuts, Arc missing) {
    int word = firstFree(tree, shortcuts, missing.head());
    while (word != 0 && word != missing.dependent()) {
      word = firstFree(tree, shortcuts, tree.head(word));
    }
    return word != 0;
  }

  /**
   * Returns the first word from one upwards that does not have its given head, and so may move, or
   * 0. The words on the way never move again, so they get shortcuts to it.
   */
  private int firstFree(Arcs tree, int[] shortcuts, int from) {
    int free = from;
    while (free != 0 && tree.head(free) == given.head(free)) {
      free = shortcuts[free];
    }
    for (int word = from; word != free; ) {
      int next = shortcuts[word];
      shortcuts[word] = free;
      word = next;
    }
    return free;
  }
}
