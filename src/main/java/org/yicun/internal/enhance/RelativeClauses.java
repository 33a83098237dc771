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

  /** Such a word has no role that the noun could take over, or has a clause of its own. */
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
      boolean isLabelled = tree.label(top).endsWith(":relcl");
      // Some treebanks do not tell relative clauses from other clauses on a noun.
      if (noun > 0 && (isLabelled || tree.label(top).equals("acl"))) {
        int relativizer = relativizer(word);
        if (relativizer > 0) {
          antecedents[relativizer] = noun;
        }
        if (relativizer > 0 || (tree.is(word, "acl:relcl") && conventions.gaps())) {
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

  private int relativizer(int clause) {
    int first = tree.subtrees().first(clause);
    for (int word = first; word <= Math.min(clause, first + REACH); word++) {
      if (isRelative(word) && antecedents[word] == 0 && belongsTo(clause, word)) {
        return word;
      }
    }
    return 0;
  }

  private boolean isRelative(int word) {
    boolean isListed =
        conventions.relativizers().contains(tree.lemma(word))
            || conventions.relativizers().contains(tree.form(word));
    String type = tree.feature(word, "PronType");
    return !WITHOUT_ROLE.contains(tree.relation(word))
        && (type.contains("Rel") || (isListed && !type.equals("Art") && !type.equals("Dem")));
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
    gaps.add(new Link(clause.head(), clause.noun(), "obl", "gap"));
    return gaps;
  }

  private boolean isStranded(int word) {
    return tree.tag(word).equals("ADP") && !tree.is(word, "compound");
  }
}
