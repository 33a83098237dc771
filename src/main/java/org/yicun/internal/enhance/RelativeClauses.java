package org.yicun.internal.enhance;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.yicun.internal.enhance.Graph.Link;

/** Finds the relative clauses of a tree, and the role that each one's noun has in it. */
final class RelativeClauses {
  /**
   * A relative clause.
   *
   * @param noun the word that it modifies
   * @param head its own head
   * @param relativizer its relative word, or 0
   */
  record Clause(int noun, int head, int relativizer) {}

  /** A relative word is looked for among so many of a clause's first words. */
  private static final int REACH = 8;

  /** Such a word has no role that the noun could take over. */
  private static final Set<String> WITHOUT_ROLE =
      Set.of("mark", "case", "cc", "fixed", "punct", "expl", "flat", "dep", "discourse");

  private static final Set<String> OTHER_CLAUSES = Set.of("acl", "advcl", "parataxis", "conj");

  private final BasicTree tree;
  private final Conventions conventions;
  private final List<Clause> clauses = new ArrayList<>();

  /** The noun that each relative word refers to. */
  private final int[] antecedents;

  RelativeClauses(BasicTree tree, Conventions conventions) {
    this.tree = tree;
    this.conventions = conventions;
    this.antecedents = new int[tree.size() + 1];
    for (int word = 1; word <= tree.size(); word++) {
      int top = tree.isConjunct(word) ? tree.head(word) : word;
      int noun = tree.head(top);
      if (noun > 0 && (tree.label(top).endsWith(":relcl") || tree.label(top).equals("acl"))) {
        // Where a plain acl is another kind of clause, only a word's features can say otherwise.
        boolean isLikely = !tree.label(top).equals("acl") || conventions.plainRelatives();
        int relativizer = relativizer(word, isLikely);
        if (relativizer > 0) {
          antecedents[relativizer] = noun;
        }
        boolean hasGap =
            (isLikely && tree.is(top, "acl") && hasRelativeMarker(word))
                || (conventions.gaps() && tree.is(word, "acl:relcl"));
        if (relativizer > 0 || hasGap) {
          clauses.add(new Clause(noun, word, relativizer));
        }
      }
    }
  }

  List<Clause> all() {
    return clauses;
  }

  /** Returns the noun that a word refers to, or 0 if it is no relative word. */
  int antecedent(int word) {
    return antecedents[word];
  }

  private boolean hasRelativeMarker(int clause) {
    return tree.isIn(conventions.relativeMarkers(), tree.child(clause, "mark"));
  }

  private int relativizer(int clause, boolean isLikely) {
    int first = tree.subtrees().first(clause);
    for (int word = first; word <= Math.min(clause, first + REACH); word++) {
      if (!WITHOUT_ROLE.contains(tree.relation(word))
          && (tree.feature(word, "PronType").contains("Rel")
              || (isLikely && isListed(clause, word)))
          && antecedents[word] == 0
          && belongsTo(clause, word)) {
        return word;
      }
    }
    return 0;
  }

  /** Many relative words are also demonstratives, which may follow a subject or a conjunction. */
  private boolean isListed(int clause, int word) {
    if (!tree.isIn(conventions.relativeDeterminers(), word)
        && (tree.is(word, "det") || !tree.isIn(conventions.relativizers(), word))) {
      return false;
    }
    for (int child : tree.children(clause)) {
      if (child < word
          && (tree.is(child, "nsubj") || tree.is(child, "mark"))
          && !tree.subtrees().contains(child, word)) {
        return false;
      }
    }
    return !tree.feature(word, "PronType").equals("Dem");
  }

  private boolean belongsTo(int clause, int word) {
    int step = word;
    for (int steps = 0; step != clause && steps < REACH; steps++) {
      if (step == 0 || OTHER_CLAUSES.contains(tree.relation(step))) {
        return false;
      }
      step = tree.head(step);
    }
    return step == clause;
  }

  /**
   * Returns the arcs that could fill the gap of a clause with no relative word, likeliest first.
   */
  List<Link> gaps(Clause clause, MarkedLabels labels) {
    List<Integer> predicates = new ArrayList<>();
    for (int word = clause.head(); word > 0 && predicates.size() < REACH; ) {
      predicates.add(0, word);
      word = Math.max(tree.child(word, "xcomp"), tree.child(word, "ccomp"));
    }
    List<Link> gaps = new ArrayList<>();
    for (int predicate : predicates) {
      for (int child : tree.children(predicate)) {
        if (child > predicate && isStranded(child)) {
          gaps.add(new Link(predicate, clause.noun(), labels.stranded("obl", child), "gap"));
        }
      }
      if (!tree.has(predicate, "obj")) {
        gaps.add(new Link(predicate, clause.noun(), "obj", "gap"));
      }
    }
    if (!hasRelativeMarker(clause.head())) {
      gaps.add(new Link(clause.head(), clause.noun(), "obl", "gap"));
    }
    return gaps;
  }

  /** Tells whether a clause's verbs allow its noun as their subject, where subjects are dropped. */
  boolean agrees(Clause clause) {
    int helper = Math.max(tree.child(clause.head(), "aux"), tree.child(clause.head(), "cop"));
    String person = tree.feature(helper > 0 ? helper : clause.head(), "Person");
    return tree.tag(clause.noun()).equals("PRON") || !(person.equals("1") || person.equals("2"));
  }

  private boolean isStranded(int word) {
    return tree.tag(word).equals("ADP") && !tree.is(word, "compound");
  }
}
