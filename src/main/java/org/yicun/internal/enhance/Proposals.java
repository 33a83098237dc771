package org.yicun.internal.enhance;

import java.util.ArrayList;
import java.util.List;
import org.yicun.internal.enhance.Graph.Link;
import org.yicun.internal.enhance.Judge.Proposal;

/** Describes proposed arcs by their features. After a change here, learn the weights again. */
record Proposals(BasicTree tree, Graph graph) {
  /** A dependent of the first conjunct, proposed for a later one. */
  Proposal sharedDependent(Link link, int conjunct, String label) {
    int first = link.head();
    int dependent = link.dependent();
    String relation = link.relation();
    String side = dependent < first ? "before" : dependent < conjunct ? "between" : "after";
    boolean filled = link.isSubject() ? graph.hasSubject(conjunct) : graph.has(conjunct, relation);
    String key = "share " + (filled ? "filled" : relation) + " " + side;
    String tags = tree.tag(first) + " " + tree.tag(conjunct);
    List<String> features =
        features(
            key,
            "tags " + tags,
            "conjunct " + tree.tag(conjunct),
            "dependent " + tree.tag(dependent),
            "origin " + link.origin(),
            "coordination " + tree.relation(first),
            "subject " + graph.hasSubject(conjunct),
            "forms " + agreement(first, conjunct, "VerbForm"),
            "moods " + agreement(first, conjunct, "Mood"),
            "persons " + agreement(first, conjunct, "Person"),
            "numbers " + agreement(first, conjunct, "Number"),
            "distance " + bucket(conjunct - first));
    for (int child : tree.children(conjunct)) {
      features.add(key + " has " + tree.relation(child) + (child < conjunct ? " left" : " right"));
    }
    return proposal(
        conjunct,
        dependent,
        label,
        features,
        List.of(
            key + " fine " + tree.fineTag(first) + " " + tree.fineTag(conjunct),
            key + " cc " + tree.form(tree.child(conjunct, "cc"))));
  }

  /** A head of the first conjunct, proposed for a later one. */
  Proposal sharedHead(Link link, int conjunct, String label) {
    return proposal(
        link.head(),
        conjunct,
        label,
        features("head", "origin " + link.origin(), "relation " + link.relation()),
        List.of());
  }

  /** An object of a verb, proposed as the subject of its open complement. */
  Proposal controller(Link link, int complement, String label) {
    int verb = link.head();
    String key = "control " + link.relation();
    return proposal(
        complement,
        link.dependent(),
        label,
        features(
            key,
            "origin " + link.origin(),
            "complement " + tree.tag(complement),
            "verb " + tree.tag(verb),
            "marked " + (tree.has(complement, "mark") || tree.has(complement, "case")),
            "subject " + graph.hasSubject(verb)),
        List.of(key + " lemma " + tree.lemma(verb), key + " fine " + tree.fineTag(complement)));
  }

  /** A noun, proposed for a gap at some predicate in a relative clause with no relative word. */
  Proposal gap(int noun, int clause, int predicate, String label) {
    String key = "gap " + label.split(":", 2)[0];
    List<String> features =
        features(key, "predicate " + tree.tag(predicate), "embedded " + (predicate != clause));
    for (int child : tree.children(predicate)) {
      features.add(key + " has " + tree.relation(child));
    }
    return proposal(
        predicate,
        noun,
        label,
        features,
        List.of(key + " noun " + tree.lemma(noun), key + " lemma " + tree.lemma(predicate)));
  }

  private static Proposal proposal(
      int head, int dependent, String label, List<String> features, List<String> own) {
    return new Proposal(head, dependent, label, features.stream().distinct().toList(), own);
  }

  private static List<String> features(String key, String... details) {
    List<String> features = new ArrayList<>(List.of(key.split(" ", 2)[0], key));
    for (String detail : details) {
      features.add(key + " " + detail);
    }
    return features;
  }

  private String agreement(int first, int second, String feature) {
    String one = tree.feature(first, feature);
    String other = tree.feature(second, feature);
    return one.isEmpty() || other.isEmpty() ? "unknown" : one.equals(other) ? "same" : "differ";
  }

  private static String bucket(int distance) {
    return distance <= 2 ? "2" : distance <= 4 ? "4" : distance <= 8 ? "8" : "far";
  }
}
