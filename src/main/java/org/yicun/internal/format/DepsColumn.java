package org.yicun.internal.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.io.Failures;
import org.yicun.internal.sentence.EnhancedGraph;
import org.yicun.internal.sentence.Sentence;

/**
 * Enhanced dependencies as CoNLL-U lists them, which are written back as they were.
 *
 * @param sentence the sentence that they were read with
 * @param cells the DEPS column of each word
 */
public record DepsColumn(Sentence sentence, List<String> cells) implements EnhancedGraph {
  private static final Pattern EDGE = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?):(.+)");

  private static final Comparator<Edge> BY_HEAD =
      Comparator.<Edge>comparingInt(edge -> edge.head().word())
          .thenComparingInt(edge -> edge.head().empty())
          .thenComparing(Edge::label);

  /** Returns the DEPS column of each word of a sentence, or null if it has no graph. */
  public static @Nullable List<String> of(Sentence sentence) {
    EnhancedGraph graph = sentence.enhanced();
    if (graph == null) {
      return null;
    }
    if (graph instanceof DepsColumn listed) {
      return listed.cells;
    }
    Map<Node, String> cells = new HashMap<>();
    for (Edge edge : graph.edges().stream().sorted(BY_HEAD).toList()) {
      cells.merge(edge.dependent(), edge.head().word() + ":" + edge.label(), (a, b) -> a + "|" + b);
    }
    return IntStream.rangeClosed(1, sentence.size())
        .mapToObj(word -> ConllWriter.cell(cells.get(new Node(word, 0))))
        .toList();
  }

  @Override
  public List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (int word = 1; word <= cells.size(); word++) {
      add(new Node(word, 0), cells.get(word - 1), sentence.line(word), edges);
    }
    for (ConllExtras.Line line : ConllExtras.of(sentence).lines()) {
      if (line.isEmptyNode()) {
        add(node(line.columns()[Columns.ID]), line.columns()[Columns.DEPS], line.number(), edges);
      }
    }
    return edges;
  }

  private void add(Node dependent, String cell, long line, List<Edge> edges) {
    for (String item : cell.equals(Columns.BLANK) ? new String[0] : cell.split("\\|")) {
      Matcher edge = EDGE.matcher(item);
      if (!edge.matches() || node(edge.group(1)).word() > cells.size()) {
        throw Failures.at(
            sentence.file(), line, "expected HEAD:LABEL in DEPS, found " + Failures.quote(item));
      }
      edges.add(new Edge(node(edge.group(1)), dependent, edge.group(2)));
    }
  }

  private static Node node(String id) {
    String[] parts = id.split("\\.");
    return new Node(Cells.number(parts[0]), parts.length > 1 ? Cells.number(parts[1]) : 0);
  }
}
