package org.yicun.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an edge of a request asks of an arc.
 *
 * @param seesEnhanced whether it may match an enhanced arc, which it does only if it speaks of them
 */
record LabelTest(List<Part> parts, boolean seesEnhanced) {
  /** Starts the label of an enhanced arc. */
  static final String ENHANCED = "E:";

  private static final Pattern FEATURE_FIRST = Pattern.compile("!|\\w+\\s*(=|<>)");
  private static final Pattern FEATURE = Pattern.compile("\\w+");

  /** A value that an arc may have. */
  @FunctionalInterface
  interface ArcFeature {
    @Nullable String of(SearchGraph graph, int arc);
  }

  record Part(ArcFeature feature, ValueTest test) {}

  /** Reads an arrow, with or without a label. */
  static LabelTest readArrow(RequestScanner in) {
    if (in.takes("->")) {
      return new LabelTest(List.of(), false);
    }
    if (!in.takes("-[")) {
      throw in.expected("'->' or '-['");
    }
    int start = in.place();
    List<Part> parts = new ArrayList<>();
    if (in.sees(FEATURE_FIRST)) {
      do {
        boolean isAbsent = in.takes("!");
        ArcFeature feature = feature(in, in.place(), in.take(FEATURE, "a feature of an edge"));
        parts.add(new Part(feature, isAbsent ? ValueTest.UNDEFINED : ValueTest.readWithSign(in)));
      } while (in.takes(","));
    } else {
      parts.add(new Part(SearchGraph::fullLabel, ValueTest.read(in, in.takes("^"))));
    }
    String label = in.since(start);
    if (in.sees("]->>")) {
      throw in.unsupported(start, "paths with a label");
    }
    in.take("]->");
    return new LabelTest(parts, label.matches("(?s).*(\\b" + ENHANCED + "|\\benhanced\\b).*"));
  }

  /** Returns a feature of an arc by the name that stands at a place of the request. */
  static ArcFeature feature(RequestScanner in, int place, String name) {
    return switch (name) {
      case "label" -> SearchGraph::fullLabel;
      case "1" -> (graph, arc) -> part(graph.label(arc), false);
      case "2" -> (graph, arc) -> part(graph.label(arc), true);
      case "enhanced" -> (graph, arc) -> graph.isEnhanced(arc) ? "yes" : null;
      case "delta" -> (graph, arc) -> Integer.toString(graph.dependent(arc) - graph.head(arc));
      case "length" ->
          (graph, arc) -> Integer.toString(Math.abs(graph.dependent(arc) - graph.head(arc)));
      default ->
          throw in.unsupported(
              place, "edge feature " + name + "; an edge has label, 1, 2, enhanced, length, delta");
    };
  }

  private static @Nullable String part(String label, boolean isSubtype) {
    int colon = label.indexOf(':');
    if (colon < 0) {
      return isSubtype ? null : label;
    }
    return isSubtype ? label.substring(colon + 1) : label.substring(0, colon);
  }

  boolean passes(SearchGraph graph, int arc) {
    graph.spend(1);
    if (!seesEnhanced && graph.isEnhanced(arc)) {
      return false;
    }
    for (Part part : parts) {
      if (!part.test.passes(part.feature.of(graph, arc), graph)) {
        return false;
      }
    }
    return true;
  }
}
