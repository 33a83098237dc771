package org.yicun.internal.enhance;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.yicun.internal.enhance.Graph.Link;
import org.yicun.internal.enhance.RelativeClauses.Clause;
import org.yicun.internal.sentence.EnhancedGraph;
import org.yicun.internal.sentence.Sentence;

/**
 * Derives one sentence's enhanced graph from its basic tree, as Universal Dependencies specifies
 * it, but without empty nodes. Every word keeps its basic head, except for a relative word, which
 * hangs from its noun. So the root reaches every word.
 */
final class Enhancer {
  /** A word with more dependents passes none on, which bounds the work for a sentence. */
  private static final int MOST_DEPENDENTS = 100;

  private static final Set<String> SHAREABLE =
      Set.of(
          "nsubj csubj obj iobj ccomp xcomp obl advcl advmod aux cop nmod amod acl det nummod"
              .split(" "));

  private final BasicTree tree;
  private final Conventions conventions;
  private final Judge judge;
  private final Graph graph;
  private final MarkedLabels labels;
  private final Proposals proposals;

  private Enhancer(Sentence sentence, Conventions conventions, Judge judge) {
    this.tree = new BasicTree(sentence);
    this.conventions = conventions;
    this.judge = judge;
    this.graph = new Graph(tree.size());
    this.labels = new MarkedLabels(tree, conventions);
    this.proposals = new Proposals(tree, graph);
  }

  /** Returns the graph of a sentence whose arcs are a tree. */
  static EnhancedGraph enhance(Sentence sentence, Conventions conventions, Judge judge) {
    return new Enhancer(sentence, conventions, judge).build();
  }

  private EnhancedGraph build() {
    RelativeClauses relatives = new RelativeClauses(tree, conventions);
    for (int word = 1; word <= tree.size(); word++) {
      int noun = relatives.antecedent(word);
      if (noun > 0) {
        graph.add(new Link(noun, word, "ref", "ref"));
      }
      // A relative word that heads its clause is also what connects the clause's other words.
      if (noun == 0 || tree.is(word, "acl") || tree.is(word, "advcl") || tree.isConjunct(word)) {
        graph.add(new Link(tree.head(word), word, labels.of(word), "basic"));
      }
    }
    for (Clause clause : relatives.all()) {
      if (clause.relativizer() > 0) {
        replaceRelativizer(clause);
      } else {
        fillGap(clause, relatives);
      }
    }
    int[] topDown = tree.subtrees().topDown();
    for (int word : topDown) {
      if (tree.isConjunct(word)) {
        shareDependents(word);
        shareObjectBackwards(word);
      } else if (tree.is(word, "xcomp")) {
        addController(word);
      }
    }
    for (int word : topDown) {
      if (tree.isConjunct(word)) {
        shareHeads(word);
      }
    }
    return graph.finish();
  }

  /** Gives a noun the role of its relative word. */
  private void replaceRelativizer(Clause clause) {
    int word = clause.relativizer();
    if (word != clause.head()) {
      String label =
          tree.is(word, "advmod") ? "obl" : tree.is(word, "det") ? "nmod" : labels.of(word);
      graph.add(new Link(tree.head(word), clause.noun(), label, "relative"));
    } else if (tree.has(word, "nsubj")) {
      int subject = tree.child(word, "nsubj");
      graph.add(new Link(clause.noun(), subject, tree.label(subject), "predicate"));
    }
  }

  private void fillGap(Clause clause, RelativeClauses relatives) {
    int head = clause.head();
    if (!graph.hasSubject(head) && !tree.has(head, "expl") && relatives.agrees(clause)) {
      graph.add(new Link(head, clause.noun(), isPassive(head) ? "nsubj:pass" : "nsubj", "gap"));
    } else if (!isCrowded(head)) {
      relatives.gaps(clause, labels).stream()
          .filter(gap -> judge.accepts(proposals.gap(clause.noun(), head, gap.head(), gap.label())))
          .findFirst()
          .ifPresent(graph::add);
    }
  }

