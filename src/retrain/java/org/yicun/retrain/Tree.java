package org.yicun.retrain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;

/** A dependency tree whose words can be changed, added and removed. */
record Tree(List<Tree.Node> nodes) {
  static final String BLANK = "_";

  private static final String NO_SPACE = "SpaceAfter=No";

  /** A word, which points at its head. */
  static final class Node {
    String form;
    String upos;
    String label;
    String xpos = BLANK;
    String lemma = BLANK;
    String features = BLANK;
    boolean spaceAfter;
    @Nullable Node head;

    Node(String form, String upos, String label, @Nullable Node head) {
      this.form = form;
      this.upos = upos;
      this.label = label;
      this.head = head;
    }
  }

  static Tree of(Sentence sentence) {
    List<Node> nodes = new ArrayList<>();
    for (Word word : sentence.words()) {
      String label = sentence.arcs().label(nodes.size() + 1);
      Node node = new Node(word.form(), orBlank(word.upos()), label, null);
      node.xpos = orBlank(word.xpos());
      node.lemma = orBlank(word.lemma());
      node.features = orBlank(word.features());
      nodes.add(node);
    }

    for (int word = 1; word <= nodes.size(); word++) {
      nodes.get(word - 1).spaceAfter = !sentence.misc(word).contains(NO_SPACE);
      int head = sentence.arcs().head(word);
      nodes.get(word - 1).head = head == 0 ? null : nodes.get(head - 1);
    }
    return new Tree(nodes);
  }

  private static String orBlank(@Nullable String value) {
    return Objects.requireNonNullElse(value, BLANK);
  }

  Node root() {
    return nodes.stream().filter(node -> node.head == null).findFirst().orElseThrow();
  }

  Node last() {
    return nodes.get(nodes.size() - 1);
  }

  List<Node> dependents(Node head) {
    return nodes.stream().filter(node -> head.equals(node.head)).toList();
  }

  boolean hasDependent(Node head, String label) {
    return dependents(head).stream().anyMatch(node -> node.label.equals(label));
  }

  /** Removes a word other than the root. Its dependents go to its head. */
  void remove(Node node) {
    dependents(node).forEach(dependent -> dependent.head = node.head);
    nodes.remove(node);
  }

  String text() {
    return nodes.stream()
        .map(node -> node.spaceAfter ? node.form + " " : node.form)
        .collect(Collectors.joining())
        .strip();
  }

  String toConllu() {
    StringBuilder out = new StringBuilder("# text = " + text() + "\n");
    for (Node node : nodes) {
      String id = Integer.toString(nodes.indexOf(node) + 1);
      String head = Integer.toString(nodes.indexOf(node.head) + 1);
      out.append(String.join("\t", id, node.form, node.lemma, node.upos, node.xpos, node.features))
          .append(
              String.join("\t", "", head, node.label, BLANK, node.spaceAfter ? BLANK : NO_SPACE))
          .append('\n');
    }
    return out.append('\n').toString();
  }
}
