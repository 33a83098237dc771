package org.yicun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.EnhancedArc;
import org.yicun.data.Word;
import org.yicun.data.WordNode;
import org.yicun.data.WordSpan;
import org.yicun.internal.chunk.NounChunks;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.sentence.EnhancedGraph;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.tree.Subtrees;

/** The word nodes of one sentence. */
final class WalkableTree {
  private final Sentence sentence;
  private final List<SurfaceToken> places;
  private final String text;
  private final Subtrees subtrees;
  private final List<WordNode> nodes;
  private @Nullable List<List<EnhancedArc>> enhancedArcs;

  /** Takes a sentence with the place of each word, and fails unless its arcs are a tree. */
  WalkableTree(Sentence sentence, List<SurfaceToken> places) {
    Treebank.checkTree(sentence);
    this.sentence = sentence;
    this.places = places;
    this.text = sentence.has(Layer.TEXT) ? sentence.excerpt().text() : sentence.text();
    this.subtrees = new Subtrees(sentence.arcs().heads());
    this.nodes = IntStream.rangeClosed(1, sentence.size()).<WordNode>mapToObj(Node::new).toList();
  }

  List<WordNode> nodes() {
    return nodes;
  }

  WordNode root() {
    return node(subtrees.children(0)[0]);
  }

  List<WordSpan> nounChunks() {
    return NounChunks.of(sentence).stream()
        .map(chunk -> span(chunk.head(), chunk.first(), chunk.last()))
        .toList();
  }

  private WordNode node(int word) {
    return nodes.get(word - 1);
  }

  private WordSpan span(int head, int first, int last) {
    int begin = places.get(first - 1).begin();
    int end = places.get(last - 1).end();
    return new WordSpan(
        node(head), nodes.subList(first - 1, last), begin, end, text.substring(begin, end));
  }

  private synchronized List<EnhancedArc> enhancedArcsOf(int word) {
    if (enhancedArcs == null) {
      EnhancedGraph graph = sentence.enhanced();
      if (graph == null) {
        throw sentence.error(
            "the sentence has no enhanced dependencies; ask for them with"
                + " TextParser.withEnhanced or ParsedSentences.enhance");
      }
      List<List<EnhancedArc>> byWord = new ArrayList<>();
      nodes.forEach(node -> byWord.add(new ArrayList<>()));
      graph.edges().stream()
          .filter(edge -> isWord(edge.head()) && isWord(edge.dependent()))
          .map(e -> new EnhancedArc(node(e.head().word()), node(e.dependent().word()), e.label()))
          .sorted(
              Comparator.<EnhancedArc>comparingInt(arc -> arc.dependent().number())
                  .thenComparingInt(arc -> arc.head().number()))
          .forEach(
              arc ->
                  IntStream.of(arc.head().number(), arc.dependent().number())
                      .distinct()
                      .forEach(end -> byWord.get(end - 1).add(arc)));
      enhancedArcs = byWord;
    }
    return List.copyOf(enhancedArcs.get(word - 1));
  }

  private static boolean isWord(EnhancedGraph.Node node) {
    return node.word() > 0 && node.empty() == 0;
  }

  private static boolean isA(String label, String wanted) {
    return label.startsWith(wanted)
        && (label.length() == wanted.length() || label.charAt(wanted.length()) == ':');
  }

  private final class Node implements WordNode {
    private final int number;

    Node(int number) {
      this.number = number;
    }

    @Override
    public int number() {
      return number;
    }

    @Override
    public Word word() {
      return sentence.words().get(number - 1);
    }

    @Override
    public Optional<String> feature(String name) {
      return Optional.ofNullable(word().features()).map(all -> Sentence.attribute(all, name));
    }

    @Override
    public String label() {
      return sentence.arcs().label(number);
    }

    @Override
    public Optional<WordNode> head() {
      int head = sentence.arcs().head(number);
      return head == 0 ? Optional.empty() : Optional.of(node(head));
    }

    @Override
    public List<WordNode> children() {
      return Arrays.stream(subtrees.children(number)).mapToObj(word -> node(word)).toList();
    }

    @Override
    public List<WordNode> children(String label) {
      return children().stream().filter(child -> isA(child.label(), label)).toList();
    }

    @Override
    public List<WordNode> ancestors() {
      return IntStream.iterate(sentence.arcs().head(number), w -> w > 0, sentence.arcs()::head)
          .mapToObj(word -> node(word))
          .toList();
    }

    @Override
    public List<WordNode> subtree() {
      return Arrays.stream(subtrees.words(number)).mapToObj(word -> node(word)).toList();
    }

    @Override
    public WordSpan span() {
      return WalkableTree.this.span(number, subtrees.first(number), subtrees.last(number));
    }

    @Override
    public List<WordNode> pathTo(WordNode other) {
      int goal = other.number();
      if (goal < 1 || goal > nodes.size() || !node(goal).equals(other)) {
        throw new IllegalArgumentException(other + " is a word of another sentence");
      }
      List<WordNode> path = new ArrayList<>();
      int top = number;
      for (; !subtrees.contains(top, goal); top = sentence.arcs().head(top)) {
        path.add(node(top));
      }
      if (top == 0) {
        return List.of();
      }
      path.add(node(top));
      int upwards = path.size();
      for (int word = goal; word != top; word = sentence.arcs().head(word)) {
        path.add(node(word));
      }
      Collections.reverse(path.subList(upwards, path.size()));
      return List.copyOf(path);
    }

    @Override
    public List<EnhancedArc> enhancedArcs() {
      return enhancedArcsOf(number);
    }

    @Override
    public List<WordNode> enhancedChildren(String label) {
      return enhancedArcs().stream()
          .filter(arc -> arc.head().equals(this) && isA(arc.label(), label))
          .map(EnhancedArc::dependent)
          .distinct()
          .toList();
    }

    /** Returns the form. */
    @Override
    public String toString() {
      return form();
    }
  }
}