  private void shareDependents(int conjunct) {
    int first = tree.head(conjunct);
    if (isCrowded(first) || isCrowded(conjunct)) {
      return;
    }
    List<Link> shared =
        graph.outgoing(first).stream()
            .filter(link -> SHAREABLE.contains(link.relation()))
            .filter(
                link ->
                    judge.accepts(
                        proposals.sharedDependent(link, conjunct, sharedLabel(link, conjunct))))
            .toList();
    for (Link link : shared) {
      graph.add(new Link(conjunct, link.dependent(), sharedLabel(link, conjunct), "shared"));
    }
  }

  /**
   * In "bought and ate apples", the object belongs on the first verb, but parsers and treebanks
   * often attach it to the second. Their graphs then lack the arc, so this is a rule.
   */
  private void shareObjectBackwards(int conjunct) {
    int first = tree.head(conjunct);
    int object = tree.child(conjunct, "obj");
    if (first == conjunct - 2
        && object > conjunct
        && tree.is(first + 1, "cc")
        && tree.tag(first).equals("VERB")
        && tree.feature(first, "VerbForm").equals(tree.feature(conjunct, "VerbForm"))
        && !isPassive(first)
        && Stream.of("obj", "ccomp", "xcomp", "expl").noneMatch(kind -> graph.has(first, kind))
        && !conventions.intransitives().isEmpty()
        && !tree.isIn(conventions.intransitives(), first)) {
      graph.add(new Link(first, object, tree.label(object), "shared"));
    }
  }

  /** A shared subject takes the voice of each conjunct. */
  private String sharedLabel(Link link, int conjunct) {
    if (!link.isSubject() || link.label().endsWith(":xsubj") || link.label().endsWith(":outer")) {
      return link.label();
    }
    boolean sharesAuxiliary =
        !tree.has(conjunct, "aux")
            && !tree.has(conjunct, "cop")
            && (tree.feature(conjunct, "VerbForm").equals("Part")
                || (tree.feature(conjunct, "VerbForm").isEmpty()
                    && tree.fineTag(conjunct).equals(tree.fineTag(link.head()))));
    if (isPassive(conjunct) || (link.label().endsWith(":pass") && sharesAuxiliary)) {
      return link.relation() + ":pass";
    }
    return tree.tag(conjunct).equals("VERB") || link.label().endsWith(":pass")
        ? link.relation()
        : link.label();
  }

  private boolean isPassive(int word) {
    return tree.has(word, "aux:pass")
        || tree.has(word, "expl:pass")
        || (conventions.passiveVoice() && tree.feature(word, "Voice").equals("Pass"));
  }

  /**
   * Gives an open complement its subject: the verb's object if that will do, or else its subject.
   */
  private void addController(int complement) {
    int verb = tree.head(complement);
    if (verb == 0 || isCrowded(verb) || graph.hasSubject(complement)) {
      return;
    }
    String label = conventions.controlledSubject();
    Stream<Link> objects =
        tree.isIn(conventions.subjectControl(), verb)
            ? Stream.empty()
            : Stream.of("obj", "iobj")
                .flatMap(
                    kind -> graph.outgoing(verb).stream().filter(l -> l.relation().equals(kind)));
    objects
        .filter(object -> judge.accepts(proposals.controller(object, complement, label)))
        .findFirst()
        .or(() -> graph.outgoing(verb).stream().filter(Link::isSubject).findFirst())
        .ifPresent(
            link -> {
              String own = link.isSubject() ? label.replace("nsubj", link.relation()) : label;
              graph.add(new Link(complement, link.dependent(), own, "control"));
            });
  }

  private void shareHeads(int conjunct) {
    int first = tree.head(conjunct);
    for (Link link : graph.incoming(first)) {
      if (link.head() > 0 && !link.relation().equals("conj") && !link.origin().equals("ref")) {
        String label = labels.inherited(link.label(), first, conjunct);
        if (judge.accepts(proposals.sharedHead(link, conjunct, label))) {
          graph.add(new Link(link.head(), conjunct, label, link.origin()));
        }
      }
    }
  }

  private boolean isCrowded(int word) {
    return graph.outgoing(word).size() > MOST_DEPENDENTS;
  }
}
