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
    Arcs search = Arcs.none(given.size());
    List<Arc> arcs = new ArrayList<>(given.toList());
    arcs.sort(Comparator.comparing(a -> a.head() == 0 ? 0 : Math.abs(a.head() - a.dependent())));
    List<Arc> crossing = new ArrayList<>();
    for (Arc arc : arcs) {
      if (fits(search.heads(), arc.head(), arc.dependent())) {
        search.set(arc.dependent(), arc.head(), arc.label());
      } else {
        crossing.add(arc);
      }
    }
    for (Arc arc : crossing) {
      int head = given.head(arc.head());
      while (head > 0 && !fits(search.heads(), head, arc.dependent())) {
        head = given.head(head);
      }
      if (head > 0) {
        search.set(arc.dependent(), head, arc.label());
      }
    }
    return search;
  }

  /** An arc fits if it crosses none, and no word ends up between its own child and grandchild. */
  private static boolean fits(int[] heads, int head, int dependent) {
    int low = Math.min(head, dependent);
    int high = Math.max(head, dependent);
    if (low < heads[head] && heads[head] < high) {
      return false;
    }
    for (int word = 1; word < heads.length; word++) {
      int other = heads[word];
      if (other != Arcs.NO_HEAD) {
        int from = Math.min(word, other);
        int to = Math.max(word, other);
        boolean crosses =
            (from < low && low < to && to < high) || (low < from && from < high && high < to);
        if (crosses || (other == dependent && from < head && head < to)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the parser's tree with every given arc in it; the result is still one tree. */
  public Arcs restore(Arcs parsed) {
    if (given.count() == 0) {
      return parsed;
    }
    Arcs tree = parsed.copy();
    for (Arc arc : given.toList()) {
      int word = arc.dependent();
      if (tree.head(word) != arc.head() && Heads.dominates(tree.heads(), word, arc.head())) {
        // The arc would close a cycle: the first word above it that is free to move gives way.
        int free = arc.head();
        while (tree.head(free) == given.head(free)) {
          free = tree.head(free);
        }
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
}
